<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import Play from '@lucide/svelte/icons/play';
  import { KINDS, type Finding } from '$lib/lab/checkup/finding';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import { replayLink } from '../../../parts/scenario/replay-link';
  import { screenLink } from '../../../state/links';
  import { useStudio } from '../../../state/studio.svelte';
  import Fold from '../../../ui/Fold.svelte';
  import EstimateCell from '../common/EstimateCell.svelte';
  import FiguresTable from '../common/FiguresTable.svelte';
  import { pinFinding } from './pin-finding';

  /** `canPin` is false once the content differs from what was checked. */
  let { finding, seed, canPin }: { finding: Finding; seed: number; canPin: boolean } = $props();
  const studio = useStudio();
  const STUDY_NAMES = { levels: 'Levels', matchups: 'Matchups' };
  const HEADINGS = [{ name: 'Measured', isWords: true }, { name: 'Result' }, { name: '' }];
  const { kind, text, records, evidence, pin, weight, study } = $derived(finding);
  const scenario = $derived(evidence.at(0)?.play.scenario ?? records[0]);
</script>

<li class="card stack tight" class:minor={weight < 0.15}>
  <div class="row wrap">
    <h2 class="small kind">{KINDS[kind]}</h2>
    {#each records as id, index (index)}<span class="small">{index ? '· ' : ''}<RecordLink {id} /></span>{/each}
    <span class="row tools">
      <a class="button quiet small" href={screenLink(study ?? 'lab', scenario)}>
        {study ? STUDY_NAMES[study] : 'Simulate'}
      </a>
      {#if pin}
        <button
          type="button"
          class="button quiet small"
          disabled={!canPin}
          title={canPin ? 'Pin as an expectation' : 'Run the check again first'}
          onclick={() => pinFinding(studio, pin)}
        >
          <Pin />Pin
        </button>
      {/if}
    </span>
  </div>
  <p>{text}</p>
  {#if evidence.length}
    <Fold title="Evidence">
      <FiguresTable label="Evidence" headings={HEADINGS} rows={evidence}>
        {#snippet cells({ label, estimate, isShare, play })}
          <th scope="row">{label}</th>
          <EstimateCell {estimate} {isShare} />
          <td class="number">
            <a
              class="button quiet small"
              aria-label="Watch: {label}"
              href={replayLink(play.scenario, { seed, variation: play.variation })}
            >
              <Play />Watch
            </a>
          </td>
        {/snippet}
      </FiguresTable>
    </Fold>
  {/if}
</li>

<style>
  li {
    border-left: 3px solid var(--warning);
  }

  .minor {
    border-left-color: var(--line);
  }

  .kind {
    margin-right: 6px;
  }

  .tools {
    margin-left: auto;
  }
</style>
