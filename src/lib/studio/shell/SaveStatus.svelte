<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { useStudio } from '../state/studio.svelte';
  import Severity from '../ui/Severity.svelte';

  const studio = useStudio();
  const { kind } = $derived(studio.saveState);
</script>

<svelte:window onbeforeunload={(event) => kind !== 'saved' && event.preventDefault()} />

<span
  class="row small"
  class:muted={kind !== 'failed'}
  data-testid="save-state"
  title="Your work is kept in this browser as you go"
>
  {#if kind === 'saved'}<Check />Saved{:else if kind === 'saving'}<LoaderCircle />Saving{:else}<Severity
      severity="error"
    />Not saved{/if}
</span>

<style>
  span {
    flex: none;
    gap: 4px;
    min-width: 64px;
  }
</style>
