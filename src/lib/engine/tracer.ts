import type { Roll } from '../formula/term';
import { formatNumber } from '../model/words';
import type { Aura } from './aura';
import type { Obstacle } from './casting';
import type { Fight } from './fight';
import type { Frame } from './frame';
import { carried } from './items';
import type { AreaSpec, ElementSpec, Named, ReactionSpec, SpellSpec, StatSpec } from './program';
import type { Happening, Reading, Snapshot, StatBreakdown, Step, Trace, TraceEvent, UnitState } from './trace';
import type { Unit } from './unit';

/** Bounds the memory of a trace: events, and units in snapshots. */
const MAX_ENTRIES = 30_000;

interface Hit {
  amount: number;
  crit: number;
  element?: ElementSpec;
  reaction: ReactionSpec | null;
  boost: number;
  pool: StatSpec;
  size: number;
}

type AmountStep = Step & { kind: 'amount' };

/** Records a run. It only watches: it never rolls, and nothing in the fight reads it. */
export class Tracer {
  private readonly events: TraceEvent[] = [];
  private readonly snapshots: Snapshot[] = [];
  private entries = 0;
  private cutAt?: number;
  private readonly bases = new Map<Unit, number[]>();
  private readonly breakdowns = new Map<Unit, StatBreakdown[]>();
  /** How the stats in each status's snapshot came about. */
  private readonly frozen = new Map<Float64Array, StatBreakdown[]>();
  private working: AmountStep = { kind: 'amount', formula: '', rolls: [], readings: [], value: 0 };
  private amount = this.working;
  private steps: Step[] = [];
  private shortfall = { name: '', needed: 0, available: 0 };

  constructor(private readonly fight: Fight) {}

  log<T extends Happening>(happening: T): T {
    const event = { ...happening, time: this.fight.time };
    if (this.hasRoom(1)) this.events.push(event);
    return event;
  }

  /** Starts collecting the rolls and readings of a formula. */
  beginFormula(formula: string): void {
    this.working = { kind: 'amount', formula, rolls: [], readings: [], value: 0 };
  }

  /** Keeps the formula just worked out as the amount of the coming hit or heal. */
  keepAmount(value: number): void {
    this.amount = { ...this.working, value };
    this.beginFormula('');
  }

  noteRoll(roll: Roll): void {
    this.working.rolls.push(roll);
  }

  noteReading(reading: Reading): void {
    if (!this.working.readings.some(({ label }) => label === reading.label)) this.working.readings.push(reading);
  }

  noteBase(unit: Unit, slot: number, base: number): void {
    const bases = this.bases.get(unit) ?? [];
    bases[slot] = base;
    this.bases.set(unit, bases);
    this.breakdowns.delete(unit);
  }

  noteShortfall({ name }: Named, needed: number, available: number): void {
    this.shortfall = { name, needed, available };
  }

  /** How a stat came about, given the stats that were read: a unit's own, or a snapshot of them. */
  breakdown(unit: Unit, stats: Float64Array, slot: number): StatBreakdown | undefined {
    return (stats === unit.stats ? this.breakdownsOf(unit) : this.frozen.get(stats))?.[slot];
  }

  /** Notes that `copy` is a snapshot of `stats`. */
  freeze(unit: Unit, stats: Float64Array, copy: Float64Array): void {
    this.frozen.set(copy, stats === unit.stats ? this.breakdownsOf(unit) : (this.frozen.get(stats) ?? []));
  }

  step(step: Step): void {
    this.steps.push(step);
  }

  hit(frame: Frame, unit: Unit, { amount, crit, element, reaction, boost, pool, size }: Hit): { dealt: number } {
    const { stats, damageDealt, damageTaken } = this.fight.program;
    let value = Math.max(amount, 0);
    const times = (factor: number) => ({ factor, value: (value *= factor) });
    this.steps = [{ ...this.amount, value }];
    if (!Number.isNaN(crit)) this.step({ kind: 'crit', ...times(crit) });
    for (const { id } of unit.spec.elements) {
      const factor = element?.against.get(id) ?? 1;
      if (element && factor !== 1) this.step({ kind: 'chart', source: element.id, against: id, ...times(factor) });
    }
    const takes = (element && unit.spec.takes.get(element.id)) ?? 1;
    if (takes !== 1) this.step({ kind: 'takes', source: unit.spec.id, ...times(takes) });
    if (reaction) this.step({ kind: 'reaction', source: reaction.id, ...times(boost) });
    for (const [who, values, slot] of [
      [frame.caster, frame.casterStats, damageDealt],
      [unit, unit.stats, damageTaken]
    ] as const) {
      if (values[slot] === 1) continue;
      this.step({
        kind: 'stat',
        source: stats[slot].id,
        breakdown: this.breakdown(who, values, slot),
        ...times(values[slot])
      });
    }
    if (Math.abs(value - size) > 1e-9) this.step({ kind: 'round', source: pool.id, value: size });
    const details = {
      element: element?.id,
      crit: !Number.isNaN(crit),
      reaction: reaction?.id,
      dealt: 0,
      steps: this.steps
    };
    return this.log({ kind: 'damage', ...this.between(frame, unit), ...details });
  }

