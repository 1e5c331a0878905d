import { mix, runKey } from '../../lib/engine/state/random';
import { keepsHighest, keptCount } from '../../lib/formula/notation';
import { ceil, floor } from '../../lib/formula/rounding';
import { FORMULA_LIMITS, type DiceRules } from '../../lib/formula/syntax';
import { hashText } from '../../lib/model/data/ids';
import { Failure } from './errors';

/** The stream of numbers that the studio's generators draw from, and the dice that are rolled on it. */
export class Luck {
  private state: number;

  constructor(seed: number, index = 0) {
    this.state = mix(mix(runKey(seed, index)) ^ hashText('generator'));
  }

  /** From 0 up to, but not including, 1. */
  uniform(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mix(this.state) >>> 0) / 4294967296;
  }

  between(low: number, high: number): number {
    const [from, to] = [ceil(low), floor(high)];
    if (to < from) throw new Failure(`There is no whole number from ${from} to ${to}.`);
    return from + Math.floor(this.uniform() * (to - from + 1));
  }

  dice(rolls: number, size: number, rules: DiceRules): number {
    const [count, sides] = [Math.max(0, floor(rolls)), floor(size)];
    if (rolls > FORMULA_LIMITS.dice) throw new Failure(`At most ${FORMULA_LIMITS.dice} dice can be rolled at once.`);
    if (sides < (rules.explode ? 2 : 1) || sides > FORMULA_LIMITS.sides)
      throw new Failure(`This die cannot have ${size} sides.`);
    return this.total(count, sides, rules);
  }

  protected total(count: number, sides: number, rules: DiceRules): number {
    const results = Array.from({ length: count }, () => this.die(sides, rules)).sort((a, b) => a - b);
    const kept = keptCount(count, rules);
    const first = keepsHighest(rules) ? count - kept : 0;
    return results.slice(first, first + kept).reduce((sum, result) => sum + result, 0);
  }

  private die(sides: number, { fate, reroll = 0, explode }: DiceRules): number {
    const draw = () => (fate ? -1 : 1) + Math.floor(this.uniform() * sides);
    let face = draw();
    if (reroll && face <= reroll) face = draw();
    let result = face;
    for (let extra = 0; explode && face === sides && extra < FORMULA_LIMITS.explosions; extra++)
      result += face = draw();
    return result;
  }
}

/** For a generator's power and budget: plain dice count as their average, and all else as its middle value. */
export class AverageLuck extends Luck {
  override uniform(): number {
    return 0.5;
  }

  protected override total(count: number, sides: number, rules: DiceRules): number {
    return Object.keys(rules).length ? super.total(count, sides, rules) : (count * (sides + 1)) / 2;
  }
}
