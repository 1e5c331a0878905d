import { tryParse } from '../../../formula/parse';
import type { Json } from '../../../model/data/json';
import { readBoolean } from '../../../model/data/literals';
import { cellNumber } from '../../../model/data/numbers';
import { readData } from '../../../model/sheet/cells';
import { readExported } from './exported-cells';
import type { Cell, ColumnPlan, DataRow, Sheet, SheetPlan } from './plan';

/** What spreadsheets write for true and false, in the commoner languages. */
const TRUTHS = new Map([
  ...['true', 'yes', 'wahr', 'vrai', 'verdadero', 'verdadeiro', 'истина'].map((word) => [word, true] as const),
  ...['false', 'no', 'falsch', 'faux', 'falso', 'ложь'].map((word) => [word, false] as const)
]);

export const isBlank = (cell: Cell): boolean => cell === null || (typeof cell === 'string' && !cell.trim());

/** Without stray spaces, and with accents in their composed form. */
export const cellText = (cell: Cell): string =>
  typeof cell === 'string' ? cell.trim().normalize() : cell === null ? '' : JSON.stringify(cell);

/** The same for two spellings of one word or key. */
export const folded = (cell: Cell): string => cellText(cell).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

/** The same for "Fire" and "fire.". */
export const choiceKey = (cell: Cell): string => folded(cell).replace(/(?<=\p{L})[.。]$/u, '');

export const cellTruth = (cell: Cell): boolean | undefined => TRUTHS.get(cellText(cell).toLowerCase());

/** What people and spreadsheets write where there is no number. */
export const isPlaceholder = (cell: Cell): boolean =>
  typeof cell === 'string' && /^(n\/?a|nan|null|undefined|[-–—?]|#(n\/a|[a-z/0]+[!?]))$/i.test(cell.trim());

export const isDash = (cell: Cell): boolean => /^[-–—]$/.test(cellText(cell));

export function isDice(cell: Cell): boolean {
  const text = cellText(cell);
  return /^[\d\s+*()-]*d\d+(k[hl]\d+|d\d+|[\d\s+*()-])*$/i.test(text) && tryParse(text) !== undefined;
}

export function dataRows({ rows }: Sheet, plan: Pick<SheetPlan, 'firstDataRow' | 'lastDataRow'>): DataRow[] {
  return rows
    .map((cells, index) => ({ index, cells }))
    .slice(plan.firstDataRow, (plan.lastDataRow ?? rows.length) + 1)
    .filter(({ cells }) => !cells.every(isBlank));
}

const digits = (number: number) => number.toExponential().replace(/e.*|\D/g, '').length;

/** 0.30000000000000004 is 0.3, and so is 0.30000001192092896, its form in 32 bits. A third keeps all its digits. */
export function withoutNoise(number: number): number {
  if (Number.isInteger(number) || digits(number) < 15) return number;
  const rounded = Number(number.toPrecision(14));
  if (digits(rounded) <= 9) return rounded;
  const short = Number(number.toPrecision(6));
  return Math.fround(short) === number ? short : number;
}

/** Undefined if the cell is blank, or does not fit the column's type. A choice or a reference is given as its text. */
export function cellValue(cell: Cell, column: ColumnPlan): Json | undefined {
  if (column.exported) return readExported(cell, column);
  if (isBlank(cell)) return undefined;
  const { type, decimal } = column;
  const text = cellText(cell);
  if (type === 'json') return typeof cell === 'string' ? readData(text) : cell;
  if (type === 'boolean') return cellTruth(cell) ?? readBoolean(text);
  if (type !== 'number' && type !== 'integer' && type !== 'formula') return text;
  const written = cellNumber(cell, decimal);
  const number = written && withoutNoise(written);
  if (type === 'formula') return number ?? (!isPlaceholder(cell) && tryParse(text) ? text : undefined);
  return type === 'number' || Number.isInteger(number) ? number : undefined;
}

/** A cell as a key: 12 and "12.0" are the same, and so are "Fire" and "fire". */
export const cellKey = (cell: Cell): string => folded(cellNumber(cell, '.') ?? cell);
