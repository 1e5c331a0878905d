import { asObject, own, type Path } from '../data/json';
import { Entity, isList, leaves, valueAt } from '../resolve/entity';
import { isAdjustment } from '../resolve/merge';
import type { World } from '../resolve/world';
import { isBuiltIn, isField, type Field } from '../schema/field';
import { walk } from '../scope/setting';
import type { TextAddress } from './keys';

/** The other built-in text fields hold ids, such as a team's or a variable's, which no player reads. */
export const isTranslatable = (field: Field): boolean =>
  field.type === 'text' &&
  field.computed === undefined &&
  (!isBuiltIn(field) || isField(field, 'core:Thing.name', 'core:Thing.description', 'core:AddWord.word'));

/** A text in a field of a record, of a part, or of a class's defaults. */
export interface WrittenText {
  address: TextAddress;
  source: string;
  /** The record or part that has the field. */
  entity: Entity;
  field: Field;
  /** From the record to the entity. */
  path: Path;
  /** The map key and list position within the field, if it has several texts. */
  entry: Path;
}

/** A path with `$id`s in place of positions, so that it outlasts a change of order. */
function stepsTo(root: Entity, path: Path): string[] {
  return path.map((step, at) => {
    const list = valueAt(root, path.slice(0, at));
    const item = isList(list) ? list[Number(step)] : undefined;
    return (item instanceof Entity && item.key) || String(step);
  });
}

function addressIn(root: Entity, path: Path): TextAddress {
  const { defaults, site } = root.layer;
  const steps = stepsTo(root, path);
  return { section: site.section, id: root.id, steps: defaults ? ['defaults', ...steps] : steps };
}

const originOf = (entity: Entity, field: Field, entry: Path) => entity.origin(field.id, field.keys && String(entry[0]));

/** Whether the record wrote the text itself. One that only adds to a list, or removes from it, inherits the rest. */
function writes(root: Entity, entity: Entity, field: Field, entry: Path): boolean {
  const source = valueAt(entity.get(field.id), entry);
  let origin = originOf(entity, field, entry);
  while (field.list && origin?.under && origin.id === root.id) {
    const raw = own(origin.layer.raw, field.id);
    const under = valueAt(origin.under.get(field.id), entry.slice(0, -1));
    const isAdjusted = isAdjustment(raw) || (!!field.keys && Object.values(asObject(raw)).some(isAdjustment));
    if (!isAdjusted || !isList(under) || !under.includes(source ?? '')) break;
    origin = originOf(origin.under, field, entry);
  }
  return origin?.id === root.id;
}

/** The texts that a record, or a class's defaults, writes itself. What it inherits is translated where it is written. */
export function textsWrittenIn(root: Entity): WrittenText[] {
  const texts: WrittenText[] = [];
  walk(root, (entity, path) => {
    for (const field of entity.cls.fields.values()) {
      if (!isTranslatable(field)) continue;
      const isRecordName = entity === root && !root.layer.defaults && field.id === 'name';
      const value = entity.get(field.id);
      // A record with no name goes by its id, and players read that too.
      const isImplied = isRecordName && !value;
      for (const [source, entry] of leaves(isImplied ? root.name : value)) {
        if (typeof source !== 'string' || !source.trim()) continue;
        if (!isImplied && !writes(root, entity, field, entry)) continue;
        texts.push({ address: addressIn(root, [...path, field.id, ...entry]), source, entity, field, path, entry });
      }
    }
  });
  return texts;
}

/** A record, or a class's defaults. */
export function rootAt(world: World, { section, id }: Pick<TextAddress, 'section' | 'id'>): Entity | undefined {
  const cls = section === 'classes' ? world.schema.classes.get(id) : undefined;
  return cls ? world.defaults(cls) : section === 'instances' ? world.instance(id) : undefined;
}

/** The address of the object that a layer writes. */
function addressOfLayer(world: World, { layer: { site } }: Entity): TextAddress | undefined {
  const root = rootAt(world, { section: site.section, id: site.record });
  if (!root || !site.path.length) return root && addressIn(root, []);
  // A patch may have moved the part from where this layer wrote it.
  const spot = ({ pack, record, path }: typeof site) => JSON.stringify([pack, record, path]);
  const paths = world.memo(root, addressOfLayer, () => {
    const found = new Map<string, Path>();
    walk(root, (part, path) => {
      for (const { layer } of part.stack()) if (layer.site.record === root.id) found.set(spot(layer.site), path);
    });
    return found;
  });
  const path = paths.get(spot(site));
  return path && addressIn(root, path);
}

/** Where a field's text is written, and then each base that has the same text. */
export function* addressesOf(world: World, entity: Entity, field: Field, entry: Path = []): Generator<TextAddress> {
  const source = valueAt(entity.get(field.id), entry);
  for (let origin = originOf(entity, field, entry); origin;) {
    const list = valueAt(origin.get(field.id), entry.slice(0, -1));
    const position = field.list && isList(list) && origin !== entity ? list.indexOf(source ?? '') : undefined;
    const at = position === undefined ? entry : [...entry.slice(0, -1), position];
    if (valueAt(origin.get(field.id), at) !== source) return;
    const holder = addressOfLayer(world, origin);
    if (holder) yield { ...holder, steps: [...holder.steps, field.id, ...at.map(String)] };
    origin = origin.under && originOf(origin.under, field, entry);
  }
}
