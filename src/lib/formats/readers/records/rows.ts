import { own, type JsonObject } from '../../../model/data/json';
import { checkCells } from '../../sheets/table/grid';
import type { Cell } from '../../sheets/table/plan';

/** A header of all the records' keys, and a row for each record. */
export function rowsOf(records: JsonObject[]): Cell[][] {
  const keys = [...new Set(records.flatMap((record) => Object.keys(record)))];
  checkCells(records.length, keys.length);
  return [keys, ...records.map((record) => keys.map((key) => own(record, key) ?? ''))];
}

/** The same for records that are known by a key or a file name. That gets a column, unless it just repeats `id`. */
export function keyedRows(entries: [string, JsonObject][]): Cell[][] {
  if (entries.every(([key, { id }]) => typeof id !== 'object' && String(id) === key))
    return rowsOf(entries.map(([, record]) => record));
  const taken = new Set(entries.flatMap(([, record]) => Object.keys(record).map((key) => key.toLowerCase())));
  let header = taken.has('id') ? 'key' : 'id';
  for (let count = 2; taken.has(header); count++) header = `key_${count}`;
  return rowsOf(entries.map(([key, record]) => ({ [header]: key, ...record })));
}
