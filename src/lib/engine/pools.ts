import { EPSILON } from '../formula/rounding';
import { fall } from './falling';
import type { Fight } from './fight';
import type { Frame } from './frame';
import type { StatSpec } from './specs';
import { computeStats } from './stats';
import { fireTriggers } from './triggers';
import type { Unit } from './unit';

export const roundFor = (pool: StatSpec, size: number): number =>
  (size | 0) !== size && pool.round ? pool.round(size) : size;

/** Moves a pool's level within its bounds, and returns by how much it moved. */
export function shift(fight: Fight, unit: Unit, { slot }: StatSpec, change: number): number {
  const before = unit.stats[slot];
  const wanted = before + change;
  // Ten hits of 0.1 must empty a pool of 1.
  const after = wanted < EPSILON ? 0 : Math.min(wanted, unit.maximum(slot));
  unit.stats[slot] = after;
  if (fight.program.volatileStats && after !== before) computeStats(fight, unit);
  return after - before;
}

/** A change that is not a hit, such as a cost. Emptying a vital pool this way fells the unit too. */
export function adjust(fight: Fight, unit: Unit, pool: StatSpec, change: number): void {
  if (shift(fight, unit, pool, change) < 0 && pool.vital && unit.stats[pool.slot] === 0) fall(fight, unit, unit, 0);
}

export function regenerate(fight: Fight): void {
  const { units, regenerating } = fight;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    for (let each = 0; each < regenerating.length && unit.standing; each++) {
      const pool = regenerating[each];
      const rate = pool.regen?.(unit.frame) ?? 0;
      const due = unit.carry[pool.slot] + rate;
      // Rounding up leaves a debt, which later seconds work off: it is never taken back out of the pool.
      const sign = Math.sign(rate);
      const change = sign * roundFor(pool, Math.max(0, sign * due));
      unit.carry[pool.slot] = due - change;
      if (change !== 0) adjust(fight, unit, pool, change);
    }
  }
}

export function heal(frame: Frame, unit: Unit, pool: StatSpec, amount: number): void {
  const { fight } = frame;
  const size = roundFor(pool, Math.max(amount, 0));
  const gained = shift(fight, unit, pool, size);
  unit.healed += gained;
  fight.trace?.heal(frame, unit, pool, size, gained);
  if (gained > 0 && !frame.quiet && unit.triggers > 0) fireTriggers(fight, 'healed', unit, frame.caster, gained);
}