  heal(frame: Frame, unit: Unit, pool: StatSpec, size: number, gained: number): void {
    const steps: Step[] = [{ ...this.amount, value: Math.max(this.amount.value, 0) }];
    if (size !== steps[0].value) steps.push({ kind: 'round', source: pool.id, value: size });
    steps.push({ kind: 'pool', source: pool.id, taken: gained, value: size - gained });
    this.log({ kind: 'heal', ...this.between(frame, unit), pool: pool.id, gained, steps });
  }

  applied({ caster, bearer, status, stacks, endsAt }: Aura): void {
    this.log({ kind: 'status', unit: caster.index, target: bearer.index, source: status.id, stacks, until: endsAt });
  }

  area({ caster, target, source }: Frame, { shape, angle, width }: AreaSpec, size: number): void {
    const [from, to] = [caster, target].map(({ x, y }) => ({ x, y }));
    this.log({ kind: 'area', source: source.id, shape, angle, width, size, from, to });
  }

  skipped(caster: Unit, spell: SpellSpec, obstacle: Obstacle): void {
    this.log({
      kind: 'skip',
      unit: caster.index,
      source: spell.id,
      obstacle,
      reason: this.explain(caster, spell, obstacle)
    });
  }

  explain(caster: Unit, spell: SpellSpec, obstacle: Obstacle): string {
    const [needed, available] = [this.shortfall.needed, this.shortfall.available].map(formatNumber);
    const reasons: Record<Obstacle, string> = {
      fallen: 'the caster has fallen',
      busy: `the caster is still casting ${caster.casting?.name}`,
      blocked: `${caster.auras.find(({ status }) => status.blocksCasting)?.status.name} blocks casting`,
      cooldown: `it is on cooldown for another ${formatNumber((caster.readyAt[spell.slot] - this.fight.time) / 1000)} s`,
      'no-target': 'there is no one to aim it at',
      cost: `it costs ${needed} ${this.shortfall.name}, and the caster has ${available}`,
      item: `it needs ${needed} ${this.shortfall.name}, and the caster has ${available}`,
      range: `the target is ${needed} m away, and its range is ${available} m`,
      condition: 'its condition does not hold'
    };
    return reasons[obstacle];
  }

  snapshot(): void {
    const { time, units } = this.fight;
    if (this.hasRoom(units.length)) this.snapshots.push({ time, units: units.map((unit) => this.stateOf(unit)) });
  }

  finish(): Trace {
    const { time, units, program, stop } = this.fight;
    return {
      end: time,
      stats: program.stats.map(({ id, pool }) => ({ id, pool })),
      units: units.map(({ id, name, spec, team, index }) => ({
        id,
        name,
        unit: spec.entity.layer.defaults ? undefined : spec.id,
        team,
        summoned: index >= program.actors.length
      })),
      terrain: program.terrain?.id,
      events: this.events,
      snapshots: this.snapshots,
      stop: stop ? { kind: stop.kind, message: stop.message, record: stop.record } : undefined,
      cutAt: this.cutAt
    };
  }

  private hasRoom(entries: number): boolean {
    this.entries += entries;
    if (this.entries > MAX_ENTRIES) this.cutAt ??= this.fight.time;
    return this.cutAt === undefined;
  }

  private between({ caster, source }: Frame, unit: Unit) {
    return { unit: caster.index, target: unit.index, source: source.id };
  }

  private stateOf(unit: Unit): UnitState {
    const { program, time } = this.fight;
    return {
      x: unit.x,
      y: unit.y,
      standing: unit.standing,
      gone: unit.gone,
      levels: program.stats.map(({ slot }) => unit.stats[slot]),
      breakdowns: this.breakdownsOf(unit),
      auras: unit.auras.map(({ status, stacks, endsAt, shield }) => ({
        status: status.id,
        stacks,
        until: endsAt,
        shield: status.absorbs && shield
      })),
      items: program.items
        .filter(({ id }) => unit.spec.holdings.some(({ kinds }) => kinds.has(id)))
        .map((item) => [item.id, carried(unit, item)]),
      cooldowns: program.spells
        .filter(({ slot }) => unit.readyAt[slot] > time)
        .map(({ id, slot }) => [id, unit.readyAt[slot]])
    };
  }

  private breakdownsOf(unit: Unit): StatBreakdown[] {
    const known = this.breakdowns.get(unit);
    if (known) return known;
    const { spec, gear, auras } = unit;
    const modifiers = [
      ...gear.map((value, index) => ({ spec: spec.gear[index], value, stacks: 1 })),
      ...auras
        .toSorted((a, b) => a.applied - b.applied)
        .flatMap(({ status, modifiers, stacks }) =>
          status.modifiers.map((spec, index) => ({ spec, value: modifiers[index], stacks }))
        )
    ];
    const breakdowns = this.fight.program.stats.map(({ id, slot }) => ({
      stat: id,
      base: this.bases.get(unit)?.[slot] ?? 0,
      baseSource: spec.entity.map('stats').has(id) ? spec.id : id,
      modifiers: modifiers
        .filter(({ spec }) => spec.stat === slot)
        .map(({ spec, value, stacks }) => ({ source: spec.source.id, op: spec.op, value, stacks })),
      value: unit.maximum(slot)
    }));
    this.breakdowns.set(unit, breakdowns);
    return breakdowns;
  }
}
