<script lang="ts">
  import { untrack } from 'svelte';
  import { markRows, SHOWN_ROWS } from '$lib/formats/sheets/marks';
  import { gridColumn } from '$lib/formats/sheets/roles/chart-grid';
  import { cellText, dataRows } from '$lib/formats/sheets/table/cells';
  import { roleAt } from '$lib/formats/sheets/table/mapping';
  import { columnLetters } from '$lib/formats/sheets/table/outline';
  import { formatNumber, plural, shorten } from '$lib/model/wording/words';
  import Severity from '../../ui/Severity.svelte';
  import ColumnHead from './ColumnHead.svelte';
  import type { SheetJob } from './job.svelte';

  let { job }: { job: SheetJob } = $props();
  const rows = $derived(dataRows(job.sheet, job.plan));
  const misfits = $derived(job.misfits.latest);
  const faulty = $derived(misfits?.total ?? 0);
  let wantsFaulty = $state(false);
  const onlyFaulty = $derived(wantsFaulty && faulty > 0);
  const count = $derived(onlyFaulty ? faulty : rows.length);
  const listed = $derived(
    markRows(job, onlyFaulty ? rows.filter(({ index }) => misfits?.first.includes(index)) : rows.slice(0, SHOWN_ROWS))
  );
  const { sheet } = $derived(job);
  const { as } = $derived(job.mapping);
  /** Columns with roles come first, but none moves while the designer is giving roles out. */
  const order = $derived.by(() => {
    const columns = [...((sheet.shown ?? sheet.rows).at(0)?.keys() ?? [])];
    const isPlain = (at: number) => Number(!untrack(() => roleAt(job.mapping, at)));
    return as !== 'records' && as !== 'chart' ? columns.sort((a, b) => isPlain(a) - isPlain(b)) : columns;
  });
  const isSkipped = (at: number) =>
    !roleAt(job.mapping, at) &&
    (job.plan.columns[at].skip || (as === 'chart' && gridColumn(job.mapping) === undefined));
</script>

<div class="stack tight">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="frame" role="region" aria-label="Rows" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col"><span class="visually-hidden">Row</span></th>
          {#each order as at (at)}
            <th scope="col">
              {#if sheet.shown}{cellText(sheet.shown[0][at])}{:else}<ColumnHead
                  {job}
                  {at}
                  misfits={job.misfits.current?.columns[at].misfits ?? 0}
                  hasDecimals={!!misfits?.columns[at]?.hasDecimals}
                />{/if}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each listed as { index, cells, marks } (index)}
          <tr>
            <th scope="row" class="muted small figures">
              {sheet.origin?.outline.flipped ? columnLetters(index) : index + 1}
            </th>
            {#each order as at (at)}
              {@const { why, becomes } = marks.at(at) ?? {}}
              <td class:misfit={why} class:skipped={!sheet.shown && isSkipped(at)} title={why}>
                <span class="row">
                  {#if why}<Severity severity="warning" /><span class="visually-hidden">{why}</span>{/if}
                  <span class="truncate">{shorten(cellText((sheet.shown?.[index] ?? cells)[at]), 80)}</span>
                  {#if becomes}<span class="becomes muted small truncate" title={becomes}>→ {becomes}</span>{/if}
                </span>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="row muted small">
    <span class="grow">
      {count > SHOWN_ROWS ? `The first ${SHOWN_ROWS} of ` : ''}{plural(count, 'row')}
    </span>
    {#if faulty}
      <button type="button" class="button small" aria-pressed={onlyFaulty} onclick={() => (wantsFaulty = !onlyFaulty)}>
        Only rows that do not fit ({job.misfits.isCurrent ? formatNumber(faulty) : '…'})
      </button>
    {/if}
  </div>
</div>

<style>
  .frame {
    position: relative;
    max-height: max(220px, 46vh);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  table {
    min-width: 100%;
    border-spacing: 0;
  }

  th,
  td {
    max-width: 260px;
    padding: 3px 8px;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
    text-align: left;
    white-space: nowrap;
  }

  tr > :last-child {
    border-right: 0;
  }

  tbody tr:last-child > * {
    border-bottom: 0;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: 6px;
    background: var(--raised);
    font-weight: 600;
    vertical-align: top;
  }

  tbody th {
    width: 1%;
    background: var(--raised);
    font-weight: 400;
    text-align: right;
  }

  .misfit {
    background: var(--warning-soft);
  }

  .skipped {
    color: var(--muted);
    text-decoration: line-through;
  }

  .becomes {
    flex: none;
    max-width: min(280px, 40vw);
  }
</style>
