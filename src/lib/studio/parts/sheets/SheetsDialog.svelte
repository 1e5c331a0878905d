<script lang="ts">
  import { goto } from '$app/navigation';
  import { Tabs } from 'bits-ui';
  import { untrack } from 'svelte';
  import { dataRows } from '$lib/formats/sheets/table/cells';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Severity from '../../ui/Severity.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import type { SheetJob } from './job.svelte';
  import { offerFight } from './offer-fight';
  import { linkAfterSheets, outcomeText } from './outcome';
  import SheetDifferences from './SheetDifferences.svelte';
  import SheetGrid from './SheetGrid.svelte';
  import SheetNotes from './SheetNotes.svelte';
  import SheetOutlines from './SheetOutlines.svelte';
  import SheetSettings from './SheetSettings.svelte';

  let { job, close }: DialogProps & { job: SheetJob } = $props();
  const studio = useStudio();
  const PAUSE_MS = 120;
  const files = $derived([...new Set(job.sheets.map(({ file }) => file))]);
  const subject = $derived(files.length > 1 ? plural(job.sheets.length, 'table') : files[0]);
  const title = $derived(`Import ${subject}`);

  // The whole import is tried out, so that follows a correction after a pause.
  $effect(() => {
    if (job.isGuessing) return;
    if (!job.misfits.isCurrent) void untrack(() => job.misfits.refresh());
    if (job.trial.isCurrent) return;
    const timer = setTimeout(() => job.trial.refresh(), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  let isRunning = $state(false);
  const isStale = $derived(job.isGuessing || !job.trial.isCurrent);
  /** A stale trial stays in view, dimmed, so that the designer can go on choosing among its differences. */
  const tried = $derived(job.trial.latest);
  const results = $derived(tried && 'results' in tried ? tried.results : undefined);
  const refusal = $derived(isStale ? undefined : tried && 'refusal' in tried ? tried.refusal : job.trial.fault);
  const unanswered = $derived(results?.reduce((sum, result) => sum + job.unanswered(result), 0) ?? 0);
  const label = $derived(
    unanswered
      ? `${plural(unanswered, 'choice')} to make`
      : (!isStale && results && outcomeText(results, job.mappings, 'future')) || 'Import'
  );
  const drawn = $derived(JSON.stringify([job.sheet.file, job.sheet.origin?.grid.name]));
  const isEmpty = $derived(job.sheetSet.plans.every(({ skip }) => skip));

  async function run() {
    isRunning = true;
    const imported = await job.run(title).finally(() => (isRunning = false));
    if (!imported) return;
    const { results: done, hasChanged } = imported;
    const what = outcomeText(done, job.mappings, 'past');
    if (hasChanged) studio.announce(`Imported ${subject}.${what && ` ${what}.`}`);
    else toasts.show({ message: `Nothing changed: the project has all of ${subject} already.` });
    close();
    const link = linkAfterSheets(done, job.mappings);
    if (link) await goto(link);
    await offerFight(studio, done);
  }
</script>

{#snippet panel()}
  <SheetSettings {job} />
  {#if job.plan.skip}
    <p class="notice">This {job.sheet.origin ? 'table' : 'sheet'} is left out. Nothing in it becomes a record.</p>
  {:else}
    {#if results}<div class="stack answer" aria-busy={isStale}>
        <SheetDifferences {job} result={results[job.index]} />
      </div>{/if}
    <SheetGrid {job} />
    {#if results}<div class="stack answer" aria-busy={isStale}>
        <SheetNotes {job} result={results[job.index]} />
      </div>{/if}
  {/if}
{/snippet}

<Dialog
  {title}
  width={1240}
  tall
  {close}
  action={{ label, run, disabled: !!refusal || isEmpty || isRunning || unanswered > 0 }}
>
  {#snippet buttons()}<span class="status muted" role="status">
      {isRunning ? 'Importing…' : isStale ? 'Checking…' : ''}
    </span>{/snippet}
  {#if refusal}
    <p class="notice error" role="alert"><Severity severity="error" />{refusal}</p>
  {/if}
  <Tabs.Root class="stack" bind:value={() => String(job.index), (value) => (job.index = Number(value))}>
    {#if job.sheets.length > 1}
      <Tabs.List class="row wrap sheet-tabs" aria-label="Sheets">
        {#each job.sheets as sheet, index (index)}
          {@const plan = job.sheetSet.plans[index]}
          <Tabs.Trigger value={String(index)} type="button">
            <span class="truncate" class:out={plan.skip}>{sheet.name}</span>
            <span class="chip">{plan.skip ? 'left out' : formatNumber(dataRows(sheet, plan).length)}</span>
            {#if results && job.unanswered(results[index])}
              <span class="small warning-text">{formatNumber(job.unanswered(results[index]))} to choose</span>
            {/if}
          </Tabs.Trigger>
        {/each}
      </Tabs.List>
    {/if}
    <!-- Outside the tab's panel, so that the drawing keeps its place and the focus when another table is picked. -->
    {#if job.sheet.origin}
      {#key drawn}<SheetOutlines {job} origin={job.sheet.origin} />{/key}
    {/if}
    {#if job.sheets.length > 1}
      {#key job.index}<Tabs.Content value={String(job.index)} class="stack sheet-panel" tabindex={-1}>
          {@render panel()}
        </Tabs.Content>{/key}
    {:else}
      <div class="stack sheet-panel">{@render panel()}</div>
    {/if}
  </Tabs.Root>
</Dialog>

<style>
  :global(.sheet-tabs) {
    border-bottom: 1px solid var(--line);
  }

  :global(.sheet-tabs > button) {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 280px;
    padding: 4px 8px 7px;
    color: var(--muted);
    font-weight: 550;
  }

  :global(.sheet-tabs > [aria-selected='true']) {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }

  :global(.stack.sheet-panel) {
    gap: 12px;
    padding-top: 4px;
    outline: 0;
  }

  .status {
    order: -1;
  }

  .answer:not(:has(:global(*))) {
    display: none;
  }

  .answer {
    gap: 12px;
  }

  .answer[aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 0.1s 0.25s;
  }

  .out {
    text-decoration: line-through;
  }
</style>
