import { groupBy } from '../../../model/change/change';
import { isObject, mapValues, own, type Json, type JsonObject } from '../../../model/data/json';
import type { ImportNote } from '../../files/imported';
import { fileStem, folderAndName } from '../../files/source-file';
import type { Sheet } from '../../sheets/table/plan';
import type { InputFile } from '../input-file';
import type { RecordFile, SheetsSource } from '../reader';
import { keyedRows } from './rows';

// Files that each hold one record become the rows of one table.

const foldersOf = ({ file }: RecordFile) =>
  file
    .split(/[\\/]/)
    .slice(0, -1)
    .filter((part) => !/^\.*$/.test(part));

const GODOT_DEFAULTS: ImportNote = {
  heading: 'Blank values',
  message:
    "Godot does not save a value that is the script's default. Those cells are blank: give their fields the same defaults after the import."
};

const WITHOUT_PACKS: ImportNote = {
  heading: 'Plain tables',
  message:
    "These files are from Spellwright's Godot export. To get your own spells and units back, with what was changed in Godot, import its whole records folder."
};

/** What each file is called among the others: its stem, or its folder in `goblin/unit.json` and `orc/unit.json`. */
function keysOf(records: RecordFile[]): string[] {
  const byStem = groupBy(records, ({ file }) => fileStem(file));
  return records.map((record) => {
    const [stem, folder] = [fileStem(record.file), foldersOf(record).at(-1)];
    if (!folder || byStem.get(stem)?.length === 1) return stem.normalize();
    return (byStem.size === 1 ? folder : `${folder}_${stem}`).normalize();
  });
}

/** The innermost folder that holds them all. */
function commonFolder(records: RecordFile[]): string | undefined {
  const [first, ...others] = records.map(foldersOf);
  const differs = first.findIndex((folder, at) => others.some((other) => other[at] !== folder));
  return (differs < 0 ? first : first.slice(0, differs)).at(-1);
}

/** `nameOf` gives what a link of a record's is to be written as. */
function sheetOf(records: RecordFile[], nameOf: (link: string) => string | undefined): Sheet {
  const [first] = records;
  const keys = keysOf(records);
  const isOneScript = records.every(({ script }) => script?.id === first.script?.id);
  const linked = (value: Json, links: Record<string, string>): Json => {
    if (typeof value === 'string') return own(links, value) === undefined ? value : (nameOf(value) ?? links[value]);
    if (Array.isArray(value)) return value.map((item) => linked(item, links));
    return isObject(value) ? mapValues(value, (item) => linked(item, links)) : value;
  };
  const rows = keyedRows(
    records.map(({ values, links, script }, at) => {
      const record = links ? (linked(values, links) as JsonObject) : values;
      return [keys[at], isOneScript ? record : { ...record, script: script?.id ?? '' }];
    })
  );
  const script = isOneScript && first.script ? (first.script.name ?? nameOf(first.script.id)) : undefined;
  const name = (
    script ?? (records.length > 1 ? (commonFolder(records) ?? 'Records') : fileStem(first.file))
  ).normalize();
  const notes = [...new Map(records.flatMap(({ notes }) => notes).map((note) => [note.message, note])).values()];
  const fields = new Set(records.flatMap(({ values }) => Object.keys(values)));
  const hasGaps = records.some(({ values }) => Object.keys(values).length < fields.size);
  const isFaultless = records.every(({ isExported }) => isExported) || undefined;
  if (first.engine === 'godot' && hasGaps && !isFaultless) notes.push(GODOT_DEFAULTS);
  return { name, file: records.length > 1 ? name : first.file, format: 'json', rows, notes, isFaultless };
}

/** A file of one record. Its sheet is what it gives if no other file joins it. */
export function recordSource(file: InputFile, found: Omit<RecordFile, 'file' | 'notes'>): SheetsSource {
  const record = { ...found, file: file.name, notes: file.notes };
  return { kind: 'sheets', sheets: [sheetOf([record], () => undefined)], record };
}

