<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { parameterHeading, parameterName, setParameter } from '$lib/lab/scenario/parameters';
  import { runSweep, solve, type Solution } from '$lib/lab/sweep/sweep';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { formatNumber } from '$lib/model/wording/words';
  import Blocked from '../../../parts/playback/Blocked.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import { WorkerQuery } from '../../../state/worker-query.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import { estimateWords } from '../common/figures';
  import { Job } from '../common/job.svelte';
  import Panel from '../common/Panel.svelte';
  import { pin } from '../common/pinning';
  import type { SweepChoices } from './choices.svelte';
  import type { Swept } from './sweep-state.svelte';
  import SweepChart from './SweepChart.svelte';

  /** `current` is the sweep as it is chosen now, which `swept` may lag behind. */
  let {
    cursor,
    swept,
    current,
    chosen,
    onapplied
  }: { cursor: Cursor; swept: Swept; current: Omit<Swept, 'points'>; chosen: SweepChoices; onapplied: () => void } =
    $props();
  const studio = useStudio();
  const job = new Job<{ solution?: Solution; question: string }>(studio);
  const { measure, sweep, sampling } = $derived(current);
  const { parameter } = $derived(sweep);
  const goal = $derived(chosen.goal === undefined ? undefined : chosen.goal / (measure.isShare ? 100 : 1));
  const question = $derived(JSON.stringify([current, goal]));
  const content = new WorkerQuery(studio, () => {
    const { scenario } = sweep;
    return (api) => api.scenarioContent(scenario);
  });
  /** An answer holds only for the question asked, and the content as it was then. */
  const answer = $derived(
    job.result?.question === question && job.from?.hash === content.result?.hash && !job.isRunning
      ? job.result.solution
      : undefined
  );
  const name = $derived(parameterName(studio.world, parameter));
  const valueText = (value: number) => `${parameter.scaled ? '×' : ''}${formatNumber(value)}`;
  const measured = $derived(measure.name.charAt(0).toLowerCase() + measure.name.slice(1));
  const outcomeText = (solution: Solution) => estimateWords(solution, measure.isShare, measure.unit);

  function find(event: SubmitEvent) {
    event.preventDefault();
    const [asked, target, of, runs] = [question, goal ?? 0, sweep, sampling];
    void job.start({
      seed: runs.seed,
      choices: asked,
      content: (api) => api.scenarioContent(of.scenario),
      work: async (workers) => ({
        question: asked,
        solution: await solve(workers, of, await runSweep(workers, of, runs), target, runs)
      })
    });
  }

  function apply({ value }: Solution) {
    const message = `${parameter.scaled ? 'Multiplied' : 'Set'} ${name} ${parameter.scaled ? 'by' : 'to'} ${formatNumber(value)}`;
    studio.edit(message, (draft) => setParameter(draft, parameter, value));
    studio.announce(`${message}.`);
    onapplied();
  }
</script>

<Panel title={swept.measure.name} help="The band is the 95% confidence interval. Every value meets the same luck.">
  <SweepChart
    points={swept.points}
    x={parameterHeading(studio.world, swept.sweep.parameter)}
    y={swept.measure.unit ? `${swept.measure.name} (${swept.measure.unit})` : swept.measure.name}
    isShare={swept.measure.isShare}
    now={swept.sweep.parameter.value}
    {goal}
    {answer}
  />
  {#each swept.points.filter(({ fault }) => fault).slice(0, 3) as { value, fault } (value)}<p class="notice warning">
      At {valueText(value)}: {fault}
    </p>{/each}
</Panel>
<Panel title="Solve">
  <form class="row wrap" onsubmit={find}>
    <span>
      Change <strong>{name}</strong> until <strong>{measured}</strong> averages
    </span>
    <span class="goal stack">
      <NumberInput
        label="Goal"
        value={chosen.goal}
        unit={measure.isShare ? '%' : measure.unit}
        onchange={(value) => (chosen.goal = value)}
      />
    </span>
    {#if job.isRunning}
      <button type="button" class="button" onclick={() => job.cancel()}>Cancel</button><progress aria-label="Solving"
      ></progress>
    {:else}
      <button class="button primary" disabled={goal === undefined}>Solve</button>
    {/if}
  </form>
  <Blocked source={job} />
  {#if answer}
    <div class="notice" class:warning={!answer.bracketed} data-testid="solution">
      <span class="grow">
        {#if answer.bracketed}
          <strong>{valueText(answer.value)}</strong> gives {outcomeText(answer)}.
        {:else}
          Nothing in this range gets there, so try a wider one. The nearest is <strong>
            {valueText(answer.value)}
          </strong>, which gives {outcomeText(answer)}.
        {/if}
      </span>
      <button
        type="button"
        class="button small"
        onclick={() => pin(studio, () => cursor.slot('expect'), measure, answer)}
      >
        <Pin />Pin this…
      </button>
      <button type="button" class="button primary small" onclick={() => apply(answer)}>Apply</button>
    </div>
  {/if}
</Panel>

<style>
  .goal {
    width: 90px;
  }

  .notice {
    align-items: center;
  }
</style>
