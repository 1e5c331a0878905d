import type { ActorSetup } from '../../engine/state/setup';
import type { World } from '../../model/resolve/world';
import { deckCards } from '../../model/scope/unit-spells';

export const cardsOf = (world: World, unit: string | undefined): string[] =>
  deckCards(world.instanceOf('core:Unit', unit));

/** What a unit's combos are made of: its spells and its cards. */
export const comboSpells = (world: World, unit: string | undefined): string[] => [
  ...new Set([...(world.instance(unit)?.texts('spells') ?? []), ...cardsOf(world, unit)])
];

/** An actor that casts only what it is told to, and needs no card to be in its hand. */
export const comboActor = (world: World, actor: ActorSetup): ActorSetup => ({
  ...actor,
  priority: [],
  player: undefined,
  spells: comboSpells(world, actor.unit)
});
