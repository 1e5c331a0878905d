import { compileFight } from '../../engine/compile-fight';
import { scriptOf } from '../../engine/players/script';
import { Sequence } from '../../engine/players/sequence';
import { toMilliseconds } from '../../engine/state/clock';
import { Fight } from '../../engine/state/fight';
import type { Program } from '../../engine/state/program';
import { setupOf, type CastSetup, type Setup } from '../../engine/state/setup';
import { traceOf } from '../../engine/state/snapshot';
import type { Trace } from '../../engine/trace/types';
import type { World } from '../../model/resolve/world';
import { spellsAndCards } from '../../model/scope/unit-spells';
import type { Validator } from '../../validation/validator';
import { blockers, type Played } from '../content/blockers';
import { cardsOf, comboActor } from '../content/combo-spells';
import { varied, type Variation } from '../content/variation';
import { withDropsNamed } from './drops';
import { Designer, playOn, waitingIn, type Pass, type Waiting } from './hand-turns';
import { readiness, type Readiness } from './readiness';
import { askAt, suggestionIn, type Suggestion } from './suggest';

/** One run of a scenario, with what has been played by hand on top of it. */
export interface Playing {
  scenario: string;
  seed: number;
  run: number;
  /** Actors whose priority list and scripted casts are set aside. */
  byHand: string[];
  casts: CastSetup[];
  /** In rounds, the turns that were ended by hand. */
  passes: Pass[];
  /** Spells that one actor casts in turn, each as soon as it can: a combo from the lab. */
  sequence?: { actor: string; spells: string[] };
  /** How a study changed the actors. */
  variation?: Variation;
  /** Content to play in place of the project's, such as a snapshot's. `note` ends the sentence "You are watching…". */
  version?: { packs: string; note: string };
}

/** A fight as far as it has been played. In rounds, that is up to the first turn that waits for the designer. */
export type PlayedFight = Trace & { waiting?: Waiting };

export const asWritten = (scenario: string, run = 0, seed = 1): Playing => ({
  scenario,
  seed,
  run,
  byHand: [],
  casts: [],
  passes: [],
  sequence: undefined,
  variation: undefined,
  version: undefined
});

function setupFor(world: World, { scenario: id, byHand, sequence, variation }: Playing): Setup | undefined {
  const scenario = world.instanceOf('core:Scenario', id);
  if (!scenario) return undefined;
  const setup = varied(world, setupOf(world, scenario), variation);
  return {
    ...setup,
    actors: setup.actors.map((actor) =>
      actor.id === sequence?.actor
        ? comboActor(world, actor)
        : byHand.includes(actor.id)
          ? { ...actor, priority: [], player: undefined }
          : actor
    ),
    casts: setup.casts.filter(({ actor }) => !byHand.includes(actor))
  };
}

const spellsCast = ({ casts, sequence }: Playing): string[] => [
  ...casts.map(({ spell }) => spell),
  ...(sequence?.spells ?? [])
];

/** The fight just before an instant, and the moves made by hand that led to it. */
interface Checkpoint {
  time: number;
  moves: string;
  fight: Fight;
}

const MOST_CHECKPOINTS = 100;

type Moves = Pick<Playing, 'casts' | 'passes'>;

const movesBefore = ({ casts, passes }: Moves, time: number): string =>
  JSON.stringify([...casts, ...passes].filter(({ at }) => toMilliseconds(at) < time));

/** One run that is being played by hand. It is kept as it was before each cast, so a new cast or a take-back plays on from there. */
class Playthrough {
  private readonly program: Program;
  private checkpoints: Checkpoint[];

  constructor(
    world: World,
    private readonly setup: Setup,
    spells: string[],
    { seed, run, byHand, sequence }: Playing
  ) {
    this.program = compileFight(world, setup, { traced: true, guesses: true, spells });
    const fight = new Fight(this.program);
    for (const [index, { id }] of setup.actors.entries())
      if (setup.rounds && byHand.includes(id)) fight.players[index] = new Designer(fight.players[index]);
    if (sequence) fight.players[this.indexOf(sequence.actor)] = new Sequence(this.program, sequence.spells);
    fight.start(seed, run);
    this.checkpoints = [{ time: 0, moves: movesBefore({ casts: [], passes: [] }, 0), fight }];
  }

