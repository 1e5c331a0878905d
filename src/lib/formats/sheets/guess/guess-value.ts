import { tryParse } from '../../../formula/parse';
import { isId } from '../../../model/data/ids';
import { cellNumber, isNumber, type DecimalMark } from '../../../model/data/numbers';
import { shorten } from '../../../model/wording/words';
import { cellText, cellTruth, choiceKey, isBlank, isDice, isPlaceholder, withoutNoise } from '../table/cells';
import { rowName } from '../table/outline';
import type { Cell, ColumnPlan, DataRow, Sheet } from '../table/plan';
import { amountIn, kindOfUnit, termsOf } from '../table/units';
import { isUndecided } from '../table/values';
import { guessUnit, unitDoubt } from './guess-unit';

// Guesses for columns with one value to a cell.

export type Guess = Omit<ColumnPlan, 'header' | 'skip' | 'field'>;

/** What is known of a column besides its cells. */
export interface Clues {
  header: string;
  decimal: DecimalMark;
  /** The unit of the field that it goes to. */
  unit?: string;
}

const MOST_CHOICES = 24;

/** Whether the odd cells are few enough to be mistakes, and not another type: one cell, or a tenth of them up to 25. */
export const areFew = (odd: number, all: number): boolean =>
  !odd || (all > 2 && odd <= Math.min(Math.max(1, all / 10), 25));

/** Whether a column looks like a choice: a few single words, each used twice on average. */
export function isChoice(cells: Cell[]): boolean {
  const words = cells.filter((cell) => isId(choiceKey(cell)));
  const count = new Set(words.map(choiceKey)).size;
  if (count < 2 || count > MOST_CHOICES || words.length < count * 2) return false;
  const others = cells.filter((cell) => !isId(choiceKey(cell)) && !isUndecided(cell));
  const isShort = (cell: Cell) => typeof cell !== 'object' && cellText(cell).length <= 30;
  return areFew(others.length, cells.length) && others.every(isShort);
}

/** "007" and long runs of digits, which would not survive as numbers. */
const isCode = (cell: Cell) => typeof cell === 'string' && /^(0\d+|\d{16,})$/.test(cell.trim());

/** "8-12" and "1/2" would be worked out as sums in a formula, and nothing would show as wrong. */
const isArithmetic = (cell: Cell) => !/[a-ce-z]/i.test(cellText(cell)) && !!tryParse(cellText(cell));

/** Yes or no, numbers or dice, if all the values fit. With `allowOdd`, if nearly all do. */
export function guessValue(
  values: Cell[],
  { header, decimal, unit: given }: Clues,
  allowOdd: boolean
): Guess | undefined {
  const fits = (odd: Cell[]) => !odd.length || (allowOdd && areFew(odd.length, values.length));
  const untrue = values.filter((cell) => cellTruth(cell) === undefined);
  // A third answer that comes again, such as "maybe", makes it a choice.
  if (fits(untrue) && new Set(untrue.map(choiceKey)).size === untrue.length) return { type: 'boolean', decimal };
  const unit = given ?? guessUnit(values, header, decimal);
  const numbers = values.map((cell) => (unit ? amountIn(unit, cell, { decimal }) : cellNumber(cell, decimal)));
  const others = values.filter((_, at) => numbers[at] === undefined);
  const odd = others.filter((cell) => !isDice(cell));
  if (!fits(odd) || odd.some(isCode)) return undefined;
  const doubt = unit && unitDoubt(values, unit, header, decimal);
  if (others.length > odd.length)
    return odd.some(isArithmetic) ? undefined : { type: 'formula', decimal, unit, doubt, strict: odd.length > 0 };
  const isWhole = numbers.every((number) => number === undefined || Number.isInteger(withoutNoise(number)));
  return { type: isWhole ? 'integer' : 'number', decimal, unit, doubt };
}

export function numberDoubt(
  cells: Cell[],
  sheet: Sheet,
  { decimal, unit }: Guess,
  isProven: boolean
): string | undefined {
  const other = decimal === '.' ? ',' : '.';
  const value = (cell: Cell, mark: DecimalMark) =>
    unit ? amountIn(unit, cell, { decimal: mark }) : cellNumber(cell, mark);
  const read = (cell: Cell) => `"${cellText(cell)}" was read as ${value(cell, decimal)}`;
  const fitting = cells.filter((cell) => value(cell, decimal) !== undefined);
  const twoWays = isProven
    ? undefined
    : fitting.find((cell) => (value(cell, other) ?? value(cell, decimal)) !== value(cell, decimal));
  if (twoWays !== undefined) {
    const why =
      decimal === ','
        ? 'files with semicolons mostly have decimal commas'
        : 'nothing in the sheet shows decimal commas';
    return `${read(twoWays)}, since ${why}. It could also be ${value(twoWays, other)}: if so, choose the other decimal mark.`;
  }
  const comma =
    decimal === ',' &&
    !sheet.decimal &&
    sheet.delimiter !== ';' &&
    fitting.find((cell) => cellText(cell).includes(','));
  if (comma) return `${read(comma)}, with a decimal comma. If it is a list, say so under its header.`;
  const isPercent = (cell: Cell) => cellText(cell).endsWith('%');
  const percent = unit ? undefined : fitting.find(isPercent);
  if (percent === undefined) return undefined;
  const bare = fitting.find((cell) => !isPercent(cell) && Number(value(cell, decimal)) > 1);
  const mixed = bare === undefined ? '' : ` But ${read(bare)}: if that is a percentage too, choose the unit %.`;
  return `Percentages are fractions: ${read(percent)}.${mixed}`;
}

/** Why a column that looks like numbers is not. */
export function textDoubt(
  sheet: Sheet,
  rows: DataRow[],
  at: number,
  cells: Cell[],
  decimal: DecimalMark
): string | undefined {
  const isAmount = (cell: Cell) => cellNumber(cell, decimal) !== undefined || isDice(cell);
  const odd = rows.find(({ cells }) => !isBlank(cells[at]) && !isAmount(cells[at]) && !isPlaceholder(cells[at]));
  if (!odd) return undefined;
  const text = shorten(cellText(odd.cells[at]), 30);
  const place = `"${text}" in ${rowName(sheet, odd.index).replace(/^./, (first) => first.toLowerCase())}`;
  if (/^0\d+$/.test(text)) return undefined;
  if (cells.every(isNumber)) return `It is text, because it mixes decimal points and commas, such as ${place}.`;
  if (cells.filter(isAmount).length > cells.length * 0.6) return `It is text, because ${place} is not a number.`;
  const units = cells.flatMap((cell) => termsOf(cell, { decimal })?.[0].unit ?? []);
  const other = units.find((unit) => kindOfUnit(unit) !== kindOfUnit(units[0]));
  return other && units.length > cells.length * 0.6
    ? `It is text, because its units cannot be converted into each other, such as ${units[0]} and ${other}.`
    : undefined;
}
