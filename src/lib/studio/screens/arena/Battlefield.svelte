<script lang="ts">
  import { untrack } from 'svelte';
  import type { Point } from '$lib/engine/trace/types';
  import { Entity } from '$lib/model/resolve/entity';
  import AreaShape from '../../parts/playback/AreaShape.svelte';
  import { boundsOf, placesIn } from '../../parts/playback/camera';
  import FightView from '../../parts/playback/FightView.svelte';
  import { metres } from '../../parts/playback/narration';
  import type { Playback } from '../../parts/playback/pacing';
  import Token from '../../parts/playback/Token.svelte';
  import { lookOfId } from '../../parts/records/looks';
  import { useStudio } from '../../state/studio.svelte';
  import { dropTarget } from '../../ui/dragging';
  import type { Arena } from './arena.svelte';
  import { TokenInput } from './token-input.svelte';
  import { hasReserves } from '../../parts/playback/scene';

  let { arena, trace, onadd }: { arena: Arena; trace: Playback; onadd: (unit: string, place: Point) => void } =
    $props();
  const studio = useStudio();
  /**
   * Corners of the area that is always in view when there is no terrain, so that there is room to place units. Rounds
   * leave the field less of the screen, and as wide a view would draw neighbours on each other.
   */
  const least = $derived.by(() => {
    const [x, y] = arena.inRounds ? [9, 2] : [15, 4];
    return [
      { x: -1, y: -y },
      { x, y }
    ];
  });
  let field = $state<FightView>();
  const input = new TokenInput(
    studio,
    untrack(() => arena),
    () => trace
  );

  const bounds = $derived(boundsOf([...(trace.terrain ? [] : least), ...placesIn(trace)]));
  const { aimed, state: caster } = $derived(arena);
  const { target } = $derived(input);
  const tint = $derived(lookOfId(arena.world, aimed?.spell).color);
  const reach = $derived(aimed && aimed.range < Infinity ? `, within ${metres(aimed.range)}` : '');

  const isUnit = (payload: unknown): payload is Entity => payload instanceof Entity && payload.cls.is('core:Unit');
</script>

<div
  class="ground"
  class:aiming={aimed}
  class:benched={hasReserves(trace)}
  data-testid="field"
  {@attach dropTarget(isUnit, (unit, drop) => field && onadd(unit.id, field.metresAt(drop)))}
>
  <FightView bind:this={field} {trace} time={arena.playhead.time} {bounds}>
    {#snippet under(camera)}
      {#if aimed && caster}
        {@const { x, y } = camera.toPixels(caster)}
        <g style:--tint={tint}>
          {#if aimed.range < Infinity}<circle
              class="range"
              data-testid="range-ring"
              cx={x}
              cy={y}
              r={Math.max(0, aimed.range) * camera.scale}
            />{/if}
          {#if target}
            {@const to = camera.toPixels(target)}
            <line class="range" x1={x} y1={y} x2={to.x} y2={to.y} />
            {#if aimed.area}<g data-testid="aimed-area">
                <AreaShape area={{ ...aimed.area, from: caster, to: target }} {camera} />
              </g>{/if}
          {/if}
        </g>
      {/if}
    {/snippet}
    {#snippet unit(token, standing, camera, hasRoom)}
      {@const dragged = input.draggedPlace(token)}
      {@const { x, y } = dragged ? camera.toPixels(dragged) : standing}
      <g
        class="unit"
        class:far={!input.isInRange(token)}
        transform="translate({x} {y})"
        role="button"
        tabindex="0"
        aria-label={token.name}
        aria-pressed={token.index === arena.index}
        style:--tint={input.wouldBeHit(token) ? tint : undefined}
        onpointerdown={(event) => input.press(event, token)}
        onpointermove={(event) => field && input.drag(event, field.metresAt)}
        onpointerup={() => input.release(token)}
        onpointerenter={() => (input.hovered = token.index)}
        onpointerleave={() => (input.hovered = undefined)}
        onfocus={() => (input.hovered = token.index)}
        onkeydown={(event) => input.pressKey(event, token)}
      >
        <circle r="26" class="halo" class:lit={input.wouldBeHit(token) || token.index === arena.index} />
        <g style:--tint="initial"><Token {token} {hasRoom} /></g>
      </g>
    {/snippet}
  </FightView>
  {#if aimed}
    <p class="hint chip">
      Choose a target for {arena.world.nameOf(aimed.spell)}{reach}.{aimed.further.length
        ? ' It walks toward one that is further.'
        : ''} Esc cancels.
    </p>
  {:else if !arena.actors.length}
    <p class="hint chip">Drag units here from the list.</p>
  {/if}
</div>

<style>
  .ground {
    position: relative;
    flex: 1;
    min-height: 240px;
  }

  .benched {
    min-height: 320px;
  }

  .ground > :global(.field) {
    position: absolute;
    inset: 0;
  }

  .unit {
    outline: 0;
    cursor: grab;
    touch-action: none;
  }

  .aiming .unit {
    cursor: crosshair;
  }

  .aiming :global([data-animation]) {
    display: none;
  }

  .far {
    opacity: 0.4;
  }

  .halo {
    fill: transparent;
  }

  .lit {
    fill: var(--tint, var(--accent));
    fill-opacity: 0.25;
  }

  .unit:focus-visible .halo {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .range {
    fill: var(--tint, var(--accent));
    fill-opacity: 0.05;
    stroke: var(--tint, var(--accent));
    stroke-dasharray: 6 5;
  }

  .hint {
    position: absolute;
    top: 10px;
    left: 50%;
    width: max-content;
    max-width: calc(100% - 16px);
    translate: -50%;
    white-space: normal;
    pointer-events: none;
    background: var(--overlay);
    color: var(--text);
    box-shadow: var(--shadow);
  }
</style>
