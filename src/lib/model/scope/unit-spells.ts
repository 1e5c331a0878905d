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

/** All that a unit can cast: its spells, then each card of which its deck has a copy. */
export function spellsAndCards(world: World, unit: Entity | undefined): string[] {
  if (!unit) return [];
  const cards = [...(unit.builtIn.child('deck')?.map('cards') ?? [])].flatMap(([id, count]) => (count ? id : []));
  return [...new Set([...knownSpells(world, unit), ...cards])];
}
