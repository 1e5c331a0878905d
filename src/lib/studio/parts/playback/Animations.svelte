<script lang="ts">
  import Glyph from '../../ui/Glyph.svelte';
  import type { EventAnimation } from './animation';
  import AreaShape from './AreaShape.svelte';
  import type { Camera } from './camera';
  import { spreadLabels } from './labels';

  let { animations, camera }: { animations: EventAnimation[]; camera: Camera } = $props();
  const numbers = $derived.by(() => {
    const labels = animations.flatMap((animation) => {
      if (animation.kind !== 'number') return [];
      const { key, text, at, progress } = animation;
      const { x, y } = camera.toPixels(at);
      return { key, text, x, y: y - 38 - progress * 18 };
    });
    return new Map(spreadLabels(labels).map((label) => [label.key, label]));
  });
</script>

{#each animations as animation (animation.key)}
  {@const { progress } = animation}
  <g
    style:--tint={animation.color}
    opacity={animation.kind === 'projectile' ? 1 : 1 - progress ** 3}
    data-animation={animation.kind}
  >
    {#if animation.kind === 'area'}
      <AreaShape area={animation.area} {camera} />
    {:else if animation.kind === 'tiles'}
      {@const { x, y } = camera.toPixels({ x: 0, y: 0 })}
      <path
        d={animation.outline}
        transform="translate({x} {y}) scale({camera.scale})"
        opacity={0.85 * (1 - progress)}
      />
    {:else if animation.kind === 'impact'}
      {@const at = camera.toPixels(animation.at)}
      <circle class="impact" cx={at.x} cy={at.y} r={6 + 14 * progress} />
    {:else if animation.kind === 'drop'}
      {@const at = camera.toPixels(animation.at)}
      <g transform="translate({at.x - 8} {at.y + 5 - progress * 26 - animation.row * 18})">
        <Glyph icon={animation.icon} color={animation.color ?? 'gold'} size={16} x={0} y={-13} />
        <text class="loot" x="19">{animation.text}</text>
      </g>
    {:else if animation.kind === 'number'}
      {@const at = numbers.get(animation.key)}
      {#if at}<text x={at.x} y={at.y} class:strong={animation.strong}>{animation.text}</text>{/if}
    {:else}
      {@const [from, to] = [camera.toPixels(animation.from), camera.toPixels(animation.to)]}
      {@const along = (share: number) => ({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share })}
      {#if animation.kind === 'beam'}
        <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
      {:else}
        {@const [head, tail] = [along(progress), along(Math.max(0, progress - 0.18))]}
        <line x1={tail.x} y1={tail.y} x2={head.x} y2={head.y} opacity="0.4" />
        <circle cx={head.x} cy={head.y} r="12" />
        <Glyph icon={animation.icon} color={animation.color} size={18} x={head.x - 9} y={head.y - 9} />
      {/if}
    {/if}
  </g>
{/each}

<style>
  g {
    pointer-events: none;
  }

  line {
    stroke: var(--tint, var(--accent));
    stroke-width: 3;
    stroke-linecap: round;
  }

  circle {
    fill: var(--tint, var(--accent));
    opacity: 0.22;
  }

  text {
    fill: var(--ink);
    font-size: 15px;
    font-weight: 750;
    text-anchor: middle;
    paint-order: stroke;
    stroke: var(--canvas);
    stroke-width: 4;
    stroke-linejoin: round;
  }

  path {
    fill: var(--tint, var(--accent));
  }

  .impact {
    opacity: 0.7;
  }

  .loot {
    fill: var(--text);
    font-size: 12px;
    text-anchor: start;
  }

  .strong {
    font-size: 18px;
  }
</style>
