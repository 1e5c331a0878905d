import type { BuildsTask } from '../builds/builds-task';
import type { Build } from '../builds/space';
import type { Subject } from '../builds/subject';
import { findWorth, type Worth } from '../builds/worth';
import type { Variation } from '../content/variation';
import { runLevels, type LevelCell } from '../levels/levels';
import { runMatchups, type MatchupQuestion, type Matchups } from '../matchups/matchups';
import { mergeBatches, sampleIn, type Batch } from '../measures/batch';
import type { Estimate } from '../measures/estimates';
import type { Measure } from '../measures/measures';
import { keyOf } from '../measures/probes';
import { inStep, type LevelPlan } from '../scenario/level-plan';
import type { ScenarioTask } from '../scenario/scenario-task';
import { inOrder, type Sampling, type Workers } from '../tasks/workers';
import type { Play, Trial, TrialTask } from './trial-task';

/** A first look picks what is worth testing. Only the test, on other luck, makes a finding. */
export const RUNS = { look: 100, test: 800 };
const RUNS_PER_TASK = 100;

/** Chance takes a mean this many standard errors past the truth 3 times in 100,000. */
const Z = 4;

/** What a trial gave: a batch for each arm, and their weighted sum. */
export interface Outcome {
  arms: Batch[];
  sum: Batch;
}

export const meanIn = (batch: Batch, ...key: string[]): number => sampleIn(batch, keyOf(...key)).mean;

/**
 * Bounds on a mean that hold even among a thousand comparisons. Two runs that differ from it by `swing` are added to the
 * spread, since runs that all agree do not prove that none could differ.
 */
export function boundsIn(batch: Batch, key: string, swing = 1): Estimate {
  const { mean, squares, count } = sampleIn(batch, key);
  const margin = batch.certain ? 0 : (Z * Math.sqrt(squares + 2 * swing * swing)) / count;
  return { mean, low: mean - margin, high: mean + margin };
}

export const alone = (play: Play): Trial => ({ arms: [[play]], weights: [1] });

export const difference = (first: Play[], second: Play[]): Trial => ({ arms: [first, second], weights: [1, -1] });

/** A study's 95% interval, widened to the same standard. */
export const widened = ({ mean, low, high }: Estimate): Estimate => ({
  mean,
  low: mean - ((mean - low) * Z) / 1.96,
  high: mean + ((high - mean) * Z) / 1.96
});

export type CheckupWorkers = Workers<TrialTask | ScenarioTask | BuildsTask>;

/** Runs the other studies and its own paired trials on the workers, and counts the fights. */
export class Trials {
  fights = 0;
  /** How many trials were left unjudged, since runs of theirs were cut short. */
  unjudged = 0;

  constructor(
    private readonly workers: CheckupWorkers,
    readonly seed: number,
    private readonly onTask: () => void
  ) {}

  /** A study's first look is on the next seed, so that it shares no luck with a test. */
  private sampling(stage: keyof typeof RUNS): Sampling {
    return { seed: this.seed + Number(stage === 'look'), runs: RUNS[stage] };
  }

  private count(runs: number): void {
    this.fights += runs;
    this.onTask();
  }

  levels(
    stage: keyof typeof RUNS,
    plan: LevelPlan,
    base: Variation,
    levels: number[],
    measure: Measure
  ): Promise<LevelCell[]> {
    const pairs = levels.map((level) => inStep(plan, level));
    return runLevels(this.workers, { ...plan, base }, pairs, measure, this.sampling(stage), () =>
      this.count(RUNS[stage])
    );
  }

  worth(subject: Subject, build: Build): Promise<Worth[]> {
    return findWorth(this.workers, subject, build, this.sampling('look'), (runs) =>
      this.count(runs * subject.seats.length)
    );
  }

  matchups(question: MatchupQuestion): Promise<Matchups> {
    return runMatchups(this.workers, question, this.sampling('look'), () => this.count(RUNS.look));
  }

  /** Its runs come after those of a test, so the two share no luck. */
  look(trials: Trial[]): Promise<Outcome[]> {
    return this.play(trials, RUNS.test, RUNS.look);
  }

  test(trials: Trial[]): Promise<Outcome[]> {
    return this.play(trials, 0, RUNS.test);
  }

  /** Nothing if runs were cut short, as their figures then say little. */
  async judge(trial: Trial): Promise<Outcome | undefined> {
    const [outcome] = await this.test([trial]);
    if (!outcome.sum.stops.length) return outcome;
    this.unjudged += 1;
  }

  private async play(trials: Trial[], first: number, runs: number): Promise<Outcome[]> {
    const { seed } = this;
    const each = runs / RUNS_PER_TASK;
    function* tasks(): Generator<TrialTask> {
      for (const input of trials)
        for (let from = first; from < first + runs; from += RUNS_PER_TASK)
          yield { kind: 'trial', input, range: { seed, from, to: from + RUNS_PER_TASK } };
    }
    const totals = trials.map((): Batch[] => []);
    let done = 0;
    for await (const batches of inOrder(this.workers, tasks())) {
      const index = Math.floor(done++ / each);
      totals[index] = batches.map((batch, arm) => mergeBatches(totals[index].at(arm), batch));
      this.count(RUNS_PER_TASK * trials[index].arms.flat().length);
    }
    return totals.map((batches) => ({ arms: batches.slice(0, -1), sum: batches[batches.length - 1] }));
  }
}
