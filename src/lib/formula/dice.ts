import { ceil, floor } from './rounding';
import { FORMULA_LIMITS, FormulaError, type Keep, type NodeOf, type Span } from './syntax';
import { finite } from './tape';
import { asNumber, boundsOver, NUMBER, type Luck, type Run, type Scope, type Term } from './term';

function luckOf<Env>(scope: Scope<Env>, span: Span): Luck<Env> {
  if (!scope.luck) throw new FormulaError('Dice cannot be used here: the value must always be the same.', span);
  return scope.luck();
}

function diceCount(value: number, span?: Span): number {
  if (value > FORMULA_LIMITS.dice) {
    throw new FormulaError(`At most ${FORMULA_LIMITS.dice} dice can be rolled at once, not ${value}.`, span);
  }
  return Math.max(0, floor(value));
}

function diceSides(value: number, span?: Span): number {
  const sides = floor(value);
  if (sides >= 1 && sides <= FORMULA_LIMITS.sides) return sides;
  throw new FormulaError(`A die has from 1 to ${FORMULA_LIMITS.sides} sides, not ${value}.`, span);
}

// The latest roll's faces, as rolled and in rising order. They are shared so that rolling allocates nothing.
const faces = new Int32Array(FORMULA_LIMITS.dice);
const sorted = new Int32Array(FORMULA_LIMITS.dice);

/** Up to this many dice, sorting in place beats making a view to sort. */
const HANDFUL = 32;

function sortFaces(length: number): void {
  for (let die = 0; die < length; die++) {
    let at = die;
    for (; length <= HANDFUL && at > 0 && sorted[at - 1] > faces[die]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = faces[die];
  }
  if (length > HANDFUL) sorted.subarray(0, length).sort();
}

function keptTotal(length: number, keep: Keep | undefined): number {
  sortFaces(length);
  const kept = keep ? Math.min(keep.count, length) : length;
  const first = keep?.end === 'highest' ? length - kept : 0;
  let total = 0;
  for (let die = first; die < first + kept; die++) total += sorted[die];
  return total;
}

const dieByDie =
  <Env>({ uniform }: Luck<Env>) =>
  (env: Env, count: number, sides: number): number => {
    let total = count;
    for (let die = 0; die < count; die++) total += (uniform(env, sides) * sides) | 0;
    return total;
  };

export function dice<Env>(count: Term<Env>, sides: Term<Env>, node: NodeOf<'dice'>, scope: Scope<Env>): Term<Env> {
  const readCount = asNumber(count, node.count);
  const readSides = asNumber(sides, node.sides);
  const luck = luckOf(scope, node);
  const { uniform, onRoll, total: totalOf = dieByDie(luck) } = luck;
  const { keep } = node;
  const fixedCount = typeof count.constant === 'number' ? diceCount(count.constant, node) : undefined;
  const fixedSides = typeof sides.constant === 'number' ? diceSides(sides.constant, node) : undefined;

  const summing: Run<Env, number> =
    fixedCount !== undefined && fixedSides !== undefined
      ? (env) => totalOf(env, fixedCount, fixedSides)
      : (env) => totalOf(env, diceCount(readCount(env)), diceSides(readSides(env)));
  const listing: Run<Env, number> = (env) => {
    const length = diceCount(readCount(env));
    const size = diceSides(readSides(env));
    for (let die = 0; die < length; die++) faces[die] = 1 + ((uniform(env, size) * size) | 0);
    const total = keptTotal(length, keep);
    onRoll?.(env, {
      notation: `${length}d${size}${keep ? `k${keep.end[0]}${keep.count}` : ''}`,
      faces: [...faces.subarray(0, length)],
      total
    });
    return total;
  };

  const counted = (rolls: number) => Math.min(Math.max(0, floor(rolls)), keep?.count ?? Infinity);
  const least = boundsOver([count], counted);
  const most = boundsOver([count, sides], (rolls, size) => counted(rolls) * floor(size));
  return { type: NUMBER, run: keep || onRoll ? listing : summing, bounds: least && most && [least[0], most[1]] };
}

/** `random(a, b)`: a whole number, ends included. */
export function randomBetween<Env>(
  low: Term<Env>,
  high: Term<Env>,
  node: NodeOf<'call'>,
  scope: Scope<Env>
): Term<Env> {
  const readLow = asNumber(low, node.args[0]);
  const readHigh = asNumber(high, node.args[1]);
  const { uniform, onRoll } = luckOf(scope, node);
  const run = (env: Env) => {
    const from = ceil(readLow(env));
    const to = floor(readHigh(env));
    if (to < from) throw new FormulaError(`There is no whole number from ${from} to ${to}.`);
    const total = finite(from + Math.floor(uniform(env, to - from + 1) * (to - from + 1)));
    onRoll?.(env, { notation: `random(${from}, ${to})`, faces: [total], total });
    return total;
  };
  return { type: NUMBER, run, bounds: low.bounds && high.bounds && [ceil(low.bounds[0]), floor(high.bounds[1])] };
}
