<script lang="ts">
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { capitalise } from '$lib/model/data/ids';
  import { formatNumber } from '$lib/model/wording/words';
  import { clock, span } from '../../parts/playback/narration';
  import { lookOfId } from '../../parts/records/looks';
  import Glyph from '../../ui/Glyph.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { Arena } from './arena.svelte';
  import { whyNot } from './turns';

  /** One spell or card of the action bar. The first nine have a number key. */
  let { arena, spell, isCard, index }: { arena: Arena; spell: string; isCard: boolean; index: number } = $props();
  const ready = $derived(arena.bar.find((each) => each.spell === spell));
  const { icon, color } = $derived(lookOfId(arena.world, spell));
  const name = $derived(arena.world.nameOf(spell));
  const cooldown = $derived((arena.state?.cooldowns.find(([id]) => id === spell)?.[1] ?? 0) - arena.fightTime);
  const charges = $derived(arena.state?.charges.find(([id]) => id === spell)?.[1]);
  const wait = $derived(arena.trace?.beats ? span(arena.trace, cooldown) : clock(cooldown));
  const obstacle = $derived(
    arena.inRounds ? ready && whyNot(ready) : arena.playhead.playing ? undefined : ready?.obstacle
  );
  const price = $derived(
    ready?.costs.map(([pool, amount]) => `${formatNumber(amount)} ${arena.world.nameOf(pool).toLowerCase()}`).join(', ')
  );

  function edit() {
    arena.editing = spell;
    arena.tab = 'spell';
  }
</script>

<div class="slot hover-area" style:--tint={color}>
  <button
    type="button"
    class="spell"
    class:playing-card={isCard}
    aria-disabled={arena.inRounds ? arena.turns.isPending : !ready}
    class:unready={cooldown > 0 || (obstacle && !arena.isAutomatic)}
    aria-pressed={arena.aiming === spell}
    title={obstacle ? `${capitalise(obstacle)}.` : name}
    onclick={() => arena.press(spell)}
  >
    <span class="face">
      <Glyph {icon} size={28} />
      {#if cooldown > 0}<span class="cooldown figures">{wait}</span>{/if}
    </span>
    <span class="visually-hidden">{isCard ? 'Play' : 'Cast'}</span>
    <span class="name">{name}</span>
    <span class="cost truncate figures">{price || (ready ? 'free' : '')}</span>
    {#if charges}
      <span class="charges figures" title="Charges left">
        {charges.filter((from) => from <= arena.fightTime).length}/{charges.length}
        <span class="visually-hidden">charges</span>
      </span>
    {/if}
    {#if index < 9}<span class="key">{index + 1}</span>{/if}
  </button>
  <IconButton small class="on-hover edit" icon={PenLine} label="Edit {name}" onclick={edit} />
</div>

<style>
  .slot {
    position: relative;
    flex: 0 1 92px;
    min-width: 72px;
  }

  .slot > :global(.edit) {
    position: absolute;
    top: 2px;
    right: 2px;
  }

  .spell {
    display: grid;
    justify-items: center;
    width: 100%;
    padding: 6px 4px 4px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--wash);
  }

  .playing-card {
    border-top: 3px solid var(--ink);
    border-radius: var(--radius);
  }

  .cost {
    min-height: 1lh;
  }

  .spell:hover,
  [aria-pressed='true'] {
    border-color: var(--ink);
  }

  [aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }

  .face {
    display: grid;
    place-items: center;
    height: 32px;
    color: var(--ink);
  }

  .face > :global(*) {
    grid-area: 1 / 1;
  }

  .unready {
    background: none;
  }

  .unready :global(svg) {
    opacity: 0.2;
  }

  .cooldown {
    color: var(--text);
    font-weight: 700;
  }

  .charges {
    position: absolute;
    top: 25px;
    right: 5px;
    font-size: 10px;
    font-weight: 700;
  }

  .key {
    position: absolute;
    top: 4px;
    left: 7px;
    font-size: 10px;
  }

  .name,
  .cost {
    max-width: 100%;
    font-size: 11px;
  }

  /* Always two lines high, so that the cards of a hand line up. */
  .name {
    height: 2lh;
    overflow: hidden;
    align-content: safe center;
    font-weight: 600;
    line-height: 1.1;
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
