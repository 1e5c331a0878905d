import { Fight } from '../engine/fight';
import type { Program } from '../engine/program';
import type { Trace } from '../engine/trace';
import { mergeBatches, runBatch, sampleIn, stretches, truncatedIn, type Batch, type Stoppage } from './batch';
import { summaryOf, type Summary } from './estimates';
import { keyOf, PROBES } from './probes';

export interface Simulation {
  runs: number;
  seed: number;
  truncated: number;
  stops: Stoppage[];
  actors: Record<string, { fallen: number; stats: Record<string, Summary> }>;
}

/** Each stat of each actor at the fight's end, from a batch of the `endState` probes. */
export function simulationOf({ actors, stats }: Program, batch: Batch, seed: number): Simulation {
  const { runs, stops } = batch;
  const entries = actors.map(({ setup: { id } }) => [
    id,
    {
      fallen: Math.round(sampleIn(batch, keyOf('fallen', id)).mean * runs) / runs,
      stats: Object.fromEntries(stats.map((stat) => [stat.id, summaryOf(sampleIn(batch, keyOf('stat', id, stat.id)))]))
    }
  ]);
  return { runs, seed, truncated: truncatedIn(batch), stops, actors: Object.fromEntries(entries) };
}

/** One run of a program that was compiled with `traced`. */
export function traceRun(program: Program, seed: number, run: number): Trace {
  const fight = new Fight(program);
  fight.run(seed, run);
  if (!fight.trace) throw new Error('The program was not compiled for tracing.');
  return fight.trace.finish();
}

/** As a study with the `endState` probes, on this thread. */
export function simulate(program: Program, runs: number, seed: number): Simulation {
  const fight = new Fight(program);
  const probes = PROBES.endState(fight);
  let total: Batch | undefined;
  for (const [from, to] of stretches(runs)) total = mergeBatches(total, runBatch(fight, probes, seed, from, to));
  return simulationOf(program, total ?? runBatch(fight, probes, seed, 0, 0), seed);
}
