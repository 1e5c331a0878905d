<script lang="ts">
  import type { Trace, ZoneState } from '$lib/engine/trace/types';
  import { useNames } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import { lookOfId } from '../records/looks';
  import type { Camera } from './camera';
  import { teamColor } from './scene';

  /** Zones on the ground, and auras, whose edge is dashed. */
  let { zones, trace, camera }: { zones: ZoneState[]; trace: Trace; camera: Camera } = $props();
  const studio = useStudio();
  const nameOf = useNames();
  const wholeField = $derived(zones.filter(({ radius }) => radius === Infinity));
</script>

{#each zones as zone, index (index)}
  {@const { x, y } = camera.toPixels(zone)}
  {@const radius = zone.radius * camera.scale}
  {@const name = nameOf(zone.zone)}
  <g
    data-testid="zone"
    class:aura={zone.follows !== undefined}
    style:--tint={lookOfId(studio.world, zone.zone).color ?? teamColor(trace.units[zone.caster].team)}
  >
    {#if zone.radius < Infinity}
      <circle cx={x} cy={y} r={radius} />
      <text {x} y={Math.max(y - Math.max(radius, 40) - 4, 12)} text-anchor="middle">{name}</text>
    {:else}
      <rect width="100%" height="100%" />
      <text x="8" y={16 + 14 * wholeField.indexOf(zone)}>{name}</text>
    {/if}
  </g>
{/each}

<style>
  g {
    pointer-events: none;
  }

  circle,
  rect {
    fill: var(--tint);
    fill-opacity: 0.16;
    stroke: var(--tint);
    stroke-width: 1.5;
  }

  .aura circle {
    fill-opacity: 0.08;
    stroke-dasharray: 6 4;
  }

  text {
    fill: var(--muted);
    font-size: 10px;
    paint-order: stroke;
    stroke: var(--canvas);
    stroke-width: 3;
  }
</style>
