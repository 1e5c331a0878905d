<script lang="ts">
  import type { Conflict, Side } from '$lib/model/sharing/three-way';
  import type { Wording } from '$lib/model/sharing/wording';
  import { plural } from '$lib/model/words';
  import type { SvelteMap } from 'svelte/reactivity';
  import OptionCards from '../ui/OptionCards.svelte';
  import Severity from '../ui/Severity.svelte';
  import ShowMore from '../ui/ShowMore.svelte';

  let { conflicts, choices, wording }: { conflicts: Conflict[]; choices: SvelteMap<string, Side>; wording: Wording } =
    $props();
  const PAGE = 50;
  let limit = $state(PAGE);

  function questionOf(conflict: Conflict) {
    const { id, name, path } = conflict;
    const words = (side: Side | 'base') => {
      const value = conflict[side];
      return value === undefined ? undefined : wording.value(conflict, value);
    };
    const options = [
      { value: 'ours' as const, label: 'Mine', help: words('ours') ?? 'Removed' },
      { value: 'theirs' as const, label: 'Theirs', help: words('theirs') ?? 'Removed' }
    ];
    return {
      id,
      label: [name, ...wording.label(conflict)].join(' › '),
      was: path.length ? words('base') : undefined,
      options
    };
  }

  const questions = $derived(conflicts.slice(0, limit).map(questionOf));
  const chooseAll = (side: Side) => conflicts.forEach(({ id }) => choices.set(id, side));
</script>

<section class="stack" aria-label="Conflicts">
  <div class="row wrap">
    <Severity severity="warning" />
    <h3 class="grow">{plural(conflicts.length, 'conflict')}: choose which to keep</h3>
    {#if conflicts.length > 1}
      <button type="button" class="button small" onclick={() => chooseAll('ours')}>All mine</button>
      <button type="button" class="button small" onclick={() => chooseAll('theirs')}>All theirs</button>
    {/if}
  </div>
  {#each questions as { id, label, was, options } (id)}
    <div class="card stack tight">
      <p>
        <strong>{label}</strong>
        {#if was}<span class="muted">was {was}</span>{/if}
      </p>
      <OptionCards {label} {options} bind:value={() => choices.get(id), (side) => side && choices.set(id, side)} />
    </div>
  {/each}
  <ShowMore bind:limit total={conflicts.length} step={PAGE} />
</section>

<style>
  .card {
    overflow-wrap: anywhere;
  }

  .card > :global([role='radiogroup']) {
    display: grid;
    grid-template-columns: 1fr 1fr;
  }
</style>
