import { compileFight } from '../../engine/compile-fight';
import { Fight } from '../../engine/state/fight';
import { MEASURE_READERS } from '../../engine/state/measures';
import type { World } from '../../model/resolve/world';
import { addStops, type Batch, type EarlyStop } from '../measures/batch';
import { healthAtStart } from '../measures/probes';
import { addTo, emptySample } from '../measures/sample';
import type { RunRange, Task, TaskContext } from '../tasks/task';
import type { Build } from './space';
import { setupWith, type Subject } from './subject';

/** Gives a batch for each build, of `wins` and `lead`. With `against`, also of how far each run is above that build's. */
export type BuildsTask = Task<'builds', { subject: Subject; builds: Build[]; against?: Build }>;

/** Each run's win and lead, averaged over the scenarios. */
function play(world: World, subject: Subject, build: Build, { seed, from, to }: RunRange) {
  const [runs, seats] = [to - from, subject.seats.length];
  const [wins, leads, shares] = [0, 0, 0].map(() => new Float64Array(runs));
  const stops: EarlyStop[] = [];
  let certain = true;
  for (const seat of subject.seats) {
    const fight = new Fight(compileFight(world, setupWith(world, subject, seat, build)));
    const team = fight.program.actors.find(({ setup }) => setup.id === seat.actor)?.team ?? 0;
    for (let run = 0; run < runs; run++) {
      // A run that rolled nothing stands for them all.
      if (!run || fight.rolled) fight.run(seed, from + run);
      wins[run] += MEASURE_READERS.wins(fight, team) / seats;
      const lead = MEASURE_READERS.lead(fight, team) / seats;
      leads[run] += lead;
      shares[run] += lead / healthAtStart(fight);
      if (fight.stop) addStops(stops, fight.stop, 1);
    }
    certain &&= !fight.rolled;
  }
  return { wins, leads, shares, stops, certain };
}

export function runBuildsTask({ input, range }: BuildsTask, { world }: TaskContext): Batch[] {
  const { subject, builds, against } = input;
  const other = against && play(world, subject, against, range);
  const sampleOf = (values: Float64Array, less?: Float64Array) => {
    const sample = emptySample(false);
    values.forEach((value, run) => addTo(sample, value - (less?.[run] ?? 0), range.from + run));
    return sample;
  };
  return builds.map((build) => {
    const { wins, leads, shares, stops, certain } = play(world, subject, build, range);
    const samples = new Map([
      ['wins', sampleOf(wins)],
      ['lead', sampleOf(leads)]
    ]);
    if (other)
      samples
        .set('winsChange', sampleOf(wins, other.wins))
        .set('leadChange', sampleOf(leads, other.leads))
        .set('shareChange', sampleOf(shares, other.shares));
    return { runs: wins.length, certain: certain && (other?.certain ?? true), samples, stops };
  });
}
