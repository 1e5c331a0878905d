<script lang="ts">
  import { writtenWords } from '$lib/model/sharing/diff';
  import type { Conflict, Side } from '$lib/model/sharing/three-way';
  import { formatNumber, plural } from '$lib/model/words';
  import type { SvelteMap } from 'svelte/reactivity';
  import OptionCards from '../ui/OptionCards.svelte';
  import Severity from '../ui/Severity.svelte';
  import { PAGE } from './record-kinds';

  let { conflicts, choices }: { conflicts: Conflict[]; choices: SvelteMap<string, Side> } = $props();
  let shown = $state(PAGE);

  function optionsOf(conflict: Conflict) {
    const help = (side: Side) => (conflict[side] === undefined ? 'Removed' : writtenWords(conflict[side]));
    return [
      { value: 'ours' as const, label: 'Mine', help: help('ours') },
      { value: 'theirs' as const, label: 'Theirs', help: help('theirs') }
    ];
  }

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
  {#each conflicts.slice(0, shown) as conflict (conflict.id)}
    {@const label = [conflict.name, ...conflict.words].join(' › ')}
    <div class="card stack tight">
      <p>
        <strong>{label}</strong>
        {#if conflict.base !== undefined && conflict.path.length}<span class="muted">
            was {writtenWords(conflict.base)}
          </span>{/if}
      </p>
      <OptionCards
        {label}
        options={optionsOf(conflict)}
        bind:value={() => choices.get(conflict.id), (side) => side && choices.set(conflict.id, side)}
      />
    </div>
  {/each}
  {#if conflicts.length > shown}
    <button type="button" class="button start" onclick={() => (shown *= 4)}>
      Show more of {formatNumber(conflicts.length)}
    </button>
  {/if}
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
