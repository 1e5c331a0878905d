<script lang="ts" generics="Result">
  import Flag from '@lucide/svelte/icons/flag';
  import type { Baseline } from './baseline.svelte';
  import type { Job } from './job.svelte';

  let { baseline, job }: { baseline: Baseline<Result>; job: Job<Result> } = $props();
  const isShown = $derived(baseline.result === job.result);
</script>

<div class="row wrap small" role="group" aria-label="Baseline">
  {#if !isShown}
    <button type="button" class="button small" disabled={job.isRunning} onclick={() => baseline.set(job)}>
      <Flag />{baseline.from ? 'Make this the baseline' : 'Keep as baseline'}
    </button>
  {/if}
  {#if baseline.from}
    <span class="muted">
      {#if isShown}
        This is the baseline. Make an edit and run again, and each figure shows its difference.
      {:else}
        Differences are from the baseline, which was run with seed {baseline.from.seed}.
      {/if}
    </span>
    <button type="button" class="link" onclick={() => baseline.set()}>Forget it</button>
  {/if}
</div>
