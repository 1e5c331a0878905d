import { bareId } from '../data/ids';
import type { Entity } from '../resolve/entity';
import type { World } from '../resolve/world';
import { isField } from '../schema/field';
import { Cursor, type Slot } from './cursor';
import type { Draft } from './draft';
import { appendItem, insertItem, setValue, slotIn } from './values';

/**
 * The cards that neither the unit's priority list nor those of its starting statuses name. One with no effects, such as
 * a wound, is not meant to be played.
 */
export function unplayedCards(world: World, unit: Entity<'core:Unit'>, cards: string[]): string[] {
  const worn = unit
    .texts('equipment')
    .flatMap((id) => world.instanceOf('core:Item', id)?.builtIn.texts('statuses') ?? []);
  const statuses = [...unit.texts('statuses'), ...worn].flatMap((id) => world.instanceOf('core:Status', id) ?? []);
  const entries = [
    ...unit.builtIn.children('priority'),
    ...statuses.flatMap((status) => status.builtIn.children('priority'))
  ];
  const named = new Set(entries.map((entry) => entry.text('spell')));
  return cards.filter((card) => !named.has(card) && world.instanceOf('core:Spell', card)?.list('effects').length);
}

const totalCost = (spell: Entity<'core:Spell'> | undefined) =>
  [...(spell?.map('costs').values() ?? [])].reduce(
    (sum: number, cost) => sum + (typeof cost === 'number' ? cost : 0),
    0
  );

/**
 * Adds cards to a unit's priority list, costliest first so that cheap ones do not use up what those need. They go
 * before the first spell that the unit always has and casts with no condition, which would otherwise take every action.
 * `unit` must be given if the list is a combatant's own.
 */
export function addToPriority(
  draft: Draft,
  list: Slot,
  cards: string[],
  unit: Entity<'core:Unit'> = list.cursor.entity
): void {
  const entries = list.items.flatMap(({ object }) => object?.entity ?? []);
  const isFallback = (entry: Entity<'core:Priority'>) =>
    entry.get('when') === undefined && unit.texts('spells').includes(entry.text('spell') ?? '');
  const isWeighted = (index: number) => entries.at(index)?.builtIn.get('weight') !== undefined;
  let place = entries.some(isFallback) ? entries.findIndex(isFallback) : entries.length;
  // Neighbours with weights are one choice, and must stay together.
  while (place > 0 && isWeighted(place) && isWeighted(place - 1)) place--;
  const cost = (id: string) => totalCost(draft.world.instanceOf('core:Spell', id));
  for (const card of cards.toSorted((a, b) => cost(b) - cost(a)))
    insertItem(draft, slotIn(draft.current, list), place++, (writer) => ({
      $id: bareId(card),
      spell: writer.id(card)
    }));
}

/** Puts a spell in a unit's deck, or among its spells if it has none. A unit that follows a priority list gets it there too. */
export function giveSpell(draft: Draft, unit: string, spell: string): void {
  const cursor = Cursor.at(draft.current, { section: 'instances', id: unit });
  const [deck, spells, list] = (['core:Unit.deck', 'core:Unit.spells', 'core:Unit.priority'] as const).map((id) =>
    cursor?.slots.find(({ field }) => isField(field, id))
  );
  const cards = deck?.object?.slot('cards');
  if (cards) setValue(draft, cards.entry(spell), 1);
  else if (spells) appendItem(draft, spells, spell);
  if (list?.items.length) addToPriority(draft, slotIn(draft.current, list), [spell]);
}
