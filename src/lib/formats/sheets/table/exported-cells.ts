import type { Json } from '../../../model/data/json';
import { cellNumber } from '../../../model/data/numbers';
import { readData } from '../../../model/sheet/cells';
import type { Cell, ColumnPlan, Sheet } from './plan';

// In an exported sheet each cell says its own type, so that any value comes back as it was.

/** The columns that are not fields. `other` holds the keys that could not head a column. */
export const COLUMNS = { id: '$id', pack: '$pack', other: '$other' };

/** The header of the sheet that holds all of a pack but its instances. */
export const DEFINITION_COLUMNS = ['$section', '$key', '$value'];

/** Characters that a spreadsheet or XML would drop or rewrite. */
const FRAGILE = /[^\P{Cc}\n\t]|\p{Cs}|\p{Noncharacter_Code_Point}|[\ufeff\ufffd]|_(?=x[\da-fA-F]{4}_)/gu;

export const isFragile = (text: string): boolean => text.search(FRAGILE) >= 0;

/** What this reader or a spreadsheet would take for a number, a date or a truth value. */
const LOOKS_TYPED = /^('|(true|false)$|[-+−]?[\p{Nd}.,][\p{Nd}\s.,:/'’%eE+-]*$)/iu;

const escape = (text: string) =>
  text
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');

export function writeExported(value: Json | undefined, format: Sheet['format']): Cell {
  if (value === undefined) return '';
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return format === 'csv' ? String(value).toUpperCase() : value;
  if (typeof value !== 'string' || /^$|^null$|^[\s[{"]|\s$/.test(value) || isFragile(value))
    return JSON.stringify(value).replace(FRAGILE, escape);
  return format === 'csv' && (LOOKS_TYPED.test(value) || cellNumber(value, '.') !== undefined) ? `'${value}` : value;
}

export function readExported(cell: Cell, { exported, decimal }: ColumnPlan): Json | undefined {
  if (typeof cell !== 'string') return cell;
  const text = cell.trim();
  if (!text) return undefined;
  if (text === 'null') return null;
  if (/^[[{"]/.test(text)) return readData(text);
  if (exported !== 'csv') return text;
  if (text.startsWith("'")) return text.slice(1);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return String(Number(text)) === text && /\d/.test(text) && decimal === '.'
    ? Number(text)
    : (cellNumber(text, decimal) ?? text);
}

/** Excel's cells hold 32,767 characters. Longer text runs on into columns with this header. */
export const MORE = '$more';
