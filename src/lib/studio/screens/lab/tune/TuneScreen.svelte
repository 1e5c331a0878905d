<script lang="ts">
  import type { CsvCell } from '$lib/formats/delimited/csv';
  import { parameterHeading } from '$lib/lab/scenario/parameters';
  import { isMet } from '$lib/lab/tune/trials';
  import { plural } from '$lib/model/wording/words';
  import Blocked from '../../../parts/playback/Blocked.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import GoalChoices from './GoalChoices.svelte';
  import NumberChoices from './NumberChoices.svelte';
  import { TuneState, type Tuned } from './tune-state.svelte';
  import TuneResults from './TuneResults.svelte';

  const studio = useStudio();
  const screen = new TuneState(studio);
  const { chosen, job } = screen;

  const rows = ({ ranges, values, goals, before, after }: Tuned): CsvCell[][] => [
    ['Number or goal', 'Scenario', 'Least', 'Most', 'Before', 'After', '95% low', '95% high', 'Met'],
    ...ranges.map(({ parameter, low, high }, at) => {
      const name = parameterHeading(studio.world, parameter);
      return [name, '', low, high, parameter.value, values[at], '', '', ''];
    }),
    ...goals.map((goal, at) => {
      const { mean, low, high, fault } = after[at];
      const figures = [before[at].fault ? '' : before[at].mean, ...(fault ? ['', '', ''] : [mean, low, high])];
      return [
        goal.name,
        studio.world.nameOf(goal.scenario),
        goal.min,
        goal.max,
        ...figures,
        isMet(goal, after[at]) ? 'Yes' : 'No'
      ];
    })
  ];
</script>

<div class="panels">
  <GoalChoices {screen} />
  <NumberChoices {screen} />
</div>
{#if !job.errors.length}<Blocked source={screen.content} />{/if}
<RunBar {job} plan={screen.plan} summary={({ trials }) => plural(trials, 'trial')} csv={{ name: 'tuning', rows }}>
  <RunsChoice label="Runs a trial" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
{#if job.result}<TuneResults {screen} tuned={job.result} />{/if}
