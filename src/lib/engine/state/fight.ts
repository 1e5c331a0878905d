import { Tracer } from '../trace/tracer';
import { ActiveStatus } from './active-status';
import { ActiveZone } from './active-zone';
import { copyIntegers, truncate } from './arrays';
import { Cast } from './cast';
import { Clock, Timer } from './clock';
import type { Player, Schedule, ScriptLine } from './decisions';
import { Delayed } from './delayed';
import { FightEvent, Listeners } from './event';
import { Frame } from './frame';
import { Ground } from './ground';
import { GuessFrames } from './guesses';
import { FIGHT_LIMITS, Limits, Stop, tooDeep } from './limits';
import { ObjectPool } from './object-pool';
import type { Program, Slotted } from './program';
import { runKey } from './random';
import { takeSnapshot } from './snapshot';
import { SPELL_NUMBER, StatSums } from './stat-sums';
import type { Tally } from './tally';
import { Unit } from './unit';

/**
 * A fight of one program, at one moment. `run` plays a whole run; or `start` it, and then `advance` to each
 * decision and `decide` it. Between those calls it can be copied.
 */
export class Fight {
  /** In milliseconds. */
  time = 0;
  /** How many rounds have begun. */
  round = 0;
  /** What all of this run's luck comes from. */
  key = 0;
  isOver = false;
  /** Why the run was cut short, if it was. */
  stop: Stop | null = null;
  /** Whether anything has been rolled since the run began. If not, every run is the same. */
  rolled = false;
  trace: Tracer | null = null;
  /** Set by whoever wants its totals. A copy does not take them over. */
  tally: Tally | null = null;
  /** Who plays each actor from the start of the next run. */
  readonly players: (Player | null)[];
  /** By time. Lines that are not yet due may be replaced between decisions. */
  script: ScriptLine[];
  /** Whose decision is waiting. */
  deciding: Unit | null = null;
  /** The actors in their order, then whoever was summoned. */
  readonly units: Unit[];
  /** How many units of each team stand. */
  readonly standing: Int32Array;
  teamsStanding = 0;
  applications = 0;
  readonly clock = new Clock();
  readonly listeners = new Listeners();
  readonly ground: Ground | null;
  /** A status is not released when it ends, since a loop further out may still ask whether it is active. */
  readonly statuses: ObjectPool<ActiveStatus> = new ObjectPool(() => new ActiveStatus(this));
  readonly casts: ObjectPool<Cast> = new ObjectPool(() => new Cast(this));
  readonly delayed: ObjectPool<Delayed> = new ObjectPool(() => new Delayed(this));
  readonly zones: ObjectPool<ActiveZone> = new ObjectPool(() => new ActiveZone(this));
  /** Due when a status that a zone grants has been taken off someone, who may still be inside. */
  readonly regrant: Timer<'grants'> = new Timer('grants', this);
  readonly events = new ObjectPool(() => new FightEvent());
  /** Stacks of units and statuses that loops work through, since effects can change the real lists. */
  readonly pendingUnits: Unit[] = [];
  readonly pendingStatuses: ActiveStatus[] = [];
  readonly guesses: GuessFrames = new GuessFrames(this);
  /** What a search copies this fight into. */
  scratch?: Fight;
  readonly sums: StatSums;
  readonly spellSums = new StatSums([SPELL_NUMBER]);
  readonly limits = new Limits();
  readonly schedule: Schedule;
  private readonly summonable: Unit[] = [];
  private readonly frames: Frame[] = [];
  private depth = 0;

  constructor(
    readonly program: Program,
    private readonly traced = program.traced
  ) {
    this.players = program.actors.map(({ player }) => player);
    this.script = program.script;
    this.units = program.actors.map(({ setup }, index) => new Unit(this, index, setup.id));
    this.standing = new Int32Array(program.teams.length);
    this.ground = program.terrain ? new Ground(this, program.terrain) : null;
    this.sums = new StatSums(program.stats);
    this.schedule = program.newSchedule(this);
  }

  /** A run depends on nothing but the program, the seed and its number. */
  run(seed: number, run: number): void {
    this.start(seed, run);
    this.play();
    this.tally?.finish();
  }

  start(seed: number, run: number): void {
    this.clear();
    this.key = runKey(seed, run);
    this.stop = this.deciding = null;
    this.isOver = this.rolled = false;
    this.time = this.round = this.applications = this.teamsStanding = 0;
    for (let team = 0; team < this.standing.length; team++) this.standing[team] = 0;
    this.limits.reset();
    this.ground?.reset();
    this.tally?.reset();
    try {
      this.schedule.start();
    } catch (error) {
      this.cutShort(error);
    }
  }

