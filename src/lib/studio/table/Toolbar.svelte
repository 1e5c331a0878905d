<script lang="ts">
  import { cellSlot } from '$lib/model/sheet/columns';
  import { resetValue } from '$lib/model/editing/values';
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Copy from '@lucide/svelte/icons/copy';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Funnel from '@lucide/svelte/icons/funnel';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { isContentClass } from '../content/tree-items';
  import { toasts } from '../state/toasts.svelte';
  import { classChoice } from '../ui/choices';
  import type { MenuEntry } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import Picker from '../ui/Picker.svelte';
  import SearchBox from '../ui/SearchBox.svelte';
  import ColumnsButton from './ColumnsButton.svelte';
  import { addRow, clearCells, deleteRows, duplicateRows, fillDown, paste } from './edits';
  import Filters from './Filters.svelte';
  import { bulkChange } from './keys';
  import type { Sheet } from './sheet.svelte';
  import ViewsMenu from './ViewsMenu.svelte';

  let { sheet }: { sheet: Sheet } = $props();
  const { studio } = $derived(sheet);
  const isFiltered = $derived(!!sheet.view.filter || sheet.view.tags.length > 0);
  let showsFilters = $state<boolean>();
  const kinds = $derived(
    studio.world.schema.concrete(sheet.cls.id).filter((cls) => cls === sheet.cls || isContentClass(cls))
  );

  async function pasteAtEnd() {
    const text = await navigator.clipboard?.readText().catch(() => undefined);
    if (text) paste(sheet, text, true);
    else toasts.show({ message: 'The clipboard could not be read. Add a row, and paste into it with Ctrl+V.' });
  }

  function reset() {
    const slots = sheet.selectedIds.flatMap((id) =>
      sheet.selectedColumns.flatMap((column) => cellSlot(studio.world, id, column) ?? [])
    );
    studio.edit('Reset cells to what they inherit', (draft) =>
      slots.filter(({ inherited }) => inherited !== undefined).forEach((at) => resetValue(draft, at))
    );
  }

  const entries = (): MenuEntry[] => [
    { label: 'Change selection…', icon: PencilRuler, hint: 'Ctrl+E', run: () => bulkChange(sheet) },
    { label: 'Fill down', icon: ArrowDownToLine, hint: 'Ctrl+D', run: () => fillDown(sheet) },
    { label: 'Clear cells', icon: Eraser, hint: 'Delete', run: () => clearCells(sheet) },
    { label: 'Reset cells to inherited', icon: RotateCcw, run: reset },
    'rule',
    { label: 'Paste as new rows', icon: ClipboardPaste, run: pasteAtEnd },
    { label: 'Duplicate rows', icon: Copy, hint: 'Ctrl+Shift+D', run: () => duplicateRows(sheet) },
    { label: 'Delete rows', icon: Trash, hint: 'Ctrl+Delete', danger: true, run: () => deleteRows(sheet) }
  ];
</script>

<div class="row wrap">
  <span class="find row">
    <SearchBox label="Find by name" bind:value={() => sheet.view.search, (search) => sheet.update({ search })} />
  </span>
  <button
    type="button"
    class="button quiet"
    aria-pressed={showsFilters ?? isFiltered}
    onclick={() => (showsFilters = !(showsFilters ?? isFiltered))}
  >
    <Funnel />{isFiltered ? 'Filtered' : 'Filter'}
  </button>
  <ColumnsButton {sheet} />
  <ViewsMenu {sheet} />
  {#if sheet.drifted}
    <button
      type="button"
      class="button quiet"
      title="Rows keep their places while you edit"
      onclick={() => sheet.refresh()}
    >
      <RefreshCw />Sort and filter again
    </button>
  {/if}
  <span class="row edits">
    <Menu label="Edit" class="button" {entries}>Edit<ChevronDown /></Menu>
    {#if kinds.length === 1}
      <button type="button" class="button primary" onclick={() => addRow(sheet, kinds[0])}><Plus />New row</button>
    {:else if kinds.length}
      <Picker
        label="New row"
        class="button primary"
        choices={() => kinds.map(classChoice)}
        leavesFocus
        onpick={(id) => addRow(sheet, kinds.find((cls) => cls.id === id) ?? kinds[0])}
      >
        <Plus />New row
      </Picker>
    {/if}
  </span>
</div>
{#if showsFilters ?? isFiltered}<Filters {sheet} />{/if}

<style>
  .edits {
    margin-left: auto;
  }

  .find {
    width: 150px;
  }
</style>
