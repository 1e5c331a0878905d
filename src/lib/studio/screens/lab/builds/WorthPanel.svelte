<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Build } from '$lib/lab/builds/space';
  import { BUILD_NOUNS } from '$lib/lab/builds/subject';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import Segments from '../../../ui/Segments.svelte';
  import { signed, signedBriefly } from '../common/figures';
  import FiguresTable from '../common/FiguresTable.svelte';
  import Panel from '../common/Panel.svelte';
  import type { FoundBuilds } from './choices.svelte';

  let { found, onplay }: { found: FoundBuilds; onplay: (build: Build) => void } = $props();
  const studio = useStudio();
  let from = $state<'best' | 'own'>('own');
  const noun = $derived(BUILD_NOUNS[found.subject.kind]);
  const rows = $derived(from === 'best' ? found.worthInBest : found.worthInOwn);
  const options = $derived({ own: `What ${studio.world.nameOf(found.unit)} had`, best: 'The best build' });
  const headings = [
    { name: 'Banned', isWords: true },
    { name: 'Win rate, in points' },
    { name: 'Lead', help: 'The change in the health that its team has left, less everyone else’s' },
    { name: '' }
  ];
  const points = (share: number) => signed(Number((share * 100).toFixed(1)));
</script>

<Panel
  title="What each {noun} is worth"
  help="What changes when it is banned and nothing takes its place, on the same luck. The most missed comes first."
>
  <div><Segments label="Banned from" {options} value={from} onchange={(value) => (from = value)} /></div>
  {#if rows?.length}
    <FiguresTable label="Worth" {headings} {rows}>
      {#snippet cells({ id, change, leadChange, without })}
        <th scope="row">
          <RecordLink {id} />
          {#if id === rows[0].id && change.high < 0}<span class="chip">most missed</span>
          {:else if change.low > 0}<span class="chip">better without</span>
          {:else if change.high >= 0 && leadChange.low <= 0 && leadChange.high >= 0}<span class="chip">
              no clear effect
            </span>{/if}
        </th>
        <td class="number">
          <strong>{points(change.mean)}</strong>
          {#if change.low < change.high}<span class="muted small">
              ({points(change.low)} to {points(change.high)})
            </span>{/if}
        </td>
        <td class="number">{signedBriefly(leadChange.mean)}</td>
        <td class="number">
          <IconButton
            small
            icon={Play}
            label="Play without {studio.world.nameOf(id)}"
            onclick={() => onplay(without.build)}
          />
        </td>
      {/snippet}
    </FiguresTable>
  {:else}
    <p class="muted">{rows ? `There are no ${noun}s to ban.` : 'Not measured yet.'}</p>
  {/if}
</Panel>

<style>
  @media (max-width: 760px) {
    td > span {
      display: block;
    }
  }
</style>
