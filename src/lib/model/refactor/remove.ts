import { Refusal, type Draft } from '../draft';
import type { Field } from '../field';
import { packOf } from '../ids';
import { asArray, asObject, withKey } from '../json';
import type { ClassInfo } from '../schema';
import type { Touch } from './mentions';
import { firstDeclaration } from './rename';
import { rewriteProject } from './rewrite-project';
import { replacing } from './uses';

// Each of these puts `replacement` wherever the thing is used, or with null clears those places.

export function removeInstance(draft: Draft, id: string, replacement: string | null): Touch[] {
  const visitor = { ...replacing(draft.world, { kind: 'instance', id }, replacement), detaches: (base: string) => base === id };
  const touches = rewriteProject(draft, visitor).filter((touch) => touch.section !== 'instances' || touch.id !== id);
  draft.set('instances', id, undefined);
  return touches;
}

/** Its subclasses move up to its parent. Without a replacement, its instances and parts go with it. */
export function removeClass(draft: Draft, cls: ClassInfo, replacement: string | null): Touch[] {
  const { world } = draft;
  const doomed = replacement === null ? world.membersOf(cls.id) : new Set<string>();
  const byClass = replacing(world, { kind: 'class', id: cls.id }, replacement);
  const touches = rewriteProject(draft, {
    mention: (mention, by) => (mention.kind === 'instance' && doomed.has(mention.id) ? null : byClass.mention?.(mention, by)),
    detaches: (base) => doomed.has(base)
  });
  for (const id of doomed) draft.set('instances', id, undefined);
  const parent = cls.parent === world.schema.root ? undefined : cls.parent?.id;
  for (const { id } of world.schema.fitting(cls.id).filter((other) => other.parent === cls)) {
    draft.update('classes', id, (raw) => withKey(raw, 'extends', parent && draft.mention(parent, packOf(id))));
  }
  draft.set('classes', cls.id, undefined);
  const isGone = ({ section, id }: Touch) => (section === 'classes' ? id === cls.id : section === 'instances' && doomed.has(id));
  return [...touches.filter((touch) => !isGone(touch)), ...[...doomed].map((id): Touch => ({ section: 'instances', id, where: '', outcome: 'deleted' }))];
}

/** Without a replacement, its fields become text and keep their values. */
export function removeEnum(draft: Draft, id: string, replacement: string | null): Touch[] {
  const { world } = draft;
  const keyed = [...world.schema.classes.values()].flatMap((cls) => cls.ownFields).find(({ keys }) => keys?.id === id);
  if (keyed && replacement === null) {
    throw new Refusal(`${keyed.name} of ${world.schema.className(keyed.owner)} has an entry for each of these choices. Replace them, or change that field first.`);
  }
  const touches = rewriteProject(draft, replacing(world, { kind: 'enum', id }, replacement));
  draft.set('enums', id, undefined);
  return touches.map((touch) => (replacement === null ? { ...touch, detail: 'becomes text' } : touch));
}

export function removeValue(draft: Draft, enumId: string, id: string, replacement: string | null): Touch[] {
  const touches = rewriteProject(draft, replacing(draft.world, { kind: 'value', enum: enumId, id }, replacement));
  draft.update('enums', enumId, (raw) => ({ ...raw, values: asArray(raw.values).filter((value) => asObject(value).id !== id) }));
  return touches;
}

/** Its values go too, unless a parent class has the field as well. */
export function removeField(draft: Draft, field: Field): Touch[] {
  const { owner, id } = field;
  if (firstDeclaration(draft.world, field).owner === owner) {
    return rewriteProject(draft, replacing(draft.world, { kind: 'field', owner, id }, null)).filter(
      (touch) => touch.section !== 'classes' || touch.id !== owner || touch.outcome === 'kept'
    );
  }
  draft.update('classes', owner, (cls) => ({ ...cls, fields: withKey(asObject(cls.fields), id, undefined) }));
  return [];
}
