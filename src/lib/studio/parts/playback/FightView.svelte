<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Point } from '$lib/engine/trace/types';
  import { useNames } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Animations from './Animations.svelte';
  import { boundsOfTrace, Camera, widenedToward, type Bounds } from './camera';
  import Ground from './Ground.svelte';
  import type { Playback } from './pacing';
  import { hasReserves, Scene, type TokenState } from './scene';
  import Token from './Token.svelte';
  import { withRoomForNames } from './token-names';
  import Zones from './Zones.svelte';

  interface Props {
    trace: Playback;
    time: number;
    /** By default, the bounds of every position that any unit takes. */
    bounds?: Bounds;
    /** Drawn on the ground. */
    under?: Snippet<[Camera]>;
    /**
     * Draws a unit in place of the plain token, so that the caller can add pointer handlers. It is given where the unit
     * stands, and whether its name has room.
     */
    unit?: Snippet<[TokenState, Point, Camera, hasRoom: boolean]>;
  }

  let { trace, time, bounds, under, unit }: Props = $props();
  const studio = useStudio();
  const nameOf = useNames();
  const id = $props.id();
  /** Drawn over the units. */
  const AIRBORNE = ['projectile', 'number', 'drop'];
  let width = $state(300);
  let height = $state(200);
  /** The height of the strip along the bottom where reserves wait. */
  const bench = $derived(hasReserves(trace) ? 72 : 0);

  const whole = $derived(bounds ?? boundsOfTrace(trace));
  const scene = $derived(new Scene(studio.world, trace, nameOf));
  const { terrain } = $derived(scene);
  const camera = $derived(
    new Camera(terrain ? widenedToward(whole, terrain.bounds, width, height - bench) : whole, width, height - bench)
  );
  const { tokens, animations, zones } = $derived(scene.at(time));
  const origin = $derived(camera.toPixels({ x: 0, y: 0 }));
  /** Grid lines are 1 m apart, or 5, 25 and so on when closer lines would crowd. */
  const step = $derived(5 ** Math.max(0, Math.ceil(Math.log(12 / camera.scale) / Math.log(5))));
  const cell = $derived(step * camera.scale);

  let element: HTMLElement;

  export function metresAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = element.getBoundingClientRect();
    return camera.toMetres({ x: clientX - left, y: clientY - top });
  }

  /** The first team's reserves line up from the left, and the others' from the right. */
  function seatOf({ index, team }: TokenState): Point {
    const waiting = tokens.filter(({ reserve }) => reserve);
    const seat = waiting.filter((other) => other.index < index && !other.team === !team).length;
    const along = (seat + 0.5) * Math.min(84, width / (waiting.length + 1));
    return { x: team ? width - along : along, y: height - 36 };
  }

  function placeOf(token: TokenState): Point {
    if (token.reserve) return seatOf(token);
    const { x, y } = camera.toPixels(token);
    const turn = token.crowding * 1.1;
    return token.crowding ? { x: x + 52 * Math.sin(turn), y: y + 44 * Math.cos(turn) } : { x, y };
  }

  const placed = $derived(
    tokens
      .filter(({ gone }) => !gone)
      .map((token) => ({ ...placeOf(token), token, name: token.name, standing: token.standing || !!token.reserve }))
  );
  const named = $derived(withRoomForNames(placed));
</script>

<div class="field">
  {#if terrain}<Ground {terrain} {time} {camera} {width} {height} />{/if}
  <div class="view" bind:this={element} bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} role={unit ? 'group' : 'img'} aria-label="The field of the fight">
      <pattern {id} x={origin.x} y={origin.y} width={cell} height={cell} patternUnits="userSpaceOnUse">
        <path d="M0 {cell} V0 H{cell}" />
      </pattern>
      {#if !terrain}
        <rect {width} {height} fill="url(#{id})" />
        <text x="8" y={height - bench - 7}>one square is {step} m</text>
      {/if}
      {#if bench}
        <rect class="bench" y={height - bench} {width} height={bench} />
        <text x={width - 8} y={height - bench - 7} text-anchor="end">in reserve ↓</text>
      {/if}
      <Zones {zones} {trace} {camera} />
      {@render under?.(camera)}
      <Animations animations={animations.filter(({ kind }) => !AIRBORNE.includes(kind))} {camera} />
      {#each placed as at (at.token.index)}
        {#if unit}
          {@render unit(at.token, at, camera, named.has(at))}
        {:else}
          <g transform="translate({at.x} {at.y})"><Token token={at.token} hasRoom={named.has(at)} /></g>
        {/if}
      {/each}
      <Animations animations={animations.filter(({ kind }) => AIRBORNE.includes(kind))} {camera} />
    </svg>
  </div>
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    background: radial-gradient(ellipse at center, var(--raised), var(--canvas) 85%);
    user-select: none;
  }

  .view {
    position: relative;
    flex: 1;
  }

  svg {
    position: absolute;
  }

  .bench {
    fill: var(--surface);
    stroke: var(--line);
  }

  pattern path {
    fill: none;
    stroke: var(--line);
  }

  text {
    fill: var(--muted);
    font-size: 10px;
  }
</style>
