<script lang="ts">
  import { pairing, type Matchups } from '$lib/lab/matchups/matchups';
  import { standingsOf } from '$lib/lab/matchups/standings';
  import { marginOf, percent } from '$lib/lab/measures/estimates';
  import { plural } from '$lib/model/wording/words';
  import { chosenRecord } from '../../../parts/records/record-choices';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import { replayLink } from '../../../parts/scenario/replay-link';
  import { useStudio } from '../../../state/studio.svelte';
  import Matrix from '../../../ui/Matrix.svelte';
  import { estimateWords, signedBriefly } from '../common/figures';
  import HeatCell from '../common/HeatCell.svelte';
  import Panel from '../common/Panel.svelte';

  let { matchups, seed, isRunning }: { matchups: Matchups; seed?: number; isRunning: boolean } = $props();
  const studio = useStudio();
  const { units, cells } = $derived(matchups);
  const ranking = $derived(isRunning ? undefined : standingsOf(matchups)?.sort((a, b) => b.edge.mean - a.edge.mean));
  const shown = $derived(
    (ranking?.map(({ unit }) => unit) ?? units).flatMap((id) => chosenRecord(studio.world, id) ?? [])
  );
  const stopped = $derived(cells.flat().filter(({ stops }) => stops.length));
  const stalled = $derived(cells.flat().filter(({ timeouts }) => timeouts > 0.5));
</script>

{#if stopped.length}
  <p class="notice warning">
    Runs were cut short in {plural(stopped.length, 'matchup')}, marked *. {stopped[0].stops[0].message}
  </p>
{/if}
{#if stalled.length}
  <p class="notice warning">
    Most runs ran out of time in {plural(stalled.length, 'matchup')}, marked †. That is a win for neither side.
  </p>
{/if}
<div class={units.length > 9 ? 'stack loose' : 'panels'}>
  <Panel
    title="Win rates"
    help="The percentage of fights that the row’s team wins: a draw is no win. Click one to watch it."
  >
    <Matrix rowTitle="Unit" columnTitle="Against" rows={shown} columns={shown} compact>
      {#snippet cell(row, column)}
        {@const found = cells.at(units.indexOf(row.value))?.at(units.indexOf(column.value))}
        {#if found}
          <HeatCell
            text="{Math.round(found.mean * 100)}{found.stops.length ? '*' : found.timeouts > 0.5 ? '†' : ''}"
            label="{row.label} against {column.label}: wins {estimateWords(found, true)}"
            heat={found.mean * 2 - 1 + found.timeouts}
            href={replayLink(matchups.scenario, { seed, variation: pairing(matchups, row.value, column.value) })}
          />
        {/if}
      {/snippet}
    </Matrix>
  </Panel>
  {#if ranking}
    <Panel
      title="Ranking"
      help="Edge is how many points more a unit wins than its rivals do in its place. Best mix is how often to pick each, so that no unit has the upper hand against you."
    >
      {#if ranking.every(({ edge }) => edge.low <= 0 && edge.high >= 0)}
        <p class="notice">No unit is clearly ahead or behind on average, so the order says little.</p>
      {/if}
      <div class="sideways">
        <table class="figures-table">
          <thead>
            <tr>
              <th scope="col">Unit</th><th scope="col" class="number">Edge</th><th scope="col" class="number">
                Best mix
              </th>
            </tr>
          </thead>
          <tbody>
            {#each ranking as { unit, edge, share, neverWorthIt } (unit)}
              <tr>
                <th scope="row"><RecordLink id={unit} /></th>
                <td class="number">
                  <strong>{signedBriefly(edge.mean * 100)}</strong>
                  <span class="muted small">± {(marginOf(edge) * 100).toFixed(1)}</span>
                </td>
                <td class="number" class:muted={!share}>
                  {neverWorthIt ? 'Never worth picking' : share ? percent(share) : 'Too close to tell'}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    </Panel>
  {/if}
</div>
