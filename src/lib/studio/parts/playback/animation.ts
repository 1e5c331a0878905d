import type { Point, TraceEvent } from '$lib/engine/trace/types';
import type { World } from '$lib/model/resolve/world';
import { formatNumber, joinWords, shorten } from '$lib/model/wording/words';
import { lookOfId } from '../records/looks';
import { signed } from './narration';
import type { TerrainHistory } from './terrain-history';

type Shape = { color?: string } & (
  | { kind: 'projectile'; from: Point; to: Point; icon?: string }
  | { kind: 'beam'; from: Point; to: Point }
  | { kind: 'area'; area: TraceEvent & { kind: 'area' } }
  | { kind: 'tiles'; outline: string }
  | { kind: 'impact'; at: Point }
  | { kind: 'number'; at: Point; text: string; strong: boolean }
  | { kind: 'drop'; at: Point; text: string; icon?: string; row: number }
);

/** What shows for a short while after an event. */
export type EventAnimation = Shape & { key: number; progress: number };

export const DURATION_MS = { move: 250, beam: 400, impact: 400, area: 700, tiles: 800, number: 900, drop: 900 };

/** A burnt field may drop something from every tile. The log has them all. */
const MAX_DROP_ROWS = 4;

export interface Moment {
  world: World;
  nameOf: (id: string) => string;
  terrain?: TerrainHistory;
  /** Where each unit is. */
  places: Point[];
  time: number;
  /** How many drops there are so far at each place. */
  rows: Map<string, number>;
}

function floatingText(
  event: TraceEvent,
  { world, nameOf }: Moment
): { text: string; color?: string; strong?: boolean } | undefined {
  if (event.kind === 'heal')
    return event.gained
      ? { text: `+${formatNumber(event.gained)}`, color: lookOfId(world, event.pool).color }
      : undefined;
  if (event.kind === 'immune') return { text: 'Immune', color: 'gray' };
  if (event.kind === 'revive') return { text: 'Revived', color: lookOfId(world, event.source).color, strong: true };
  if (event.kind === 'cancel') return { text: nameOf(event.source), color: 'gray' };
  if (event.kind === 'adjust' && event.change)
    return { text: `${signed(event.change)} ${nameOf(event.pool)}`, color: lookOfId(world, event.pool).color };
  if (event.kind !== 'damage') return undefined;
  const absorbed = !event.dealt && event.steps.some(({ kind }) => kind === 'shield');
  const reaction = event.reaction ? `${nameOf(event.reaction)} ` : '';
  const text = absorbed ? 'Absorbed' : `${reaction}${formatNumber(event.dealt)}${event.crit ? '!' : ''}`;
  return { text, color: lookOfId(world, event.element).color ?? 'var(--text)', strong: event.crit || !!reaction };
}

function shapeOf(event: TraceEvent, moment: Moment): Shape | undefined {
  const { world, nameOf, terrain, places, rows } = moment;
  const { color, icon } = lookOfId(world, 'source' in event ? event.source : undefined);
  const nextRow = (place: string) => {
    const row = rows.get(`${place} ${event.time}`) ?? 0;
    rows.set(`${place} ${event.time}`, row + 1);
    return row;
  };
  switch (event.kind) {
    case 'area':
      return { kind: 'area', color, area: event };
    case 'stopped':
      return { kind: 'impact', color, at: event.at };
    case 'enter':
      return places[event.unit] && { kind: 'impact', at: places[event.unit] };
    case 'tiles':
      return (
        terrain && { kind: 'tiles', color: lookOfId(world, event.element).color, outline: terrain.outline(event.cells) }
      );
    case 'launch':
    case 'jump': {
      const flight = event.kind === 'launch' ? event : undefined;
      const [from, to] = [places.at(event.unit), flight?.stopsAt ?? places.at(event.target)];
      return (
        from && to && { kind: flight && flight.until > flight.time ? 'projectile' : 'beam', color, icon, from, to }
      );
    }
    case 'check': {
      const [at, passed] = [places.at(event.unit), event.result === 'success' || event.result === 'crit'];
      const shown = event.chance === undefined ? formatNumber(event.roll + event.bonus) : event.name;
      const text = `${passed ? '✓' : '✗'} ${shown}`.trim();
      const strong = event.result === 'crit';
      return at && { kind: 'number', color: passed ? 'green' : 'gray', at, text, strong };
    }
    case 'drop': {
      const at = 'unit' in event ? places.at(event.unit) : terrain?.whereDestroyed(event.from, event.time);
      const text = event.rolled ? joinWords(event.rolled) : `${event.count} ${nameOf(event.source)}`;
      if (!at || !text) return undefined;
      const row = nextRow(`${at.x} ${at.y}`);
      return row < MAX_DROP_ROWS ? { kind: 'drop', color, icon, at, text: shorten(text, 32), row } : undefined;
    }
    default: {
      const words = floatingText(event, moment);
      if (!words || !('target' in event) || !places[event.target]) return undefined;
      return { kind: 'number', strong: false, ...words, at: places[event.target] };
    }
  }
}

export function animationOf(event: TraceEvent, key: number, moment: Moment): EventAnimation | undefined {
  const shape = shapeOf(event, moment);
  if (!shape) return undefined;
  const flight = event.kind === 'launch' ? event.until - event.time : 0;
  const progress = (moment.time - event.time) / (shape.kind === 'projectile' ? flight : DURATION_MS[shape.kind]);
  return progress < 1 ? { ...shape, key, progress } : undefined;
}