  /** Lets the players decide, to the end or through every instant before `until`. */
  play(until = Infinity): void {
    const { schedule } = this;
    if (this.isOver) return;
    try {
      while ((this.deciding ??= schedule.next(until)) !== null) {
        const unit = this.deciding;
        const cast = schedule.player.choose(unit);
        this.deciding = null;
        schedule.decide(unit, cast);
      }
    } catch (error) {
      this.cutShort(error);
    }
  }

  /** Plays up to the next decision, and returns whose it is. Null once the fight is over, or has reached `until`. */
  advance(until = Infinity): Unit | null {
    try {
      if (!this.isOver) this.deciding ??= this.schedule.next(until);
    } catch (error) {
      this.cutShort(error);
    }
    return this.deciding;
  }

  /** Answers the decision that is waiting: as this player would, or else as the one whose it is. */
  decide(player = this.schedule.player): void {
    const unit = this.deciding;
    if (unit === null) return;
    try {
      const cast = player.choose(unit);
      this.deciding = null;
      this.schedule.decide(unit, cast);
    } catch (error) {
      this.cutShort(error);
    }
  }

  copy(): Fight {
    const copy = new Fight(this.program, this.traced);
    copy.copyFrom(this);
    return copy;
  }

  /** Becomes what another fight of the same program is now. It allocates nothing, so a search keeps one to copy into. */
  copyFrom(other: Fight): void {
    this.clear();
    this.key = other.key;
    this.stop = other.stop;
    this.isOver = other.isOver;
    this.rolled = other.rolled;
    this.time = other.time;
    this.round = other.round;
    this.applications = other.applications;
    this.teamsStanding = other.teamsStanding;
    this.script = other.script;
    copyIntegers(other.standing, this.standing);
    this.listeners.copyFrom(other.listeners);
    this.limits.copyFrom(other.limits);
    if (other.trace) this.trace?.copyFrom(other.trace);
    if (other.ground) this.ground?.copyFrom(other.ground);
    const { units } = this;
    while (units.length < other.units.length) this.addUnit();
    for (let index = 0; index < units.length; index++) units[index].copyFrom(other.units[index]);
    for (let index = 0; index < other.casts.used; index++) this.casts.take().copyFrom(other.casts.items[index]);
    for (let index = 0; index < other.delayed.used; index++) this.delayed.take().copyFrom(other.delayed.items[index]);
    for (let index = 0; index < other.zones.used; index++) this.zones.take().copyFrom(other.zones.items[index]);
    this.clock.copy(this.regrant, other.regrant);
    this.deciding = other.deciding && units[other.deciding.index];
    this.schedule.copyFrom(other.schedule);
  }

  /** Gives it other luck from here on. What has been rolled stands, except for the order of draw piles. */
  reseed(seed: number, run: number): void {
    this.key = runKey(seed, run);
    for (const { luck, luckKey, spec, piles } of this.units) {
      luck.reseed(this.key ^ luckKey);
      if (spec.deck) piles.forgetOrder(luck, spec.deck.stream);
    }
  }

  /** For a formula about the whole fight, once it is over. */
  anyFrame(): Frame {
    const unit = this.units.at(0) ?? new Unit(this, 0, '');
    return (this.frames[0] ??= new Frame(this)).open(this.program.health, unit, unit, false);
  }

  /** A frame for nested effects. Each must be matched by a `pop`. */
  push(source: Slotted, caster: Unit, target: Unit, chains: boolean): Frame {
    if (this.depth === FIGHT_LIMITS.depth) throw tooDeep(this.frames.map((frame) => frame.source));
    this.limits.count(source);
    return (this.frames[this.depth++] ??= new Frame(this)).open(source, caster, target, chains);
  }

  pop(): void {
    this.depth -= 1;
  }

  /** Whether the effects of the trigger with this `origin` are running. */
  isInside(origin: number): boolean {
    for (let index = 0; index < this.depth; index++) if (this.frames[index].origin === origin) return true;
    return false;
  }

  /** A place for a summoned unit. */
  addUnit(): Unit {
    const count = this.units.length - this.program.actors.length;
    const unit = (this.summonable[count] ??= new Unit(this, this.units.length, `summon${count + 1}`));
    this.units.push(unit);
    return unit;
  }

  private clear(): void {
    this.clock.clear();
    this.listeners.clear();
    this.depth = this.statuses.used = this.casts.used = this.delayed.used = this.zones.used = this.events.used = 0;
    truncate(this.units, this.program.actors.length);
    if (this.traced) this.trace = new Tracer(this);
  }

  private cutShort(error: unknown): void {
    if (!(error instanceof Stop)) throw error;
    this.stop = error;
    this.isOver = true;
    this.deciding = null;
    truncate(this.pendingUnits);
    truncate(this.pendingStatuses);
    takeSnapshot(this);
  }
}
