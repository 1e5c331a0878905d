import { Refusal, type Draft } from '../draft';
import { isEditable } from '../editing/rewrite';
import { baseOf, ownLayers, Writer } from '../editing/writer';
import { Formula, type Entity } from '../entity';
import type { Field } from '../field';
import { packOf } from '../ids';
import { asObject, own, unlessEmpty, withKey, type JsonObject } from '../json';
import type { ClassInfo } from '../schema';
import { article, shorten, valueText } from '../words';
import type { Touch } from './mentions';
import { withShape } from './retype';
import { usesOf } from './uses';

const definitionOf = (cls: ClassInfo, id: string): JsonObject => asObject(own(asObject(cls.raw.fields), id));

/** Moves a field up. A sibling's field with the same id and type becomes the same field, and keeps its default. */
export function moveFieldToParent(draft: Draft, cls: ClassInfo, field: Field): Touch[] {
  const { world } = draft;
  const { parent } = cls;
  if (!parent || !isEditable(packOf(parent.id))) throw new Refusal(`${cls.name} has no parent class of yours to take the field.`);
  const family = world.schema.fitting(parent.id);
  const declarers = family.filter(({ ownFields }) => ownFields.some(({ id }) => id === field.id));
  const shapeOf = ({ type, of, list, keys, computed }: Field) => [type, of, list, keys?.id, computed].join();
  const clash = family.find((other) => other.fields.has(field.id) && shapeOf(other.fields.get(field.id) ?? field) !== shapeOf(field));
  if (clash) throw new Refusal(`${clash.name} has a different field that is also called "${field.id}".`);
  if (parent.fields.has(field.id)) throw new Refusal(`${parent.name} has this field already.`);

  const pack = packOf(parent.id);
  const writer = new Writer(draft, pack);
  const value = world.defaults(cls).get(field.id);
  let moved = withKey(withShape(draft, pack, definitionOf(cls, field.id), field), 'default', value === undefined ? undefined : writer.value(field, value));
  if (field.computed) moved = { ...moved, computed: writer.value(field, new Formula(field.computed, packOf(cls.id))) };
  draft.update('classes', parent.id, (raw) => ({ ...raw, fields: withKey(asObject(raw.fields), field.id, moved) }));

  for (const other of declarers) {
    draft.update('classes', other.id, (raw) => {
      const kept = other === cls ? undefined : (own(asObject(raw.defaults), field.id) ?? definitionOf(other, field.id).default);
      const rest = withKey(raw, 'fields', unlessEmpty(withKey(asObject(raw.fields), field.id, undefined)));
      return withKey(rest, 'defaults', unlessEmpty(withKey(asObject(raw.defaults), field.id, kept)));
    });
  }
  const gainers = family.filter((other) => !other.fields.has(field.id));
  const isMissed = field.required && value === undefined && field.computed === undefined;
  return [
    ...declarers.map(({ id }): Touch => ({ section: 'classes', id, where: field.name, outcome: 'changed', detail: `inherits it from ${parent.name}` })),
    ...gainers.flatMap(({ id }): Touch[] => [
      { section: 'classes', id, where: field.name, outcome: 'changed', detail: 'gains it' },
      ...(isMissed ? [...world.membersOf(id)] : []).map((each): Touch => ({ section: 'instances', id: each, where: field.name, outcome: 'kept', detail: 'will need a value' }))
    ])
  ];
}

/** Values that the new class has no field for are kept, and come back if the class is changed again. */
export function changeClass(draft: Draft, entity: Entity, cls: ClassInfo): Touch[] {
  const { world } = draft;
  const writer = new Writer(draft, packOf(entity.id));
  const touch = (id: string, where: string, outcome: Touch['outcome'], detail: string): Touch => ({ section: 'instances', id, where, outcome, detail });
  const touches: Touch[] = [];

  const base = baseOf(entity);
  const leavesBase = base && !cls.is(world.instance(base.id)?.cls.id ?? '');
  const written = leavesBase ? writer.detached(ownLayers(entity).at(-1) ?? entity) : (draft.get('instances', entity.id) ?? {});
  draft.set('instances', entity.id, { ...written, $class: writer.id(cls.id) });
  if (leavesBase) touches.push(touch(entity.id, '', 'changed', `stops following ${base.name}, and keeps its values`));
  for (const field of entity.cls.fields.values()) {
    const value = own(written, field.id) === undefined || cls.fields.has(field.id) ? undefined : entity.get(field.id);
    if (value !== undefined) touches.push(touch(entity.id, field.name, 'kept', `${shorten(valueText(world, field, value))}: ${cls.name} has no such field`));
  }

  const after = draft.current;
  for (const use of usesOf(world, { kind: 'instance', id: entity.id })) {
    const user = use.section === 'instances' ? world.instance(use.id) : undefined;
    if (user && baseOf(user)?.id === entity.id && use.where === 'Variant of') {
      const follows = !after.instance(user.id)?.broken;
      if (!follows) draft.set('instances', user.id, new Writer(draft, packOf(user.id)).detached(user));
      touches.push(touch(user.id, '', 'changed', follows ? 'is a variant of it' : `stops following ${entity.name}, and keeps its values`));
    } else if (!cls.is(entity.cls.id)) touches.push({ ...use, outcome: 'kept', detail: `check that ${article(cls.name)} fits here` });
  }
  return touches;
}
