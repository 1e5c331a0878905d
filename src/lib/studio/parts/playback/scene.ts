import type { Snapshot, Trace, TraceEvent, UnitState, ZoneState } from '$lib/engine/trace/types';
import type { World } from '$lib/model/resolve/world';
import { HEALTH_STAT } from '$lib/model/schema/schema';
import type { Look } from '../../ui/look';
import { lookOfId } from '../records/looks';
import { animationOf, DURATION_MS, type EventAnimation, type Moment } from './animation';
import { beatAt, lastUpTo, type Playback } from './pacing';
import { walkersAt } from './walkers';
import { TerrainHistory } from './terrain-history';

// What the field shows at one moment. It depends on nothing but the trace and the time, so scrubbing needs no state.

interface Bar {
  id: string;
  level: number;
  maximum: number;
  color?: string;
}

export interface TokenState extends UnitState, Look {
  index: number;
  name: string;
  team: number;
  bars: Bar[];
  shield: number;
  casting?: Look & { progress: number; isChannel: boolean };
  /** Its index among the units that stand on the same spot. */
  crowding: number;
  hasTurn: boolean;
}

const MAX_BARS = 3;

export const teamColor = (team: number): string => `var(--team-${team % 4})`;

const DUMMY: Look = { icon: 'target-dummy' };
const PLAIN_CASTER: Look = { icon: 'pointy-hat' };

export function unitLook(world: World, trace: Trace, index: number): Look {
  const { unit } = trace.units[index];
  return unit ? lookOfId(world, unit) : index === 0 ? PLAIN_CASTER : DUMMY;
}

export const snapshotAt = ({ snapshots }: Trace, time: number): Snapshot | undefined =>
  snapshots.at(Math.max(0, lastUpTo(snapshots, time)));

/** Health first, then each other pool that ever moves. */
function shownPools(trace: Trace, index: number): number[] {
  const states = trace.snapshots.flatMap(({ units }) => units[index] ?? []);
  const health = trace.stats.findIndex(({ id }) => id === HEALTH_STAT);
  const moves = (slot: number) => states.some(({ levels, breakdowns }) => levels[slot] !== breakdowns[slot].value);
  return [
    health,
    ...trace.stats.flatMap(({ pool }, slot) => (pool && slot !== health && moves(slot) ? slot : []))
  ].slice(0, MAX_BARS);
}

export const hasReserves = ({ snapshots }: Trace): boolean => !!snapshots.at(0)?.units.some(({ reserve }) => reserve);

/** The fallen give way, so that a reserve is drawn in the place that it takes. */
const crowdingOf = (state: UnitState, index: number, all: UnitState[]): number =>
  all.filter(
    ({ x, y, gone, reserve, standing }, other) =>
      !gone && !reserve && x === state.x && y === state.y && (standing === state.standing ? other < index : standing)
  ).length;

export class Scene {
  readonly terrain?: TerrainHistory;
  private readonly pools: number[][];
  /** The longest that any event stays on screen. */
  private readonly memory: number;

  constructor(
    private readonly world: World,
    private readonly trace: Playback,
    private readonly nameOf = (id: string) => world.nameOf(id)
  ) {
    this.terrain = TerrainHistory.of(world, trace);
    this.pools = trace.units.map((_, index) => shownPools(trace, index));
    this.memory = trace.events.reduce(
      (most, event) =>
        event.kind === 'cast' || event.kind === 'launch' || event.kind === 'channel'
          ? Math.max(most, event.until - event.time)
          : most,
      Math.max(...Object.values(DURATION_MS))
    );
  }

  at(time: number): { tokens: TokenState[]; animations: EventAnimation[]; zones: ZoneState[] } {
    const { events } = this.trace;
    const first = lastUpTo(events, time - this.memory - 1) + 1;
    const recent = events.slice(first, lastUpTo(events, time) + 1);
    const snapshot = snapshotAt(this.trace, time);
    const walkers = walkersAt(this.trace, snapshot?.events ?? 0, time);
    const tokens = (snapshot?.units ?? []).map((state, index, all) =>
      this.token({ ...state, ...walkers.get(index) }, index, all, recent, time)
    );
    const zones = (snapshot?.zones ?? []).map((zone) => {
      const { x, y } = zone.follows === undefined ? zone : tokens[zone.follows];
      return { ...zone, x, y };
    });
    const { world, nameOf, terrain } = this;
    const moment: Moment = { world, nameOf, terrain, places: tokens, time, rows: new Map() };
    const animations = recent.flatMap((event, index) => animationOf(event, first + index, moment) ?? []);
    return { tokens, animations, zones };
  }

  private token(state: UnitState, index: number, all: UnitState[], recent: TraceEvent[], time: number): TokenState {
    const { world, trace } = this;
    const { name, team } = trace.units[index];
    // A background cast is over at once, and must not hide the one that goes on.
    const cast = recent.findLast(
      (event) =>
        (event.kind === 'interrupt' || ((event.kind === 'cast' || event.kind === 'channel') && event.until > time)) &&
        event.unit === index
    );
    const moved = recent.findLast(
      (event) => event.kind === 'move' && event.target === index && time - event.time < DURATION_MS.move
    );
    const before = (moved && snapshotAt(trace, moved.time - 1)?.units[index]) ?? state;
    const share = moved ? (time - moved.time) / DURATION_MS.move : 1;
    return {
      ...state,
      ...unitLook(world, trace, index),
      x: before.x + (state.x - before.x) * share,
      y: before.y + (state.y - before.y) * share,
      index,
      name,
      team,
      shield: state.statuses.reduce((sum, { shield = 0 }) => sum + shield, 0),
      crowding: crowdingOf(state, index, all),
      hasTurn: beatAt(trace, time).turn === index,
      bars: this.pools[index].map((slot) => {
        const { id } = trace.stats[slot];
        return {
          id,
          level: state.levels[slot],
          maximum: state.breakdowns[slot].value,
          color: lookOfId(world, id).color
        };
      }),
      casting:
        state.standing && (cast?.kind === 'cast' || cast?.kind === 'channel')
          ? {
              ...lookOfId(world, cast.source),
              progress: (time - cast.time) / (cast.until - cast.time),
              isChannel: cast.kind === 'channel'
            }
          : undefined
    };
  }
}
