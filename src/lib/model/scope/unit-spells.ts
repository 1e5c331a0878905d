import type { Entity } from '../resolve/entity';
import type { World } from '../resolve/world';

/** A unit's own spells, then those that its equipment grants. Either list can be given in place of the unit's. */
export function knownSpells(
  world: World,
  unit: Entity | undefined,
  instead: { spells?: string[]; equipment?: string[] } = {}
): string[] {
  const { spells = unit?.texts('spells') ?? [], equipment = unit?.texts('equipment') ?? [] } = instead;
  const granted = equipment.flatMap((id) => world.instanceOf('core:Item', id)?.builtIn.texts('spells') ?? []);
  return [...new Set([...spells, ...granted])];
}

/** The cards of which a unit's deck has a copy. */
export const deckCards = (unit: Entity | undefined): string[] =>
  [...(unit?.builtIn.child('deck')?.map('cards') ?? [])].flatMap(([id, count]) => (count ? id : []));

/** All that a unit can cast: its spells, then its cards. */
export const spellsAndCards = (world: World, unit: Entity | undefined): string[] => [
  ...new Set([...knownSpells(world, unit), ...deckCards(unit)])
];

/** The `$id` of the damage in the basic attack that a sheet's units are given. */
export const BASIC_ATTACK = 'basic_attack';

export const isBasicAttack = (spell: Entity | undefined): boolean =>
  !!spell?.children('effects').some(({ key }) => key === BASIC_ATTACK);
