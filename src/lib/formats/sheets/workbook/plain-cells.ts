import { isObject, type Json } from '../../../model/data/json';
import { readBoolean } from '../../../model/data/literals';
import { ambiguity, readNumber, splitNumbers } from '../../../model/data/numbers';
import { cellText, cellTruth } from '../table/cells';
import { isFragile } from '../table/exported-cells';
import type { Cell } from '../table/plan';
import type { ColumnLayout, PlainCell } from './layout';
import type { Names } from './names';

type Kind = Pick<ColumnLayout, 'type' | 'list' | 'unit'>;

const MOST_CHARACTERS = 8000;
const NUMBER = String.raw`(-?[\d.]+(?:e[-+]?\d+)?)`;
const ADJUSTMENT = new RegExp(String.raw`^\(?base(?:([-+])${NUMBER})?\)?(?:[*×]${NUMBER})?$`, 'i');

const isNumeric = ({ type }: Kind) => type === 'number' || type === 'integer' || type === 'formula';

/** A variant's change to a number: `base + 2`, `base * 1.5` or `(base + 2) * 1.5`. */
function writeAdjustment({ $add: add, $multiply: factor, ...others }: Record<string, Json>): string | undefined {
  if (Object.keys(others).length || [add, factor].some((each) => each !== undefined && typeof each !== 'number'))
    return undefined;
  const sum = typeof add === 'number' ? `base ${add < 0 ? '-' : '+'} ${Math.abs(add)}` : 'base';
  return factor === undefined ? sum : `${add === undefined ? sum : `(${sum})`} * ${factor}`;
}

function readAdjustment(text: string): Json | undefined {
  const bare = text.replace(/\s/g, '');
  const [, sign, add, factor] = ADJUSTMENT.exec(bare) ?? [];
  if (!(add ?? factor) || [add, factor].some((each) => each && !Number.isFinite(Number(each)))) return undefined;
  // Without brackets, `base + 2 * 3` multiplies first.
  if (add && factor && !/^\(.*\)/.test(bare)) return undefined;
  return { ...(add && { $add: Number(add) * (sign === '-' ? -1 : 1) }), ...(factor && { $multiply: Number(factor) }) };
}

/** Undefined if the value cannot be a plain cell. */
export function writePlain(value: Json, kind: Kind, names?: Names): PlainCell | undefined {
  const item = (each: Json) => {
    if (typeof each === 'object') return undefined;
    const cell = typeof each === 'string' && names ? names.text(each, !!kind.list) : each;
    return typeof cell === 'string' && isFragile(cell) ? undefined : cell;
  };
  let cell: PlainCell | undefined;
  if (value === null) cell = 'null';
  else if (isObject(value)) cell = isNumeric(kind) && !kind.list ? writeAdjustment(value) : undefined;
  else if (!kind.list) cell = item(value);
  else if (Array.isArray(value)) {
    const items = value.map(item);
    cell = items.every((each) => each !== undefined && !/^$|^\s|\s$|[,;\n]/.test(String(each)))
      ? items.join(', ')
      : undefined;
  }
  return typeof cell === 'string' && cell.length > MOST_CHARACTERS ? undefined : cell;
}

/** Whether a cell is as it was exported, but for what saving a workbook does to it. Some programs keep 15 digits. */
export function isUnchanged(cell: Cell, shown: PlainCell): boolean {
  if (typeof cell === 'number' && typeof shown === 'number') return Math.abs(cell - shown) <= Math.abs(shown) * 1e-14;
  return cellText(cell).replaceAll('\r', '') === cellText(shown);
}

export interface CellContext {
  names?: Names;
  /** The row inherits, so `base + 2` adjusts what it inherits. */
  isVariant: boolean;
  /** Called with the reason when a cell is kept as it is written. */
  doubt(why: string): void;
}

function readItem(cell: Cell, kind: Kind, { names, doubt }: CellContext): Json {
  const text = cellText(cell);
  if (names) {
    const found = names.find(text);
    if (found.length === 1) return found[0];
    doubt(found.length ? `could be ${found.join(' or ')}` : 'is not a name that the workbook knows');
    return text;
  }
  if (kind.type === 'boolean') return cellTruth(cell) ?? readBoolean(text) ?? text;
  if (!isNumeric(kind)) return text;
  if (typeof cell === 'number') return cell;
  if (ambiguity(text, kind.unit)) doubt('could be read as two numbers');
  return readNumber(text, { unit: kind.unit }) ?? text;
}

/** The value of a cell that is not blank. What does not fit is kept as text, which then shows as a problem. */
export function readPlain(cell: Cell, kind: Kind, context: CellContext): Json {
  const text = cellText(cell).replaceAll('\r', '');
  if (text === 'null') return null;
  if (kind.list) {
    const isNumbers = kind.type === 'number' || kind.type === 'integer';
    const items = isNumbers ? splitNumbers(text, '.') : text.split(/[,;\n]/).filter((item) => item.trim());
    return items.map((item) => readItem(item, kind, context));
  }
  const adjustment = context.isVariant && isNumeric(kind) ? readAdjustment(text) : undefined;
  return adjustment ?? readItem(typeof cell === 'string' ? text : cell, kind, context);
}
