<script lang="ts">
  import { untrack } from 'svelte';
  import { setupOf } from '$lib/engine/state/setup';
  import { sampleIn, type Batch } from '$lib/lab/measures/batch';
  import { keyOf } from '$lib/lab/measures/probes';
  import { suggestsRounds } from '$lib/lab/measures/suggest-rounds';
  import { runScenario } from '$lib/lab/scenario/run-scenario';
  import { bareId } from '$lib/model/data/ids';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { plural } from '$lib/model/wording/words';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import { screenLink } from '../../../state/links';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import { baselineOf } from '../common/baseline.svelte';
  import BaselineBar from '../common/BaselineBar.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import { SimulateChoices } from './choices.svelte';
  import { isInRounds, studyRows } from './findings';
  import SimulateResults from './SimulateResults.svelte';
  import SuggestRounds from './SuggestRounds.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const scenario = untrack(() => cursor.subject.id);
  const [chosen, job] = retained(
    studio,
    `study ${scenario}`,
    () => [new SimulateChoices(), new Job<Batch>(studio)] as const
  );
  const baseline = baselineOf<Batch>(studio, `simulate ${scenario}`);
  const setup = $derived(setupOf(studio.world, cursor.entity));
  const isIdle = $derived(
    !setup.casts.length && !setup.actors.some(({ priority, player }) => player || priority.length)
  );
  const draws = $derived(job.result ? sampleIn(job.result, keyOf('draws', '')).mean : 0);

  const plan = $derived.by((): Plan<Batch> => {
    const sampling = { seed: chosen.seed, runs: chosen.runs, error: chosen.error ? chosen.error / 100 : undefined };
    return {
      seed: sampling.seed,
      choices: sampling,
      content: (api) => api.scenarioContent(scenario),
      work: (workers, _, progress) => runScenario(workers, { scenario, probes: 'balance' }, sampling, progress)
    };
  });
</script>

<RunBar
  {job}
  {plan}
  summary={({ runs }) => plural(runs, 'run')}
  csv={{ name: bareId(scenario), rows: (batch) => studyRows(studio.world, setup, batch) }}
>
  <Labelled label="Scenario"><ScenarioPicker screen="lab" id={scenario} /></Labelled>
  <RunsChoice bind:runs={chosen.runs} bind:seed={chosen.seed} />
  <Labelled
    label="Stop early, once within"
    help="Stops early once damage and fight length are known to this share of themselves, and win rates to this many points."
  >
    <NumberInput
      label="Stop early, once within"
      value={chosen.error}
      unit="%"
      placeholder="Never"
      onchange={(value) => (chosen.error = value)}
    />
  </Labelled>
</RunBar>
{#if job.result}<BaselineBar {baseline} {job} />{/if}
{#if isIdle}
  <p class="notice">
    <span>
      No one in {cursor.entity.name} casts anything yet.
      <a href={screenLink('arena', scenario)}>Give its units spells to cast in the Arena</a>, or choose another
      scenario.
    </span>
  </p>
{/if}
{#if job.result && suggestsRounds(!!setup.rounds || isInRounds(job.result), draws)}
  <SuggestRounds {cursor} {draws} onswitched={() => job.start(plan)} />
{/if}
{#if job.result && job.from && setup.actors.length}<SimulateResults
    {cursor}
    {setup}
    batch={job.result}
    baseline={baseline.against(job)}
    seed={job.from.seed}
  />{/if}
