import type { StatSpec } from '../state/specs';
import type { Unit } from '../state/unit';
import type { StatBreakdown } from '../trace/types';
import { fall } from './falling';
import { roundFor } from './pools';

function breakdownsOf(unit: Unit, bases: number[]): StatBreakdown[] {
  const { spec, gear, statuses, fight } = unit;
  const modifiers = [
    ...gear.map((value, index) => ({ modifier: spec.gear[index], value, stacks: 1 })),
    ...statuses
      .toSorted((a, b) => a.lastApplication - b.lastApplication)
      .flatMap(({ spec, modifiers, stacks }) =>
        spec.modifiers.map((modifier, index) => ({ modifier, value: modifiers[index], stacks }))
      )
  ];
  return fight.program.stats.map(({ id, slot }) => ({
    stat: id,
    base: bases[slot],
    baseSource: unit.bases[slot].source,
    modifiers: modifiers
      .filter(({ modifier }) => modifier.stat === slot)
      .map(({ modifier, value, stacks }) => ({ source: modifier.source.id, op: modifier.op, value, stacks })),
    value: unit.maximum(slot)
  }));
}

/** What the actor says, or else the pool itself, or else full. */
export function firstLevel(unit: Unit, pool: StatSpec, start: Float64Array | null, most: number): number {
  if (start !== null && !Number.isNaN(start[pool.slot])) return Math.max(0, Math.min(start[pool.slot], most));
  return pool.start ? Math.min(roundFor(pool, Math.max(0, pool.start(unit.frame))), most) : most;
}

/** Works out all of a unit's stats. With `fill`, pools are set to their first levels. */
export function computeStats(unit: Unit, fill = false, start: Float64Array | null = null): void {
  const { fight, stats, spec, gear, statuses } = unit;
  const { sums, trace } = fight;
  const { statOrder } = spec;
  const count = statOrder.length;
  sums.clear();
  for (let index = 0; index < gear.length; index++)
    sums.add(spec.gear[index].stat, spec.gear[index].op, gear[index], 1, 0);
  for (let each = 0; each < statuses.length; each++) {
    const { spec, modifiers, stacks, lastApplication } = statuses[each];
    for (let index = 0; index < spec.modifiers.length; index++)
      sums.add(spec.modifiers[index].stat, spec.modifiers[index].op, modifiers[index], stacks, lastApplication);
  }

  const bases: number[] | null = trace && [];
  let emptied = false;
  for (let index = 0; index < count; index++) {
    const stat = statOrder[index];
    const { slot } = stat;
    const { value: given, formula } = unit.bases[slot];
    const base = Number.isNaN(given) ? formula(unit.frame) : given;
    if (bases) bases[slot] = base;
    let value = sums.applyTo(stat, base);
    if (stat.round) value = stat.round(value);
    // The limits are finite, so that stacked multipliers never make Infinity.
    value = Math.min(Math.max(value || 0, stat.min), stat.max);
    stats[count + slot] = value;
    if (!stat.pool) stats[slot] = value;
    else if (fill) stats[slot] = firstLevel(unit, stat, start, value);
    else if (stats[slot] > value) {
      stats[slot] = value;
      emptied ||= stat.vital && value === 0;
    }
  }
  if (bases) trace?.breakdowns.set(stats, breakdownsOf(unit, bases));
  if (emptied) fall(unit, unit, 0);
}
