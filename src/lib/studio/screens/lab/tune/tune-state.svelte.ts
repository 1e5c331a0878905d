import { setupOf } from '$lib/engine/state/setup';
import type { Content } from '$lib/lab/content/content';
import { expectationsOf } from '$lib/lab/scenario/expectations';
import { nearestAllowed, parametersOf, setParameter, type Parameter } from '$lib/lab/scenario/parameters';
import { goalsOf, type GoalSet } from '$lib/lab/tune/goal-sets';
import type { Goal } from '$lib/lab/tune/goals';
import { rangeFault, type Range } from '$lib/lab/tune/ranges';
import { tune, type Tuning } from '$lib/lab/tune/tune';
import { roundLength } from '$lib/model/description/time-words';
import { plural } from '$lib/model/wording/words';
import { recordChoices } from '../../../parts/records/record-choices';
import type { Studio } from '../../../state/studio.svelte';
import { WorkerQuery } from '../../../state/worker-query.svelte';
import { RunChoices } from '../common/choices.svelte';
import { Job, retained, type Plan } from '../common/job.svelte';

/** A tuning, with what was asked for. */
export interface Tuned extends Tuning {
  ranges: Range[];
  goals: Goal[];
}

/** A number that may change. It goes by its key, so that it follows edits to its record. */
interface Mark {
  key: string;
  record: string;
  low: number;
  high: number;
}

/** Each list is left unset until the designer changes it, and follows the project until then. */
class TuneChoices extends RunChoices {
  sets = $state.raw<GoalSet[]>();
  marks = $state.raw<Mark[]>();
}

/** A trial plays every goal, so with many, as a band of levels has, each starts with fewer runs. */
const MANY = { goals: 10, runs: 250 };

const SUGGESTED = { amounts: 2, healths: 6 };

/** From half of the present value to double. */
export function markOf(parameter: Parameter): Mark {
  const { key, record, value } = parameter;
  const [low, high] = (value ? [value / 2, value * 2] : [0, 10])
    .map((end) => nearestAllowed(parameter, end))
    .sort((a, b) => a - b);
  return { key, record, low, high };
}

/** The state of the Tune screen. Must be made during its set-up. */
export class TuneState {
  readonly chosen: TuneChoices;
  readonly job: Job<Tuned>;
  readonly content: WorkerQuery<Content & { reached: string[] }>;

  constructor(private readonly studio: Studio) {
    const fresh = new TuneChoices();
    [this.chosen, this.job] = retained(studio, 'tune', () => [fresh, new Job<Tuned>(studio)] as const);
    if (this.chosen === fresh && this.goals.length >= MANY.goals) fresh.runs = MANY.runs;
    this.content = new WorkerQuery(
      studio,
      () => {
        const { goals } = this;
        return (api) => api.goalContent(goals);
      },
      () => this.job.from || this.job.isRunning || this.chosen.sets || this.chosen.marks || this.run()
    );
  }

  /** Every set of goals that the project's scenarios have. */
  readonly offered = $derived.by(() => {
    const { world } = this.studio;
    const scenarios = recordChoices(world, 'core:Scenario');
    return (['expectations', 'band', 'even', 'matchups'] as const)
      .flatMap((kind) => scenarios.map(({ value }): GoalSet => ({ kind, scenario: value })))
      .filter((set) => goalsOf(world, set.kind === 'matchups' ? { ...set, kind: 'even' } : set).length);
  });

  /** Until chosen, all that the designer has written down, or else an even fight. */
  readonly sets = $derived.by(() => {
    const written = this.offered.filter(({ kind }) => kind === 'expectations' || kind === 'band');
    return this.chosen.sets ?? (written.length ? written : this.offered.slice(0, 1));
  });

  readonly goals = $derived.by(() => this.sets.flatMap((set) => goalsOf(this.studio.world, set)));

  /** The numbers in the records that the goals' fights use. */
  readonly parameters = $derived.by(() => (this.content.result?.reached ?? []).flatMap((id) => this.parametersIn(id)));

