import { setupOf } from '$lib/engine/state/setup';
import { measuresOf, type Measure } from '$lib/lab/measures/measures';
import { expectationsOf } from '$lib/lab/scenario/expectations';
import { nearestAllowed, parametersOf, type Parameter } from '$lib/lab/scenario/parameters';
import { runSweep, type Sweep, type SweepPoint } from '$lib/lab/sweep/sweep';
import type { Sampling } from '$lib/lab/tasks/workers';
import { compareNames } from '$lib/model/data/ids';
import { roundLength } from '$lib/model/description/time-words';
import type { Cursor } from '$lib/model/editing/cursor';
import type { Studio } from '../../../state/studio.svelte';
import { WorkerQuery } from '../../../state/worker-query.svelte';
import { baselineOf } from '../common/baseline.svelte';
import { Job, retained, type Plan } from '../common/job.svelte';
import { SweepChoices } from './choices.svelte';

/** A sweep's result, with what was asked for. */
export interface Swept {
  sweep: Sweep;
  sampling: Sampling;
  measure: Measure;
  points: SweepPoint[];
}

const STEPS = 11;

const isAmount = ({ field }: { field: string }) => field === 'amount';

/** The state of the Sweep screen. Must be made during its set-up. */
export class SweepState {
  readonly scenario: string;
  readonly chosen: SweepChoices;
  readonly job: Job<Swept>;
  /** The ids of the records that the scenario uses. */
  private readonly reached: WorkerQuery<string[]>;

  constructor(
    private readonly studio: Studio,
    private readonly cursor: () => Cursor
  ) {
    const scenario = (this.scenario = cursor().subject.id);
    [this.chosen, this.job] = retained(
      studio,
      `sweep ${scenario}`,
      () => [new SweepChoices(), new Job<Swept>(studio)] as const
    );
    this.reached = new WorkerQuery(
      studio,
      () => (api) => api.reached(scenario),
      () => this.job.from || this.job.isRunning || this.run()
    );
  }

  private readonly roundLength = $derived.by(() => roundLength(this.studio.world, this.cursor().entity));

  /** The records that have a number to vary. */
  readonly records = $derived.by(() =>
    (this.reached.result ?? [])
      .flatMap((id) => this.studio.world.instance(id) ?? [])
      .map((entity) => ({ entity, parameters: parametersOf(this.studio.world, entity, this.roundLength) }))
      .filter(({ parameters }) => parameters.length)
      .sort((a, b) => compareNames(a.entity.cls.name, b.entity.cls.name) || compareNames(a.entity.name, b.entity.name))
  );

  /** Until one is chosen, the first spell of the fight that has an amount. */
  readonly record = $derived.by(() => {
    const { records } = this;
    const spells = records.filter(({ entity, parameters }) => entity.cls.is('core:Spell') && parameters.some(isAmount));
    return (
      records.find(({ entity }) => entity.id === this.chosen.record) ??
      this.reached.result?.flatMap((id) => spells.filter(({ entity }) => entity.id === id)).at(0) ??
      records.at(0)
    );
  });

  readonly parameter = $derived.by(() => {
    const parameters = this.record?.parameters ?? [];
    return parameters.find(({ key }) => key === this.chosen.parameter) ?? parameters.find(isAmount) ?? parameters.at(0);
  });

  /** The standard measures, then any others that the scenario's expectations use. */
  readonly measures = $derived.by((): Measure[] => {
    const { entity } = this.cursor();
    const standard = measuresOf(setupOf(this.studio.world, entity));
    const own = expectationsOf(entity).filter(({ value }) => !standard.some(({ formula }) => formula === value));
    return [
      ...standard,
      ...new Map(own.map(({ name, value }) => [value, { name: name ?? value, formula: value }])).values()
    ];
  });

  readonly measure = $derived.by(
    () => this.measures.find(({ formula }) => formula === this.chosen.measure) ?? this.measures[0]
  );

  /** The sweep as it is chosen now, which the job's result may lag behind. */
  readonly current = $derived.by((): Omit<Swept, 'points'> | undefined => {
    const { scenario, parameter, measure, chosen } = this;
    if (!parameter) return undefined;
    // The usual range moves with the number, and would then share no values with the baseline.
    const kept = baselineOf<Swept>(this.studio, this.baselineKey(parameter)).result?.sweep;
    const from = chosen.from ?? kept?.from ?? nearestAllowed(parameter, Math.min(0, parameter.value * 2.5));
    const to = chosen.to ?? kept?.to ?? nearestAllowed(parameter, Math.max(0, parameter.value * 2.5) || 10);
    return {
      measure,
      sampling: { seed: chosen.seed, runs: chosen.runs },
      sweep: { scenario, parameter, measure: measure.formula, from, to, steps: STEPS }
    };
  });

  readonly plan = $derived.by((): Plan<Swept> | undefined => {
    const asked = this.current;
    if (!asked) return undefined;
    return {
      seed: asked.sampling.seed,
      choices: asked,
      content: (api) => api.scenarioContent(this.scenario),
      work: async (workers, _, progress) => ({
        ...asked,
        points: await runSweep(workers, asked.sweep, asked.sampling, (points, done) =>
          progress({ ...asked, points }, done)
        )
      })
    };
  });

  baselineKey(parameter?: Parameter): string {
    return `sweep ${this.scenario} ${parameter?.key}`;
  }

  run(): void {
    if (this.plan) void this.job.start(this.plan);
  }

  /** Runs again with these choices. Choosing another record or parameter resets the range. */
  choose(patch: Partial<Pick<SweepChoices, 'record' | 'parameter' | 'measure' | 'goal'>>): void {
    Object.assign(this.chosen, 'measure' in patch ? {} : { from: undefined, to: undefined }, patch);
    this.run();
  }
}
