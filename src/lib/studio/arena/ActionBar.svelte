<script lang="ts">
  import type { Readiness } from '$lib/lab/play';
  import { capitalise } from '$lib/model/ids';
  import { formatNumber } from '$lib/model/words';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { useStudio } from '../state/studio.svelte';
  import Glyph from '../ui/Glyph.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { lookOfId } from '../ui/look';
  import Segments from '../ui/Segments.svelte';
  import type { Arena } from './arena.svelte';

  let { arena }: { arena: Arena } = $props();
  const studio = useStudio();
  const { actor, bar } = $derived(arena);

  const cooldownOf = ({ spell }: Readiness) =>
    Math.max(0, (arena.state?.cooldowns.find(([id]) => id === spell)?.[1] ?? 0) - arena.time) / 1000;

  function onkeydown(event: KeyboardEvent) {
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest(
        'input:not([type="range"]), textarea, [role="textbox"], [role="dialog"], .popup'
      )
    )
      return;
    const spell = /^[1-9]$/.test(event.key) ? bar.at(Number(event.key) - 1) : undefined;
    if (spell) arena.press(spell);
    else if (event.key === 'Escape') arena.aiming = undefined;
  }

  function edit(spell: string) {
    arena.editing = spell;
    arena.tab = 'spell';
  }
</script>

<svelte:window {onkeydown} />

{#if actor}
  <section class="bar" aria-label="Action bar">
    <div class="stack tight who">
      <strong class="truncate">{actor.name}</strong>
      {#if actor.priority.length}
        <Segments
          label="Who chooses its spells"
          options={{ auto: 'Auto', hand: 'By hand' }}
          value={arena.isAutomatic ? 'auto' : 'hand'}
          onchange={(who) => arena.setByHand(who === 'hand')}
        />
      {:else}
        <span class="muted small">Pick a spell, then a target.</span>
      {/if}
    </div>
    {#each bar as ready, index (ready.spell)}
      {@const { icon, color } = lookOfId(studio.world, ready.spell)}
      {@const name = studio.world.nameOf(ready.spell)}
      {@const cooldown = cooldownOf(ready)}
      {@const obstacle = arena.playhead.playing ? undefined : ready.obstacle}
      <div class="slot hover-area" style:--tint={color}>
        <button
          type="button"
          class="spell"
          class:unready={cooldown > 0 || (obstacle && !arena.isAutomatic)}
          aria-label="Cast {name}"
          aria-pressed={arena.aiming === ready.spell}
          title={obstacle ? `${capitalise(obstacle)}.` : name}
          onclick={() => arena.press(ready)}
        >
          <span class="face">
            <Glyph {icon} size={28} />
            {#if cooldown > 0}<span class="cooldown figures">{cooldown.toFixed(1)} s</span>{/if}
          </span>
          {#if index < 9}<span class="key">{index + 1}</span>{/if}
          <span class="name truncate">{name}</span>
          <span class="cost truncate figures">
            {ready.costs
              .map(([pool, amount]) => `${formatNumber(amount)} ${studio.world.nameOf(pool).toLowerCase()}`)
              .join(', ') || 'free'}
          </span>
        </button>
        <IconButton small class="on-hover edit" icon={PenLine} label="Edit {name}" onclick={() => edit(ready.spell)} />
      </div>
    {:else}
      <p class="muted">
        It has no spells. <button type="button" class="link" onclick={() => (arena.tab = 'unit')}>Give it some</button>
      </p>
    {/each}
  </section>
{/if}

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    flex-wrap: wrap;
    min-height: 98px;
    max-height: 186px;
    padding: 8px 12px;
    overflow-y: auto;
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

  .slot {
    position: relative;
    flex: none;
  }

  .slot > :global(.edit) {
    position: absolute;
    top: 2px;
    right: 2px;
  }

  .spell {
    display: grid;
    justify-items: center;
    width: 92px;
    padding: 6px 4px 4px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--wash);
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

  .name {
    font-weight: 600;
  }
</style>
