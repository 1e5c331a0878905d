import { hashText } from '../../model/data/ids';
import type { Point } from '../trace/types';
import type { ActiveStatus } from './active-status';
import { copyFloats, copyIntegers, copyList, remove, truncate } from './arrays';
import type { Cast } from './cast';
import { Timer } from './clock';
import type { Player } from './decisions';
import type { Fight } from './fight';
import { Frame } from './frame';
import { Piles } from './piles';
import type { TileSpec } from './place-specs';
import type { Slotted } from './program';
import { Streams } from './random';
import type { Base, SpellSpec, StatusSpec, UnitSpec } from './specs';
import { TurnState } from './turn-state';

/** Someone in a running fight. Reset between runs rather than made again. */
export class Unit {
  spec!: UnitSpec;
  /** Without one it casts only what a script says. */
  player: Player | null = null;
  name = '';
  team = 0;
  x = 0;
  y = 0;
  /** What it was last found to be on. */
  tile: TileSpec | null = null;
  /** It is on the field. If not, it is in reserve, gone for good, or fallen. */
  standing = true;
  reserve = false;
  gone = false;
  reserveSince = 0;
  /** Its starting statuses have had their `onApply`. */
  hasEntered = false;
  /** The triggers that may yet save it are running. */
  isFalling = false;
  /** It has fallen or left, and a reserve is to take its place. */
  isVacant = false;
  /** The index of the unit that summoned it, or -1. */
  summoner = -1;
  /** For a summon, the first application of the status that it leaves with, or 0. */
  heldBy = 0;
  /** By stat slot. */
  bases!: Base[];
  /** Its identity in random streams. */
  luckKey = 0;
  summoned = 0;
  /** What formulas read, by slot: a stat's value or a pool's level. Then, as many again, the pools' maxima. */
  readonly stats: Float64Array;
  /** An actor's stats before its equipment and statuses, if they are the same in every run. */
  bareStats: Float64Array | null = null;
  /** Regeneration that has not yet made a whole point. */
  readonly carry: Float64Array;
  /** When each source's cooldown ends. */
  readonly readyAt: Float64Array;
  allReadyAt = 0;
  /** When each charge of each spell that has them is back. */
  readonly chargesBackAt: Float64Array;
  /** How often it has started each spell, by source slot. */
  readonly started: Int32Array;
  readonly luck: Streams;
  /** The values of its equipment's modifiers. */
  readonly gear: number[] = [];
  readonly spellGear: number[] = [];
  /** Unused unless it has a deck. */
  readonly piles = new Piles();
  /** How many are left of each of its holdings. */
  readonly held: number[] = [];
  /** Oldest first. */
  readonly statuses: ActiveStatus[] = [];
  /** How many of its statuses block casting, are shields, and so on. */
  blocks = 0;
  shields = 0;
  tagBlocks = 0;
  hidden = 0;
  taunts = 0;
  spellModifiers = 0;
  /** The events that its statuses listen for, as bits. */
  hears = 0;
  casting: Cast | null = null;
  /** What it has lost to damage and gained by healing. */
  lost = 0;
  healed = 0;
  /** What its hits have taken from its enemies. */
  dealt = 0;
  /** What its vital pools held at the start. */
  firstVitality = 0;
  /** How many casts it has started, what it paid for them, and when the latest completed. */
  casts = 0;
  paid = 0;
  completedAt = 0;
  /** The slot of the spell that it last started, and how many times in a row it has. */
  lastSpell = -1;
  streak = 0;
  readonly turn = new TurnState();
  /** While it walks in real time: the index of its target, and how near it must get. */
  walksTo = 0;
  walkRange = 0;
  readonly step: Timer<'step'> = new Timer('step', this);
  readonly departure: Timer<'departure'> = new Timer('departure', this);
  /** For its own formulas: stats, equipment and the choice of a spell. */
  readonly frame: Frame;

  constructor(
    readonly fight: Fight,
    readonly index: number,
    readonly id: string
  ) {
    const { stats, sources, streams } = fight.program;
    this.stats = new Float64Array(stats.length * 2);
    this.carry = new Float64Array(stats.length);
    this.readyAt = new Float64Array(sources.length);
    this.chargesBackAt = new Float64Array(fight.program.charges);
    this.started = new Int32Array(sources.length);
    this.luck = new Streams(streams, fight);
    this.luckKey = hashText(id) | 0;
    this.frame = new Frame(fight).open(fight.program.health, this, this, true);
  }

  reset(spec: UnitSpec, player: Player | null, name: string, team: number, { x, y }: Point): void {
    this.spec = spec;
    this.player = player;
    this.name = name;
    this.team = team;
    this.x = x;
    this.y = y;
    this.tile = null;
    this.standing = true;
    this.reserve = this.gone = this.hasEntered = this.isFalling = this.isVacant = false;
    this.summoner = this.lastSpell = -1;
    this.bases = spec.bases;
    this.casting = null;
    this.hears = this.tagBlocks = this.heldBy = this.hidden = this.taunts = this.streak = this.reserveSince = 0;
    this.spellModifiers = spec.spellGear.length;
    this.turn.reset();
    this.summoned = this.blocks = this.shields = this.lost = this.healed = this.dealt = 0;
    this.casts = this.paid = this.completedAt = this.allReadyAt = 0;
    truncate(this.statuses);
    truncate(this.gear);
    truncate(this.spellGear);
    truncate(this.held);
    for (let index = 0; index < spec.holdings.length; index++) this.held.push(spec.holdings[index].count);
    const { carry, readyAt, started, stats } = this;
    for (let slot = 0; slot < stats.length; slot++) stats[slot] = 0;
    for (let slot = 0; slot < carry.length; slot++) carry[slot] = 0;
    for (let slot = 0; slot < readyAt.length; slot++) readyAt[slot] = started[slot] = 0;
    for (let slot = 0; slot < this.chargesBackAt.length; slot++) this.chargesBackAt[slot] = 0;
    this.luck.restart(this.fight.key ^ this.luckKey);
    if (spec.deck) this.piles.reset(spec.deck, this.luck);
  }

