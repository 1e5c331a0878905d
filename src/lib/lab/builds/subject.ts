import { compileFight } from '../../engine/compile-fight';
import { FIGHT_LIMITS } from '../../engine/state/limits';
import { numbersIn, setupOf, type ActorSetup, type Setup } from '../../engine/state/setup';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import type { Validator } from '../../validation/validator';
import { isBlocking, type Played } from '../content/blockers';
import { contentOf, type Content } from '../content/content';
import { varied, type Variation } from '../content/variation';
import { copiesIn, type Build } from './space';

export type BuildKind = 'spells' | 'equipment' | 'deck';

export const BUILD_NOUNS: Record<BuildKind, string> = { spells: 'spell', equipment: 'item', deck: 'card' };

/** One actor in one scenario. */
export interface Seat {
  scenario: string;
  actor: string;
  /** Other actors that get the same build. */
  twins?: string[];
  /** Changes to the scenario that hold for every build. */
  base?: Variation;
}

/** Whose builds are tried, and where. The seats are all of one unit, and count equally. */
export interface Subject {
  kind: BuildKind;
  seats: Seat[];
  /** In place of the actor's own player or list. */
  player?: ActorSetup['player'];
}

/** What a unit has now, in its own order. */
export function ownBuild(kind: BuildKind, unit: Entity<'core:Unit'>): Build {
  if (kind === 'equipment') return unit.texts('equipment');
  if (kind === 'spells') return [...new Set(unit.texts('spells'))];
  const cards = [...numbersIn(unit.builtIn.child('deck')?.map('cards') ?? new Map())];
  return cards.flatMap(([id, count]) => Array.from({ length: Math.min(count, FIGHT_LIMITS.copies) }, () => id));
}

export function seated(world: World, seat: Seat): { setup: Setup; actor: ActorSetup } {
  const scenario = world.instanceOf('core:Scenario', seat.scenario);
  const setup = scenario && setupOf(world, scenario);
  const actor = setup?.actors.find(({ id }) => id === seat.actor);
  if (!setup || !actor) throw new Error(`${world.nameOf(seat.scenario)} has no combatant "${seat.actor}".`);
  return { setup, actor };
}

export function variationOf(
  { kind, player }: Subject,
  { actor, twins = [], base = [] }: Seat,
  build: Build
): Variation {
  const parts = kind === 'deck' ? { cards: Object.fromEntries(copiesIn(build)) } : { [kind]: build };
  return [...base, ...[actor, ...twins].map((id) => ({ actor: id, ...parts, ...(player && { player }) }))];
}

export const setupWith = (world: World, subject: Subject, seat: Seat, build: Build): Setup =>
  varied(world, seated(world, seat).setup, variationOf(subject, seat, build));

/** All that the scenarios reach with any of these candidates, or with what the unit has now. */
export function buildContent(validator: Validator, subject: Subject, candidates: string[] = []): Played<Content> {
  const { world } = validator;
  const reads = new Set([...candidates, ...subject.seats.map(({ scenario }) => scenario)]);
  const programs = subject.seats.map((seat) => {
    const unit = world.instanceOf('core:Unit', seated(world, seat).actor.unit);
    const everything = [...new Set([...(unit ? ownBuild(subject.kind, unit) : []), ...candidates])];
    const setup = setupWith(world, subject, seat, everything);
    return world.watching(reads, () => compileFight(world, setup));
  });
  const reached = new Set(programs.flatMap((program) => [...program.reached]));
  const errors = validator.errorsIn(reached).filter(isBlocking);
  // The compiler looks at every reaction, to find those that can fire.
  for (const id of world.idsOf('core:Reaction')) if (!reached.has(id)) reads.delete(id);
  return errors.length ? { errors } : { errors, result: contentOf(world, reads) };
}
