<script lang="ts">
  import { untrack } from 'svelte';
  import CellEditor from './CellEditor.svelte';
  import ColumnHeader from './ColumnHeader.svelte';
  import { clearCells, copy, paste } from './edits';
  import './grid.css';
  import GroupRow from './GroupRow.svelte';
  import { activate, handleKey } from './keys';
  import Row from './Row.svelte';
  import type { Cell } from './selection.svelte';
  import type { Sheet } from './sheet.svelte';

  let { sheet }: { sheet: Sheet } = $props();
  const id = $props.id();
  // With one height for all rows, the rows in view are a division away, at any size.
  const ROW = 30;
  const SPARE_ROWS = 3;
  let element = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(600);
  let selecting = false;
  /** After Escape, Tab leaves the grid instead of walking its cells. */
  let released = false;

  const { selection, lines, columns } = $derived(sheet);
  const { active } = $derived(selection);
  const widths = $derived(columns.map((column) => sheet.widthOf(column)));
  const leftOf = (column: number) => widths.slice(0, column).reduce((sum, width) => sum + width, 0);
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW) - SPARE_ROWS));
  const count = $derived(Math.ceil(height / ROW) + 2 * SPARE_ROWS);
  const shown = $derived.by(() => {
    const rows = Array.from(
      { length: Math.max(0, Math.min(count, lines.length - first)) },
      (_, index) => first + index
    );
    // The active row stays, wherever the view is, for screen readers.
    return rows.includes(active.row) || !lines.length ? rows : [...rows, active.row];
  });
  const activeCell = $derived(`${id}-${active.row}-${sheet.activeId ? active.column : 0}`);

  export const focus = () => element?.focus({ preventScroll: true });

  function scrollTo({ row, column }: Cell) {
    if (!element) return;
    const within = (position: number, from: number, to: number) => Math.min(Math.max(position, to), from);
    element.scrollTop = scrollTop = Math.max(
      0,
      within(element.scrollTop, row * ROW, (row + 2) * ROW - element.clientHeight)
    );
    if (column)
      element.scrollLeft = within(
        element.scrollLeft,
        leftOf(column) - widths[0],
        leftOf(column + 1) - element.clientWidth
      );
    else if (!selection.isRange) element.scrollLeft = 0;
  }

  $effect(() => {
    const cell = sheet.editing ? active : selection.isWhole ? undefined : selection.corner;
    if (cell) untrack(() => scrollTo(cell));
  });

  function cellAt({ target }: Event): Cell | undefined {
    const [row, column] =
      (target as Element).closest<HTMLElement>('[data-cell]')?.dataset.cell?.split(' ').map(Number) ?? [];
    return row === undefined ? undefined : { row, column };
  }

  function onpointerdown(event: PointerEvent) {
    const cell = cellAt(event);
    if (!cell || event.button) return;
    focus();
    selecting = true;
    if (event.shiftKey) selection.extend(cell);
    else selection.select(cell);
    if (typeof lines[cell.row] !== 'string') activate(sheet);
  }

  function onpointerover(event: PointerEvent) {
    const cell = selecting && event.buttons === 1 && event.pointerType === 'mouse' && cellAt(event);
    if (cell) selection.extend(cell);
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.target !== element) return;
    const leaves = released && (event.key === 'Tab' || event.key === 'Shift');
    released = event.key === 'Escape' || (released && event.key === 'Shift');
    if (event.altKey && event.key === 'ArrowDown')
      element
        .querySelector(`[role="columnheader"][aria-colindex="${active.column + 1}"] button`)
        ?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    else if (leaves || !handleKey(sheet, event, Math.floor(height / ROW) - 2)) return;
    event.preventDefault();
  }

  /** Browsers send clipboard events to the document when what has the focus is not a text box. */
  const whenFocused = (act: (clipboard: DataTransfer) => void) => (event: ClipboardEvent) => {
    if (document.activeElement !== element || !event.clipboardData) return;
    event.preventDefault();
    act(event.clipboardData);
  };

  function cut(clipboard: DataTransfer) {
    copy(sheet, clipboard);
    clearCells(sheet);
  }
</script>

<svelte:document
  oncopy={whenFocused((data) => copy(sheet, data))}
  oncut={whenFocused(cut)}
  onpaste={whenFocused((data) => data.getData('text/plain') && paste(sheet, data.getData('text/plain')))}
  onpointerup={() => (selecting = false)}
/>

<div
  bind:this={element}
  bind:clientHeight={height}
  class="grid"
  role="grid"
  tabindex="0"
  aria-label="{sheet.cls.name} table"
  aria-multiselectable="true"
  aria-busy={sheet.busy}
  aria-rowcount={lines.length + 1}
  aria-colcount={columns.length}
  aria-activedescendant={lines.length ? activeCell : undefined}
  style:--row="{ROW}px"
  style:--columns={widths.map((width) => `${width}px`).join(' ')}
  onscroll={() => (scrollTop = element?.scrollTop ?? 0)}
  ondblclick={(event) => cellAt(event) && sheet.activeId && activate(sheet)}
  {onpointerdown}
  {onpointerover}
  {onkeydown}
>
  <div
    class="plane"
    role="rowgroup"
    style:height="{(lines.length + 1) * ROW}px"
    style:width="{leftOf(columns.length)}px"
  >
    <div class="grid-line header" role="row" aria-rowindex="1">
      {#each columns as column, index (column.id)}<ColumnHeader {sheet} {column} {index} />{/each}
    </div>
    {#each shown as row (row)}
      {@const line = lines[row]}
      <div class="grid-line" role="row" aria-rowindex={row + 2} style:top="{(row + 1) * ROW}px">
        {#if typeof line === 'string'}
          <Row {sheet} id={line} {row} grid={id} />
        {:else if line}
          <GroupRow {sheet} group={line} {row} grid={id} />
        {/if}
      </div>
    {/each}
    {#if sheet.editing}
      {#key sheet.editing}
        <div
          class="editor"
          style:top="{(active.row + 1) * ROW}px"
          style:left="{leftOf(active.column)}px"
          style:width="{widths[active.column]}px"
        >
          <CellEditor {sheet} ondone={focus} />
        </div>
      {/key}
    {/if}
  </div>
</div>

<style>
  .grid {
    flex: 1;
    min-height: 200px;
    overflow: auto;
    outline: 0;
    user-select: none;
    overflow-anchor: none;
    contain: strict;
  }

  .plane {
    position: relative;
  }

  .header {
    position: sticky;
    top: 0;
    z-index: 3;
  }

  .editor {
    position: absolute;
    z-index: 2;
    height: var(--row);
  }
</style>
