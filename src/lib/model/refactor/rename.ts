import { KEYWORDS } from '../../formula/tokens';
import { Refusal, type Draft } from '../draft';
import type { Field } from '../field';
import { bareId, isId, packOf } from '../ids';
import { asArray, asObject, own, withKey } from '../json';
import type { World } from '../world';
import type { Touch } from './mentions';
import { rewriteProject } from './rewrite-project';
import { mentionOf, replacing, type Named } from './uses';

export interface Naming {
  name: string;
  /** Bare. */
  id: string;
}

function checkId(id: string, isTaken: boolean, what: string): void {
  if (!isId(id)) throw new Refusal('The name in formulas must be letters, digits and _, and not start with a digit.');
  if (KEYWORDS.includes(id) || /^d\d+$/i.test(id)) throw new Refusal(`"${id}" already means something in formulas.`);
  if (isTaken) throw new Refusal(`Another ${what} goes by "${id}" already.`);
}

/** Names that formulas give a meaning of their own. */
export const RESERVED_FIELDS = ['self', 'it', 'caster'];

/** Whether a field with this id would collide in the class, or in any that takes its fields. */
export const isFieldTaken = (world: World, classId: string, id: string): boolean =>
  RESERVED_FIELDS.includes(id) || world.schema.fitting(classId).some((cls) => cls.fields.has(id));

export function isRecordTaken(draft: Draft, { section, id }: Named, key: string): boolean {
  const sections = section === 'instances' ? [section] : (['classes', 'enums'] as const);
  return sections.some((each) => draft.read(packOf(id), each, key));
}

export function renameRecord(draft: Draft, record: Named, { name, id: key }: Naming): Touch[] {
  const { section, id } = record;
  const next = `${packOf(id)}:${key}`;
  let touches: Touch[] = [];
  if (key !== bareId(id)) {
    checkId(key, isRecordTaken(draft, record, key), section === 'instances' ? 'record' : 'class or set of choices');
    touches = rewriteProject(draft, replacing(draft.world, mentionOf(record), next));
  }
  const raw = draft.get(section, id);
  draft.set(section, id, undefined);
  draft.set(section, next, { ...raw, name });
  return touches;
}

/** The class that first declares a field: a subclass that declares it again only narrows it. */
export function firstDeclaration(world: World, field: Field): Field {
  const lineage = world.schema.classes.get(field.owner)?.lineage ?? [];
  return lineage.flatMap((cls) => cls.ownFields).find(({ id }) => id === field.id) ?? field;
}

export function renameField(draft: Draft, field: Field, { name, id }: Naming): Touch[] {
  const { world } = draft;
  let touches: Touch[] = [];
  if (id !== field.id) {
    const { owner } = firstDeclaration(world, field);
    if (packOf(owner) === 'core') throw new Refusal(`"${field.id}" is a built-in field, so formulas must keep calling it that.`);
    checkId(id, isFieldTaken(world, owner, id), 'field');
    touches = rewriteProject(draft, replacing(world, { kind: 'field', owner, id: field.id }, id));
  }
  draft.update('classes', field.owner, (cls) => {
    const fields = asObject(cls.fields);
    return { ...cls, fields: withKey(fields, id, { ...asObject(own(fields, id)), name }) };
  });
  return touches;
}

export function renameValue(draft: Draft, enumId: string, value: string, { name, id }: Naming): Touch[] {
  const { world } = draft;
  let touches: Touch[] = [];
  if (id !== value) {
    checkId(id, !!world.schema.enumValue(enumId, id), 'choice');
    touches = rewriteProject(draft, replacing(world, { kind: 'value', enum: enumId, id: value }, id));
  }
  draft.update('enums', enumId, (raw) => ({
    ...raw,
    values: asArray(raw.values).map((each) => (asObject(each).id === value ? { ...asObject(each), id, name } : each))
  }));
  return touches;
}
