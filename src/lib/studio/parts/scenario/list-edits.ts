import type { Slot } from '$lib/model/editing/cursor';
import type { Draft } from '$lib/model/editing/draft';
import { appendItem, clearValue, setValue, slotIn } from '$lib/model/editing/values';
import type { Entity } from '$lib/model/resolve/entity';
import { spellsAndCards } from '$lib/model/scope/unit-spells';
import type { Studio } from '../../state/studio.svelte';
import { slotOf } from './slot-of';

// A priority list belongs to a unit, unless a scenario gives one actor another.

export const listOf = (holder: Entity | undefined): Entity[] => holder?.builtIn.children('priority') ?? [];

/** False if the designer's class has a field of its own by that name. */
export const canHoldList = ({ cls }: Entity): boolean => !cls.replaced.some(({ id }) => id === 'priority');

/** Whether a list is there only to set the unit's aside, as saved hand play does. */
export const castsNothing = (list: Entity[]): boolean => list.length === 1 && list[0].get('when') === false;

function actorIn(draft: Draft, scenario: string, index: number) {
  const actor = draft.current.instance(scenario)?.children('actors').at(index);
  return {
    actor,
    unit: draft.current.instance(actor?.text('unit')),
    own: slotOf(draft, scenario, 'priority', ['actors', index])
  };
}

export function addToList(draft: Draft, list: Slot, spells: string[]): void {
  for (const spell of spells) appendItem(draft, slotIn(draft.current, list), (writer) => ({ spell: writer.id(spell) }));
}

export function removeFromList(draft: Draft, list: Slot, spells: string[]): void {
  const going = list.items.filter(({ object }) => spells.includes(object?.entity.text('spell') ?? ''));
  for (const item of going.reverse()) clearValue(draft, slotIn(draft.current, item));
}

/** Leaves an actor to its list, or to nothing if it has none. */
export function clearPlayer(draft: Draft, scenario: string, index: number): void {
  if (actorIn(draft, scenario, index).actor?.builtIn.text('player'))
    clearValue(draft, slotOf(draft, scenario, 'player', ['actors', index]));
}

/** Makes an actor greedy if it has neither a player nor a list to follow. */
export function ensurePlayer(draft: Draft, scenario: string, index: number): void {
  const { actor, unit } = actorIn(draft, scenario, index);
  if (!actor || !unit || actor.builtIn.text('player') || listOf(actor).length || listOf(unit).length) return;
  if (!actor.cls.replaced.some(({ id }) => id === 'player'))
    setValue(draft, slotOf(draft, scenario, 'player', ['actors', index]), 'greedy');
}

/** A list that only repeats the old unit's spells goes with that unit. Any other stays, as the designer's work. */
export function swapUnit(studio: Studio, scenario: Entity, index: number, id: string): void {
  studio.edit(`Change a unit of ${scenario.name}`, (draft) => {
    const { actor, unit, own } = actorIn(draft, scenario.id, index);
    const plain = listOf(actor).map((entry) =>
      (['when', 'weight', 'aim'] as const).some((field) => entry.get(field) !== undefined) ? '' : entry.text('spell')
    );
    if (plain.length && plain.join() === spellsAndCards(draft.world, unit).join()) clearValue(draft, own);
    // It was greedy for want of a list, and the new unit may have one.
    if (actor?.builtIn.text('player') === 'greedy' && !listOf(unit).length && !plain.length)
      clearPlayer(draft, scenario.id, index);
    setValue(draft, slotOf(draft, scenario.id, 'unit', ['actors', index]), id);
    ensurePlayer(draft, scenario.id, index);
  });
}

export function moveListToUnit(draft: Draft, scenario: string, index: number): void {
  const { actor, unit, own } = actorIn(draft, scenario, index);
  if (!unit) return;
  const list = listOf(actor);
  clearValue(draft, own);
  setValue(draft, slotOf(draft, unit.id, 'priority'), (writer) => list.map((entry) => writer.detached(entry)));
}

export function copyListToActor(draft: Draft, scenario: string, index: number): void {
  const { unit, own } = actorIn(draft, scenario, index);
  setValue(draft, own, (writer) => listOf(unit).map((entry) => writer.detached(entry)));
}

/** Has an actor cast only what the script says. An empty list would mean its unit's, so it gets one that never holds. */
export function leaveToScript(draft: Draft, scenario: string, index: number): void {
  clearPlayer(draft, scenario, index);
  const { unit, own } = actorIn(draft, scenario, index);
  const spell = listOf(unit).at(0)?.text('spell');
  if (spell) setValue(draft, own, (writer) => [{ spell: writer.id(spell), when: false }]);
  else clearValue(draft, own);
}
