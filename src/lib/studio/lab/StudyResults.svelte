<script lang="ts">
  import type { Setup } from '$lib/engine/setup';
  import type { Batch } from '$lib/lab/batch';
  import { teamName } from '$lib/lab/measures';
  import { binsOf, medianRun } from '$lib/lab/sample';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { plural } from '$lib/model/words';
  import Pin from '@lucide/svelte/icons/pin';
  import Play from '@lucide/svelte/icons/play';
  import { useStudio } from '../state/studio.svelte';
  import ChoiceMark from '../ui/ChoiceMark.svelte';
  import Histogram from '../ui/Histogram.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import Severity from '../ui/Severity.svelte';
  import Bars from './Bars.svelte';
  import Expectations from './Expectations.svelte';
  import { estimateText } from './figures';
  import { findingsOf, type Finding } from './findings';
  import Headline from './Headline.svelte';
  import Panel from './Panel.svelte';
  import { pin } from './pinning';
  import { replay } from './replay';

  let { cursor, setup, batch, seed }: { cursor: Cursor; setup: Setup; batch: Batch; seed: number } = $props();
  const studio = useStudio();
  const teams = $derived([...new Set(setup.actors.map(({ team }) => team))]);
  let side = $state(0);
  let shown = $state('Damage');
  const { headlines, lead, sources, uptimes, starvation, items, actors } = $derived(
    findingsOf(studio.world, setup, batch, teams.at(side) ?? teams[0])
  );
  const shaped = $derived(headlines.filter(({ sample }) => sample.bins && sample.count));
  const spread = $derived(shaped.find(({ name }) => name === shown) ?? shaped.at(0));
  const replays = $derived(Object.entries({ Worst: lead.minRun, Median: medianRun(lead), Best: lead.maxRun }));

  const pinned = (finding: Finding) => () =>
    finding.measure && pin(studio, () => cursor.slot('expect'), finding.measure, finding);
</script>

{#each batch.stops as { runs, message } (message)}
  <p class="notice error" role="alert">
    <Severity severity="error" /><span><strong>{plural(runs, 'run')} stopped early.</strong> {message}</span>
  </p>
{/each}
<div class="row wrap">
  {#if teams.length > 1}
    <span class="muted">From the side of</span>
    <Segments
      label="Side"
      options={Object.fromEntries(teams.map((team, index) => [index, teamName(team)]))}
      value={String(side)}
      onchange={(index) => (side = Number(index))}
    />
  {/if}
  <span class="grow"></span>
  <span class="muted" title="By the health that this side has left, less what its enemies have">
    Replay the run that went
  </span>
  {#each replays as [name, run] (name)}
    <button type="button" class="button small" onclick={() => replay(studio, cursor.subject.id, { seed, run })}>
      <Play />{name}
    </button>
  {/each}
</div>
<div class="headlines">
  {#each headlines as finding (finding.name)}<Headline {finding} onpin={pinned(finding)} />{/each}
</div>
<div class="panels">
  {#if spread}
    <Panel title="Spread over the runs">
      {#snippet tools()}
        <Segments
          label="Spread of"
          options={Object.fromEntries(
            shaped.map(({ name }) => [name, name.replace('Damage per', 'Per').replace('Fight l', 'L')])
          )}
          value={spread.name}
          onchange={(name) => (shown = name)}
        />
      {/snippet}
      <Histogram
        label={spread.name.toLowerCase()}
        bins={binsOf(spread.sample)}
        mean={spread.mean}
        interval={spread}
        height={170}
      />
    </Panel>
  {/if}
  <Panel title="Damage by source" help="In an average run. Whiskers and ranges are 95% confidence intervals.">
    <Bars findings={sources} none="This side deals no damage." />
  </Panel>
  <Panel title="Status uptime" help="The share of the fight for which a unit bears each status.">
    <Bars findings={uptimes} none="No one gets a status." />
  </Panel>
  <Panel
    title="Resource starvation"
    help="The share of the fight that a unit stands idle, with a spell ready that it cannot pay for."
  >
    <Bars findings={starvation} none="No one is ever held up by a cost." />
  </Panel>
  {#if items.length}
    <Panel title="Items" help="How many are used up and dropped in an average run.">
      <Bars findings={items} />
    </Panel>
  {/if}
  <Panel title="At the end">
    <table class="figures-table">
      <thead>
        <tr>
          <th scope="col">Unit</th><th scope="col" class="number">Falls</th><th scope="col" class="number">
            Health left
          </th><td></td>
        </tr>
      </thead>
      <tbody>
        {#each actors as { fell, health }, index (index)}
          <tr>
            <th scope="row"><span class="row"><ChoiceMark icon={fell.icon} color={fell.color} />{fell.name}</span></th>
            {#each [fell, health] as finding, at (at)}
              {@const [value, interval] = estimateText(finding, finding.isShare)}
              <td class="number"><strong>{value}</strong> <span class="muted small">{interval}</span></td>
            {/each}
            <td class="number">
              <IconButton small icon={Pin} label="Pin the health left to {health.name}" onclick={pinned(health)} />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Panel>
  <Expectations {cursor} />
</div>

<style>
  .headlines {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 14px;
  }
</style>
