import type { Roll } from '../formula/term';
import type { Aura } from './aura';
import type { Obstacle } from './casting';
import type { Fight } from './fight';
import type { Frame } from './frame';
import type { Named } from './program';
import type { AreaSpec, SpellSpec, StatSpec } from './specs';
import type { Happening, Reading, Snapshot, Step, Trace, TraceEvent } from './trace';
import { hitSteps, type Hit } from './trace-hit';
import { StatLedger } from './trace-ledger';
import { obstacleWords, type Shortfall } from './trace-obstacle';
import { stateOf } from './trace-unit';
import type { Unit } from './unit';

/** Bounds the memory of a trace: events, and units in snapshots. */
const MAX_ENTRIES = 30_000;

type AmountStep = Step & { kind: 'amount' };

/** Records a run. It only watches: it never rolls, and nothing in the fight reads it. */
export class Tracer {
  private readonly events: TraceEvent[] = [];
  private readonly snapshots: Snapshot[] = [];
  private entries = 0;
  private cutAt?: number;
  private working: AmountStep = { kind: 'amount', formula: '', rolls: [], readings: [], value: 0 };
  private amount = this.working;
  private steps: Step[] = [];
  private shortfall: Shortfall = { name: '', needed: 0, available: 0 };
  readonly ledger: StatLedger;

  constructor(private readonly fight: Fight) {
    this.ledger = new StatLedger(fight);
  }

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

  noteShortfall({ name }: Named, needed: number, available: number): void {
    this.shortfall = { name, needed, available };
  }

  step(step: Step): void {
    this.steps.push(step);
  }

  hit(frame: Frame, unit: Unit, hit: Hit): { dealt: number } {
    const { crit, element, reaction } = hit;
    this.steps = [{ ...this.amount, value: Math.max(hit.amount, 0) }, ...hitSteps(this.ledger, frame, unit, hit)];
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
    return obstacleWords(this.fight, caster, spell, obstacle, this.shortfall);
  }

  snapshot(): void {
    const { time, units } = this.fight;
    if (this.hasRoom(units.length))
      this.snapshots.push({ time, units: units.map((unit) => stateOf(this.fight, this.ledger, unit)) });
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
}
