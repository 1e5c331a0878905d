<script lang="ts">
  import { useNames } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Glyph from '../../ui/Glyph.svelte';
  import { lookOfId } from '../records/looks';
  import { teamColor, type TokenState } from './scene';
  import { turnsLeft } from './narration';
  import { shortName } from './token-names';

  /** A unit on the field, drawn around the origin. A name that has no room shows when the unit is pointed at. */
  let { token, hasRoom }: { token: TokenState; hasRoom: boolean } = $props();
  const studio = useStudio();
  const nameOf = useNames();
  const RADIUS = 16;
  const BAR = 38;
  /** A status has a dot for each turn that it has left, up to this many. */
  const MAX_PIPS = 4;
  const share = (level: number, maximum: number) => (maximum > 0 ? Math.min(level / maximum, 1) * BAR : 0);
</script>

<g class:fallen={!token.standing && !token.reserve} class:reserve={token.reserve}>
  {#if token.hasTurn && token.standing}<circle r={RADIUS + 4} class="turn" />{/if}
  <circle r={RADIUS} class="disc" style:stroke={teamColor(token.team)} />
  {#if token.casting?.isChannel}
    <g transform="translate({-BAR / 2} {RADIUS + 19})" data-testid="channel-bar">
      <rect class="track" width={BAR} height="5" rx="2" />
      <rect
        class="level"
        width={(1 - token.casting.progress) * BAR}
        height="5"
        rx="2"
        style:--tint={token.casting.color}
      />
    </g>
  {:else if token.casting}
    <circle
      r={RADIUS + 4}
      class="cast"
      pathLength="1"
      stroke-dasharray="{token.casting.progress} 1"
      style:--tint={token.casting.color}
    />
  {/if}
  <Glyph icon={token.icon} color={token.color} size={22} x={-11} y={-11} />
  {#if token.standing || token.reserve}
    {#each token.bars as bar, row (bar.id)}
      <g transform="translate({-BAR / 2} {-RADIUS - 11 - (token.bars.length - 1 - row) * 5})">
        <rect class="track" width={BAR} height="4" rx="2" />
        <rect class="level" width={share(bar.level, bar.maximum)} height="4" rx="2" style:--tint={bar.color} />
        {#if row === 0 && token.shield}<rect
            class="shield"
            width={share(token.shield, bar.maximum)}
            y="-3"
            height="3"
            rx="1"
          />{/if}
      </g>
    {/each}
  {/if}
  <text y={RADIUS + 14} class:crowded={!hasRoom}>{shortName(token.name)}</text>
  {#each token.statuses.slice(0, 6) as held, index (index)}
    <g transform="translate({RADIUS + 4 + Math.floor(index / 2) * 17} {-15 + (index % 2) * 16})">
      <title>{nameOf(held.status)}{held.turns === undefined ? '' : `, ${turnsLeft(held.turns)}`}</title>
      <rect class="badge" width="15" height="15" rx="4" />
      <Glyph {...lookOfId(studio.world, held.status)} size={13} x={1} y={1} />
      {#each { length: Math.min(held.turns ?? 0, MAX_PIPS) }, pip}
        <circle class="pip" cx={1.5 + pip * 4} cy="0" r="1.8" />
      {/each}
      {#if held.stacks > 1}<text class="stacks" x="15" y="16">{held.stacks}</text>{/if}
    </g>
  {/each}
</g>

<style>
  .fallen {
    opacity: 0.35;
  }

  .disc {
    fill: var(--surface);
    stroke-width: 2;
  }

  .reserve .disc {
    stroke-dasharray: 4 3;
  }

  .turn {
    fill: none;
    stroke: var(--text);
    stroke-width: 1.5;
  }

  .pip {
    fill: var(--text);
    stroke: var(--canvas);
    stroke-width: 0.6;
  }

  .cast {
    fill: none;
    stroke: var(--tint, var(--accent));
    stroke-width: 3;
    rotate: -90deg;
  }

  .track {
    fill: var(--line-strong);
    stroke: var(--canvas);
    stroke-width: 2;
    paint-order: stroke;
  }

  .level {
    fill: var(--tint, var(--accent));
  }

  .shield {
    fill: var(--text);
  }

  .badge {
    fill: var(--surface);
    stroke: var(--line-strong);
  }

  text {
    fill: var(--text);
    font-size: 11px;
    text-anchor: middle;
    paint-order: stroke;
    stroke: var(--canvas);
    stroke-width: 3;
  }

  g:not(:hover, :global(:focus-visible *)) > .crowded {
    visibility: hidden;
  }

  .stacks {
    font-size: 9px;
    font-weight: 700;
  }
</style>
