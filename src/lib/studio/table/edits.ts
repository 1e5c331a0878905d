import { readClipboard, writeClipboard } from '$lib/formats/clipboard';
import { Draft } from '$lib/model/draft';
import { createInstance, duplicateInstance } from '$lib/model/editing/records';
import { resetValue } from '$lib/model/editing/values';
import { Finder } from '$lib/model/refactor/convert';
import { removeInstances } from '$lib/model/refactor/remove';
import type { ClassInfo } from '$lib/model/schema';
import { cellText } from '$lib/model/sheet/cells';
import { cellSlot, type Column } from '$lib/model/sheet/columns';
import { pasteRows, type PasteResult } from '$lib/model/sheet/paste';
import { article, plural, shorten } from '$lib/model/words';
import { deleteWithCare } from '../refactor/actions';
import { dialogs } from '../state/dialogs.svelte';
import { toasts } from '../state/toasts.svelte';
import MisfitDialog from './MisfitDialog.svelte';
import type { Sheet } from './sheet.svelte';

export function textsOf({ studio: { world } }: Sheet, ids: string[], columns: Column[]): string[][] {
  const [draft, finder] = [new Draft(world), new Finder(world)];
  return ids.map((id) =>
    columns.map((column) => {
      const slot = cellSlot(world, id, column);
      return slot ? cellText(draft, slot, finder) : column.field ? '' : (world.instance(id)?.cls.name ?? '');
    })
  );
}

function write(
  sheet: Sheet,
  label: string,
  ids: string[],
  columns: Column[],
  rows: string[][]
): PasteResult | undefined {
  const { studio, cls, allColumns: all } = sheet;
  return studio.edit(label, (draft) => pasteRows(draft, { cls, ids, columns, all }, rows));
}

function report(result: PasteResult | undefined): void {
  if (result?.misfits.length) void dialogs.open(MisfitDialog, { misfits: result.misfits });
}

/** Sets the active cell. Returns why not, if the text does not fit. */
export function commitCell(sheet: Sheet, id: string, column: Column, text: string): string | undefined {
  const label = `Change ${column.name.toLowerCase()} of ${sheet.studio.world.nameOf(id)}`;
  return write(sheet, label, [id], [column], [[text]])?.misfits.at(0)?.why;
}

export function copy(sheet: Sheet, clipboard: DataTransfer): void {
  const { text, html } = writeClipboard(textsOf(sheet, sheet.selectedIds, sheet.selectedColumns));
  clipboard.setData('text/plain', text);
  clipboard.setData('text/html', html);
}

/** Pastes at the selection, or with `atEnd` as new rows. A block that fits the selection several times is repeated. */
export function paste(sheet: Sheet, text: string, atEnd = false): void {
  const { selection, selectedIds, selectedColumns, studio } = sheet;
  let rows = readClipboard(text);
  const [height, width] = [rows.length, rows[0].length];
  if (!atEnd && selectedIds.length && selectedIds.length % height === 0 && selectedColumns.length % width === 0) {
    const block = rows;
    rows = selectedIds.map((_, row) => selectedColumns.map((_, column) => block[row % height][column % width] ?? ''));
  }
  const [top, left] = atEnd ? [sheet.lines.length, 0] : [selection.top, selection.left];
  const result = write(
    sheet,
    `Paste ${plural(rows.length, 'row')}`,
    sheet.idsBetween(top, sheet.lines.length).slice(0, rows.length),
    sheet.columns.slice(left),
    rows
  );
  if (!result) return;
  selection.select(
    { row: top, column: left },
    { row: sheet.lines.lastIndexOf(result.ids.at(-1) ?? ''), column: left + rows[0].length - 1 }
  );
  if (result.created) studio.announce(`Pasted ${plural(result.ids.length, 'row')}, of which ${result.created} new.`);
  report(result);
}

/** The selection's first row, or the row above a single one, is copied into the rest. */
export function fillDown(sheet: Sheet): void {
  const { selection, selectedColumns } = sheet;
  const [source, ...rest] = sheet.idsBetween(
    selection.top === selection.bottom ? Math.max(0, selection.top - 1) : selection.top,
    selection.bottom
  );
  if (!rest.length) return;
  const columns =
    selectedColumns.length > 1
      ? selectedColumns.filter(({ field }) => field && field.computed === undefined)
      : selectedColumns;
  const [texts] = textsOf(sheet, [source], columns);
  report(
    write(
      sheet,
      `Fill down ${plural(rest.length, 'row')}`,
      rest,
      columns,
      rest.map(() => texts)
    )
  );
}

export function clearCells(sheet: Sheet): void {
  const { selectedIds: ids } = sheet;
  const columns = sheet.selectedColumns.filter(({ field }) => field && field.computed === undefined);
  write(
    sheet,
    `Clear ${plural(ids.length * columns.length, 'cell')}`,
    ids,
    columns,
    ids.map(() => columns.map(() => ''))
  );
}

export function resetCells({ studio, selectedIds, selectedColumns }: Sheet): void {
  const slots = selectedIds.flatMap((id) =>
    selectedColumns.flatMap((column) => cellSlot(studio.world, id, column) ?? [])
  );
  studio.edit('Reset cells to what they inherit', (draft) =>
    slots.filter(({ inherited }) => inherited !== undefined).forEach((at) => resetValue(draft, at))
  );
}

function selectRows(sheet: Sheet, ids: string[] | undefined): void {
  if (ids?.length)
    sheet.selection.select(
      { row: sheet.lines.lastIndexOf(ids[0]), column: 0 },
      { row: sheet.lines.lastIndexOf(ids[ids.length - 1]), column: 0 }
    );
}

export function addRow(sheet: Sheet, cls: ClassInfo): void {
  const name = `New ${cls.name.toLowerCase()}`;
  selectRows(
    sheet,
    sheet.studio.edit(`Add ${article(cls.name.toLowerCase())}`, (draft) => [createInstance(draft, cls.id, name)])
  );
  sheet.editing = {};
}

export function duplicateRows(sheet: Sheet): void {
  const { studio } = sheet;
  const entities = sheet.selectedIds.flatMap((id) => studio.world.instance(id) ?? []);
  const label = `Duplicate ${plural(entities.length, 'row')}`;
  selectRows(
    sheet,
    studio.edit(label, (draft) => entities.map((entity) => duplicateInstance(draft, entity, `${entity.name} copy`)))
  );
}

export async function deleteRows(sheet: Sheet): Promise<void> {
  const { studio, selectedIds: ids, selection } = sheet;
  if (!ids.length) return toasts.show({ message: 'Select the rows to delete first.' });
  const name = ids.length === 1 ? shorten(studio.world.nameOf(ids[0])) : plural(ids.length, 'row');
  const clearing = 'References to what is deleted are emptied, and variants keep their values.';
  if (await deleteWithCare(studio, { name, clearing, remove: (draft) => removeInstances(draft, ids) })) {
    selection.select({ row: selection.top, column: selection.left });
  }
}
