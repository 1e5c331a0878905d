<script lang="ts" generics="Result, Given extends Content">
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import { page } from '$app/state';
  import { onMount, type Snippet } from 'svelte';
  import { ENGINE_VERSION } from '$lib/engine/state/program';
  import { writeFigures, type CsvCell } from '$lib/formats/delimited/csv';
  import type { Content } from '$lib/lab/content/content';
  import Blocked from '../../../parts/playback/Blocked.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import { WorkerQuery } from '../../../state/worker-query.svelte';
  import { download } from '../../../ui/files';
  import Severity from '../../../ui/Severity.svelte';
  import type { Job, Plan } from './job.svelte';

  /** A job's choices and its button, then what its result was measured from. It runs by itself the first time. */
  interface Props {
    job: Job<Result>;
    /** Absent until enough has been chosen. */
    plan: Plan<Result, Given> | undefined;
    /** How many runs the result is of, in words. */
    summary: (result: Result) => string;
    csv: { name: string; rows: (result: Result) => CsvCell[][] };
    children: Snippet;
  }

  let { job, plan, summary, csv, children }: Props = $props();
  const now = new WorkerQuery(useStudio(), () => {
    const content = plan?.content;
    return async (api) => ({ errors: [], result: { hash: (await content?.(api))?.result?.hash } });
  });
  const { result, from } = $derived(job);
  const isEdited = $derived(!!from && !!now.result && now.result.hash !== from.hash);
  const isStale = $derived(!job.isRunning && !!from && (isEdited || JSON.stringify(plan?.choices) !== from.choices));

  const run = () => plan && job.start(plan);

  onMount(() => {
    if (page.state.runsStudy) job.forget();
    if (!job.from && !job.isRunning) run();
  });

  function save() {
    if (!result || !from) return;
    const [headings, ...rows] = csv.rows(result);
    const stamped = rows.map((row) => [...row, from.seed, ENGINE_VERSION, `#${from.hash}`]);
    download(`${csv.name}.csv`, writeFigures([[...headings, 'Seed', 'Engine', 'Content'], ...stamped]), 'text/csv');
  }
</script>

<div class="stack">
  <div class="choices">
    {@render children()}
    {#if job.isRunning}
      <button type="button" class="button" onclick={() => job.cancel()}>Cancel</button>
    {:else}
      <button type="button" class="button primary" disabled={!plan} onclick={run}><Play />Run</button>
    {/if}
  </div>
  <Blocked source={job} />
  <div class="row wrap small muted stamp" data-testid="provenance" aria-busy={job.isRunning}>
    {#if job.isRunning}<progress aria-label="Progress" value={job.progress}></progress>{/if}
    {#if result && from}
      <span title="The same seed and content always give the same figures. The CSV records both.">
        {job.cancelled && !job.isRunning ? 'Cancelled after ' : ''}{summary(result)} · seed {from.seed}
      </span>
      <button type="button" class="button quiet small" onclick={save}><Download />CSV</button>
    {/if}
  </div>
  {#if isStale}
    <p class="notice warning">
      <Severity severity="warning" />
      <span>
        <strong>Out of date:</strong>
        {isEdited ? 'the content has been edited since' : 'the choices above have changed'}.
        <button type="button" class="link" onclick={run}>Run again</button>
      </span>
    </p>
  {/if}
</div>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-end;
    gap: 8px 12px;
  }

  .choices > :global(div) {
    min-width: 84px;
    max-width: min(260px, 100%);
  }

  .stamp {
    min-height: 24px;
  }
</style>
