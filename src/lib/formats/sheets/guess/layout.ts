import { cellNumber, isNumber } from '../../../model/data/numbers';
import { cellText, cellTruth, folded, isBlank, isDice, isPlaceholder } from '../table/cells';
import type { Cell, DataRow, Sheet, SheetPlan } from '../table/plan';

export type Layout = Pick<SheetPlan, 'headerRow' | 'firstDataRow' | 'lastDataRow'>;

const SAMPLE_ROWS = 60;
const TYPE_OR_UNIT = /^(u?int(eger|\d+)?|long|float|double|number|str(ing)?|text|bool(ean)?|[([].{1,12}[)\]])$/i;
const TYPE =
  /^((u?(int|long|short|byte)|integer|float|double|decimal|number|str|string|text|bool|boolean|enum|list|array|dict|map|json|date(time)?|vector)(\d+|\?|\[\]|<.+>|\(.+\))*)$/i;
/** Types that are also ordinary headers. */
const PLAIN_WORD = /^(number|text|list|map|date|long|short)$/i;
const FIELD_WORD =
  /^(id|key|name|title|type|class|kind|category|description|notes?|comments?|level|lv|lvl|tier|rank|rarity|hp|mp|health|life|mana|stamina|energy|attack|atk|defen[cs]e|def|armou?r|speed|spd|strength|dexterity|agility|intelligence|wisdom|luck|str|dex|agi|damage|dmg|power|range|radius|cooldown|duration|cost|price|gold|weight|xp|exp|element|school|target|accuracy|evasion|crit|chance|value|default|min|max|base|growth|unit|effect)s?$/;
export const TOTAL = /^((grand )?totals?|sum|summe|gesamt|合计|合計|总计):?$/;

export const filled = ({ cells }: DataRow): Cell[] => cells.filter((cell) => !isBlank(cell));

// "No" heads a column of row numbers.
export const isValue = (cell: Cell): boolean =>
  isNumber(cell) ||
  isDice(cell) ||
  /^\d[\d/.:-]*$/.test(cellText(cell)) ||
  (cellTruth(cell) !== undefined && folded(cell) !== 'no');

export const isLabel = (cell: Cell): boolean => !isBlank(cell) && !isValue(cell);

/** Whether a cell is a header that games often have, such as "Name" or "Max HP". */
export function isFieldWord(cell: Cell): boolean {
  const words = folded(cell)
    .replace(/\(.*\)/, '')
    .split(/[^\p{L}]+/u)
    .filter(Boolean);
  return words.length < 4 && FIELD_WORD.test(words.at(-1) ?? '');
}

/** `string, int, float[]`, give or take a type of the game's own. */
export function isTypeRow(row: DataRow): boolean {
  const cells = filled(row).map(cellText);
  const types = cells.filter((text) => TYPE.test(text));
  return types.length > 1 && types.length >= cells.length * 0.7 && !types.every((text) => PLAIN_WORD.test(text));
}

export const isExportedHeader = (cells: Cell[]): boolean => cells.includes('$id') || cells.includes('$section');

/** The columns that mostly hold numbers, dice or truth values. */
export function valueColumns(rows: DataRow[]): number[] {
  return [...(rows[0]?.cells.keys() ?? [])].filter((at) => {
    const cells = rows.map((row) => row.cells[at]).filter((cell) => !isBlank(cell) && !isPlaceholder(cell));
    return cells.filter(isValue).length > cells.length * 0.7;
  });
}

/** Whether a row of numbers is a header, such as levels or years across the top. */
export function isSeries({ cells }: DataRow): boolean {
  const numbers = cells.flatMap((cell) => cellNumber(cell, '.') ?? []);
  return numbers.length > 2 && !isValue(cells[0]) && numbers.every((number, at) => number === numbers[0] + at);
}

/** Lists of words, each as long as it needs to be. No row of them is a header, and the short ones are not titles. */
function isRagged(rows: DataRow[]): boolean {
  const counts = rows.map((row) => filled(row).length);
  const width = Math.max(...counts);
  const isList = (row: DataRow, at: number) =>
    !row.cells.some(isValue) && !row.cells.slice(0, counts[at]).some(isBlank);
  const widest = rows[counts.indexOf(width)];
  return (
    counts[0] > 1 &&
    counts[0] < width * 0.6 &&
    counts.filter((count) => count === width).length * 2 < rows.length &&
    rows.every(isList) &&
    ![rows[0], widest].some(({ cells }) => cells.filter(isFieldWord).length > 1 || isFieldWord(cells[0]))
  );
}

