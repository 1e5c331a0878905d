import type { CoreClass, FieldOf } from '$lib/model/core/types';
import { compact, pointer, type Json, type JsonObject } from '$lib/model/data/json';
import { Cursor, type Slot } from '$lib/model/editing/cursor';
import { appendItem, clearValue, newObject, resetValue, setValue, type Input } from '$lib/model/editing/values';
import { hasId } from '$lib/model/schema/field';
import type { ClassInfo } from '$lib/model/schema/schema';
import type { Problem } from '$lib/validation/problem';
import { revealAdded } from '../../../state/reveal';
import type { Studio } from '../../../state/studio.svelte';
import { aimNewDamage, aimNewHeal } from './new-effects';

export interface ControlProps {
  at: Slot;
  label: string;
}

export const labelFor = (verb: string, { field, cursor }: Slot): string =>
  `${verb} ${field.name.toLowerCase()} of ${cursor.root.name}`;

const gestureOf = (at: Slot) => `${at.cursor.subject.id}${pointer(at.path)}`;

/** Sets a value. Given undefined, the field is left with no value. */
export function pick(studio: Studio, at: Slot, input: Input | undefined): void {
  studio.edit(labelFor('Change', at), (draft) =>
    input === undefined ? clearValue(draft, at) : setValue(draft, at, input)
  );
}

/**
 * Sets a value while typing, so that the keystrokes undo together. An emptied box goes back to what is inherited, but
 * stays in its list or map.
 */
export function type(studio: Studio, at: Slot, input: Input | undefined): void {
  if (input === undefined && at.steps.length > 1) return;
  studio.edit(
    labelFor('Change', at),
    (draft) => (input === undefined ? resetValue(draft, at) : setValue(draft, at, input)),
    gestureOf(at)
  );
}

export function remove(studio: Studio, at: Slot): void {
  studio.edit(labelFor('Remove from', at), (draft) => clearValue(draft, at));
}

/** What new parts start with, so that they do something at once. */
const STARTING: Record<string, JsonObject> = {
  'core:Damage': { amount: 10 },
  'core:Heal': { amount: 10 },
  'core:Move': { distance: 2 },
  'core:Repeat': { times: 2 },
  'core:Delay': { seconds: 1 },
  'core:Let': { variable: 'roll', value: '1d20' },
  'core:Pick': { options: [{ $id: 'first' }, { $id: 'second' }] },
  'core:Choose': { branches: [{ $id: 'first' }, { $id: 'second' }] },
  'core:RepeatSteps': { times: 2 },
  'core:GeneratorInput': { variable: 'level' },
  'core:Area': { size: 3 },
  'core:Chain': { jumps: 2, range: 5 },
  'core:Modifier': { value: 1 },
  'core:SpellModifier': { what: 'cost', op: 'increase', value: -0.2 },
  'core:Adjust': { value: 1 },
  'core:Change': { value: -1 },
  'core:Select': { by: 'it.health' },
  'core:Trigger': { on: 'damaged' }
} satisfies { [Class in CoreClass]?: Partial<Record<FieldOf<Class>, Json>> };

/** Whether a spell, or that of a priority entry, is cast on one's own side. */
function isForAllies({ entity, world }: Cursor): boolean {
  const spell = entity.cls.is('core:Priority') ? world.instance(entity.text('spell')) : entity;
  return (spell?.text('target') ?? 'enemy') !== 'enemy';
}

export function freshObject(at: Slot, cls: ClassInfo): Input {
  const defaults = at.cursor.world.defaults(cls);
  const starting = Object.entries(STARTING[cls.builtIn.id] ?? {}).filter(
    ([field]) => cls === cls.builtIn || !defaults.values.has(field)
  );
  const among = hasId(at.field, 'aim') && cls.is('core:Select') && isForAllies(at.cursor) ? 'allies' : undefined;
  return newObject(at, cls.id, () => compact({ among, ...Object.fromEntries(starting) }));
}

export function append(studio: Studio, list: Slot, input: Input): void {
  studio.edit(labelFor('Add to', list), (draft) => appendItem(draft, list, input));
}

/** Puts a new value in a field, or at the end of its list, and focuses the control to fill in first. */
export function addValue(studio: Studio, at: Slot, input: Input): void {
  const isList = at.shape === 'list';
  if (isList)
    studio.edit(labelFor('Add to', at), (draft) => {
      appendItem(draft, at, input);
      aimNewHeal(draft, at);
      aimNewDamage(draft, at);
    });
  else pick(studio, at, input);
  const { path } = isList ? at.item(at.items.length) : at;
  const part = Cursor.at(studio.world, at.cursor.subject)?.into(path);
  void revealAdded(studio, pointer(part?.slots.find(({ field }) => field.required)?.path ?? path));
}

export const problemsAt = (studio: Studio, { subject }: Slot['cursor'], path: Slot['path']): Problem[] =>
  studio.problems.at(subject.section, subject.id, pointer(path));

export const problemsWithin = (studio: Studio, { subject }: Slot['cursor'], path: Slot['path']): Problem[] =>
  studio.problems.within(subject.section, subject.id, pointer(path));
