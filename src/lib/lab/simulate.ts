import { Fight } from '../engine/fight';
import type { Program } from '../engine/program';
import type { Trace } from '../engine/trace';
import { Moments, type Summary } from './moments';

export interface Simulation {
  runs: number;
  seed: number;
  truncated: number;
  /** Why runs were cut short, and how many for each cause. */
  stops: { kind: 'loop' | 'formula'; message: string; runs: number }[];
  actors: Record<string, { fallen: number; stats: Record<string, Summary> }>;
}

/** Each stat of each actor at the fight's end, over many runs. */
export function simulate(program: Program, runs: number, seed: number): Simulation {
  const fight = new Fight(program);
  const totals = program.actors.map(() => ({ fallen: 0, stats: program.stats.map(() => new Moments()) }));
  const stops = new Map<string, Simulation['stops'][number]>();
  for (let run = 0; run < runs; run++) {
    fight.run(seed, run);
    if (fight.stop) {
      const { kind, message } = fight.stop;
      stops.set(message, { kind, message, runs: (stops.get(message)?.runs ?? 0) + 1 });
    }
    totals.forEach((total, index) => {
      const unit = fight.units[index];
      if (!unit.standing) total.fallen += 1;
      total.stats.forEach((moments, slot) => moments.add(unit.stats[slot]));
    });
  }
  const actors = totals.map(({ fallen, stats }, index) => [
    program.actors[index].setup.id,
    {
      fallen: fallen / runs,
      stats: Object.fromEntries(stats.map((moments, slot) => [program.stats[slot].id, moments.summary()]))
    }
  ]);
  const truncated = [...stops.values()].reduce((sum, stop) => sum + stop.runs, 0);
  return { runs, seed, truncated, stops: [...stops.values()], actors: Object.fromEntries(actors) };
}

/** One run of a program that was compiled with `traced`. */
export function traceRun(program: Program, seed: number, run: number): Trace {
  const fight = new Fight(program);
  fight.run(seed, run);
  if (!fight.trace) throw new Error('The program was not compiled for tracing.');
  return fight.trace.finish();
}
