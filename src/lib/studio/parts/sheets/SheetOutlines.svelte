<script lang="ts">
  import { outsideCells } from '$lib/formats/sheets/find/notes';
  import { canFlip, withinSheet, withOutline } from '$lib/formats/sheets/find/redraw';
  import { rangeName, readRange, type Box, type Outline } from '$lib/formats/sheets/table/outline';
  import type { TableOrigin } from '$lib/formats/sheets/table/plan';
  import { siblings } from '$lib/formats/sheets/tables';
  import { plural, shorten } from '$lib/model/wording/words';
  import { untrack } from 'svelte';
  import { cellUse } from './drawing';
  import type { SheetJob } from './job.svelte';
  import SheetCells from './SheetCells.svelte';

  let { job, origin }: { job: SheetJob; origin: TableOrigin } = $props();
  const { grid } = $derived(origin);
  const tables = $derived(siblings(job.sheetSet, job.index));
  const outlines = $derived(tables.map(({ outline }) => outline));
  const at = $derived(tables.findIndex(({ index }) => index === job.index));
  const outline = $derived(outlines[at]);
  const outside = $derived(outsideCells(grid, outlines).reduce((sum, { columns }) => sum + columns.length, 0));

  /** A sheet that is just one table starts folded, since the rows under it show the same. */
  let isOpen = $state(
    untrack(() => {
      const { headerRow, lastDataRow, skip } = job.plan;
      const isTrimmed = !!headerRow || lastDataRow !== undefined || Object.keys(origin.aside).length > 0;
      const isMarked = [grid.merges, grid.hiddenRows, grid.hiddenColumns].some((each) => each?.length);
      return tables.length > 1 || !!outline.flipped || origin.isDrawn || outside > 0 || skip || isTrimmed || isMarked;
    })
  );
  let selection = $state<Box>();
  let fault = $state<string>();

  function redraw(next: Outline[] | undefined, shown: number) {
    // These outlines were made from the ones on show, and would undo a redrawing that is still with the worker.
    if (job.isGuessing) return void (fault = 'The last change is still being read. Try again in a moment.');
    [selection, fault] = [undefined, undefined];
    job.redraw(next, shown);
  }

  function draw(index: number, box: Box) {
    const inside = withinSheet(grid, box);
    if (!inside) return void (fault = `There is nothing in ${rangeName(box)}.`);
    const next = withOutline(grid, outlines, index, inside);
    redraw(next, next.map(rangeName).indexOf(rangeName(inside)));
  }

  function type(text: string) {
    const box = readRange(text);
    if (!box) fault = `“${text}” is not a range of cells. Write it like A1:D20.`;
    else if (rangeName(box) === rangeName(outline)) fault = undefined;
    else draw(at, box);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (event.key !== 'Enter') return;
    // Enter would also start the import.
    event.preventDefault();
    type(event.currentTarget.value);
  }

  const change = (part: Partial<Outline>) => redraw(outlines.with(at, { ...outline, ...part }), at);
</script>

<section class="stack tight" aria-label="Tables in the sheet">
  <div class="row wrap">
    <button type="button" class="button small" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {isOpen ? 'Hide' : 'Show'} the sheet
    </button>
    <span class="count small muted">
      {plural(tables.length, 'table')} in {shorten(grid.name, 30)}.
      {#if grid.hidden}<span class="warning-text">The file hides this sheet.</span>{/if}
      {#if outside}<span class="warning-text">{plural(outside, 'filled cell')} in no table.</span>{/if}
    </span>
    {#if isOpen}
      <span class="small">{shorten(outline.name, 24)}</span>
      <label class="control range">
        <input
          aria-label="Cells of the table"
          autocomplete="off"
          value={rangeName(outline)}
          onchange={({ currentTarget }) => type(currentTarget.value)}
          {onkeydown}
        />
      </label>
      <button
        type="button"
        class="button small"
        title={canFlip(outline) ? 'Read each column as a record' : 'It has too many rows to become columns'}
        aria-pressed={!!outline.flipped}
        disabled={!canFlip(outline)}
        onclick={() => change({ flipped: !outline.flipped })}
      >
        Flip
      </button>
      <button
        type="button"
        class="button small"
        title="Do not look for sections, comments, groups or merged cells"
        aria-pressed={!!outline.plain}
        onclick={() => change({ plain: !outline.plain })}
      >
        As written
      </button>
      <button
        type="button"
        class="button small"
        title="Leave this table out"
        aria-pressed={job.plan.skip}
        onclick={() => job.setPlan({ skip: !job.plan.skip })}
      >
        Drop
      </button>
      {#if origin.isDrawn}
        <button type="button" class="button small" onclick={() => redraw(undefined, 0)}>Find tables again</button>
      {/if}
    {/if}
  </div>
  {#if isOpen}
    <SheetCells
      {grid}
      {tables}
      current={tables[at]}
      useOf={(row, column) => cellUse(job.sheetSet, tables, row, column)}
      bind:selection
      onpick={({ index }) => (job.index = index)}
      onredraw={(box) => draw(at, box)}
    />
    <div class="row wrap small actions">
      {#if selection}
        {@const box = selection}
        <button type="button" class="button small" onclick={() => draw(at, box)}>
          Redraw {shorten(outline.name, 24)} as {rangeName(box)}
        </button>
        <button type="button" class="button small" onclick={() => draw(outlines.length, box)}>
          Add {rangeName(box)} as a table
        </button>
      {:else}
        <span class="muted">
          To redraw a table or add one, select its cells: drag, or hold Shift with the arrow keys. Cells that are struck
          through are left out.
        </span>
      {/if}
      {#if fault}<span class="warning-text" role="alert">{fault}</span>{/if}
    </div>
  {/if}
</section>

<style>
  .count {
    flex: 1 1 200px;
  }

  .range {
    width: 110px;
  }

  .actions {
    min-height: 26px;
  }
</style>