  /** Until chosen, the first amounts, and the health of each fight's first two sides, so that every goal can move. */
  readonly marks = $derived.by(() => {
    if (this.chosen.marks) return this.chosen.marks;
    const { world } = this.studio;
    const leaders = this.sets.flatMap(({ scenario: id, units = [] }) => {
      const scenario = world.instanceOf('core:Scenario', id);
      const actors = scenario ? setupOf(world, scenario).actors : [];
      return [...units, actors.at(0)?.unit, actors.find(({ team }) => team !== actors[0].team)?.unit];
    });
    const usable = this.parameters.filter(({ value }) => value > 0);
    const growing = usable.filter(({ growth, mapKey }) => growth && mapKey === 'core:health');
    // A band is evened out by how its enemies grow. Every further number costs many trials at every level.
    const enemies = this.sets.flatMap(({ kind, scenario: id }) => {
      const scenario = kind === 'band' && world.instanceOf('core:Scenario', id);
      const actors = scenario ? setupOf(world, scenario).actors : [];
      const foes = actors.filter(({ team }) => team !== actors[0].team);
      return foes.find(({ unit }) => growing.some(({ record }) => record === unit))?.unit ?? [];
    });
    if (enemies.length && this.sets.every(({ kind }) => kind === 'band'))
      return growing
        .filter(({ record }) => enemies.includes(record))
        .slice(0, SUGGESTED.healths)
        .map(markOf);
    const amounts = usable.filter(({ field }) => field === 'amount');
    const healths = usable.filter(
      ({ record, field, mapKey, growth }) =>
        (field === 'stats' || growth) && mapKey === 'core:health' && leaders.includes(record)
    );
    return [...amounts.slice(0, SUGGESTED.amounts), ...healths.slice(0, SUGGESTED.healths)].map(markOf);
  });

  readonly ranges = $derived.by(() =>
    this.marks.flatMap(({ key, record, low, high }): Range[] => {
      const parameter = this.parametersIn(record).find((each) => each.key === key);
      return parameter ? [{ parameter, low, high }] : [];
    })
  );

  readonly plan = $derived.by((): Plan<Tuned> | undefined => {
    const { ranges, goals } = this;
    if (!goals.length || !ranges.length || ranges.some(rangeFault)) return undefined;
    const sampling = { seed: this.chosen.seed, runs: this.chosen.runs };
    // The content's hash leaves expectations out.
    const formulas = this.sets.map(({ scenario }) => {
      const entity = this.studio.world.instance(scenario);
      return entity && expectationsOf(entity);
    });
    return {
      seed: sampling.seed,
      choices: [ranges, goals, sampling, formulas],
      content: (api) => api.goalContent(goals),
      work: async (workers, _, progress) => ({
        ranges,
        goals,
        ...(await tune(workers, ranges, goals, sampling, (sofar, done) => progress({ ranges, goals, ...sofar }, done)))
      })
    };
  });

  /** Whether the result is of the content and the choices as they are now. */
  readonly isCurrent = $derived.by(() => {
    const { from, isRunning } = this.job;
    const isSame = from?.hash === this.content.result?.hash && from?.choices === JSON.stringify(this.plan?.choices);
    return !isRunning && !this.content.isStale && isSame;
  });

  run(): void {
    if (this.plan) void this.job.start(this.plan);
  }

  /** Makes the change as one edit, and checks the goals again. */
  apply({ ranges, values }: Tuned): void {
    const changes = ranges.flatMap(({ parameter }, at) =>
      values[at] === parameter.value ? [] : { parameter, value: values[at] }
    );
    const numbers = plural(changes.length, 'number');
    this.chosen.marks = this.marks;
    const isDone = this.studio.edit(`Tune ${numbers}`, (draft) => {
      for (const { parameter, value } of changes) setParameter(draft, parameter, value);
      return true;
    });
    if (!isDone) return;
    this.studio.announce(`Tuned ${numbers}.`);
    this.run();
  }

  private parametersIn(id: string): Parameter[] {
    const { world } = this.studio;
    const entity = world.instance(id);
    const lengths = this.sets.map(({ scenario }) => {
      const fight = world.instance(scenario);
      return fight && roundLength(world, fight);
    });
    return entity
      ? parametersOf(world, entity, lengths.every((each) => each === lengths[0]) ? lengths[0] : undefined)
      : [];
  }
}
