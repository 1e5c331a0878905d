<script lang="ts">
  import { parameterHeading } from '$lib/lab/scenario/parameters';
  import { bareId } from '$lib/model/data/ids';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { recordChoice } from '../../../parts/records/record-choices';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Select from '../../../ui/Select.svelte';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import Expectations from '../common/Expectations.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import Solver from './Solver.svelte';
  import { SweepState, type Swept } from './sweep-state.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const screen = new SweepState(studio, () => cursor);
  const { scenario, chosen, job } = screen;
  const { records, record, parameter, measures, measure, current, plan } = $derived(screen);

  const recordOptions = $derived(
    records.map(({ entity }) => ({ ...recordChoice(studio.world, entity), group: entity.cls.name }))
  );
  const parameterOptions = $derived(
    (record?.parameters ?? []).map(({ key, name, scaled, value }) => ({
      value: key,
      label: name,
      hint: scaled ? 'as a multiple' : String(value)
    }))
  );
  const measureOptions = $derived(measures.map(({ formula, name }) => ({ value: formula, label: name })));

  const rows = ({ sweep, measure, points }: Swept) => [
    [parameterHeading(studio.world, sweep.parameter), measure.name, '95% low', '95% high', 'Fault'],
    ...points.map(({ value, mean, low, high, fault }) => [value, mean, low, high, fault])
  ];

  const figures = ({ sweep, measure: { name, formula, isShare }, points }: Swept) =>
    points
      .filter(({ fault }) => !fault)
      .map((point) => ({
        id: `${formula} ${point.value}`,
        name: `${name}, at ${sweep.parameter.scaled ? '×' : ''}${formatNumber(point.value)}`,
        estimate: point,
        isShare
      }));
</script>

<RunBar
  {job}
  {plan}
  summary={({ points, sampling }) => `${plural(points.length, 'value')} of ${plural(sampling.runs, 'run')} each`}
  csv={{ name: `${bareId(scenario)}-sweep`, rows }}
>
  <Labelled label="Scenario"><ScenarioPicker screen="sweep" id={scenario} /></Labelled>
  <Labelled label="In">
    <Select
      label="In"
      choices={recordOptions}
      value={record?.entity.id}
      onchange={(id) => screen.choose({ record: id })}
    />
  </Labelled>
  <Labelled label="Vary">
    <Select
      label="Vary"
      choices={parameterOptions}
      value={parameter?.key}
      onchange={(key) => screen.choose({ parameter: key })}
    />
  </Labelled>
  {#each [['from', 'From'], ['to', 'To']] as const as [end, label] (end)}
    <Labelled {label}>
      <NumberInput
        {label}
        value={current?.sweep[end]}
        unit={parameter?.scaled ? '×' : undefined}
        onchange={(value) => (chosen[end] = value)}
      />
    </Labelled>
  {/each}
  <Labelled label="And measure">
    <Select
      label="And measure"
      choices={measureOptions}
      value={measure.formula}
      onchange={(formula) => screen.choose({ measure: formula, goal: undefined })}
    />
  </Labelled>
  <RunsChoice label="Runs each" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
<BaselineChanges key={screen.baselineKey(job.result?.sweep.parameter)} {job} {figures} />
{#if job.result && current}<Solver {cursor} swept={job.result} {current} {chosen} onapplied={() => screen.run()} />{/if}
<Expectations {cursor} />
