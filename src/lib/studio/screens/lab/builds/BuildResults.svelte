<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { applyBuild } from '$lib/lab/builds/apply';
  import { stopsIn, buildText, caveatOf } from '$lib/lab/builds/builds';
  import { copiesIn, type Build } from '$lib/lab/builds/space';
  import { ownBuild, variationOf } from '$lib/lab/builds/subject';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import Severity from '../../../ui/Severity.svelte';
  import EstimateCell from '../common/EstimateCell.svelte';
  import { signedBriefly } from '../common/figures';
  import FiguresTable from '../common/FiguresTable.svelte';
  import Panel from '../common/Panel.svelte';
  import { replay } from '../common/replay';
  import type { FoundBuilds } from './choices.svelte';
  import WorthPanel from './WorthPanel.svelte';

  let { found, seed }: { found: FoundBuilds; seed?: number } = $props();
  const studio = useStudio();
  const { subject, own, isRated } = $derived(found);
  const name = $derived(studio.world.nameOf(found.unit));
  const caveat = $derived(caveatOf(found));
  const headings = [
    { name: 'Build', isWords: true },
    { name: 'Win rate' },
    { name: 'Lead', help: 'The health that its team has left, less everyone else’s. It breaks ties.' },
    { name: '' }
  ];
  const help = $derived(
    (isRated
      ? `In the order of the race. The figures come from ${plural(found.runs, 'fresh run')}, so luck in the race does not flatter them, and close builds may look out of order.`
      : 'Ahead so far. These figures are the ones that put them ahead, so they are too high.') +
      (subject.seats.length > 1 ? ` Each is the average of ${subject.seats.length} scenarios.` : '')
  );
  const isBuildNow = (build: Build) => {
    const unit = studio.world.instanceOf('core:Unit', found.unit);
    return !!unit && ownBuild(subject.kind, unit).sort().join() === build.toSorted().join();
  };

  function play(build: Build) {
    const [seat] = subject.seats;
    void replay(studio, seat.scenario, { seed, variation: variationOf(subject, seat, build) }, seat.actor);
  }

  function apply(build: Build) {
    const message = `Gave ${name} ${buildText(studio.world, build)}`;
    const isDone = studio.edit(message, (draft) => {
      applyBuild(draft, subject, build);
      return true;
    });
    if (isDone) studio.announce(`${message}.`);
  }
</script>

{#if found.searched}
  <p class="notice">
    There are {found.possible > 1e12 ? 'over a trillion' : formatNumber(found.possible)} builds, too many to race. This is
    a search, which may have missed the best.
  </p>
{/if}
{#each stopsIn(found) as { runs, message } (message)}
  <p class="notice warning">
    <Severity severity="warning" /><span>{plural(runs, 'run')} stopped early. {message}</span>
  </p>
{/each}
<div class="panels">
  {#if found.worthInOwn}<WorthPanel {found} onplay={play} />{/if}
  {#if found.ranking.length}
    <Panel title="Best builds" {help}>
      {#if caveat}<p>{caveat}</p>{/if}
      <FiguresTable label="Builds" {headings} rows={own ? [...found.ranking, own] : found.ranking}>
        {#snippet cells(rated)}
          {@const { build } = rated}
          {@const text = rated === own ? `${name} as measured` : buildText(studio.world, build)}
          <th scope="row">
            {#if rated === own}<span class="muted" title={buildText(studio.world, build)}>
                What {name} had, to compare
              </span>
            {:else}
              {#each copiesIn(build) as [id, count], index (id)}{index ? ', ' : ''}<RecordLink {id} />{count > 1
                  ? `\u00a0×${count}`
                  : ''}{:else}Nothing{/each}
            {/if}
          </th>
          <EstimateCell estimate={rated.wins} isShare />
          <td class="number">{signedBriefly(rated.lead.mean)}</td>
          <td class="number">
            <span class="row actions">
              {#if rated !== own && isBuildNow(build)}<span class="chip">in use</span>
              {:else if rated !== own}
                <button type="button" class="button small" aria-label="Apply {text}" onclick={() => apply(build)}>
                  Apply
                </button>
              {/if}
              <IconButton small icon={Play} label="Play {text}" onclick={() => play(build)} />
            </span>
          </td>
        {/snippet}
      </FiguresTable>
      <p class="muted small">Apply changes {name} in every fight. Undo takes it back.</p>
    </Panel>
  {/if}
</div>

<style>
  .actions {
    justify-content: flex-end;
  }

  @media (max-width: 760px) {
    .actions {
      flex-direction: column;
      gap: 2px;
    }
  }
</style>
