import { compileFight } from '../../engine/compile-fight';
import { Fight } from '../../engine/state/fight';
import { MEASURE_READERS } from '../../engine/state/measures';
import { setupOf } from '../../engine/state/setup';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import type { MeasureId } from '../../model/scope/measures';
import { worldFrom } from '../content/content';
import type { Batch } from '../measures/batch';
import { keyOf, type Probe } from '../measures/probes';
import { addTo, emptySample } from '../measures/sample';
import { runRange, type ProbedFight, type RunRange, type Task, type TaskContext } from '../tasks/task';

/** `older` holds the packs of the scenario's older version. The workers have the newer one loaded. Gives two batches: see `runImpactTask`. */
export type ImpactTask = Task<'impact', { scenario: string; older: string }>;

const fightIn = (world: World, scenario: string) =>
  new Fight(compileFight(world, setupOf(world, world.instance(scenario) as Entity)));

function probesOf(fight: Fight): Probe[] {
  const { teams, rounds } = fight.program;
  const probe = (id: MeasureId, team = '', index = 0) => ({
    key: keyOf(id, team),
    read: () => MEASURE_READERS[id](fight, index)
  });
  return [
    ...teams.map((team, index) => probe('wins', team, index)),
    probe(rounds ? 'rounds' : 'length'),
    ...teams.map((team, index) => probe('enemyLoss', team, index))
  ];
}

const olderFights = new WeakMap<ProbedFight, ProbedFight>();

/** The older version's batch, then the newer's, which also has the difference in each run under `keyOf('change', key)`. */
export function runImpactTask({ input, range }: ImpactTask, { world, reuse }: TaskContext): Batch[] {
  const probed = (fight: Fight) => ({ fight, probes: probesOf(fight) });
  const newer = reuse(input, () => probed(fightIn(world, input.scenario)));
  const older = olderFights.get(newer) ?? probed(fightIn(worldFrom(input.older), input.scenario));
  olderFights.set(newer, older);

  const [old, oldBatch] = recorded(older, range);
  const [now, batch] = recorded(newer, range);
  for (const [key, values] of now) {
    const earlier = old.get(key);
    if (!earlier) continue;
    const sample = emptySample(false);
    // A fight that rolls nothing is played once, and that run stands for all.
    for (let run = 0; run < batch.runs; run++)
      addTo(sample, (values.at(run) ?? values[0]) - (earlier.at(run) ?? earlier[0]), range.from + run);
    batch.samples.set(keyOf('change', key), sample);
  }
  return [oldBatch, batch];
}

/** Plays a range of runs, and keeps what each probe read in each. */
function recorded({ fight, probes }: ProbedFight, range: RunRange): [Map<string, number[]>, Batch] {
  const values = new Map<string, number[]>();
  const recording = probes.map(({ key, read }) => {
    const list: number[] = [];
    values.set(key, list);
    return { key, read: () => list[list.push(read()) - 1] };
  });
  return [values, runRange({ fight, probes: recording }, range)];
}
