import { asArray, asObject, asText, compact, isObject, own, unlessEmpty, type Json } from '../../../model/data/json';
import type { Draft } from '../../../model/editing/draft';
import type { World } from '../../../model/resolve/world';
import { KINDS, roleLabel, type Mapping, type Role } from '../table/mapping';
import { readPlace, type TablePlace } from './outlines';
import { followRenames } from './renames';

// What a sheet said when it was last imported or exported. The next import compares both sides with it.
// Each is one string in the project's settings, which is quick to store and is never half merged with another tab's.
// Its first line is the memory as JSON. Each further line is a rename that the studio has made since.

/** By place: a field's id, a map's entry such as `costs/t:mana`, or `@damage`. Undefined is a blank cell. */
export type RowValues = Map<string, Json | undefined>;

export interface RememberedRow {
  /** The record that the row went to. The studio may have deleted it since. */
  id: string;
  /** Empty in a sheet that has no key. */
  key: string;
  /** A short hash of each cell, in the order of the columns. */
  hashes: string;
  values: RowValues;
}

/** The field that a column went to, or a key of the objects in a column. */
export interface RememberedField {
  header: string;
  field: string;
  parts?: RememberedField[];
}

export interface RememberedColumn extends RememberedField {
  skip: boolean;
  decimal: '.' | ',';
  role?: Role;
  hours?: boolean;
  names?: boolean;
}

export interface Memory extends Pick<Mapping, 'meanings' | 'percent'> {
  /** The sheet's name. For an exported sheet, its class as the sheet has it. */
  name: string;
  as: Mapping['as'] | 'exported';
  pack: string;
  classId: string;
  /** Absent if the sheet was read whole, without looking for tables in it. */
  place?: TablePlace;
  headerRow?: number;
  firstDataRow: number;
  keyColumn?: number;
  columns: RememberedColumn[];
  /** The id of the pool that costs were paid from. */
  pool?: string;
  /**
   * What the sheet's words stood for, in case that is renamed. An element is under its word (`fire`), and a reference
   * or choice under its column's header too (`Rarity/rare`). Each is a record's id, or an enum's and a value's:
   * `t:Rarity/rare`.
   */
  words: Map<string, string>;
  rows: RememberedRow[];
}

/** A memory, and its key in the settings. */
export type StoredMemory = Memory & { key: string };

const VERSION = 1;
/**
 * The settings are written with every save, so a larger sheet is not remembered, and its differences are asked about.
 */
const MOST_CHARACTERS = 2_000_000;

/** Null is a blank cell, and {} one that is not known. A value that could be taken for either is put in a list. */
function writeValue(values: RowValues, place: string): Json {
  if (!values.has(place)) return {};
  const value = values.get(place);
  return typeof value === 'object' ? [value] : (value ?? null);
}

function write(memory: Memory): string {
  const places = [...new Set(memory.rows.flatMap(({ values }) => [...values.keys()]))].sort();
  const rows = memory.rows.map(({ id, key, hashes, values }) => [
    id,
    key,
    hashes,
    ...places.map((place) => writeValue(values, place))
  ]);
  return JSON.stringify({ version: VERSION, ...memory, words: [...memory.words].sort(), places, rows });
}

const asIndex = (json: Json | undefined) => (Number.isInteger(json) && Number(json) >= 0 ? Number(json) : undefined);

const readParts = (json: Json | undefined): RememberedField[] | undefined =>
  Array.isArray(json)
    ? json
        .map(asObject)
        .map((part) => ({ header: String(part.header), field: String(part.field), parts: readParts(part.parts) }))
    : undefined;

/** Nothing if the text is damaged or from a newer Spellwright. The import then asks about each difference. */
function read(text: string, world: World): Memory | undefined {
  let json, renames;
  try {
    [json, ...renames] = text.split('\n').map((line) => asObject(JSON.parse(line)));
  } catch {
    return undefined;
  }
  const as = [...Object.keys(KINDS), 'exported'].find((kind): kind is Memory['as'] => kind === json.as);
  if (json.version !== VERSION || !as) return undefined;
  const places = asArray(json.places).map(String);
  const rows = asArray(json.rows).map((row): RememberedRow => {
    const [id, key, hashes, ...cells] = asArray(row);
    const values: RowValues = new Map();
    for (const [at, cell] of cells.slice(0, places.length).entries())
      if (!isObject(cell)) values.set(places[at], Array.isArray(cell) ? cell[0] : (cell ?? undefined));
    return { id: String(id), key: String(key), hashes: String(hashes), values };
  });
  const columns = asArray(json.columns)
    .map(asObject)
    .map(({ header, field, skip, decimal, role, hours, names, parts }): RememberedColumn => {
      const known = roleLabel(String(role)) ? (role as Role) : undefined;
      const mark = decimal === ',' ? ',' : '.';
      return {
        header: String(header),
        field: String(field),
        parts: readParts(parts),
        skip: !!skip,
        decimal: mark,
        role: known,
        hours: !!hours,
        names: typeof names === 'boolean' ? names : undefined
      };
    });
  const memory: Memory = {
    name: String(json.name),
    as,
    pack: String(json.pack),
    classId: String(json.classId),
    place: readPlace(json.place),
    headerRow: asIndex(json.headerRow),
    firstDataRow: asIndex(json.firstDataRow) ?? 0,
    keyColumn: asIndex(json.keyColumn),
    columns,
    meanings: compact(asObject(json.meanings)) as Mapping['meanings'],
    percent: !!json.percent,
    pool: asText(json.pool),
    words: new Map(asArray(json.words).map((pair) => asArray(pair).map(String) as [string, string])),
    rows
  };
  const since = renames.map(({ kind, of, from, to }) => ({
    kind: String(kind),
    of: asText(of),
    from: String(from),
    to: String(to)
  }));
  return followRenames(memory, since, world);
}

const memories = new WeakMap<World, StoredMemory[]>();

/** The latest first, with ids as they are after the studio's renames. */
export function memoriesOf(world: World): StoredMemory[] {
  let found = memories.get(world);
  if (!found) {
    found = Object.entries(world.project.settings.sheets ?? {}).flatMap(([key, text]) => {
      const memory = read(text, world);
      return memory ? { ...memory, key } : [];
    });
    memories.set(world, found.reverse());
  }
  return found;
}

/** Stores these memories in place of those with the keys in `replaced`. */
export function storeMemories(draft: Draft, fresh: Memory[], replaced: string[]): void {
  const before = draft.settings.sheets ?? {};
  const entries = new Map(fresh.map((memory) => [`${memory.as}/${memory.classId}/${memory.name}`, write(memory)]));
  if ([...entries].every(([key, text]) => own(before, key) === text)) return;
  const others = Object.entries(before).filter(([key]) => !replaced.includes(key) && !entries.has(key));
  const kept = [...entries].filter(([, text]) => text.length <= MOST_CHARACTERS);
  draft.updateSettings({ sheets: unlessEmpty(Object.fromEntries([...others, ...kept])) });
}
