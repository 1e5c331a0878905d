import type { Roll } from '../../formula/term';
import type { Choice } from '../../model/core/types';

// The record of one run, as plain data. Times are milliseconds; `unit` and `target` index `Trace.units`.

export interface Point {
  x: number;
  y: number;
}

/** In real time, the milliseconds that a step of a walk takes. */
export const STEP = 100;

/** Why a cast cannot start. */
export type Obstacle =
  | 'fallen'
  | 'busy'
  | 'blocked'
  | 'cooldown'
  | 'no-target'
  | 'cost'
  | 'item'
  | 'range'
  | 'condition'
  | 'no-card'
  | 'no-action';

export interface ShownModifier {
  source: string;
  op: Choice<'Operation'>;
  value: number;
  stacks: number;
}

export interface StatBreakdown {
  stat: string;
  base: number;
  /** What sets the base: the stat, the unit, the scenario, or what summoned it. */
  baseSource: string;
  modifiers: ShownModifier[];
  /** For a pool, its maximum. */
  value: number;
}

/** Something that a formula read. */
export interface Reading {
  label: string;
  value: number;
  breakdown?: StatBreakdown;
}

/** One step toward a result. `value` is what is left to deal after it. */
export type Step = { value: number } & (
  | { kind: 'amount'; formula: string; rolls: Roll[]; readings: Reading[] }
  | { kind: 'crit'; factor: number }
  | { kind: 'chart'; factor: number; source: string; against: string }
  | { kind: 'takes' | 'reaction'; factor: number; source: string }
  | { kind: 'stat'; factor: number; source: string; breakdown?: StatBreakdown }
  /** The caster's spell modifiers. */
  | { kind: 'modifiers'; modifiers: ShownModifier[] }
  /** A trigger that ran before the event. */
  | { kind: 'change'; source: string; op: Choice<'ChangeOperation'>; by: number }
  | { kind: 'favour'; source: string; mode: Choice<'Favouring'> }
  | { kind: 'round'; source: string }
  | { kind: 'shield' | 'pool'; source: string; taken: number }
);

export type Ending = 'expired' | 'removed' | 'consumed' | 'spent' | 'used' | 'lost';

interface Between {
  unit: number;
  target: number;
  source: string;
}

export type Happening =
  | (Between & { kind: 'cast'; until: number; costs: [string, number][] })
  | (Between & { kind: 'launch'; until: number; stopsAt?: Point })
  | (Between & { kind: 'land'; missed: boolean })
  | (Between & { kind: 'jump' | 'summon' | 'revive' })
  | (Between & { kind: 'adjust'; pool: string; change: number })
  /** The bearer `unit` of the status `source` stops an event from happening to `target`. */
  | (Between & { kind: 'cancel'; event: Choice<'Event'> })
  | (Between & { kind: 'damage'; element?: string; crit: boolean; reaction?: string; dealt: number; steps: Step[] })
  | (Between & { kind: 'heal'; pool: string; gained: number; steps: Step[] })
  | (Between & { kind: 'status'; stacks: number; until: number; turns?: number })
  | {
      kind: 'area';
      shape: Choice<'Shape'>;
      angle: number;
      width: number;
      source: string;
      size: number;
      from: Point;
      to: Point;
    }
  | { kind: 'skip'; unit: number; source: string; obstacle: Obstacle; reason: string }
  | { kind: 'interrupt'; unit: number; source: string; by?: string }
  | { kind: 'ended'; target: number; source: string; why: Ending; stacks: number }
  | { kind: 'immune' | 'tick'; target: number; source: string }
  | { kind: 'trigger'; unit: number; source: string }
  | { kind: 'move'; target: number; source: string; distance: number; stoppedBy?: string }
  | { kind: 'stopped'; unit: number; source: string; tile: string; at: Point }
  /** These cells, numbered row by row, turn from one tile to another. Without `to`, they become bare ground. */
  | { kind: 'tiles'; element: string; from: string; to?: string; cells: number[] }
  /** `source` is an item, or a generator that is rolled once with each of `seeds`. `from` is a tile, if no unit dropped it. */
  | ({ kind: 'drop'; source: string; count: number; seeds: number[]; rolled?: string[] } & (
      { unit: number } | { from: string }
    ))
  | { kind: 'fall'; unit: number; target: number }
  | { kind: 'leave' | 'turn' | 'turnEnd'; unit: number }
  /** A reserve takes the place of a unit that fell, left or was swapped out. */
  | { kind: 'enter'; unit: number; replaces: number }
  | { kind: 'round'; round: number; order: number[] }
  | { kind: 'card'; unit: number; source: string; from: Choice<'Pile'> | 'play' | 'new'; into: Choice<'Pile'> }
  /** `unit` rolls against `target`. With two `rolls`, `roll` is the one kept. The steps lead to `bonus`. */
  | (Between & {
      kind: 'check';
      name: string;
      rolls: number[];
      roll: number;
      bonus: number;
      against: number;
      /** From 0 to 1, for a check that is a plain chance and is better told as one. */
      chance?: number;
      result: 'success' | 'failure' | 'crit' | 'fumble' | 'cancelled';
      steps: Step[];
    })
  | (Between & { kind: 'channel'; until: number })
  /** `unit` puts a zone down where `target` is. */
  | (Between & { kind: 'zone'; follows: boolean; until: number })
  | { kind: 'zoneEnded'; unit: number; source: string }
  /** One step in real time, or a turn's movement in rounds. */
  | { kind: 'walk'; unit: number; toward: number; path: Point[]; distance: number }
  | { kind: 'shuffle'; unit: number; count: number };

export type TraceEvent = Happening & { time: number };

interface StatusState {
  status: string;
  stacks: number;
  until: number;
  /** How many more of its bearer's turns it will see begin. */
  turns?: number;
  shield?: number;
}

export interface UnitState extends Point {
  standing: boolean;
  gone: boolean;
  reserve: boolean;
  /** Its cards, with the top of each pile last. The draw pile is sorted, so as not to give its order away. */
  piles?: Record<Choice<'Pile'>, string[]>;
  /** By the order of `Trace.stats`: a pool's level, or another stat's value. */
  levels: number[];
  breakdowns: StatBreakdown[];
  statuses: StatusState[];
  /** Spell to the time at which its cooldown ends, for those that are not ready. */
  cooldowns: [string, number][];
  /** For each spell that has charges, the time from which each is there. */
  charges: [string, number[]][];
  /** How many it has left of each item that the fight's spells use or ask about. */
  items: [string, number][];
}

export interface ZoneState extends Point {
  zone: string;
  caster: number;
  follows?: number;
  /** Infinity if it covers the field. */
  radius: number;
  until: number;
}

export interface Snapshot {
  time: number;
  /** How many of the trace's events came before it. */
  events: number;
  units: UnitState[];
  zones: ZoneState[];
}

export interface Trace {
  /** When the fight ended. */
  end: number;
  /** How long a round is, if the fight is in rounds. */
  roundLength?: number;
  stats: { id: string; pool: boolean }[];
  units: { id: string; name: string; unit?: string; team: number; summoned: boolean }[];
  /** The `core:Terrain` that the fight stands on. */
  terrain?: string;
  events: TraceEvent[];
  /** The state before anything happens, then after each instant; in rounds, also after each cast and step of a turn. */
  snapshots: Snapshot[];
  stop?: { kind: 'loop' | 'formula'; message: string; record?: string };
  /** The run was too long to record whole, and is recorded up to this time. */
  cutAt?: number;
}
