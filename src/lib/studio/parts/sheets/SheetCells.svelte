<script lang="ts">
  import { cellText } from '$lib/formats/sheets/table/cells';
  import { between, columnLetters, contains, overlaps, span, type Box } from '$lib/formats/sheets/table/outline';
  import type { Sheet } from '$lib/formats/sheets/table/plan';
  import { shorten } from '$lib/model/wording/words';
  import { untrack } from 'svelte';
  import { boxStyle, CELL, movedBy, type CellUse, type Drawn } from './drawing';

  interface Props {
    grid: Sheet;
    tables: Drawn[];
    current: Drawn;
    useOf: (row: number, column: number) => CellUse;
    /** Set while more than one cell is selected. */
    selection: Box | undefined;
    onpick: (table: Drawn) => void;
    onredraw: (box: Box) => void;
  }

  let { grid, tables, current, useOf, selection = $bindable(), onpick, onredraw }: Props = $props();
  const id = $props.id();
  const [rows, columns] = $derived([grid.rows.length, grid.rows[0].length]);
  const hiddenRows = $derived(new Set(grid.hiddenRows));
  const hiddenColumns = $derived(new Set(grid.hiddenColumns));

  let frame: HTMLElement;
  let scrolled = $state({ top: 0, left: 0 });
  let size = $state({ width: 1200, height: 240 });
  let cursor = $state([0, 0]);
  let anchor = [0, 0];
  let drag: 'select' | 'resize' | undefined;

  /** Only these cells are in the page. */
  const view: Box = $derived({
    top: Math.max(0, Math.floor(scrolled.top / CELL.height) - 4),
    left: Math.max(0, Math.floor(scrolled.left / CELL.width) - 1),
    bottom: Math.min(rows - 1, Math.ceil((scrolled.top + size.height) / CELL.height) + 4),
    right: Math.min(columns - 1, Math.ceil((scrolled.left + size.width) / CELL.width) + 1)
  });
  const merges = $derived(grid.merges?.filter((merge) => overlaps(merge, view)) ?? []);

  function reveal([row, column]: number[]) {
    const [top, left] = [row * CELL.height, column * CELL.width];
    frame.scrollTop = Math.min(top, Math.max(frame.scrollTop, top + 2 * CELL.height - frame.clientHeight));
    frame.scrollLeft = Math.min(left, Math.max(frame.scrollLeft, left + CELL.gutter + CELL.width - frame.clientWidth));
  }

  $effect(() => {
    void current.index;
    untrack(() => {
      const { outline } = current;
      if (contains(outline, cursor[0], cursor[1])) return;
      cursor = anchor = [outline.top, outline.left];
      reveal([Math.min(outline.bottom, outline.top + 5), Math.min(outline.right, outline.left + 5)]);
      reveal(cursor);
    });
  });

  function moveTo([row, column]: number[], extend: boolean) {
    cursor = [Math.max(0, Math.min(rows - 1, row)), Math.max(0, Math.min(columns - 1, column))];
    if (!extend) anchor = cursor;
    selection = anchor.join() === cursor.join() ? undefined : between(anchor, cursor);
    reveal(cursor);
  }

  function pick() {
    const table = tables.find(({ outline }) => contains(outline, cursor[0], cursor[1]));
    if (table) onpick(table);
  }

  function cellAt({ clientX, clientY }: PointerEvent): number[] {
    const { top, left } = frame.getBoundingClientRect();
    return [
      Math.floor((clientY - top - frame.clientTop + frame.scrollTop) / CELL.height) - 1,
      Math.floor((clientX - left - frame.clientLeft + frame.scrollLeft - CELL.gutter) / CELL.width)
    ];
  }

  function onpointerdown(event: PointerEvent) {
    const target = event.target as HTMLElement;
    const isCorner = target.classList.contains('corner');
    if (event.button || !(isCorner || target.closest('[role=gridcell]'))) return;
    frame.setPointerCapture(event.pointerId);
    drag = isCorner ? 'resize' : 'select';
    const { top, left, bottom, right } = current.outline;
    if (isCorner) anchor = [top, left];
    moveTo(isCorner ? [bottom, right] : cellAt(event), isCorner || event.shiftKey);
  }

  function onpointerup() {
    if (drag === 'resize' && selection) onredraw(selection);
    else if (drag && !selection) pick();
    drag = undefined;
  }

  function onkeydown(event: KeyboardEvent) {
    const to = movedBy(event, cursor);
    if (to) moveTo(to, event.shiftKey);
    else if (event.key === 'Enter' && selection) onredraw(selection);
    else if (event.key === 'Enter' || event.key === ' ') pick();
    else if (event.key === 'Escape' && selection) moveTo(cursor, false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div
  class="frame small"
  role="grid"
  aria-label="Cells of {grid.name}"
  aria-rowcount={rows + 1}
  aria-colcount={columns + 1}
  aria-multiselectable="true"
  aria-activedescendant={contains(view, cursor[0], cursor[1]) ? `${id}-${cursor.join('-')}` : undefined}
  tabindex="0"
  style:--width="{CELL.width}px"
  style:--height="{CELL.height}px"
  style:--gutter="{CELL.gutter}px"
  bind:this={frame}
  bind:clientWidth={size.width}
  bind:clientHeight={size.height}
  onscroll={() => (scrolled = { top: frame.scrollTop, left: frame.scrollLeft })}
  {onpointerdown}
  onpointermove={(event) => drag && moveTo(cellAt(event), true)}
  {onpointerup}
  onpointercancel={() => (drag = undefined)}
  {onkeydown}
>
  <div
    class="sheet"
    role="rowgroup"
    style:height="{(rows + 1) * CELL.height + 6}px"
    style:width="{CELL.gutter + columns * CELL.width + 6}px"
  >
    <div class="line letters" role="row" aria-rowindex={1}>
      <div class="number" role="columnheader"><span class="visually-hidden">Row</span></div>
      {#each span(view.left, view.right) as column (column)}
        <div class="cell" role="columnheader" aria-colindex={column + 2} style:--at={column}>
          {columnLetters(column)}
          {#if hiddenColumns.has(column)}<span class="warning-text">hidden</span>{/if}
        </div>
      {/each}
    </div>
    {#each span(view.top, view.bottom) as row (row)}
      {@const isHidden = hiddenRows.has(row)}
      <div class="line" role="row" aria-rowindex={row + 2} style:top="{(row + 1) * CELL.height}px">
        <div class="number figures" class:hidden={isHidden} role="rowheader" title={isHidden ? 'Hidden' : undefined}>
          {row + 1}{#if isHidden}<span class="visually-hidden">, hidden</span>{/if}
        </div>
        {#each span(view.left, view.right) as column (column)}
          {@const text = shorten(cellText(grid.rows[row][column]), 200)}
          {@const merge = merges.find((each) => contains(each, row, column))}
          {@const use = useOf(row, column)}
          <div
            id="{id}-{row}-{column}"
            class={['cell', (text || use !== 'unused') && use]}
            class:hidden={isHidden || hiddenColumns.has(column)}
            class:cursor={row === cursor[0] && column === cursor[1]}
            class:joins-right={merge && column < merge.right}
            class:joins-down={merge && row < merge.bottom}
            role="gridcell"
            aria-colindex={column + 2}
            aria-selected={!!selection && contains(selection, row, column)}
            title={text.length > 12 ? text : undefined}
            style:--at={column}
            style:--across={merge && text ? merge.right - column + 1 : undefined}
          >
            {text}{#if text && use === 'unused'}<span class="visually-hidden">, left out</span>{/if}
          </div>
        {/each}
      </div>
    {/each}
    {#each tables as { index, outline } (index)}
      {@const isCurrent = index === current.index}
      <div class="outline" class:current={isCurrent} class:dropped={outline.dropped} style={boxStyle(outline)}>
        {#if isCurrent}<div class="corner" title="Drag to resize"></div>{/if}
      </div>
    {/each}
    {#if selection}<div class="outline selection" style={boxStyle(selection)}></div>{/if}
  </div>
</div>

<style>
  .frame {
    flex: none;
    max-height: max(160px, 28vh);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    isolation: isolate;
    user-select: none;
  }

  .sheet {
    position: relative;
  }

  .line {
    position: absolute;
    width: 100%;
    height: var(--height);
    line-height: calc(var(--height) - 1px);
  }

  .cell,
  .number {
    height: var(--height);
    padding: 0 6px;
    overflow: hidden;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .cell {
    position: absolute;
    top: 0;
    left: calc(var(--gutter) + var(--at) * var(--width));
    width: calc(var(--across, 1) * var(--width));
    cursor: cell;
  }

  .number,
  .letters .cell {
    background: var(--raised);
    color: var(--muted);
    text-align: center;
    cursor: default;
  }

  .number {
    position: sticky;
    left: 0;
    z-index: 2;
    width: var(--gutter);
    padding: 0;
  }

  .letters {
    position: sticky;
    top: 0;
    z-index: 3;
  }

  .joins-right {
    border-right-color: transparent;
  }

  .joins-down {
    border-bottom-color: transparent;
  }

  .header {
    background: var(--accent-soft);
    font-weight: 600;
  }

  .section {
    font-weight: 600;
  }

  .unused {
    background: var(--warning-soft);
    text-decoration: line-through;
  }

  .hidden {
    background-image: repeating-linear-gradient(135deg, transparent 0 5px, var(--line) 5px 6px);
    font-style: italic;
  }

  .frame:focus-visible .cursor {
    box-shadow: inset 0 0 0 2px var(--text);
  }

  .outline {
    position: absolute;
    border: 2px solid var(--muted);
    pointer-events: none;
  }

  .current {
    z-index: 1;
    border-color: var(--accent);
  }

  .dropped {
    border-style: dotted;
  }

  .selection {
    z-index: 1;
    border: 2px dashed var(--text);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }

  .corner {
    position: absolute;
    right: -6px;
    bottom: -6px;
    width: 11px;
    height: 11px;
    border-radius: 2px;
    background: var(--accent);
    cursor: nwse-resize;
    pointer-events: auto;
    touch-action: none;
  }
</style>
