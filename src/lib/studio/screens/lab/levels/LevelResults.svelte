<script lang="ts">
  import { plural, formatNumber } from '$lib/model/wording/words';
  import { estimateText } from '../common/figures';
  import type { LevelCell } from '$lib/lab/levels/levels';
  import { standingIn, type Band } from '$lib/lab/scenario/band';
  import { atLevels } from '$lib/lab/scenario/level-plan';
  import { replayLink } from '../../../parts/scenario/replay-link';
  import { screenLink } from '../../../state/links';
  import Chart from '../../../ui/Chart.svelte';
  import Matrix from '../../../ui/Matrix.svelte';
  import EstimateCell from '../common/EstimateCell.svelte';
  import HeatCell from '../common/HeatCell.svelte';
  import Panel from '../common/Panel.svelte';
  import type { Levelled } from './choices.svelte';

  let { result, band, seed }: { result: Levelled; band?: Band; seed?: number } = $props();
  const { plan, measure, cells, levels, view } = $derived(result);
  const sound = $derived(cells.filter(({ fault }) => !fault));
  const faulty = $derived(cells.filter(({ fault }) => fault));
  const axis = $derived(levels.map((level) => ({ value: String(level), label: String(level) })));
  const [least, most] = $derived([Math.min, Math.max].map((pick) => pick(...sound.map(({ mean }) => mean))));
  const WORDS = {
    inside: 'In the band',
    above: 'Above the band',
    below: 'Below the band',
    unclear: 'Too close to tell'
  };
  const MARKS = { inside: '✓', above: '↑', below: '↓', unclear: '?' };
  const HEAT = { inside: 0, above: 0.7, below: -0.7, unclear: 0 };

  const standing = (cell: LevelCell) =>
    band && !cell.fault && cell.heroes >= band.fromLevel && cell.heroes <= band.toLevel
      ? standingIn(band, cell)
      : undefined;
  const outside = $derived(cells.filter((cell) => ['above', 'below'].includes(standing(cell) ?? '')));
  const link = (cell: LevelCell) => replayLink(plan.scenario, { seed, variation: atLevels(plan, cell) });
  const heat = ({ mean }: LevelCell) => (measure.isShare ? mean * 2 - 1 : (mean - least) / (most - least) || 0);
  const edges = $derived(
    [band?.min, band?.max]
      .flatMap((y) =>
        band && y !== undefined
          ? { y, from: Math.max(band.fromLevel, levels[0]), to: Math.min(band.toLevel, Math.max(...levels)) }
          : []
      )
      .filter(({ from, to }) => from <= to)
  );
</script>

{#if faulty.length}<p class="notice warning">
    {plural(faulty.length, 'fight')} could not be measured. {faulty[0].fault}
  </p>{/if}
{#if sound.length > 1 && least === most}<p class="notice">
    It is the same at every level tried. Either the fight is one-sided, or nothing in it grows with Level.
  </p>{/if}
{#if view === 'together' && outside.length}
  <p class="notice warning">
    <span>
      {plural(outside.length, 'level')}
      {outside.length > 1 ? 'are' : 'is'} outside the band.
      <a href={screenLink('tune')}>Even them out in Tune</a>
    </span>
  </p>
{/if}
{#if view === 'grid'}
  <Panel
    title={measure.name}
    help="By each side’s level. Click one to watch it.{band
      ? ' ✓ is in the band, ↑ above it, ↓ below it, and ? too close to tell.'
      : ''}"
  >
    <Matrix rowTitle={plan.heroes.name} columnTitle={plan.monsters.name} rows={axis} columns={axis}>
      {#snippet cell(row, column)}
        {@const found = cells.find(
          ({ heroes, monsters }) => `${heroes}` === row.value && `${monsters}` === column.value
        )}
        {#if found}
          {@const stands = standing(found)}
          {@const texts = estimateText(found, measure.isShare)}
          <HeatCell
            text={found.fault ? '–' : `${texts[0]} ${stands ? MARKS[stands] : ''}`}
            label="Level {row.label} against {column.label}: {found.fault ??
              [...texts, stands && WORDS[stands]].filter(Boolean).join(', ')}"
            heat={stands ? HEAT[stands] : band || found.fault ? 0 : heat(found)}
            href={link(found)}
          />
        {/if}
      {/snippet}
    </Matrix>
  </Panel>
{:else}
  <div class="panels">
    <Panel title={measure.name}>
      <Chart
        label="{measure.name} by level"
        height={320}
        options={(plot) => ({
          marginLeft: 52,
          marginBottom: 38,
          x: { label: `Level of ${plan.heroes.name}`, ticks: levels, tickFormat: formatNumber },
          y: {
            label: null,
            grid: true,
            nice: true,
            domain: measure.isShare ? [0, 1] : undefined,
            tickFormat: measure.isShare ? '~%' : formatNumber
          },
          marks: [
            plot.rectX(edges.length > 1 ? [edges[0]] : [], {
              x1: 'from',
              x2: 'to',
              y1: 'y',
              y2: () => band?.max,
              fill: 'var(--success)',
              fillOpacity: 0.12
            }),
            plot.ruleY(edges, { y: 'y', x1: 'from', x2: 'to', stroke: 'var(--success)' }),
            plot.areaY(sound, { x: 'heroes', y1: 'low', y2: 'high', fill: 'var(--accent)', fillOpacity: 0.25 }),
            plot.lineY(sound, { x: 'heroes', y: 'mean', stroke: 'var(--accent)', strokeWidth: 2, marker: 'dot' })
          ]
        })}
      />
    </Panel>
    <Panel title="By level" help="Click a level to watch it.">
      <table class="figures-table">
        <tbody>
          {#each cells as cell (cell.heroes)}
            {@const stands = standing(cell)}
            <tr>
              <th scope="row">
                <a href={link(cell)}>
                  Level {cell.heroes}{plan.monsters.actors.length ? ` against ${cell.monsters}` : ''}
                </a>
              </th>
              {#if cell.fault}<td class="number muted">Not measured</td>{:else}<EstimateCell
                  estimate={cell}
                  isShare={measure.isShare}
                />{/if}
              {#if band}<td class:warning-text={stands && HEAT[stands]}>{stands && WORDS[stands]}</td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    </Panel>
  </div>
{/if}
