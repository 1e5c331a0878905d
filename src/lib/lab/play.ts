import { aim, obstacleTo } from '../engine/casting';
import { compileFight } from '../engine/compile';
import { Fight } from '../engine/fight';
import { Stop } from '../engine/limits';
import { roundFor } from '../engine/pools';
import type { Program } from '../engine/program';
import { setupOf, type CastSetup, type Setup } from '../engine/setup';
import type { AreaSpec, SpellSpec } from '../engine/specs';
import { defaultTarget } from '../engine/targeting';
import type { Trace } from '../engine/trace';
import type { Unit } from '../engine/unit';
import { floor } from '../formula/rounding';
import type { World } from '../model/world';
import type { Validator } from '../validation/validator';
import { withDropsNamed } from './drops';
import { blockers, type Played } from './preview';

/** One run of a scenario, with what has been played by hand on top of it. */
export interface Playing {
  scenario: string;
  seed: number;
  run: number;
  /** Actors whose priority list and scripted casts are set aside. */
  byHand: string[];
  casts: CastSetup[];
  /** Spells that one actor casts in turn, each as soon as it can: a combo from the lab. */
  sequence?: { actor: string; spells: string[] };
}

export const asWritten = (scenario: string, run = 0, seed = 1): Playing => ({
  scenario,
  seed,
  run,
  byHand: [],
  casts: [],
  sequence: undefined
});

function setupFor(world: World, { scenario: id, byHand, casts }: Playing): Setup | undefined {
  const scenario = world.instanceOf('core:Scenario', id);
  if (!scenario) return undefined;
  const setup = setupOf(world, scenario);
  return {
    ...setup,
    actors: setup.actors.map((actor) => (byHand.includes(actor.id) ? { ...actor, priority: [] } : actor)),
    casts: [...setup.casts.filter(({ actor }) => !byHand.includes(actor)), ...casts]
  };
}

function played(program: Program, { seed, run, sequence }: Playing): Fight {
  const fight = new Fight(program);
  if (sequence) fight.setRota(sequence.actor, sequence.spells);
  fight.run(seed, run);
  return fight;
}

export function play(validator: Validator, playing: Playing): Played<Trace> {
  const setup = setupFor(validator.world, playing);
  if (!setup) return { errors: [] };
  const program = compileFight(validator.world, setup, { traced: true, spells: playing.sequence?.spells });
  const errors = blockers(validator, program);
  const trace = errors.length ? undefined : played(program, playing).trace?.finish();
  return { errors, result: trace && withDropsNamed(validator.world, trace) };
}

type Cost = [poolOrItem: string, amount: number];

/** A spell as it would be if it were cast now. */
export interface Readiness {
  spell: string;
  target: SpellSpec['target'];
  costs: Cost[];
  range: number;
  area?: Omit<AreaSpec, 'size'> & { size: number };
  /** Why it cannot start, whomever it is aimed at. */
  obstacle?: string;
}

function readinessOf(fight: Fight, caster: Unit, spell: SpellSpec): Readiness {
  const target = defaultTarget(fight, caster, spell) ?? caster;
  const plain = { spell: spell.id, target: spell.target, costs: [], range: Infinity };
  try {
    const found = obstacleTo(fight, caster, spell, target);
    const obstacle =
      found && found !== 'range' && found !== 'condition' ? fight.trace?.explain(caster, spell, found) : undefined;
    const frame = aim(caster, spell, target);
    return {
      ...plain,
      obstacle,
      costs: [
        ...spell.costs.map(({ pool, amount }): Cost => [pool.id, roundFor(pool, Math.max(0, amount(frame)))]),
        ...spell.uses.map(({ item, amount }): Cost => [item.id, Math.max(0, floor(amount(frame)))])
      ],
      range: spell.range?.(frame) ?? Infinity,
      area: spell.area && { ...spell.area, size: spell.area.size(frame) }
    };
  } catch (error) {
    if (error instanceof Stop) return { ...plain, obstacle: error.message };
    throw error;
  }
}

/** An actor's spells at a moment of a fight, in milliseconds. */
export function readiness(world: World, playing: Playing, actor: string, time: number): Readiness[] {
  const setup = setupFor(world, playing);
  const index = setup?.actors.findIndex(({ id }) => id === actor) ?? -1;
  if (!setup || index < 0) return [];
  const spells = [...new Set(world.instance(setup.actors[index].unit)?.texts('spells'))];
  // A millisecond more lets in the casts that start at that moment.
  const program = compileFight(world, { ...setup, duration: (time + 1) / 1000 }, { traced: true, spells });
  const fight = played(program, playing);
  fight.time = Math.min(fight.time, time);
  return spells
    .flatMap((id) => program.spells.filter((spell) => spell.id === id))
    .map((spell) => readinessOf(fight, fight.units[index], spell));
}
