<script lang="ts">
  import { CREATED } from '$lib/formats/sheets/element-chart';
  import type { SheetResult } from '$lib/formats/sheets/plan';
  import { groupBy } from '$lib/model/change';
  import { formatNumber, joinWords } from '$lib/model/words';
  import Fold from '../ui/Fold.svelte';
  import type { SheetJob } from './job.svelte';

  let { job, result }: { job: SheetJob; result: SheetResult } = $props();
  const [MOST_NAMED, MOST_LISTED, OPEN_UP_TO] = [20, 200, 3];
  const NOUNS = { records: 'Records', spells: 'Spells', chart: 'Factors' };
  const groups = $derived([
    ...groupBy(
      result.notes.filter(({ heading }) => heading !== CREATED),
      ({ heading }) => heading
    )
  ]);
  const created = $derived(result.notes.filter(({ heading }) => heading === CREATED).map(({ message }) => message));
  const named = $derived(
    created.length > MOST_NAMED
      ? [...created.slice(0, MOST_NAMED - 1), `${created.length - MOST_NAMED + 1} more`]
      : created
  );
  const counts = $derived(
    Object.entries({ new: result.added, updated: result.updated, unchanged: result.unchanged })
      .filter(([, count]) => count)
      .map(([word, count]) => `${formatNumber(count)} ${word}`)
  );
</script>

<section class="stack tight" aria-label="Notes">
  <p>
    {#if counts.length}<strong>{NOUNS[job.mapping.as]}: {joinWords(counts)}.</strong>{/if}
    {#if created.length}Creates the {created.length > 1 ? 'elements' : 'element'} {joinWords(named)}.{/if}
    {#if job.mapping.as === 'spells' && !('damage' in job.mapping.columns || 'healing' in job.mapping.columns)}
      <span class="warning-text">
        No column is marked as Damage or Healing, so the sheet gives these spells no effects.
      </span>
    {/if}
  </p>
  {#each groups as [heading, notes] (heading)}
    <Fold title={heading} note={String(notes.length)} open={notes.length <= OPEN_UP_TO}>
      <ul class="stack tight small">
        {#each notes.slice(0, MOST_LISTED) as { subject, message }, index (index)}
          <li>
            {#if subject && subject !== job.sheet.name}<strong>{subject}:</strong>{/if}
            {message}
          </li>
        {/each}
        {#if notes.length > MOST_LISTED}<li>And {formatNumber(notes.length - MOST_LISTED)} more.</li>{/if}
      </ul>
    </Fold>
  {/each}
</section>

<style>
  ul {
    margin-top: -6px;
    padding: 0 0 4px 21px;
    overflow-wrap: anywhere;
  }
</style>
