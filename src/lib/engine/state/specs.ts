import type { Choice } from '../../model/core/types';
import type { Entity } from '../../model/resolve/entity';
import type { Multiplier } from '../trace/steps';
import type { Point } from '../trace/types';
import type { Player } from './decisions';
import type { Subject } from './event';
import type { SpellGuesses, StatusGuesses } from './guesses';
import type { Action, Amount, Duration, Named, Slotted, Test } from './program';

// What each kind of record compiles to.

export interface StatSpec extends Slotted {
  pool: boolean;
  vital: boolean;
  /** It multiplies damage, so no part of it goes below 0: two reductions past 100% must not cancel out. */
  isFactor: boolean;
  base: Amount;
  regen?: Amount;
  start?: Amount;
  resets?: Choice<'Reset'>;
  min: number;
  max: number;
  round?: (value: number) => number;
  spillsInto?: StatSpec;
}

export interface ModifierSpec {
  stat: number;
  op: Choice<'Operation'>;
  value: Amount;
  source: Named;
}

export interface SpellModifierSpec extends Omit<ModifierSpec, 'stat'> {
  what: Choice<'SpellNumber'>;
  tag?: string;
}

/** What is fixed about a Damage or Heal effect. Its tags are its own and its record's. */
export interface HitSpec extends Subject {
  pool: StatSpec;
  element?: ElementSpec;
  /** The spell that it is written in, for spell modifiers. */
  spell?: Subject;
}

export interface CheckSpec extends Subject {
  slot: number;
  /** The id of the record that it is in, and its own name if it has one. */
  record: string;
  name: string;
  byTarget: boolean;
  /** Whether the roll is `PERCENT_ROLL`. */
  isPercent: boolean;
  roll: Amount;
  bonus: Amount;
  against: Amount;
  critFrom?: Amount;
  fumbleTo?: Amount;
}

/** In seconds. */
export interface ChannelSpec {
  duration: Amount;
  period?: Amount;
}

/** A spell's places in a unit's `chargesBackAt`. */
export interface Charges {
  first: number;
  count: number;
}

export interface SelectSpec {
  /** It chooses a spell's target. */
  isAim: boolean;
  among: Choice<'Among'>;
  around: Choice<'Centre'>;
  within?: Amount;
  where?: Test;
  by?: Amount;
  count?: Amount;
  random: boolean;
  stream: number;
}

export interface RoundsSpec {
  /** In seconds. */
  length: number;
  order?: Amount;
  /** The stream that settles ties. */
  lots: number;
  reorder: boolean;
  together: boolean;
  addsPrecedence: boolean;
  actions: Amount;
}

export interface DeckSpec {
  cards: SpellSpec[];
  draws: Amount;
  handLimit: number;
  keepsHand: boolean;
  reshuffles: boolean;
  stream: number;
}

/** One stat's base for one unit: `value`, or if that is NaN what `formula` gives. */
export interface Base {
  value: number;
  formula: Amount;
  /** The id of the record that sets it. */
  source: string;
}

export interface ElementSpec extends Slotted {
  against: Map<string, number>;
  burns: boolean;
  /** In the order in which they are tried. */
  reactions: ReactionSpec[];
}

export interface ReactionSpec extends Slotted {
  status: StatusSpec;
  multiplier: Amount;
  /** For a guess: the multiplier, if it is a plain number. */
  likelyMultiplier?: number;
  consumes: boolean;
  effects?: Action;
}

export interface TriggerSpec {
  /** Its place among its status's triggers. */
  index: number;
  channel: number;
  before: boolean;
  watches: Choice<'Watched'>;
  tag?: string;
  element?: ElementSpec;
  when?: Test;
  uses: boolean;
  passes?: Test;
  cooldown?: Duration;
  chains: boolean;
  effects?: Action;
}

export interface StatusSpec extends Slotted, Subject {
  duration?: Duration;
  turns?: Amount;
  endsAt: Choice<'TurnEdge'>;
  /** Seconds, or 0 if it does not tick. Only each tick's time is rounded, so that three of ⅔ s make 2 s. */
  period: number;
  maxStacks: number;
  maxDuration: number;
  refresh: Choice<'Refresh'>;
  perCaster: boolean;
  snapshot: boolean;
  blocksCasting: boolean;
  blocks: string[];
  tickRate?: Amount;
  exclusive?: string;
  hidden: boolean;
  taunts: boolean;
  absorbs?: Amount;
  shieldAdds: boolean;
  modifiers: ModifierSpec[];
  spellModifiers: SpellModifierSpec[];
  /** Plays its priority list. */
  player: Player | null;
  triggers: TriggerSpec[];
  /** Those that its triggers listen on. */
  channels: number[];
  /** The events of those channels, as bits. */
  events: number;
  /** Whether any of them is for what happens to other units, and for turns and rounds. */
  watches: boolean;
  hearsTurns: boolean;
  onApply?: Action;
  onTick?: Action;
  onExpire?: Action;
  onEnd?: Action;
  guesses: StatusGuesses;
}

export interface AreaSpec {
  shape: Choice<'Shape'>;
  size: Amount;
  angle: number;
  edge: Point;
  width: number;
  affects: Choice<'Affected'>;
}

export interface SpellSpec extends Slotted {
  tags: Set<string>;
  target: Choice<'Targeting'>;
  aim?: SelectSpec;
  /** It is meant for the fallen or for reserves. */
  reachesOffField: boolean;
  /** For each shared cooldown, how long it is and the slots of the spells that share it. */
  shares: { seconds: Amount; spells: number[] }[];
  charges?: Charges;
  background: boolean;
  channel?: ChannelSpec;
  guesses: SpellGuesses;
  precedence: number;
  goesTo: Choice<'Pile'>;
  costs: { pool: StatSpec; amount: Amount }[];
  needs: Slotted[];
  uses: { item: Slotted; amount: Amount }[];
  /** What it brings to the tiles that it covers or runs into. */
  elements: ElementSpec[];
  cooldown?: Duration;
  castTime?: Duration;
  range?: Amount;
  condition?: Test;
  area?: AreaSpec;
  chain?: { jumps: Amount; range: number };
  projectiles?: Amount;
  speed: number;
  effects?: Action;
}

/** What an element's damage to one unit is multiplied by, and the parts of that. */
export interface Weakness {
  factor: number;
  parts: Multiplier[];
}

export interface UnitSpec extends Named {
  entity: Entity<'core:Unit'>;
  /** By stat slot. */
  bases: Base[];
  /** Each after those that its base reads. */
  statOrder: StatSpec[];
  elements: Named[];
  takes: Map<string, number>;
  /** By element slot, each is worked out at its first hit. */
  weaknesses: Weakness[];
  tags: Set<string>;
  immune: string[];
  statuses: StatusSpec[];
  /** Those of its own spells that the program holds. */
  spells: SpellSpec[];
  /** Those, its cards, and whatever its priority list names. */
  repertoire: SpellSpec[];
  deck: DeckSpec | null;
  moveSpeed?: Amount;
  gear: ModifierSpec[];
  spellGear: SpellModifierSpec[];
  holdings: Holding[];
  /** It is taken to have whatever items its spells ask for. */
  supplied: boolean;
  drops: DropSpec[];
}

/** A stack that a unit starts with, or an item that it wears. */
export interface Holding {
  item: string;
  /** The ids that it counts as. */
  kinds: Set<string>;
  count: number;
  worn: boolean;
}

export interface DropSpec {
  /** An item or a generator. */
  thing: Slotted;
  passes?: Test;
  count: Amount;
  /** The stream of a generator's seeds, or -1 for an item. */
  seeds: number;
}
