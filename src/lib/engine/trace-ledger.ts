import type { Fight } from './fight';
import type { StatBreakdown } from './trace';
import type { Unit } from './unit';

/** How each unit's stats came about, for a trace. */
export class StatLedger {
  private readonly bases = new Map<Unit, number[]>();
  private readonly breakdowns = new Map<Unit, StatBreakdown[]>();
  /** How the stats in each status's snapshot came about. */
  private readonly frozen = new Map<Float64Array, StatBreakdown[]>();

  constructor(private readonly fight: Fight) {}

  noteBase(unit: Unit, slot: number, base: number): void {
    const bases = this.bases.get(unit) ?? [];
    bases[slot] = base;
    this.bases.set(unit, bases);
    this.breakdowns.delete(unit);
  }

  /** How a stat came about, given the stats that were read: a unit's own, or a snapshot of them. */
  breakdown(unit: Unit, stats: Float64Array, slot: number): StatBreakdown | undefined {
    return (stats === unit.stats ? this.breakdownsOf(unit) : this.frozen.get(stats))?.[slot];
  }

  /** Notes that `copy` is a snapshot of `stats`. */
  freeze(unit: Unit, stats: Float64Array, copy: Float64Array): void {
    this.frozen.set(copy, stats === unit.stats ? this.breakdownsOf(unit) : (this.frozen.get(stats) ?? []));
  }

  breakdownsOf(unit: Unit): StatBreakdown[] {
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
