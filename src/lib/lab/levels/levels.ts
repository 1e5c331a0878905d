import type { Variation } from '../content/variation';
import { sampleIn } from '../measures/batch';
import { shareOf, type Estimate } from '../measures/estimates';
import type { Measure } from '../measures/measures';
import { keyOf } from '../measures/probes';
import { expectationIn } from '../scenario/checks';
import { atLevels, type LevelPair, type LevelPlan } from '../scenario/level-plan';
import { runScenario } from '../scenario/run-scenario';
import type { ScenarioTask } from '../scenario/scenario-task';
import type { Progress, Sampling, Workers } from '../tasks/workers';

export interface LevelCell extends LevelPair, Estimate {
  /** Why it could not be measured in every run. */
  fault?: string;
}

/** Measures a formula at each pair of levels, on the same luck, after any `base` changes. The workers need `atLevels` of any one pair. */
export async function runLevels(
  workers: Workers<ScenarioTask>,
  plan: LevelPlan & { base?: Variation },
  pairs: LevelPair[],
  measure: Pick<Measure, 'formula' | 'isShare'>,
  sampling: Sampling,
  progress?: Progress<LevelCell[]>
): Promise<LevelCell[]> {
  const cells: LevelCell[] = [];
  for (const pair of pairs) {
    const variation = [...(plan.base ?? []), ...atLevels(plan, pair)];
    const input = { scenario: plan.scenario, probes: 'expectations', variation, measure: measure.formula } as const;
    const batch = await runScenario(workers, input, sampling);
    const share = measure.isShare && shareOf(sampleIn(batch, keyOf('expect', 0)), batch.certain);
    cells.push({ ...pair, ...expectationIn(batch, 0), ...share });
    progress?.([...cells], cells.length / pairs.length);
  }
  return cells;
}
