<script lang="ts">
  import { WRITERS } from '$lib/formats/writers';
  import { plural } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import { workspace } from '../../state/workspace.svelte';

  const studio = useStudio();
  const { folder } = workspace.saver;
</script>

{#each folder.exports.chosen as choice (choice.format)}
  {@const state = folder.exports.states[choice.format]}
  <p>
    <strong>{WRITERS[choice.format].label}</strong>, in {[folder.handle?.name, choice.subfolder]
      .filter(Boolean)
      .join('/')}:
    {#if folder.needsPermission || folder.failure || state?.failure}
      <span class="warning-text">not being updated. {state?.failure}</span>
    {:else if state?.project !== studio.world.project || state.choice !== JSON.stringify(choice)}
      <span class="muted">updating…</span>
    {:else if state.errors}
      <span class="warning-text">written from content with {plural(state.errors, 'error')}.</span>
    {:else}
      <span class="muted">up to date.</span>
    {/if}
  </p>
{/each}
