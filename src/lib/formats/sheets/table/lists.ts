import { isObject, type JsonObject } from '../../../model/data/json';
import { cellNumber, splitNumbers } from '../../../model/data/numbers';
import { readData } from '../../../model/sheet/cells';
import { cellText, choiceKey, isBlank, isPlaceholder } from './cells';
import type { Cell, ColumnPlan, DataRow } from './plan';

// Cells that hold more than one value.

/** `['fire', 'ice']`, as Python prints it, or `[fire, ice]`. */
function bracketed(text: string): Cell | undefined {
  const inner = /^\[([^[\]{}]*)\]$/.exec(text)?.[1];
  if (inner === undefined || !/[,']/.test(inner)) return undefined;
  const items = inner.match(/\s*(?:'[^']*'|"[^"]*")\s*(?=,|$)|[^,]+/g) ?? [];
  return items.map((item) => item.trim().replace(/^(['"])(.*)\1$/s, '$2'));
}

/** `{'hp': 12, 'boss': False}`, as Python prints it. */
function dictionary(text: string): Cell | undefined {
  if (!/^\s*\{\s*'/.test(text)) return undefined;
  const json = text.replace(/"[^"]*"|'([^']*)'|\b(True|False|None)\b/g, (all, quoted?: string, word?: string) => {
    if (word) return word === 'None' ? 'null' : word.toLowerCase();
    return quoted === undefined ? all : JSON.stringify(quoted);
  });
  return [readData(json)].find(isObject);
}

/** The list or object that a cell's text spells out, or else the cell. */
export function structured(cell: Cell): Cell {
  if (typeof cell !== 'string' || !/^\s*[[{]/.test(cell)) return cell;
  const data = readData(cell);
  return typeof data === 'object' ? data : (bracketed(cell.trim()) ?? dictionary(cell) ?? cell);
}

/** A separator inside brackets does not count: "bow (long, +1), axe" has two items. */
const SEPARATOR = /[,;|\n，；、](?![^()]{0,80}\))|\s(?=#\p{L})/u;

const splitItems = (text: string): string[] =>
  text
    .split(SEPARATOR)
    .map((item) => item.trim())
    .filter(Boolean);

type Listing = Pick<ColumnPlan, 'item' | 'whole' | 'decimal'>;

export function listItems(cell: Cell, { item, whole, decimal }: Listing): Cell[] {
  const data = structured(cell);
  if (Array.isArray(data)) return data.filter((each) => !isBlank(each));
  if (typeof data !== 'string' || whole) return [data];
  const isNumeric = item === 'number' || item === 'integer';
  return isNumeric ? splitNumbers(data.replaceAll('|', ';'), decimal) : splitItems(data);
}

const NAME_FIRST = /^(?<name>.*?\p{L}.*?)(?:\s*[:=*×]\s*|\s+x\s?|\s*\([x×]?(?=[\d.]+\)))(?<count>[-+]?[\d.]+%?)\)?$/u;
const COUNT_FIRST = /^(?<count>\d+)(?:\s?x\s+|\s?[×*]\s*)(?<name>\p{L}.*)$/u;

/** "cog:4", "cog x4", "cog (4)", "4x cog" or `["cog", 4]`. */
export function counted(item: Cell): [string, number] | undefined {
  if (Array.isArray(item)) {
    const [name, count] = item;
    return item.length === 2 && typeof name === 'string' && typeof count === 'number' ? [name, count] : undefined;
  }
  if (typeof item !== 'string' || item.length > 100) return undefined;
  const found = (NAME_FIRST.exec(item) ?? COUNT_FIRST.exec(item))?.groups;
  const count = cellNumber(found?.count, '.');
  return found && count !== undefined ? [found.name, count] : undefined;
}

/** Each name in a cell with its count, which is 1 if none is given. Nothing if an item is neither, or comes twice. */
export function countsOf(cell: Cell): [string, number][] | undefined {
  const data = structured(cell);
  const items = isObject(data) ? Object.entries(data) : listItems(data, { decimal: '.' });
  const pairs = items.map(
    (item): [string, number] | undefined =>
      counted(item) ?? (typeof item === 'string' && /^\p{L}[^:=]*$/u.test(item) ? [item, 1] : undefined)
  );
  const whole = pairs.filter((pair) => pair !== undefined);
  return new Set(whole.map(([name]) => choiceKey(name))).size === pairs.length ? whole : undefined;
}

export const isEmpty = (cell: Cell): boolean => cell === false || (Array.isArray(cell) && !cell.length);

/** The single values in a cell: its items, the names that it counts, or itself. */
export function itemsOf(cell: Cell, column: ColumnPlan): Cell[] {
  if (column.emptyIsBlank && isEmpty(cell)) return [];
  if (column.type === 'counts') return countsOf(cell)?.map(([name]) => name) ?? [];
  return column.type === 'list' || column.type === 'tags' ? listItems(cell, column) : [cell];
}

const TEXT_KEYS = ['str', 'en', 'english', 'default', 'name', 'text', 'id'];

/** The key under which an object has its words, as in `{ "en": "Sleet", "de": "Graupel" }`. */
export function textKey(object: JsonObject): string | undefined {
  const keys = Object.keys(object).filter((key) => typeof object[key] === 'string');
  const usual = TEXT_KEYS.map((word) => keys.find((key) => key.toLowerCase() === word)).find(Boolean);
  return usual ?? (Object.keys(object).length === 1 ? keys[0] : undefined);
}

/** The words of a name that may be given as an object. */
export function nameText(cell: Cell): string {
  const key = isObject(cell) ? textKey(cell) : undefined;
  return cellText(isObject(cell) && key !== undefined ? cell[key] : cell);
}

/** An item as a part. A plain value among objects is short for an object with only that value. */
export function asPart(item: Cell, { shortFor = 'value' }: Pick<ColumnPlan, 'shortFor'>): JsonObject {
  const data = structured(item);
  return isObject(data) ? data : { [shortFor]: item };
}

/** For each key of a column's parts, the values under it, as the rows of a sheet with one column. */
export function partRows(rows: DataRow[], at: number, column: ColumnPlan): Map<string, DataRow[]> {
  const found = new Map<string, DataRow[]>();
  for (const { index, cells } of rows) {
    if (isBlank(cells[at]) || isPlaceholder(cells[at])) continue;
    for (const item of itemsOf(cells[at], column)) {
      for (const [key, value] of Object.entries(asPart(item, column))) {
        const row = { index, cells: [value] };
        if (!found.get(key)?.push(row)) found.set(key, [row]);
      }
    }
  }
  return found;
}
