<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { HEALTH_STAT } from '$lib/model/schema/schema';
  import { spellsAndCards } from '$lib/model/scope/unit-spells';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { lookOfId } from '../../parts/records/looks';
  import Glyph from '../../ui/Glyph.svelte';
  import type { Arena } from './arena.svelte';
  import Piles from './Piles.svelte';
  import SuggestMove from './SuggestMove.svelte';

  /** Whose turn it is, what the selected unit has left to spend, and the moves that are not casts. */
  let { arena }: { arena: Arena } = $props();
  /** More actions than this stand for "as many as it can pay for". */
  const MOST_ACTIONS_SHOWN = 20;
  const { turns, trace, state: unit } = $derived(arena);
  const { waiting, reached, current } = $derived(turns);
  const name = $derived(waiting && trace?.units[waiting.unit].name);
  const pools = $derived.by(() => {
    const { world } = arena;
    const spells = spellsAndCards(world, world.instance(arena.actor?.unit));
    const spent = spells.flatMap((id) => [...(world.instance(id)?.map('costs').keys() ?? [])]);
    return trace?.stats.flatMap(({ id }, slot) => (id === HEALTH_STAT || spent.includes(id) ? { id, slot } : [])) ?? [];
  });
</script>

<section class="row wrap turn" aria-label="Turn">
  {#if current}
    <strong>{current.isPicking ? `${name} chooses` : `${name}’s turn`}</strong>
    {#if !current.isPicking && current.actions <= MOST_ACTIONS_SHOWN}
      <span class="muted">{plural(current.actions, 'action')} left</span>
    {/if}
  {:else if waiting}
    <button type="button" class="link" onclick={() => turns.goToTurn()}>Go to {name}’s turn</button>
  {/if}
  {#if unit}
    {#each pools as { id, slot } (id)}
      <span class="row pool figures">
        <Glyph {...lookOfId(arena.world, id)} size={14} />{arena.world.nameOf(id)}
        <strong>{formatNumber(unit.levels[slot])}/{formatNumber(unit.breakdowns[slot].value)}</strong>
      </span>
    {/each}
    {#if unit.piles}<Piles piles={unit.piles} />{/if}
  {/if}
  {#if turns.isByHand}
    <div class="row wrap moves">
      <SuggestMove {arena} />
      <button
        type="button"
        class="button quiet small"
        disabled={!arena.session.hasHandPlay}
        onclick={() => arena.takeBack()}
      >
        <Undo />Take back
      </button>
      <button
        type="button"
        class="button primary small"
        disabled={!waiting}
        aria-disabled={!reached || turns.isPending}
        onclick={() => (reached ? turns.endTurn() : turns.goToTurn())}
      >
        {turns.picking ? 'Pass' : 'End turn'}
      </button>
    </div>
  {/if}
</section>

<style>
  .turn {
    flex: none;
    gap: 4px 12px;
    min-height: 38px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }

  .pool {
    gap: 4px;
  }

  .moves {
    margin-left: auto;
  }
</style>
