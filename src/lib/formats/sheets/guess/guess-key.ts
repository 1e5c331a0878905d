import { cellKey } from '../table/cells';
import { nameText } from '../table/lists';
import { KEY_FIELDS, singular, squashed } from '../table/names';
import type { ColumnPlan, DataRow, Sheet } from '../table/plan';
import { columnCells } from './guess-column';

const TITLE =
  /^(title|label|dname|(display|full|english|localized)name|name(en|english)|(spell|skill|ability|item|card|weapon|monster|enemy|unit|character|hero)(name)?)$/;

const isWords = ({ type, skip }: ColumnPlan) => !skip && (type === 'text' || type === 'enum');

/** The column that names the rows of a sheet without a Name: "Title", "Spell", or "Boat" in the sheet "Boats". */
function titleColumn(sheet: Sheet, columns: ColumnPlan[], rows: DataRow[]): number {
  const details = columns.findIndex(({ field }) => field === 'name_details');
  if (details >= 0) return details;
  return columns.findIndex((column, at) => {
    const header = squashed(column.header);
    if (!isWords(column) || !(TITLE.test(header) || header.replace(/name$/, '') === singular(sheet.name))) return false;
    // In a list of drops, "Monster" says whose drop it is.
    return new Set(columnCells(rows, at).map(cellKey)).size > rows.length / 2;
  });
}

/** The column that says which record a row is. Failing one with no repeats, the one that names the rows. */
export function guessKey(sheet: Sheet, columns: ColumnPlan[], rows: DataRow[]): number | undefined {
  const canBe = (at: number) =>
    at >= 0 && ['text', 'name', 'integer', 'enum'].includes(columns[at].type) && !columns[at].unit;
  const count = (at: number) => new Set(columnCells(rows, at).map(cellKey)).size;
  const named = KEY_FIELDS.map((id) => columns.findIndex(({ field }) => field.toLowerCase() === id));
  const first = columns.findIndex(({ skip }) => !skip);
  // Numbers that merely differ, such as prices, would change with the next edit. Those that count up are ids.
  const countsUp = rows.every(({ cells }, row) => !row || Number(cells[first]) > Number(rows[row - 1].cells[first]));
  const isAmount = first >= 0 && columns[first].type === 'integer' && !/id$/i.test(columns[first].field) && !countsUp;
  const title = titleColumn(sheet, columns, rows);
  // Row numbers move to other records when a row is inserted.
  const isRowNumber =
    first >= 0 &&
    /^(#|no\.?|nr\.?|row|column 1)$/i.test(columns[first].header) &&
    rows.every(({ cells }, row) => Number(cells[first]) === row + 1);
  const likely = [
    ...named,
    isRowNumber ? title : -1,
    isAmount ? columns.findIndex(({ type }) => type === 'text') : first
  ].filter(canBe);
  const unique = likely.find((at) => count(at) === rows.length);
  if (unique !== undefined) return unique;
  const isNearly = (at: number) =>
    count(at) > (named.includes(at) || at === title ? rows.length / 2 : rows.length * 0.7) &&
    (named.includes(at) || columns[at].type !== 'integer');
  const name = columns.findIndex(({ type }, at) => type === 'name' && count(at) > 1);
  return [...likely, title].filter(canBe).find(isNearly) ?? (name < 0 ? undefined : name);
}

/** Marks the column that gives the records their names, in a sheet that has no Name column. */
export function withNames(sheet: Sheet, columns: ColumnPlan[], rows: DataRow[], key = -1): ColumnPlan[] {
  if (columns.some(({ type, exported }) => type === 'name' || exported)) return columns;
  const identifier = columns.findIndex((column) => isWords(column) && KEY_FIELDS.includes(column.field.toLowerCase()));
  const isShort = (at: number) => columnCells(rows, at).every((cell) => nameText(cell).length <= 80);
  const at = [titleColumn(sheet, columns, rows), key >= 0 && isWords(columns[key]) ? key : identifier].find(
    (each) => each >= 0 && isShort(each)
  );
  return at === undefined ? columns : columns.with(at, { ...columns[at], names: true });
}
