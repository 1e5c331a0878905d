<script lang="ts">
  import type { Problem } from '$lib/validation/problem';
  import type { Json } from '$lib/model/data/json';
  import { useStudio } from '../../state/studio.svelte';
  import Severity from '../../ui/Severity.svelte';

  let { problems, onfix }: { problems: Problem[]; onfix?: (value: Json, problem: Problem) => void } = $props();
  const studio = useStudio();
  /** A fix holds the field's whole value, so one from before the last edit would take that edit back. */
  const isStale = $derived(studio.checked !== studio.world);
</script>

{#each problems as problem, index (index)}
  {@const { severity, message, fix, otherFixes = [] } = problem}
  <p class="small {severity}-text">
    <Severity {severity} />
    <span>
      {message}
      {#if fix && onfix}
        <span class="fixes">
          {#each [fix, ...otherFixes] as { label, value } (label)}
            <button type="button" class="link" disabled={isStale} onclick={() => onfix(value, problem)}>{label}</button>
          {/each}
        </span>
      {/if}
    </span>
  </p>
{/each}

<style>
  p {
    display: flex;
    gap: 5px;
    overflow-wrap: anywhere;
  }

  .fixes {
    display: inline-flex;
    flex-wrap: wrap;
    column-gap: 12px;
  }

  p > :global(svg) {
    margin-top: 1px;
  }
</style>