  /** Its cast is set as the fight's casts are copied. */
  copyFrom(other: Unit): void {
    const { fight } = this;
    this.spec = other.spec;
    this.player = other.player;
    this.name = other.name;
    this.team = other.team;
    this.x = other.x;
    this.y = other.y;
    this.tile = other.tile;
    this.standing = other.standing;
    this.reserve = other.reserve;
    this.gone = other.gone;
    this.reserveSince = other.reserveSince;
    this.hasEntered = other.hasEntered;
    this.isFalling = other.isFalling;
    this.isVacant = other.isVacant;
    this.summoner = other.summoner;
    this.heldBy = other.heldBy;
    this.walksTo = other.walksTo;
    this.walkRange = other.walkRange;
    this.bases = other.bases;
    this.lastSpell = other.lastSpell;
    this.streak = other.streak;
    this.turn.copyFrom(other.turn);
    if (other.spec.deck) this.piles.copyFrom(other.piles);
    this.luckKey = other.luckKey;
    this.summoned = other.summoned;
    this.allReadyAt = other.allReadyAt;
    this.casting = null;
    this.lost = other.lost;
    this.healed = other.healed;
    this.dealt = other.dealt;
    this.firstVitality = other.firstVitality;
    this.casts = other.casts;
    this.paid = other.paid;
    this.completedAt = other.completedAt;
    copyFloats(other.stats, this.stats);
    copyFloats(other.carry, this.carry);
    copyFloats(other.readyAt, this.readyAt);
    copyFloats(other.chargesBackAt, this.chargesBackAt);
    copyIntegers(other.started, this.started);
    copyList(other.gear, this.gear);
    copyList(other.spellGear, this.spellGear);
    copyList(other.held, this.held);
    this.luck.copyFrom(other.luck);
    fight.trace?.noteCopy(other.stats, this.stats, other.fight.trace);
    fight.clock.copy(this.step, other.step);
    fight.clock.copy(this.departure, other.departure);
    this.hears = this.blocks = this.shields = this.tagBlocks = this.hidden = this.taunts = 0;
    this.spellModifiers = other.spec.spellGear.length;
    truncate(this.statuses);
    for (let index = 0; index < other.statuses.length; index++) {
      const status = fight.statuses.take();
      status.copyFrom(other.statuses[index]);
      this.addStatus(status);
    }
  }

  get isFallen(): boolean {
    return !this.standing && !this.reserve && !this.gone;
  }

  /** Whether a cooldown, or a cast that is under way, keeps it from starting this spell. */
  mustWaitFor(spell: SpellSpec): boolean {
    return this.readyAt[spell.slot] > this.fight.time || (this.casting !== null && !spell.background);
  }

  /** Its own frame, set to a spell and its target. */
  frameFor(spell: SpellSpec, target: Unit): Frame {
    const { frame } = this;
    frame.source = spell;
    frame.target = target;
    return frame;
  }

  addStatus(status: ActiveStatus): void {
    this.statuses.push(status);
    this.countStatus(status.spec, 1);
    if (status.spec.events === 0) return;
    this.hears |= status.spec.events;
    this.fight.listeners.add(status);
  }

  removeStatus(status: ActiveStatus): void {
    remove(this.statuses, status);
    this.countStatus(status.spec, -1);
    if (status.spec.events === 0) return;
    this.hears = this.statuses.reduce((bits, { spec }) => bits | spec.events, 0);
    this.fight.listeners.remove(status);
  }

  /** Its oldest copy of a status, or with a `caster` that one's copy. */
  findStatus(spec: StatusSpec, caster: Unit | null = null): ActiveStatus | null {
    const { statuses } = this;
    for (let index = 0; index < statuses.length; index++) {
      const status = statuses[index];
      if (status.spec === spec && (caster === null || status.caster === caster)) return status;
    }
    return null;
  }

  /** A status that keeps it from starting this spell. */
  blockerOf({ tags }: SpellSpec): ActiveStatus | undefined {
    return this.statuses.find(({ spec }) => spec.blocksCasting || spec.blocks.some((tag) => tags.has(tag)));
  }

  /** How many of an item it still wears or carries. A variant counts as its base. */
  carried(item: Slotted): number {
    const { spec, held } = this;
    let count = 0;
    for (let index = 0; index < held.length; index++) if (spec.holdings[index].kinds.has(item.id)) count += held[index];
    return count;
  }

  maximum(slot: number): number {
    return this.stats[this.carry.length + slot];
  }

  distanceTo(other: Unit): number {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  private countStatus(spec: StatusSpec, change: 1 | -1): void {
    if (spec.blocksCasting) this.blocks += change;
    if (spec.absorbs) this.shields += change;
    if (spec.blocks.length) this.tagBlocks += change;
    if (spec.hidden) this.hidden += change;
    if (spec.taunts) this.taunts += change;
    if (spec.spellModifiers.length) this.spellModifiers += change;
  }
}
