<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { ScenarioImpact } from '$lib/lab/impact/impact';
  import IconButton from '../../../ui/IconButton.svelte';
  import FiguresTable from '../common/FiguresTable.svelte';
  import Panel from '../common/Panel.svelte';
  import { replay } from '../common/replay';
  import type { Older } from '../../../parts/packs/older';
  import { useStudio } from '../../../state/studio.svelte';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { isClear, marginOf } from '$lib/lab/measures/estimates';
  import { EPSILON } from '$lib/formula/rounding';
  import { MEASURES } from '$lib/model/scope/measures';
  import { estimateText, changeText } from '../common/figures';

  let { impact, older, seed }: { impact: ScenarioImpact; older: Older; seed: number } = $props();
  const studio = useStudio();
  const HEADINGS = [{ name: 'Figure', isWords: true }, { name: 'Before' }, { name: 'Now' }, { name: 'Change' }];
  const version = $derived.by(() => {
    const content = older.version.scenarios.find(({ id }) => id === impact.scenario)?.content;
    return content && { packs: content.packs, note: `an older version: ${older.name}` };
  });
</script>

<Panel title={impact.name}>
  {#each Object.entries(impact.stops) as [side, stops] (side)}
    {#each stops as { runs, message } (message)}
      <p class="notice error">{plural(runs, 'run')} stopped early {side} the change. {message}</p>
    {/each}
  {/each}
  <FiguresTable label="Figures of {impact.name}" headings={HEADINGS} rows={impact.shifts}>
    {#snippet cells({ name, measure, before, after, change, run })}
      {@const { isShare, unit } = MEASURES[measure]}
      <th scope="row">{name}{unit ? ` (${unit})` : ''}</th>
      {#each [before, after] as side, index (index)}
        <td class="number">
          <span class="row side">
            {side ? estimateText(side, isShare)[0] : '–'}
            <span class="watch">
              {#if change?.mean}
                <IconButton
                  small
                  icon={Play}
                  label="Watch the run in which {name} changed most, as it {index ? 'goes now' : 'went before'}"
                  onclick={() => replay(studio, impact.scenario, { seed, run, version: index ? undefined : version })}
                />
              {/if}
            </span>
          </span>
        </td>
      {/each}
      <td class="number change">
        {#if change?.mean}
          {@const margin = marginOf(change) * (isShare ? 100 : 1)}
          <strong class:muted={!isClear(change)}>{changeText(change.mean, isShare)}</strong>
          <span class="muted small">
            {margin > EPSILON ? `± ${formatNumber(Number(margin.toPrecision(2)))}` : ''}{isClear(change)
              ? ''
              : ', may be luck'}
          </span>
        {:else}
          <span class="muted">{change ? 'none' : '–'}</span>
        {/if}
      </td>
    {/snippet}
  </FiguresTable>
</Panel>

<style>
  .side {
    justify-content: flex-end;
    gap: 2px;
  }

  .watch {
    min-width: 24px;
  }

  @media (max-width: 760px) {
    .side {
      flex-direction: column;
      align-items: flex-end;
    }

    .change span {
      display: block;
      white-space: normal;
    }
  }
</style>
