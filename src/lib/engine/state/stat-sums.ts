import { power } from '../../formula/math';
import type { ModifierSpec, StatSpec } from './specs';

type Summed = Pick<StatSpec, 'slot' | 'isFactor'>;

/** A spell's cost, range or other number is summed as if it were one stat, whose factors stop at 0. */
export const SPELL_NUMBER: Summed = { slot: 0, isFactor: true };

/** Adds up a unit's modifiers, by stat slot. One serves all the units of a fight, since stat formulas cannot set off effects. */
export class StatSums {
  private readonly added: Float64Array;
  private readonly increased: Float64Array;
  private readonly multiplied: Float64Array;
  private readonly fixed: Float64Array;
  /** The application whose `set` holds, or -1. */
  private readonly fixedBy: Float64Array;

  constructor(private readonly stats: Summed[]) {
    const zeros = () => new Float64Array(stats.length);
    this.added = zeros();
    this.increased = zeros();
    this.multiplied = zeros();
    this.fixed = zeros();
    this.fixedBy = zeros();
  }

  clear(): void {
    const { added, increased, multiplied, fixedBy } = this;
    for (let slot = 0; slot < added.length; slot++) {
      added[slot] = increased[slot] = 0;
      multiplied[slot] = 1;
      fixedBy[slot] = -1;
    }
  }

  add(stat: number, op: ModifierSpec['op'], value: number, stacks: number, application: number): void {
    if (op === 'add') this.added[stat] += value * stacks;
    else if (op === 'increase') this.increased[stat] += value * stacks;
    else if (op === 'multiply')
      this.multiplied[stat] *= power(this.stats[stat].isFactor ? Math.max(value, 0) : value, stacks);
    else if (application >= this.fixedBy[stat]) {
      this.fixed[stat] = value;
      this.fixedBy[stat] = application;
    }
  }

  applyTo({ slot, isFactor }: Summed, base: number): number {
    if (this.fixedBy[slot] >= 0) return this.fixed[slot];
    const increase = 1 + this.increased[slot];
    return (base + this.added[slot]) * (isFactor ? Math.max(increase, 0) : increase) * this.multiplied[slot];
  }
}
