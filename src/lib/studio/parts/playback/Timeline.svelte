<script lang="ts">
  import { useNames } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Glyph from '../../ui/Glyph.svelte';
  import { lookOfId } from '../records/looks';
  import { lanesOf, type Lane, type TimeSpan } from './lanes';
  import { seconds } from './narration';
  import { beatAt, type Playback } from './pacing';
  import type { Playhead } from './playhead.svelte';
  import { teamColor } from './scene';

  /** A lane for each unit. The slider of the Transport is its keyboard control. */
  let { trace, playhead, only }: { trace: Playback; playhead: Playhead; only?: number[] } = $props();
  const studio = useStudio();
  const nameOf = useNames();
  const MAX_LANES = 24;
  const MAX_BARS = 400;
  const MAX_MARKS = 200;
  const end = $derived(Math.max(playhead.end, 1));
  const lanes = $derived(lanesOf(trace, end).filter(({ unit }) => only?.includes(unit) ?? unit < MAX_LANES));
  const percent = (time: number) => `${(100 * time) / end}%`;

  const rounds = $derived(trace.events.filter((event) => event.kind === 'round'));
  /** Only every so many rounds are numbered, so that the numbers do not run together. */
  const every = $derived(Math.ceil(rounds.length / 12));

  function during(from: number, to: number): string {
    if (!trace.beats) return `${seconds(from)} to ${seconds(to)}`;
    const [first, last] = [from, to].map((time) => beatAt(trace, time).round || 1);
    return first === last ? `round ${first}` : `rounds ${first} to ${last}`;
  }

  /** A unit that only bears statuses needs no track for its casts. */
  const tracksOf = ({ casts, statuses }: Lane) => (casts.length || !statuses.length ? [casts, ...statuses] : statuses);

  function curve({ health }: Lane): string {
    const steps = health.map(([time, share]) => `H${time / end} V${1 - share}`).join(' ');
    return health.length ? `M${health[0][0] / end} 1 ${steps} H1 V1` : '';
  }

  function scrub(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.buttons !== 1) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    event.currentTarget.setPointerCapture(event.pointerId);
    playhead.seek(Math.round(((event.clientX - left) / width) * end));
  }
</script>

{#snippet bar({ source, from, to, marks, failed }: TimeSpan)}
  {@const look = lookOfId(studio.world, source)}
  {@const name = nameOf(source)}
  <span
    class="bar"
    class:failed
    style:left={percent(from)}
    style:width={percent(to - from)}
    style:--tint={look.color}
    title="{name}, {during(from, to)}"
  >
    <Glyph icon={look.icon} size={12} /><span class="truncate">{name}</span>
  </span>
  {#each marks.slice(0, MAX_MARKS) as time, index (index)}<span
      class="mark"
      style:left={percent(time)}
      style:--tint={look.color}
    ></span>{/each}
{/snippet}

<div class="timeline" role="img" aria-label="Timeline of casts, statuses and health">
  {#if rounds.length}
    <span class="muted small">Round</span>
    <div class="ruler muted small figures">
      {#each rounds.filter((_, index) => index % every === 0) as { round, time } (round)}
        <span style:left={percent(time)}>{round}</span>
      {/each}
    </div>
  {/if}
  {#each lanes as lane (lane.unit)}
    {@const { name, team } = trace.units[lane.unit]}
    <span class="name truncate small" title={name}>{name}</span>
    <div class="lane" role="presentation" onpointerdown={scrub} onpointermove={scrub}>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" style:color={teamColor(team)}><path d={curve(lane)} /></svg>
      {#each lane.turns.slice(0, MAX_BARS) as [from, to], index (index)}
        <span class="turn" style:left={percent(from)} style:width={percent(to - from)}></span>
      {/each}
      {#each tracksOf(lane) as row, index (index)}
        <div class="track">
          {#each row.slice(0, MAX_BARS) as stretch, at (at)}{@render bar(stretch)}{/each}
        </div>
      {/each}
      <span class="now" style:left={percent(Math.min(playhead.time, end))}></span>
    </div>
  {/each}
</div>

<style>
  .timeline {
    display: grid;
    grid-template-columns: fit-content(96px) 1fr;
    gap: 3px 8px;
    user-select: none;
  }

  .name {
    padding-top: 4px;
    color: var(--muted);
  }

  .lane {
    position: relative;
    padding: 6px 0 2px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--hover);
    cursor: ew-resize;
    touch-action: pan-y;
  }

  .lane > svg {
    position: absolute;
    inset: 1px 0 0;
    width: 100%;
    height: 100%;
  }

  path {
    fill: currentColor;
    fill-opacity: 0.1;
    stroke: currentColor;
    stroke-opacity: 0.7;
    vector-effect: non-scaling-stroke;
  }

  .ruler {
    position: relative;
    overflow: hidden;
  }

  .ruler > span {
    position: absolute;
    padding-left: 3px;
    border-left: 1px solid var(--line-strong);
  }

  .turn {
    position: absolute;
    inset: 0 auto;
    background: color-mix(in oklab, var(--text) 8%, transparent);
  }

  .track {
    position: relative;
    height: 18px;
  }

  .bar {
    position: absolute;
    display: flex;
    align-items: center;
    gap: 3px;
    min-width: 4px;
    height: 16px;
    padding-left: 2px;
    overflow: hidden;
    border-left: 2px solid var(--tint, var(--accent));
    border-radius: 3px;
    background: color-mix(in oklab, var(--tint, var(--accent)) 30%, var(--surface));
    font-size: 10.5px;
    container-type: inline-size;
  }

  /* A single letter says less than the icon alone. */
  @container (max-width: 44px) {
    .bar > .truncate {
      display: none;
    }
  }

  .failed {
    border-color: var(--danger);
    background: var(--danger-soft);
    text-decoration: line-through;
  }

  .mark {
    position: absolute;
    bottom: 2px;
    width: 2px;
    height: 4px;
    translate: -2px;
    background: var(--ink);
  }

  .now {
    position: absolute;
    inset: 0 auto;
    width: 2px;
    translate: -1px;
    background: var(--text);
  }
</style>
