<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Play from '@lucide/svelte/icons/play';
  import { isMet } from '$lib/lab/tune/trials';
  import type { Goal } from '$lib/lab/tune/goals';
  import { toasts } from '../../../ui/toasts.svelte';
  import { joinWords, plural } from '$lib/model/wording/words';
  import IconButton from '../../../ui/IconButton.svelte';
  import FiguresTable from '../common/FiguresTable.svelte';
  import Panel from '../common/Panel.svelte';
  import { replay } from '../common/replay';
  import type { Tuned, TuneState } from './tune-state.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import { readingText, wantedText, parameterText } from './words';
  import { parameterName } from '$lib/lab/scenario/parameters';

  let { screen, tuned }: { screen: TuneState; tuned: Tuned } = $props();
  const studio = useStudio();
  const { verdict, ranges, values, goals, before, after, sampling } = $derived(tuned);
  const moved = $derived(
    ranges
      .map((range, at) => ({ ...range, value: values[at] }))
      .filter(({ parameter, value }) => value !== parameter.value)
  );
  const rows = $derived(
    goals.map((goal, at) => ({ goal, readings: moved.length ? [before[at], after[at]] : [after[at]] }))
  );
  const headings = $derived([
    { name: 'Goal', isWords: true },
    { name: 'Should be', isWords: true },
    { name: 'Now' },
    ...(moved.length ? [{ name: 'With the change' }] : [])
  ]);
  const faults = $derived(
    new Set(after.flatMap(({ fault }, at) => (fault ? `${goals[at].name} cannot be measured. ${fault}` : [])))
  );
  const title = $derived(
    {
      searching: screen.job.isRunning ? 'The best so far' : 'The best before it was cancelled',
      met: moved.length
        ? `Change ${plural(moved.length, 'number')}, and every goal is met`
        : 'Every goal is met as it stands',
      unconfirmed: 'Too close to call',
      unmet: 'No way was found to meet every goal'
    }[verdict]
  );
  const help = $derived(
    {
      searching: 'It has not been checked on fresh luck.',
      met: `Checked on ${plural(sampling.runs, 'run')} of fresh luck.`,
      unconfirmed: 'This meets the goals on some luck, but not on other. Use more runs, or wider goals.',
      unmet: `${moved.length ? 'This is the nearest.' : 'No change comes any nearer.'} Widen a range, add a number, or drop a goal.`
    }[verdict]
  );

  async function watch(goal: Goal, isChanged: boolean) {
    const playing = { seed: sampling.seed, variation: goal.variation };
    if (!isChanged) return replay(studio, goal.scenario, playing);
    const overrides = moved.map(({ parameter, value }) => ({ parameter, value }));
    const changes = overrides.map(
      ({ parameter, value }) => `${parameterName(studio.world, parameter)} at ${parameterText(parameter, value)}`
    );
    const note = `a change that is not applied: ${joinWords(changes)}`;
    const packs = await studio.analyst.ask((api) => api.tunedPacks(goal, overrides));
    if (packs) await replay(studio, goal.scenario, { ...playing, version: { packs, note } });
  }
</script>

<Panel {title} {help}>
  {#snippet tools()}
    {#if moved.length && verdict !== 'searching'}
      <button
        type="button"
        class="button"
        class:primary={verdict === 'met'}
        disabled={!screen.isCurrent}
        onclick={() => screen.apply(tuned)}
      >
        {verdict === 'met' ? 'Apply' : 'Apply anyway'}
      </button>
    {/if}
  {/snippet}
  {#if moved.length}
    <ul class="stack tight" aria-label="Changes">
      {#each moved as { parameter, value, low, high } (parameter.key)}
        <li class="notice">
          <span>
            {parameterName(studio.world, parameter)}:
            <strong class="figures">
              {parameterText(parameter, parameter.value)} → {parameterText(parameter, value)}
            </strong>
            {#if value === low || value === high}<span class="muted small">at the end of its range</span>{/if}
          </span>
        </li>
      {/each}
    </ul>
  {/if}
  {#each [...faults].slice(0, 3) as fault (fault)}<p class="notice warning">{fault}</p>{/each}
  <FiguresTable label="Each goal" {headings} {rows}>
    {#snippet cells({ goal, readings })}
      <th scope="row">{goal.name} <span class="muted small">in {studio.world.nameOf(goal.scenario)}</span></th>
      <td>{wantedText(goal)}</td>
      {#each readings as reading, side (side)}
        {@const [value, interval] = readingText(goal, reading)}
        <td class="number">
          <span class="row reading">
            <strong>{value}</strong><span class="muted small">{interval}</span>
            {#if isMet(goal, reading)}
              <CircleCheck class="success-text" role="img" aria-label="Met" />
            {:else}
              <CircleX class="error-text" role="img" aria-label="Not met" />
            {/if}
            <IconButton
              small
              icon={Play}
              label="Watch {goal.name} {side ? 'with the change' : 'as it is now'}"
              disabled={side > 0 && !screen.isCurrent}
              onclick={() => watch(goal, side > 0).catch((error: Error) => toasts.fail(error))}
            />
          </span>
        </td>
      {/each}
    {/snippet}
  </FiguresTable>
</Panel>

<style>
  .reading {
    justify-content: flex-end;
    white-space: nowrap;
  }

  @media (max-width: 760px) {
    .reading {
      flex-wrap: wrap;
      gap: 0 4px;
      white-space: normal;
    }
  }
</style>
