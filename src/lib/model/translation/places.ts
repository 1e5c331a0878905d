import { Entity, isList, isMap, type Value } from '../resolve/entity';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';
import type { TextAddress } from './keys';
import { isTranslatable, rootAt } from './written';

/** One step of an address, and what it names. */
export type Step = { id: string } & ({ kind: 'field' | 'key' | 'item'; field: Field } | { kind: 'choice' | 'other' });

const other = (id: string): Step => ({ kind: 'other', id });

function stepsIn(root: Entity, ids: string[]): Step[] {
  const steps: Step[] = [];
  let [value, field]: [Value | undefined, Field | undefined] = [root, undefined];
  for (const id of ids) {
    if (value instanceof Entity) field = value.cls.fields.get(id);
    if (!field || value === undefined) break;
    steps.push({ kind: value instanceof Entity ? 'field' : isMap(value) ? 'key' : 'item', id, field });
    if (!isList(value)) value = value instanceof Entity || isMap(value) ? value.get(id) : undefined;
    else value = value.find((item, at) => ((item instanceof Entity && item.key) || String(at)) === id);
    if (value === undefined && steps.at(-1)?.kind !== 'field') return steps.slice(0, -1);
  }
  return steps;
}

/** What each step of an address names, for as far as it leads anywhere. */
export function stepsAlong(world: World, address: TextAddress): Step[] {
  const { section, id, steps } = address;
  const [first, second, ...rest] = steps;
  if (section === 'enums')
    return first === 'values' && world.schema.enumValue(id, second)
      ? [other(first), { kind: 'choice', id: second }, ...rest.map(other)]
      : [];
  const root = rootAt(world, address);
  if (!root) return [];
  if (section === 'instances') return stepsIn(root, steps);
  if (first === 'defaults') return [other(first), ...stepsIn(root, steps.slice(1))];
  if (first !== 'fields') return [other(first)];
  const field = root.cls.ownFields.find((each) => each.id === second);
  return field ? [other(first), { kind: 'field', id: second, field }, ...rest.map(other)] : [];
}

/** Whether there is still a place for the text, even one that is empty for now. */
export function hasPlace(world: World, address: TextAddress): boolean {
  const steps = stepsAlong(world, address);
  const last = steps.at(-1);
  if (!last || steps.length < address.steps.length) return false;
  return 'field' in last ? isTranslatable(last.field) : ['name', 'description'].includes(last.id);
}