function isHeader(row: DataRow, below: DataRow[]): boolean {
  const values = row.cells.filter(isValue).length;
  // Rows of words further down may be sections, or the headers of other tables.
  const records = below.filter(({ cells }) => cells.some(isValue));
  const labels = valueColumns(!values && records.length * 4 >= below.length ? records : below).filter((at) =>
    isLabel(row.cells[at])
  ).length;
  if ((labels && labels >= values) || isSeries(row)) return true;
  // In a sheet with only text, a row is data if its words come again below it.
  const recurs = (cell: Cell, at: number) =>
    !isBlank(cell) && below.some(({ cells }) => folded(cells[at]) === folded(cell));
  return !values && !row.cells.some(recurs) && !isRagged([row, ...below]);
}

/** A further row of the header: types, units, or the names in another language. */
function isSubheader(row: DataRow, below: DataRow[]): boolean {
  if (!below.length || row.cells.some(isValue)) return false;
  if (isTypeRow(row) || (isTypeRow(below[0]) && below.length > 1)) return true;
  const columns = valueColumns(below);
  const labels = columns.filter((at) => isLabel(row.cells[at])).length;
  if (labels && filled(row).every((cell) => TYPE_OR_UNIT.test(cellText(cell)))) return true;
  const isOnlyUnits = labels === filled(row).length && row.cells.length > labels;
  return below.length > 1 && (isOnlyUnits || (labels > 1 && labels === columns.length));
}

/** Whether a row is a title, details of the export, or names of groups of columns. */
function isPreamble(rows: DataRow[], at: number, width: number): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  const count = filled(row).length;
  if (!next || isRagged(rows.slice(at))) return false;
  if (isTypeRow(row)) return !next.cells.some(isValue);
  if (isTypeRow(next) && count >= width * 0.6) return false;
  const full = rows.findIndex((each, index) => index > at && filled(each).length > count);
  const isAboveHeader = full > 0 && !rows[full].cells.some(isValue) && isHeader(rows[full], rows.slice(full + 1));
  if (count < width * 0.6)
    return isAboveHeader || (count === 1 && isLabel(filled(row)[0])) || isPreamble(rows, at + 1, width);
  if (isAboveHeader && rows[full].index - row.index > full - at) return true;
  const repeats = new Set(filled(row).map(folded)).size <= count / 2;
  return (
    (repeats || full === at + 1) &&
    isSubheader(next, rows.slice(at + 2)) &&
    !TYPE_OR_UNIT.test(cellText(filled(next)[0]))
  );
}

/** The row above a last one that adds up a column. */
function beforeTotals({ rows }: Sheet, first: number): number | undefined {
  const last = rows.at(-1) ?? [];
  if (rows.length - first < 3 || !last.some((cell) => TOTAL.test(folded(cell)))) return undefined;
  const addsUp = last.some((cell, at) =>
    (['.', ','] as const).some((mark) => {
      const sum = rows.slice(first, -1).reduce((total, row) => total + (cellNumber(row[at], mark) ?? 0), 0);
      return Math.abs(sum - (cellNumber(cell, mark) ?? NaN)) <= Math.abs(sum) * 1e-3;
    })
  );
  return addsUp ? rows.length - 2 : undefined;
}

export function findHeader(rows: DataRow[]): Layout {
  const exported = rows.find(({ cells }) => isExportedHeader(cells));
  if (exported) return { headerRow: exported.index, firstDataRow: exported.index + 1 };
  const width = Math.max(...rows.map((row) => filled(row).length));
  // Luban and its like mark each row of the header with ##.
  const isMarked = (row?: DataRow) => !!row && /^##\w*$/.test(cellText(filled(row)[0]));
  let at = 0;
  while (!isMarked(rows[at]) && isPreamble(rows, at, width)) at++;
  const header = rows[at];
  const isTyped = at + 1 in rows && isTypeRow(rows[at + 1]);
  if (!isMarked(header) && !isTyped && !isHeader(header, rows.slice(at + 1))) return { firstDataRow: header.index };
  const continues = (row: number) =>
    isMarked(rows[row]) || (row in rows && isSubheader(rows[row], rows.slice(row + 1)));
  while (continues(at + 1)) at++;
  return { headerRow: header.index, firstDataRow: rows[at].index + 1 };
}

/** Finds the table in a sheet: under any title, and above any totals. */
export function guessLayout(sheet: Sheet): Layout {
  if (sheet.format === 'json') return { headerRow: 0, firstDataRow: 1 };
  const rows: DataRow[] = [];
  for (const [index, cells] of sheet.rows.entries()) {
    if (!cells.every(isBlank) && rows.push({ index, cells }) === SAMPLE_ROWS) break;
  }
  if (!rows.length) return { firstDataRow: 0 };
  const layout = findHeader(rows);
  const isExported = sheet.rows[layout.headerRow ?? 0].includes('$id');
  return { ...layout, lastDataRow: isExported ? undefined : beforeTotals(sheet, layout.firstDataRow) };
}
