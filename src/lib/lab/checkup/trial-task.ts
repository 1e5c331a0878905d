import { compileFight } from '../../engine/compile-fight';
import { Fight } from '../../engine/state/fight';
import { MEASURE_READERS } from '../../engine/state/measures';
import { setupOf } from '../../engine/state/setup';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { varied, type Variation } from '../content/variation';
import { addStops, type Batch, type EarlyStop } from '../measures/batch';
import { healthAtStart, keyOf, type Probe } from '../measures/probes';
import { addTo, emptySample, type Sample } from '../measures/sample';
import type { RunRange, Task, TaskContext } from '../tasks/task';

/** A scenario, perhaps varied. */
export interface Play {
  scenario: string;
  variation: Variation;
  /** Ends it after this many rounds, or seconds in real time. */
  span?: number;
}

/** Some ways to play, on the same luck. An arm's figures are averages over its plays. */
export interface Trial {
  arms: Play[][];
  /** One for each arm: `[1, -1]` measures the first less the second, run by run. */
  weights: number[];
}

/** Gives a batch for each arm, and then one of their weighted sum. Every figure is of the scenario's first team. */
export type TrialTask = Task<'trial', Trial>;

/** Figures by key, with a value for each run. */
type Columns = Map<string, Float64Array>;

function probesOf(fight: Fight, countsCasts: boolean): Probe[] {
  const { actors, spells, rounds } = fight.program;
  const pace = MEASURE_READERS[rounds ? 'damagePerRound' : 'damagePerSecond'];
  return [
    { key: 'wins', read: () => MEASURE_READERS.wins(fight, 0) },
    { key: 'timeouts', read: () => MEASURE_READERS.timeouts(fight, 0) },
    { key: 'lead', read: () => MEASURE_READERS.lead(fight, 0) / healthAtStart(fight) },
    { key: 'pace', read: () => pace(fight, 0) || 0 },
    { key: 'span', read: () => MEASURE_READERS[rounds ? 'rounds' : 'length'](fight, 0) },
    ...actors.flatMap(({ setup }, index) => {
      const unit = fight.units[index];
      return [
        { key: keyOf('dealt', setup.unit ?? ''), read: () => unit.dealt },
        ...(countsCasts ? spells : [])
          .filter(({ id }) => actors[index].spells.includes(id))
          .map(({ id, slot }) => ({ key: keyOf('casts', setup.unit ?? '', id), read: () => unit.started[slot] }))
      ];
    })
  ];
}

function columnIn(columns: Columns, key: string, runs: number): Float64Array {
  const column = columns.get(key) ?? new Float64Array(runs);
  columns.set(key, column);
  return column;
}

function playArm(world: World, plays: Play[], { seed, from, to }: RunRange, countsCasts: boolean) {
  const columns: Columns = new Map();
  const stops: EarlyStop[] = [];
  let certain = true;
  for (const { scenario, variation, span = Infinity } of plays) {
    const setup = varied(world, setupOf(world, world.instance(scenario) as Entity), variation);
    const duration = Math.min(setup.duration, span * (setup.rounds?.number('length') ?? 1));
    const fight = new Fight(compileFight(world, { ...setup, duration }));
    const probes = probesOf(fight, countsCasts).map(({ key, read }) => ({
      read,
      column: columnIn(columns, key, to - from)
    }));
    for (let run = from; run < to; run++) {
      // A run that rolled nothing stands for them all.
      if (run === from || fight.rolled) fight.run(seed, run);
      for (const { column, read } of probes) column[run - from] += read() / plays.length;
      if (fight.stop) addStops(stops, fight.stop, 1);
    }
    certain &&= !fight.rolled;
  }
  return { columns, stops, certain };
}

export function runTrialTask({ input: { arms, weights }, range }: TrialTask, { world }: TaskContext): Batch[] {
  const runs = range.to - range.from;
  const played = arms.map((plays) => playArm(world, plays, range, arms.length === 1));
  const sum: Columns = new Map();
  for (const [arm, { columns }] of played.entries()) {
    for (const [key, values] of columns) {
      const total = columnIn(sum, key, runs);
      values.forEach((value, run) => (total[run] += weights[arm] * value));
    }
  }
  const whole = {
    columns: sum,
    stops: played.flatMap(({ stops }) => stops),
    certain: played.every((arm) => arm.certain)
  };
  return [...played, whole].map(({ columns, stops, certain }) => {
    const samples = new Map<string, Sample>();
    for (const [key, values] of columns) {
      const sample = emptySample(false);
      values.forEach((value, run) => addTo(sample, value, range.from + run));
      samples.set(key, sample);
    }
    return { runs, certain, samples, stops };
  });
}
