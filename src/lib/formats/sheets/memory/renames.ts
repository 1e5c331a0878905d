import { localId, qualify } from '../../../model/data/ids';
import { isObject, type Json } from '../../../model/data/json';
import type { SheetRename } from '../../../model/refactor/sheet-renames';
import type { World } from '../../../model/resolve/world';
import type { Field } from '../../../model/schema/field';
import type { Memory, RememberedField } from './memory';

/** Gives an id as it is after the renames. `owns` picks those of one class's fields, or of one enum's values. */
function follower(renames: SheetRename[]) {
  const after = (kind: string, id: string, owns?: (owner: string) => boolean, start = 0): string =>
    renames.reduce((now, { kind: renamed, of = '', from, to }, at) => {
      if (at < start || renamed !== kind || from !== now) return now;
      // The owner may itself have been renamed since.
      return !owns || owns(after(kind === 'field' ? 'class' : 'enum', of, undefined, at)) ? to : now;
    }, id);
  return after;
}

/** A memory with its ids as they are after the renames that were made since it was stored. */
export function followRenames(memory: Memory, renames: SheetRename[], world: World): Memory {
  if (!renames.length) return memory;
  const after = follower(renames);
  const record = (id: string) => after('instance', id);
  const choice = (enumId: string | undefined, id: string) => after('value', id, (owner) => owner === enumId);
  const classId = after('class', memory.classId);
  const cls = world.schema.classes.get(classId);
  const fieldId = (id: string, of = cls) => after('field', id, (owner) => !!of?.is(owner));
  const partClass = (field: Field | undefined) =>
    field?.type === 'object' ? world.schema.classes.get(field.of ?? '') : undefined;

  function column<T extends RememberedField>(was: T, of = cls): T {
    const field = fieldId(was.field, of);
    const inner = partClass(of?.fields.get(field));
    return { ...was, field, parts: inner && was.parts?.map((part) => column(part, inner)) };
  }

  function place(old: string): string {
    const [field, key] = old.split('/');
    return key === undefined ? fieldId(field) : `${field}/${record(key)}`;
  }

  function value(at: string, json: Json, of = cls): Json {
    if (Array.isArray(json)) return json.map((item) => value(at, item, of));
    const field = of?.fields.get(at);
    const inner = memory.as !== 'exported' && !field?.keys && partClass(field);
    if (inner && isObject(json))
      return Object.fromEntries(
        Object.entries(json).map(([key, item]) => [fieldId(key, inner), value(fieldId(key, inner), item, inner)])
      );
    // An exported sheet comes back with the old ids, and so counts as unchanged.
    if (typeof json !== 'string' || memory.as === 'exported') return json;
    if (memory.as === 'spells' && /^(element|@status(_\d)?)$/.test(at)) return record(json);
    if (field?.type === 'ref') return localId(record(qualify(json, memory.pack)), memory.pack);
    return field?.type === 'enum' ? choice(field.of, json) : json;
  }

  function meaning(id: string): string {
    const [owner, member] = id.split('/');
    if (member === undefined) return record(id);
    const enumId = after('enum', owner);
    return `${enumId}/${choice(enumId, member)}`;
  }

  // A deleted record is forgotten once another record takes its id.
  const taken = new Set(renames.flatMap(({ kind, to }) => (kind === 'instance' ? to : [])));
  const sources = new Set(renames.map(({ from }) => from));
  const rows = memory.rows
    .filter(({ id }) => !taken.has(id) || sources.has(id))
    .map((row) => ({
      ...row,
      id: record(row.id),
      values: new Map(
        [...row.values].map(([at, json]) => [place(at), json === undefined ? json : value(place(at), json)])
      )
    }));
  return {
    ...memory,
    classId,
    rows,
    pool: memory.pool && record(memory.pool),
    columns: memory.columns.map((each) => column(each)),
    words: new Map([...memory.words].map(([word, id]) => [word, meaning(id)]))
  };
}
