import { isObject, type Json, type JsonObject } from '../../../model/data/json';
import { joinWords } from '../../../model/wording/words';
import { FileError, OtherKindError } from '../../files/file-error';
import type { InputFile, Table } from '../input-file';
import type { SheetsSource } from '../reader';
import { recordSource } from './join';
import { keyedRows, rowsOf } from './rows';

// Finds the tables in data from JSON, YAML or TOML.

type Entry = [string, Json];

const IS_COMMENT = /^(\$schema|[$_]+comments?|\/\/.*)$/i;
const NAMES_A_RECORD = /^(_?id|key|slug|name|title)$/i;
const DESCRIBES_A_FILE = /^(_?id|name|title|description|authors?|licen[cs]e|(schema|format|file)?_?version)$/i;

const entriesOf = (object: JsonObject) =>
  Object.entries(object).filter(([key, value]) => !IS_COMMENT.test(key) || isObject(value));
/** A list of more objects than this is a table, and not a part of one record. */
const MOST_PARTS = 20;

const isPlain = (value: Json) => typeof value !== 'object';

/** The objects in a list. A null is a gap, as in a list that counts from 1. */
function listed(value: Json): JsonObject[] | undefined {
  const items = Array.isArray(value) ? value.filter((item) => item !== null) : [];
  return items.length && items.every(isObject) ? items : undefined;
}

/** The records in `{ "hail": {…}, "ember": {…} }`. They have keys in common, which `{ stats, loot }` do not. */
function keyed(value: Json): [string, JsonObject][] | undefined {
  const entries = isObject(value) ? entriesOf(value).filter(([, item]) => item !== null) : [];
  if (!entries.length || !entries.every((entry): entry is [string, JsonObject] => isObject(entry[1]))) return undefined;
  if (entries.length === 1)
    return Object.values(entries[0][1]).some(isPlain) && !holdsList(entries[0][1]) ? entries : undefined;
  const uses = new Map<string, number>();
  for (const [, record] of entries) for (const key of Object.keys(record)) uses.set(key, (uses.get(key) ?? 0) + 1);
  const isAlike = (record: JsonObject) => {
    const keys = Object.keys(record);
    const shared = keys.filter((key) => uses.get(key) !== 1).length;
    // Two tables may have an id in common, such as "1" or "fire".
    return Object.values(record).every(isObject)
      ? shared * 2 > keys.length && keys.some((key) => !/^\d+$/.test(key))
      : shared > 0;
  };
  return entries.filter(([, record]) => isAlike(record)).length * 2 > entries.length ? entries : undefined;
}

/** Whether it is a wrapper such as `{ "version": 2, "spells": [{…}] }`. */
const holdsList = (object: JsonObject) =>
  Object.values(object).some(listed) && !Object.keys(object).some((key) => NAMES_A_RECORD.test(key));

function tableOf(name: string, value: Json): Table | undefined {
  const records = listed(value);
  if (records) return { name, rows: rowsOf(records) };
  const entries = keyed(value);
  return entries && { name, rows: keyedRows(entries) };
}

/** The tables at any depth of an object, and the entries that are in none. */
function split(object: JsonObject): { tables: Table[]; loose: Entry[] } {
  const parts = entriesOf(object).map(([key, value]): { tables: Table[]; loose: Entry[] } => {
    const table = tableOf(key, value);
    if (table) return { tables: [table], loose: [] };
    const inner = isObject(value) ? split(value) : undefined;
    if (!inner?.tables.length) return { tables: [], loose: [[key, value]] };
    return { tables: inner.tables, loose: inner.loose.length ? [[key, Object.fromEntries(inner.loose)]] : [] };
  });
  return { tables: parts.flatMap(({ tables }) => tables), loose: parts.flatMap(({ loose }) => loose) };
}

/** What is beside the tables becomes one record, unless it only describes the file. */
function withLoose(stem: string, tables: Table[], loose: Entry[]): Table[] {
  const filled = loose.filter(([, value]) => value !== null && (isPlain(value) || Object.keys(value).length));
  if (!filled.length) return tables;
  if (filled.some(([key, value]) => !DESCRIBES_A_FILE.test(key) || !isPlain(value)))
    return [...tables, { name: `${stem} settings`, rows: rowsOf([Object.fromEntries(filled)]) }];
  const message = `The file's own ${joinWords(filled.map(([key]) => `"${key}"`))} is in no table.`;
  return tables.with(0, { ...tables[0], notes: [{ heading: 'Left out', message }] });
}

/** Tables, or a record that may join those of other files. Throws a FileError if the data is neither. */
export function readRecords(file: InputFile, data: Json): SheetsSource {
  const table = tableOf(file.stem, data);
  if (table) return file.sheets('json', [table]);
  if (Array.isArray(data)) {
    const odd = data.findIndex((item) => item !== null && !isObject(item));
    const cause = `A list must hold an object for each row, but ${odd < 0 ? 'it is empty' : `item ${odd + 1} is not one`}.`;
    throw data.some(isObject) ? new FileError(cause) : new OtherKindError(cause);
  }
  if (!isObject(data) || !entriesOf(data).length) throw new OtherKindError('It holds no records.');

  const entries = entriesOf(data);
  const plain = entries.filter(([, value]) => isPlain(value)).map(([key]) => key);
  const isNamed = plain.some((key) => NAMES_A_RECORD.test(key));
  // Records by id may have a stray value among them, such as "version".
  const others = entries.filter(([, value]) => !isObject(value));
  const byId = Object.fromEntries(entries.filter(([, value]) => isObject(value)));
  const mixed = !isNamed && others.length * 3 <= entries.length ? tableOf(file.stem, byId) : undefined;
  if (mixed) return file.sheets('json', withLoose(file.stem, [mixed], others));

  const { tables, loose } = split(data);
  const asTables = () => file.sheets('json', withLoose(file.stem, tables, loose));
  const fields = plain.filter((key) => !DESCRIBES_A_FILE.test(key)).length;
  const isLong = tables.some(({ rows }) => rows.length - 1 > MOST_PARTS);
  if (tables.length && (isLong ? fields < 3 : !isNamed && !fields)) return asTables();
  const source = recordSource(file, { values: Object.fromEntries(entries) });
  // A name and a list could be a spell and its effects, or a game and its spells. Only other such files can tell.
  return tables.length && !(isNamed && fields) ? { ...source, sheets: asTables().sheets } : source;
}
