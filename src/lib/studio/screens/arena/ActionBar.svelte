<script lang="ts">
  import { digitKey } from '../../ui/keys';
  import Segments from '../../ui/Segments.svelte';
  import type { Arena } from './arena.svelte';
  import SpellSlot from './SpellSlot.svelte';
  import SuggestMove from './SuggestMove.svelte';
  import TurnBar from './TurnBar.svelte';

  let { arena }: { arena: Arena } = $props();
  const { actor, slots } = $derived(arena);

  const TAKES_KEYS = 'input:not([type="range"]), textarea, [role="textbox"], [role="dialog"], .popup';

  function onkeydown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).closest(TAKES_KEYS)) return;
    const digit = digitKey(event);
    const slot = digit ? slots.at(digit - 1) : undefined;
    if (slot) arena.press(slot.spell);
    else if (event.key === 'Escape') arena.aiming = undefined;
  }
</script>

<svelte:window {onkeydown} />

{#if actor}
  {#if arena.inRounds}<TurnBar {arena} />{/if}
  <section class="bar" aria-label="Action bar">
    <div class="stack tight who">
      <strong class="truncate">{actor.name}</strong>
      {#if actor.priority.length || actor.player || arena.inRounds}
        <Segments
          label="Who chooses its spells"
          options={{ auto: 'Auto', hand: 'By hand' }}
          value={arena.isAutomatic ? 'auto' : 'hand'}
          onchange={(who) => arena.setByHand(who === 'hand')}
        />
      {:else}
        <span class="muted small">Pick a spell, then a target.</span>
      {/if}
      {#if !arena.inRounds && !arena.isAutomatic && slots.length}<SuggestMove {arena} />{/if}
    </div>
    {#each slots as slot, index (index)}
      <SpellSlot {arena} {...slot} {index} />
    {:else}
      {#if arena.state?.piles}<p class="muted">Its hand is empty.</p>{:else}
        <p class="muted">
          It has no spells. <button type="button" class="link" onclick={() => (arena.tab = 'unit')}>
            Give it some
          </button>
        </p>{/if}
    {/each}
  </section>
{/if}

<style>
  /* One row, so that the field keeps its size whichever unit is selected. */
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    min-height: 104px;
    padding: 8px 12px;
    overflow-x: auto;
    border-top: 1px solid var(--line);
  }

  .who {
    flex: none;
    align-items: flex-start;
    width: 116px;
  }

  .who strong {
    max-width: 100%;
  }
</style>
