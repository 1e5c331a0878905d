import { humanise } from '../../../model/data/ids';
import { isObject, type Json } from '../../../model/data/json';
import { cellNumber, isNumber } from '../../../model/data/numbers';
import { cellText, cellValue, isDice } from './cells';
import { nameText } from './lists';
import { KEY_FIELDS } from './names';
import type { Cell, ColumnPlan, ColumnType, SheetPlan } from './plan';
import { amountIn } from './units';

/** The type of each single value in a column, which for a list is its items'. */
export const itemType = ({ type, item }: ColumnPlan): ColumnType =>
  type === 'list' || type === 'counts' ? (item ?? 'text') : type;

export const isNumeric = (type: ColumnType): boolean => type === 'integer' || type === 'number' || type === 'formula';

/** What people write among choices that they have yet to make. "NA" may be a choice. */
export const isUndecided = (cell: Cell): boolean => /^(\?+|[-–—]|n\/a)$/i.test(cellText(cell));

/** One value of a column, in the column's unit. Undefined if it does not fit. */
export function itemValue(item: Cell, column: ColumnPlan): Json | undefined {
  const { unit, strict } = column;
  const type = itemType(column);
  if (strict && type === 'text' && isObject(item)) return undefined;
  if (type === 'name' || type === 'description') return nameText(item);
  const amount = unit && isNumeric(type) ? amountIn(unit, item, column) : item;
  if (strict && type === 'formula' && cellNumber(amount, column.decimal) === undefined && !isDice(item))
    return undefined;
  if (amount === undefined) return type === 'formula' && !isNumber(item) ? cellValue(item, column) : undefined;
  return cellValue(amount, type === column.type ? column : { ...column, type });
}

/** The column that names the records besides going to a field of its own. */
export function namingColumn({ columns }: SheetPlan): number | undefined {
  const at = columns.findIndex(({ names, skip }) => names && !skip);
  return at < 0 || columns.some(({ type, skip }) => type === 'name' && !skip) ? undefined : at;
}

/** A title as it is written, and an id as words: `karate-chop` is "Karate chop". */
export function derivedName(cell: Cell, { field }: ColumnPlan): string | undefined {
  const text = nameText(cell);
  const isCode =
    /^[\p{L}\p{N}_-]+$/u.test(text) && (/_|^\p{Ll}/u.test(text) || KEY_FIELDS.includes(field.toLowerCase()));
  if (!isCode) return text || undefined;
  const words = text.replaceAll('-', '_');
  return humanise(words.includes('_') && words === words.toUpperCase() ? words.toLowerCase() : words);
}
