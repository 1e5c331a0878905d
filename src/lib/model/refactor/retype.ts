import { Refusal, type Draft } from '../draft';
import { addRecord } from '../editing/records';
import { Entity, leaves } from '../entity';
import type { Field } from '../field';
import { FIELD_TYPES } from '../field-types';
import { compareNames, idFromName, packOf } from '../ids';
import { asObject, compact, own, withKey, type Json, type JsonObject } from '../json';
import { isAdjustment } from '../merge';
import { shorten, valueText } from '../words';
import { convertValue, Finder, type Shape } from './convert';
import type { Spot, Touch } from './mentions';
import { firstDeclaration } from './rename';
import { rewriteProject } from './rewrite-project';

/** A field's definition with another shape, and without the limits that no longer apply. */
export function withShape(draft: Draft, pack: string, definition: JsonObject, { type, of, list, keys }: Shape): JsonObject {
  const keepIf = (applies: unknown, ...names: string[]) => (applies ? {} : Object.fromEntries(names.map((name) => [name, undefined])));
  return compact({
    ...definition,
    type,
    of: FIELD_TYPES[type].of && of && draft.mention(of, pack),
    list: list || undefined,
    keys: keys && draft.mention(keys.id, pack),
    ...keepIf(FIELD_TYPES[type].numeric, 'min', 'max', 'unit'),
    ...keepIf(list || keys, 'minItems', 'maxItems'),
    ...keepIf(type === 'text', 'multiline'),
    ...keepIf(type === 'formula', 'gives')
  });
}

type Rewrite = (written: Json, entity: Entity, spot: Spot) => Json;

/** Visits each place where a value of the field is written. */
function eachValue(draft: Draft, { id, owner, name }: Field, rewrite: Rewrite): Touch[] {
  return rewriteProject(draft, {
    word: id,
    object(raw, entity, spot) {
      const written = own(raw, id);
      return written === undefined || written === null || !entity.cls.is(owner) ? raw : withKey(raw, id, rewrite(written, entity, spot.at(name)));
    }
  });
}

/** Makes an enum of the values that a field holds now. */
function enumOfValues(draft: Draft, field: Field): string {
  const names = new Map<string, string>();
  eachValue(draft, field, (written, entity) => {
    for (const [leaf] of leaves(entity.get(field.id))) {
      const text = leaf instanceof Entity ? '' : valueText(draft.world, field, leaf).trim();
      if (text && !names.has(text.toLowerCase())) names.set(text.toLowerCase(), text);
    }
    return written;
  });
  const ids = new Set<string>();
  const values = [...names.values()].sort(compareNames).map((name) => {
    const id = idFromName(name, (each) => ids.has(each));
    ids.add(id);
    return { id, name };
  });
  return addRecord(draft, 'enums', field.name, () => ({ values }), packOf(field.owner));
}

/** Changes a field's type, and converts its values. One that cannot convert is kept as it is. An enum with no `of` is made from the values. */
export function retypeField(draft: Draft, field: Field, wanted: Shape): Touch[] {
  const { world } = draft;
  if (firstDeclaration(world, field).owner !== field.owner) throw new Refusal(`${field.name} takes its type from a parent class.`);
  const to = wanted.type === 'enum' && !wanted.of ? { ...wanted, of: enumOfValues(draft, field) } : wanted;
  const finder = new Finder(draft.current);
  const sameShape = !!to.list === !!field.list && to.keys?.id === field.keys?.id;
  const staysAsWritten = sameShape && FIELD_TYPES[to.type].numeric && FIELD_TYPES[field.type].numeric;

  const touches = eachValue(draft, field, (written, entity, spot) => {
    const value = entity.get(field.id);
    if (value === undefined) return written;
    const converted = convertValue(value, { from: field, to, writer: spot.writer, finder, ownerName: world.nameOf(entity.id) });
    spot.touch(converted === undefined ? 'kept' : 'changed', shorten(valueText(world, field, value)));
    // Between kinds of number, an adjustment or a partial map can go on following its base.
    const follows = staysAsWritten && (isAdjustment(written) || field.keys);
    return converted === undefined || follows ? written : converted;
  });
  for (const cls of world.schema.fitting(field.owner).filter(({ ownFields }) => ownFields.some(({ id }) => id === field.id))) {
    draft.update('classes', cls.id, (raw) => {
      const fields = asObject(raw.fields);
      return { ...raw, fields: withKey(fields, field.id, withShape(draft, packOf(cls.id), asObject(own(fields, field.id)), to)) };
    });
  }
  return touches;
}
