import { findPack } from '../../../model/change/project';
import { bareId, compareIds, compareNames, idFromName, isId } from '../../../model/data/ids';
import { own, unlessEmpty, type Json, type JsonObject } from '../../../model/data/json';
import { SECTIONS, withoutHistory, type Pack } from '../../../model/data/pack';
import type { World } from '../../../model/resolve/world';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { FileError } from '../../files/file-error';
import { COLUMNS, DEFINITION_COLUMNS, writeExported } from '../table/exported-cells';
import type { Cell, Sheet } from '../table/plan';

type Records = [string, JsonObject][];
type Row = (Json | undefined)[];

const DEFINITIONS = '_pack';

const sorted = (records: Iterable<[string, JsonObject]>): Records =>
  [...records].sort(([a], [b]) => compareNames(a, b) || compareIds(a, b));

export interface ClassTable {
  name: string;
  cls: ClassInfo;
  records: Records;
  /** The keys of the records that have a column each. */
  keys: string[];
  header: string[];
  rows: Row[];
}

function keysOf(cls: ClassInfo, records: Records): string[] {
  const used = new Set(records.flatMap(([, record]) => Object.keys(record)));
  const declared = [...cls.fields.values()]
    .filter(
      ({ id, owner, computed, replaceable }) =>
        used.has(id) || id === 'name' || (owner !== ROOT_CLASS && computed === undefined && !replaceable)
    )
    .map(({ id }) => id);
  const fields = [...new Set([...declared, ...[...used].sort()])].filter(isId);
  return [...fields, ...['$base'].filter((key) => used.has(key)), '$class'];
}

/** Records as they are written: a variant's row holds its `$base`, and only what differs. */
export function recordTable(pack: string, keys: string[], records: Records): { header: string[]; rows: Row[] } {
  const others = (record: JsonObject) =>
    Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
  const hasOthers = records.some(([, record]) => Object.keys(record).some((key) => !keys.includes(key)));
  return {
    header: [COLUMNS.id, ...keys, COLUMNS.pack, ...(hasOthers ? [COLUMNS.other] : [])],
    rows: records.map(([id, record]) => [
      id,
      ...keys.map((key) => own(record, key)),
      pack,
      ...(hasOthers ? [unlessEmpty(others(record))] : [])
    ])
  };
}

function loadedPack(world: World, packId: string): Pack {
  const pack = findPack(world.project, packId);
  if (!pack) throw new FileError(`There is no pack "${packId}".`);
  return pack;
}

/** A table for each class that the pack has instances of. */
export function classTables(world: World, packId: string): ClassTable[] {
  const pack = loadedPack(world, packId);
  const groups = new Map<ClassInfo, Records>();
  for (const entry of sorted(pack.instances)) {
    const cls = world.instance(`${packId}:${entry[0]}`)?.cls ?? world.schema.root;
    if (!groups.get(cls)?.push(entry)) groups.set(cls, [entry]);
  }
  const taken = new Set([DEFINITIONS]);
  return [...groups]
    .sort(([a], [b]) => compareIds(a.id, b.id))
    .map(([cls, records]) => {
      // Files that differ only in letter case are one file on Windows and macOS.
      const isTaken = (name: string) => taken.has(name.toLowerCase());
      const id = bareId(cls.id);
      const name = isId(id) && !isTaken(id) ? id : idFromName(id, isTaken, 'pascal');
      taken.add(name.toLowerCase());
      const keys = keysOf(cls, records);
      return { name, cls, records, keys, ...recordTable(packId, keys, records) };
    });
}

const written = (
  name: string,
  header: string[],
  rows: Row[],
  format: Sheet['format']
): { name: string; rows: Cell[][] } => ({
  name,
  rows: [header, ...rows.map((row) => row.map((value) => writeExported(value, format)))]
});

/** All of a pack but its instances. */
export function definitionsTable(world: World, packId: string, format: Sheet['format']) {
  const pack = loadedPack(world, packId);
  const definitions = SECTIONS.filter((section) => section !== 'instances').flatMap((section) =>
    sorted(pack[section]).map((entry): Row => [section, ...entry])
  );
  return written(
    DEFINITIONS,
    DEFINITION_COLUMNS,
    [['pack', packId, withoutHistory(pack.header)], ...definitions],
    format
  );
}

/** A table for each class that has instances, then `_pack` with the rest of the pack. */
export const packTables = (world: World, packId: string, format: Sheet['format']) => [
  ...classTables(world, packId).map(({ name, header, rows }) => written(name, header, rows, format)),
  definitionsTable(world, packId, format)
];
