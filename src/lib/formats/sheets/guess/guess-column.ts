import { isId } from '../../../model/data/ids';
import { isObject } from '../../../model/data/json';
import { isNumber, provenMark, type DecimalMark } from '../../../model/data/numbers';
import { cellText, cellTruth, isBlank, isDice, isPlaceholder } from '../table/cells';
import { isEmpty, structured } from '../table/lists';
import { KEY_FIELDS, squashed } from '../table/names';
import type { Cell, DataRow, Sheet } from '../table/plan';
import { isNumeric } from '../table/values';
import { guessNested, guessNumberList, guessWordList } from './guess-list';
import { areFew, guessValue, isChoice, numberDoubt, textDoubt, type Guess } from './guess-value';

/** Headers of figures that are not amounts: version 1.10 is not 1.1. */
const CODE_HEADER = /(^|[\s_])(version|zip|phone|isbn)$/i;

export const columnCells = (rows: DataRow[], at: number): Cell[] =>
  rows.map(({ cells }) => cells[at]).filter((cell) => !isBlank(cell));

/** A workbook's percentages are written out with a point, whatever mark its text has. */
export const arePercentCells = ({ format }: Sheet, cells: Cell[]): boolean =>
  format === 'xlsx' && cells.some((cell) => /^-?\d+\.(\d\d?|\d{4,})%$/.test(cellText(cell)));

/** The decimal mark that a sheet's columns prove, unless they disagree. */
export function sheetMark(rows: DataRow[]): DecimalMark | undefined {
  const marks = new Set([...(rows[0]?.cells.keys() ?? [])].flatMap((at) => provenMark(columnCells(rows, at)) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** "1,5 kg" shows a decimal mark as well as "1,5" does. */
const figure = (cell: Cell) =>
  typeof cell === 'string' ? cell.replace(/^[$€£¥]|(?<=\d) ?[\p{L}$€£]+\.?$/u, '') : cell;

const isAmount = (cell: Cell) => typeof cell === 'number' || isDice(cell);

/** The narrowest type that holds a column, but for a few odd cells. `mark` is what the sheet as a whole proves. */
export function guessColumn(
  sheet: Sheet,
  rows: DataRow[],
  at: number,
  mark: DecimalMark | undefined,
  { header = '', unit }: { header?: string; unit?: string } = {}
): Guess {
  const cells = columnCells(rows, at);
  // Only raw data keeps both 5 and "caster.power" as they are: in a plain table, that formula would be an error.
  if (sheet.isFaultless && new Set(cells.map((cell) => typeof cell)).size > 1 && !cells.every(isAmount))
    return { type: 'json', decimal: '.' };
  const others = sheet.format === 'json' ? cells.filter((cell) => !isEmpty(cell)) : cells;
  const standsForNothing = cells.includes(false)
    ? !others.some((cell) => cellTruth(cell) !== undefined)
    : !others.some(Array.isArray);
  if (others.length && others.length < cells.length && standsForNothing) {
    const filled = rows.filter((row) => !isEmpty(row.cells[at]));
    const guess = guessColumn(sheet, filled, at, mark, { header, unit });
    const doubt = `${cellText(cells.find(isEmpty) ?? '')} was read as no value. ${guess.doubt ?? ''}`.trim();
    return { ...guess, emptyIsBlank: true, doubt };
  }
  const proven = (arePercentCells(sheet, cells) ? '.' : sheet.decimal) ?? provenMark(cells.map(figure)) ?? mark;
  const decimal = proven ?? (sheet.delimiter === ';' ? ',' : '.');
  const clues = { header, decimal, unit };
  const values = cells.filter((cell) => !isPlaceholder(cell));
  if (!values.length) return { type: 'text', decimal };

  const data = values.map(structured);
  const nested = data.filter((cell) => typeof cell === 'object');
  // Text such as "[Rare, foil]" here and there is not data.
  const isMeant = nested.length * 2 >= values.length || values.some((cell) => typeof cell === 'object');
  const hasOddObjects = isMeant && nested.length > 0 && nested.every(isObject) && areFew(nested.length, values.length);
  if (isMeant && !hasOddObjects) return guessNested(data, clues);

  // A key is a label: "1a" has no unit, "12" in quotes stays text, and "boss" among numbers is no mistake.
  const isKey = KEY_FIELDS.includes(squashed(header));
  const isQuoted = sheet.format === 'json' && values.some((cell) => typeof cell === 'string');
  const isLabels = (isKey || CODE_HEADER.test(header)) && (isQuoted || !values.every(isNumber));
  // An export writes numbers, yes or no, and lists as such. Its text is text, or else dice or another formula.
  if (sheet.isFaultless && isQuoted && !values.every(isAmount))
    return { type: isChoice(cells) && cells.every((cell) => isId(cellText(cell))) ? 'enum' : 'text', decimal };
  const value = isLabels
    ? undefined
    : (guessValue(values, clues, false) ?? guessNumberList(values, clues) ?? guessValue(values, clues, true));
  if (value) {
    const doubts = [isNumeric(value.type) && numberDoubt(values, sheet, value, proven !== undefined), value.doubt];
    return { ...value, doubt: doubts.filter(Boolean).join(' ') || undefined };
  }
  const list = isKey || hasOddObjects ? undefined : guessWordList(values, clues);
  if (list) return list;
  if (isChoice(cells)) return { type: 'enum', decimal };
  return {
    type: 'text',
    decimal,
    strict: hasOddObjects,
    doubt: isLabels ? undefined : textDoubt(sheet, rows, at, cells, decimal)
  };
}
