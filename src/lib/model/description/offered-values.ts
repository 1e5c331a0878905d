import { bareId, isId } from '../data/ids';
import type { Cursor, Slot } from '../editing/cursor';
import { keyName } from '../wording/words';
import { broughtBy, isNumeric, lookUp, mainSlot, nameOfPart, partsIn } from './named-values';

/** A value that a description could name. */
export interface OfferedValue {
  /** What goes between the braces. */
  name: string;
  label: string;
  /** What it belongs to. */
  group: string;
}

/** Built-in defaults, such as a critical hit's multiplier, would crowd out what the designer wrote. */
const isWritten = (slot: Slot) => slot.value !== undefined && !slot.isBuiltInDefault;

/** The numbers of a record or part, and of its area and the like, each with the words that lead to it. */
function numbersOf(holder: Cursor): { name: string; label: string }[] {
  return holder.slots.filter(isWritten).flatMap((slot) => {
    const { field, object, shape } = slot;
    if (object)
      return numbersOf(object).map(({ name, label }) => ({
        name: `${field.id}.${name}`,
        label: `${field.name}: ${label}`
      }));
    if (!isNumeric(slot) || field.list) return [];
    if (shape === 'single') return { name: field.id, label: field.name };
    return slot.entries.map(({ key = '' }) => ({
      name: `${field.id}.${bareId(key)}`,
      label: `${field.name}: ${keyName(holder.world, field, key)}`
    }));
  });
}

function partLabel(part: Cursor): string {
  const { entity, world } = part;
  const subject = entity.cls.is('core:Modifier') ? entity.text('stat') : broughtBy(part)?.root.id;
  return entity.text('name') || (subject ? world.nameOf(subject) : entity.cls.name);
}

function valuesOfPart(root: Cursor, part: Cursor): OfferedValue[] {
  const name = nameOfPart(root, part);
  if (!name) return [];
  const [main, brought] = [mainSlot(part), broughtBy(part)];
  const inner = (brought ? partsIn(brought) : []).flatMap((each) => {
    const [slot, word] = [mainSlot(each), brought && nameOfPart(brought, each)];
    return slot && word && isNumeric(slot) ? { name: word, label: partLabel(each) } : [];
  });
  const others = [...numbersOf(part), ...(brought ? numbersOf(brought) : []), ...inner];
  return [
    ...(main ? [{ name, label: brought ? 'Name' : main.field.name }] : []),
    ...others.flatMap((each) => (each.name === main?.field.id ? [] : { ...each, name: `${name}.${each.name}` }))
  ].map((each) => ({ ...each, group: partLabel(part) }));
}

/** What the menu beside a description lists: the values of its effects, and then its own numbers. */
export function offeredValues(root: Cursor): OfferedValue[] {
  const own = numbersOf(root).map(({ name, label }) => ({
    // An effect with the same id would answer first.
    name: lookUp(root, name).steps.at(0)?.slot ? name : `self.${name}`,
    label,
    group: root.entity.name
  }));
  const all = [...partsIn(root).flatMap((part) => valuesOfPart(root, part)), ...own];
  return [...new Map(all.map((each) => [each.name, each])).values()].filter(
    ({ name }) => name.split('.').every(isId) && lookUp(root, name).slot?.value !== undefined
  );
}