  indexOf(actor: string): number {
    return this.setup.actors.findIndex(({ id }) => id === actor);
  }

  /** A copy of the fight, played through every instant before `until`, or up to a turn that waits for the designer. */
  playedTo(until: number, moves: Moves): Fight {
    const { setup, program } = this;
    const { casts, passes } = moves;
    this.checkpoints = this.checkpoints.filter((each) => each.moves === movesBefore(moves, each.time));
    const from = this.checkpoints.findLast(({ time }) => time <= until) ?? this.checkpoints[0];
    const fight = from.fight.copy();
    fight.script = scriptOf([...setup.casts, ...casts], setup.actors, (id) =>
      program.spells.find((spell) => spell.id === id)
    );
    const latest = Math.max(0, ...[...casts, ...passes].map(({ at }) => toMilliseconds(at)));
    if (latest > from.time && latest <= until) {
      playOn(fight, latest, passes);
      if (fight.deciding) return fight;
      if (this.checkpoints.length === MOST_CHECKPOINTS) this.checkpoints.splice(1, 1);
      this.checkpoints.push({ time: latest, moves: movesBefore(moves, latest), fight: fight.copy() });
      this.checkpoints.sort((a, b) => a.time - b.time);
    }
    playOn(fight, until, passes);
    return fight;
  }
}

/** Plays scenarios for the Arena. It keeps the latest for as long as only the moves made by hand change. */
export class HandPlay {
  private kept?: { world: World; key: string; playthrough: Playthrough };

  play(validator: Validator, playing: Playing): Played<PlayedFight> {
    const { world } = validator;
    const setup = setupFor(world, playing);
    if (!setup) return { errors: [] };
    // A broken spell holds the fight up only once it is cast.
    const errors = blockers(validator, compileFight(world, setup, { spells: spellsCast(playing) }));
    if (errors.length) return { errors };
    const fight = this.playthrough(world, setup, playing).playedTo(Infinity, playing);
    const waiting = waitingIn(fight);
    return { errors, result: { ...withDropsNamed(world, traceOf(fight)), waiting } };
  }

  /** An actor's spells at a moment of a fight in real time, in milliseconds. */
  readiness(world: World, playing: Playing, actor: string, time: number): Readiness[] {
    const setup = setupFor(world, playing);
    if (!setup?.actors.some(({ id }) => id === actor)) return [];
    const playthrough = this.playthrough(world, setup, playing);
    const fight = playthrough.playedTo(time + 1, playing);
    if (!fight.isOver) fight.time = time;
    return readiness(fight.units[playthrough.indexOf(actor)]);
  }

  /** What a smart player would do: in rounds at the turn that waits, and in real time as this actor at this moment. */
  suggest(world: World, playing: Playing, actor: string, time: number): Suggestion | undefined {
    const setup = setupFor(world, playing);
    if (!setup?.actors.some(({ id }) => id === actor)) return undefined;
    const playthrough = this.playthrough(world, setup, playing);
    const byHand = playing.byHand.map((id) => playthrough.indexOf(id));
    if (setup.rounds) return suggestionIn(playthrough.playedTo(Infinity, playing), byHand);
    const casts = playing.casts.filter(({ at }) => toMilliseconds(at) <= time);
    const fight = playthrough.playedTo(time, { casts, passes: [] });
    return askAt(fight, playthrough.indexOf(actor), time) ? suggestionIn(fight, byHand) : undefined;
  }

  private playthrough(world: World, setup: Setup, playing: Playing): Playthrough {
    const known = setup.actors.flatMap(({ unit, spells, cards }) =>
      spells || cards
        ? [...(spells ?? world.instance(unit)?.texts('spells') ?? []), ...(cards?.keys() ?? cardsOf(world, unit))]
        : spellsAndCards(world, world.instanceOf('core:Unit', unit))
    );
    const spells = [...new Set([...known, ...spellsCast(playing)])];
    const key = JSON.stringify({ ...playing, casts: spells, passes: [], version: undefined });
    if (this.kept?.world !== world || this.kept.key !== key)
      this.kept = { world, key, playthrough: new Playthrough(world, setup, spells, playing) };
    return this.kept.playthrough;
  }
}
