<script lang="ts">
  import { whole } from '../common/figures';
  import { useStudio } from '../../../state/studio.svelte';
  import { bareId } from '$lib/model/data/ids';
  import { screenLink } from '../../../state/links';
  import { lookOfId } from '../../../parts/records/looks';
  import { recordChoices } from '../../../parts/records/record-choices';
  import { untrack } from 'svelte';
  import { setupOf, type ActorSetup } from '$lib/engine/state/setup';
  import { matchupVariations, runMatchups, type Matchups, MOST_UNITS } from '$lib/lab/matchups/matchups';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { plural } from '$lib/model/wording/words';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import Pill from '../../../ui/Pill.svelte';
  import Select from '../../../ui/Select.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import RunBar from '../common/RunBar.svelte';
  import { MatchupChoices } from './choices.svelte';
  import MatchupResults from './MatchupResults.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const AT_FIRST = 12;
  const studio = useStudio();
  const scenario = untrack(() => cursor.subject.id);
  const [chosen, job] = retained(
    studio,
    `matchups ${scenario}`,
    () => [new MatchupChoices(), new Job<Matchups>(studio)] as const
  );
  const { actors } = $derived(setupOf(studio.world, cursor.entity));
  const actor = $derived(actors.find(({ id }) => id === chosen.actor) ?? actors.at(0));
  const enemies = $derived(actors.filter(({ team }) => team !== actor?.team));
  const against = $derived(enemies.find(({ id }) => id === chosen.against) ?? enemies.at(0));
  const placesOf = (some: ActorSetup[]) => some.map(({ id, name }) => ({ value: id, label: name }));
  const units = $derived(
    (
      chosen.units ??
      [...new Set([...actors.flatMap(({ unit }) => unit ?? []), ...studio.world.idsOf('core:Unit')])].slice(0, AT_FIRST)
    ).filter((id) => studio.world.instanceOf('core:Unit', id))
  );

  const plan = $derived.by((): Plan<Matchups> | undefined => {
    if (!actor || !against || units.length < 2) return undefined;
    const question = { scenario, actor: actor.id, against: against.id, team: actor.team, units };
    const sampling = { seed: chosen.seed, runs: Infinity, error: chosen.error / 100 };
    return {
      seed: sampling.seed,
      choices: [question, sampling],
      content: (api) => api.scenarioContent(scenario, undefined, matchupVariations(question)),
      work: (workers, _, progress) => runMatchups(workers, question, sampling, progress)
    };
  });

  const summary = ({ cells }: Matchups) =>
    `${plural(cells.flat().length, 'matchup')}, ${plural(
      cells.flat().reduce((sum, { runs }) => sum + runs, 0),
      'run'
    )} in all`;
  const rows = ({ units, cells }: Matchups) => [
    ['Unit', 'Against', 'Win rate', '95% low', '95% high', 'Timeout rate', 'Runs', 'Stopped by'],
    ...cells.flatMap((row, i) =>
      row.map(({ mean, low, high, timeouts, runs, stops }, j) => [
        studio.world.nameOf(units[i]),
        studio.world.nameOf(units[j]),
        mean,
        low,
        high,
        timeouts,
        runs,
        stops.at(0)?.message
      ])
    )
  ];
  const figures = ({ units, cells }: Matchups) =>
    cells.flatMap((row, i) =>
      row.map((estimate, j) => ({
        id: `${units[i]} ${units[j]}`,
        name: `Win rate of ${studio.world.nameOf(units[i])} against ${studio.world.nameOf(units[j])}`,
        estimate,
        isShare: true
      }))
    );
</script>

<RunBar {job} {plan} {summary} csv={{ name: `${bareId(scenario)}-matchups`, rows }}>
  <Labelled label="Scenario"><ScenarioPicker screen="matchups" id={scenario} /></Labelled>
  <Labelled label="In the place of">
    <Select
      label="In the place of"
      choices={placesOf(actors)}
      value={actor?.id}
      onchange={(id) => (chosen.actor = id)}
    />
  </Labelled>
  <Labelled label="Against the place of">
    <Select
      label="Against the place of"
      choices={placesOf(enemies)}
      value={against?.id}
      onchange={(id) => (chosen.against = id)}
    />
  </Labelled>
  <Labelled label="To within ± points" help="A matchup stops once its win rate is known this closely.">
    <NumberInput
      label="To within ± points"
      value={chosen.error}
      onchange={(value = 2) => (chosen.error = Math.min(Math.max(value, 0.1), 10))}
    />
  </Labelled>
  <Labelled label="Seed">
    <NumberInput label="Seed" value={chosen.seed} onchange={(value) => (chosen.seed = whole(value, 0))} />
  </Labelled>
</RunBar>
<div class="row wrap" role="group" aria-label="Units">
  {#each units as id (id)}
    <Pill
      name={studio.world.nameOf(id)}
      list="the matchups"
      look={lookOfId(studio.world, id)}
      onremove={() => (chosen.units = units.filter((each) => each !== id))}
    />
  {/each}
  {#if units.length < Math.min(MOST_UNITS, studio.world.idsOf('core:Unit').length)}
    <Picker
      label="Add a unit"
      class="button quiet small"
      choices={() => recordChoices(studio.world, 'core:Unit', (id) => !units.includes(id))}
      onpick={(id) => id && (chosen.units = [...units, id])}
    >
      Add a unit
    </Picker>
  {/if}
</div>
{#if !against}
  <p class="notice">
    <span>Matchups need two teams. <a href={screenLink('arena', scenario)}>Add an enemy in the Arena</a>.</span>
  </p>
{:else if units.length < 2}
  <p class="notice">Matchups need at least two units.</p>
{:else if actors.length > 2}
  <p class="muted small">
    Only these two places change: the rest of the scenario fights too. For one against one, choose a scenario with two
    actors.
  </p>
{/if}
<BaselineChanges key="matchups {scenario}" {job} {figures} />
{#if job.result}<MatchupResults matchups={job.result} seed={job.from?.seed} isRunning={job.isRunning} />{/if}
