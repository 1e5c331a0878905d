<script lang="ts">
  import { groupBy } from '$lib/model/change';
  import type { Touch } from '$lib/model/refactor/mentions';
  import { formatNumber } from '$lib/model/words';
  import PlaceLink from '../ui/PlaceLink.svelte';

  /** Places, under the records that they are in. */
  let {
    label,
    touches,
    total = touches.length,
    linked = false
  }: { label: string; touches: Touch[]; total?: number; linked?: boolean } = $props();
  const MOST = 100;
  const groups = $derived([...groupBy(touches.slice(0, MOST), ({ section, id }) => `${section} ${id}`)]);
</script>

<ul class="stack tight" aria-label={label}>
  {#each groups as [key, places] (key)}
    <li>
      <PlaceLink section={places[0].section} id={places[0].id} {linked} />
      {#each places.filter(({ where, detail }) => where || detail) as { where, detail: given, outcome }, index (index)}
        {@const detail = given ?? (outcome === 'deleted' ? 'just this part' : undefined)}
        <p class="muted small">{where}{where && detail ? ': ' : ''}<span>{detail}</span></p>
      {/each}
    </li>
  {/each}
  {#if total > MOST}<li class="muted">And {formatNumber(total - MOST)} more places.</li>{/if}
</ul>

<style>
  p {
    padding-left: 22px;
    overflow-wrap: anywhere;
  }

  span {
    color: var(--text);
  }
</style>
