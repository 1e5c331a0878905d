<script lang="ts">
  import { plural } from '$lib/model/wording/words';
  import { whole } from '../common/figures';
  import { useStudio } from '../../../state/studio.svelte';
  import { bareId } from '$lib/model/data/ids';
  import { untrack } from 'svelte';
  import { setupOf } from '$lib/engine/state/setup';
  import { runLevels } from '$lib/lab/levels/levels';
  import { measuresOf, type Measure } from '$lib/lab/measures/measures';
  import { bandOf } from '$lib/lab/scenario/band';
  import { expectationsOf } from '$lib/lab/scenario/expectations';
  import { atLevels, inStep, levelPlanOf, levelsBetween, type LevelPair } from '$lib/lab/scenario/level-plan';
  import type { Cursor } from '$lib/model/editing/cursor';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Segments from '../../../ui/Segments.svelte';
  import Select from '../../../ui/Select.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import BandEditor from './BandEditor.svelte';
  import { LevelChoices, type Levelled } from './choices.svelte';
  import LevelResults from './LevelResults.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const scenario = untrack(() => cursor.subject.id);
  const [chosen, job] = retained(
    studio,
    `levels ${scenario}`,
    () => [new LevelChoices(), new Job<Levelled>(studio)] as const
  );
  const sides = $derived(levelPlanOf(studio.world, cursor.entity));
  const band = $derived(bandOf(cursor.entity));
  const measures = $derived.by((): Measure[] => {
    const own = [...expectationsOf(cursor.entity), ...(band ? [band] : [])].map(({ name, value }) => ({
      name: name ?? value,
      formula: value
    }));
    const all = [...measuresOf(setupOf(studio.world, cursor.entity)), ...own];
    return all.filter(({ formula }, index) => all.findIndex((each) => each.formula === formula) === index);
  });
  const measure = $derived(measures.find(({ formula }) => formula === (chosen.measure ?? band?.value)) ?? measures[0]);
  const from = $derived(chosen.from ?? band?.fromLevel ?? 1);
  const to = $derived(chosen.to ?? band?.toLevel ?? Math.max(10, sides?.heroes.level ?? 0, sides?.monsters.level ?? 0));

  const plan = $derived.by((): Plan<Levelled> | undefined => {
    if (!sides) return undefined;
    const { view, runs, seed } = chosen;
    const asked = { plan: sides, view, measure, runs, levels: levelsBetween(sides, from, to) };
    const pairs = asked.levels.flatMap((heroes): LevelPair[] =>
      view === 'grid'
        ? asked.levels.map((monsters) => ({ heroes, monsters }))
        : [view === 'together' ? inStep(sides, heroes) : { heroes, monsters: sides.monsters.level }]
    );
    return {
      seed,
      choices: [asked, seed],
      content: (api) => api.scenarioContent(scenario, undefined, [atLevels(asked.plan, pairs[0])]),
      work: async (workers, _, progress) => ({
        ...asked,
        cells: await runLevels(workers, asked.plan, pairs, asked.measure, { seed, runs }, (cells, done) =>
          progress({ ...asked, cells }, done)
        )
      })
    };
  });

  function choose(patch: Partial<Pick<LevelChoices, 'view' | 'measure'>>) {
    Object.assign(chosen, patch);
    if (plan) void job.start(plan);
  }

  const rows = ({ plan, measure, cells }: Levelled) => [
    [
      `Level of ${plan.heroes.name}`,
      `Level of ${plan.monsters.name || 'the others'}`,
      measure.name,
      '95% low',
      '95% high',
      'Not measured because'
    ],
    ...cells.map(({ heroes, monsters, mean, low, high, fault }) => [
      heroes,
      monsters,
      ...[mean, low, high].map((each) => (fault ? undefined : each)),
      fault
    ])
  ];
  const figures = ({ measure: { name, formula, isShare }, cells }: Levelled) =>
    cells
      .filter(({ fault }) => !fault)
      .map((cell) => ({
        id: `${formula} ${cell.heroes} ${cell.monsters}`,
        name: `${name}, level ${cell.heroes} against ${cell.monsters}`,
        estimate: cell,
        isShare
      }));
</script>

<RunBar
  {job}
  {plan}
  summary={({ cells, runs }) => `${plural(cells.length, 'fight')} of ${plural(runs, 'run')} each`}
  csv={{ name: `${bareId(scenario)}-levels`, rows }}
>
  <Labelled label="Scenario"><ScenarioPicker screen="levels" id={scenario} /></Labelled>
  <Labelled label="Measure">
    <Select
      label="Measure"
      choices={measures.map(({ formula, name }) => ({ value: formula, label: name }))}
      value={measure.formula}
      onchange={(measure) => choose({ measure })}
    />
  </Labelled>
  <Labelled label="From level">
    <NumberInput label="From level" value={from} onchange={(value) => (chosen.from = whole(value, 0))} />
  </Labelled>
  <Labelled label="To level">
    <NumberInput label="To level" value={to} onchange={(value) => (chosen.to = whole(value, 0))} />
  </Labelled>
  <RunsChoice label="Runs each" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
{#if !sides}
  <p class="notice">
    This needs a scenario with units in it, and a stat called Level. Make one of a unit’s stats grow, and Level is added
    for you.
  </p>
{:else}
  {#if sides.monsters.actors.length}
    <div>
      <Segments
        label="Whose level changes"
        options={{ together: 'Both sides in step', heroes: `Only ${sides.heroes.name}`, grid: 'Each against each' }}
        value={chosen.view}
        onchange={(view) => choose({ view })}
      />
    </div>
  {/if}
  <BandEditor {cursor} {measure} {from} {to} />
  <BaselineChanges key="levels {scenario}" {job} {figures} />
  {#if job.result}
    <LevelResults
      result={job.result}
      seed={job.from?.seed}
      band={band?.value === job.result.measure.formula ? band : undefined}
    />
  {/if}
{/if}