/** How many unlike groups a folder is searched for, so that a folder of unrelated files takes no quadratic time. */
const GROUPS_TRIED = 50;

/** Groups records that share half of their keys, so that a folder's settings do not become one of its spells. */
function byLikeness(records: RecordFile[]): RecordFile[][] {
  const groups: { keys: Set<string>; members: RecordFile[] }[] = [];
  for (const record of records) {
    const keys = Object.keys(record.values);
    const group = groups.slice(0, GROUPS_TRIED).find((each) => {
      const shared = keys.filter((key) => each.keys.has(key)).length;
      return shared * 2 >= Math.min(keys.length, each.keys.size) && shared > 0;
    });
    if (!group) groups.push({ keys: new Set(keys), members: [record] });
    else group.members.push(record);
    for (const key of keys) group?.keys.add(key);
  }
  return groups.map(({ members }) => members);
}

/** Files go together by their script. Failing that, alike ones go by their folder's name, or else by their own. */
function grouped(records: RecordFile[]): RecordFile[][] {
  const alikeBy = (some: RecordFile[], keyOf: (record: RecordFile) => string | undefined) =>
    [...groupBy(some, (record) => `${record.engine} ${keyOf(record)}`).values()].flatMap(byLikeness);
  // In Godot, each card may have a nameless script of its own that extends the same class.
  const isAlone = (group: RecordFile[]) => group.length === 1 && !group[0].script?.isClass;
  const byScript = [...groupBy(records, (record) => record.script?.id ?? record).values()];
  const byFolder = alikeBy(byScript.filter(isAlone).flat(), (record) => foldersOf(record).at(-1));
  const byStem = alikeBy(byFolder.filter(isAlone).flat(), ({ file }) => fileStem(file));
  return [...[...byScript, ...byFolder].filter((group) => !isAlone(group)), ...byStem];
}

/** The sources with their records joined. A table takes the place of its first file. Throws a FileError past a limit. */
export function joinRecords<S extends Omit<SheetsSource, 'kind'>>(sources: S[]): S[] {
  const groups = grouped(sources.flatMap(({ record }) => record ?? []));
  const names = new Map(sources.flatMap(({ guid }) => (guid ? [[guid.id, guid.name] as const] : [])));
  // A table's rows are known by their own ids if they have any, so a link to a file has to say that id.
  const ids = new Map<string, string>();
  for (const { file, values, engine } of groups.flat()) {
    const id = Object.entries(values).find(([key]) => key.toLowerCase() === 'id')?.[1];
    if (engine && id && typeof id === 'string') ids.set(fileStem(file), id);
  }
  // Files of one name in two folders have their folders in their keys.
  const twins = new Map(
    groups.flatMap((group) =>
      keysOf(group).flatMap((key, at) => {
        const { file, engine } = group[at];
        return engine && key !== fileStem(file) && !ids.has(fileStem(file))
          ? [[folderAndName(file), key] as const]
          : [];
      })
    )
  );
  const nameOf = (link: string) => {
    const stem = names.get(link) ?? (link.includes('/') ? fileStem(link) : undefined);
    return stem && (twins.get(folderAndName(link)) ?? ids.get(stem) ?? stem);
  };
  const [firsts, taken] = [new Map(groups.map((group) => [group[0], group])), new Map<string, number>()];
  const firstExported = groups.find(([{ isExported }]) => isExported);
  return sources.flatMap((source) => {
    if (!source.record) return source.guid ? [] : source;
    const group = firsts.get(source.record);
    if (!group) return [];
    if (group.length === 1 && !source.record.engine) return source;
    const sheet = sheetOf(group, nameOf);
    if (group === firstExported) sheet.notes.push(WITHOUT_PACKS);
    const count = (taken.get(sheet.name) ?? 0) + 1;
    taken.set(sheet.name, count);
    return { ...source, record: undefined, sheets: [count > 1 ? { ...sheet, name: `${sheet.name} ${count}` } : sheet] };
  });
}
