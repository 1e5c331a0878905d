<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Trace, UnitState } from '$lib/engine/trace/types';
  import { formatNumber } from '$lib/model/wording/words';
  import { isIdle } from '../../parts/inventory/stat-lines';
  import { span, turnsLeft } from '../../parts/playback/narration';
  import StatSteps from '../../parts/playback/StatSteps.svelte';
  import { lookOfId } from '../../parts/records/looks';
  import RecordLink from '../../parts/records/RecordLink.svelte';
  import type { World } from '$lib/model/resolve/world';
  import Glyph from '../../ui/Glyph.svelte';

  /** A unit's stats and statuses at one moment. Each stat opens into the steps that made it. */
  let { world, trace, unit, time }: { world: World; trace: Trace; unit: UnitState; time: number } = $props();
  const open = new SvelteSet<string>();
  const stats = $derived(
    trace.stats
      .map((stat, slot) => ({ ...stat, level: unit.levels[slot], breakdown: unit.breakdowns[slot] }))
      .filter(({ id, level, breakdown }) => !isIdle(id, level) || breakdown.modifiers.length)
      .sort((a, b) => Number(b.pool) - Number(a.pool))
  );

  function remainder({ shield, until, turns }: UnitState['statuses'][number]): string {
    const limits = [turns !== undefined && turnsLeft(turns), until < Infinity && `${span(trace, until - time)} left`];
    const lasts = limits.filter(Boolean).join(' or ') || 'permanent';
    return shield === undefined ? lasts : `absorbs ${formatNumber(shield)}, ${lasts}`;
  }
</script>

<ul aria-label="Stats now">
  {#each stats as { id, pool, level, breakdown } (id)}
    {@const name = world.nameOf(id)}
    <li aria-label={name}>
      <div class="row">
        <Glyph {...lookOfId(world, id)} />
        <span class="grow truncate">{name}</span>
        <strong class="figures">{formatNumber(level)}</strong>
        {#if pool}<span class="muted figures">/ {formatNumber(breakdown.value)}</span>{/if}
        <button
          type="button"
          class="button quiet small"
          aria-expanded={open.has(id)}
          onclick={() => open.delete(id) || open.add(id)}
        >
          why?
        </button>
      </div>
      {#if open.has(id)}<div class="why"><StatSteps {breakdown} /></div>{/if}
    </li>
  {/each}
  {#each unit.items as [item, count] (item)}
    <li class="row held" aria-label={world.nameOf(item)}>
      <Glyph {...lookOfId(world, item)} />
      <span class="grow truncate"><RecordLink id={item} /></span>
      <strong class="figures">{formatNumber(count)}</strong><span class="muted">left</span>
    </li>
  {/each}
  {#each unit.statuses as held, index (index)}
    {@const { status, stacks } = held}
    <li class="row held">
      <Glyph {...lookOfId(world, status)} />
      <span class="grow truncate"><RecordLink id={status} />{stacks > 1 ? ` ×${stacks}` : ''}</span>
      <span class="muted figures">{remainder(held)}</span>
    </li>
  {/each}
</ul>

<style>
  .button {
    color: var(--accent);
  }

  .held {
    min-height: 24px;
  }

  .why {
    padding: 0 8px 4px 22px;
  }
</style>
