import { cos, exp, log, power, sin } from '../../lib/formula/math';
import { ceil, EPSILON, floor, round } from '../../lib/formula/rounding';
import { Failure } from './errors';

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new Failure(Number.isNaN(value) ? 'The result is not a number.' : 'The result is too large.');
}

function divisor(value: number): number {
  if (value === 0) throw new Failure('It divides by zero.');
  return value;
}

/** It has the sign of `by`, so -7 % 3 is 2. */
function modulo(value: number, by: number): number {
  const rest = value % divisor(by);
  if (Math.abs(rest) <= EPSILON || Math.abs(by) - Math.abs(rest) <= EPSILON) return 0;
  return rest < 0 !== by < 0 ? rest + by : rest;
}

/** The operations whose operands are all numbers, worked out from left to right. */
export const ARITHMETIC = new Map<string, (...values: number[]) => number | boolean>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / divisor(b)],
  ['%', modulo],
  ['^', (a, b) => power(b < 0 ? divisor(a) : a, b)],
  ['==', (a, b) => Math.abs(a - b) <= EPSILON],
  ['!=', (a, b) => Math.abs(a - b) > EPSILON],
  ['<', (a, b) => a - b < -EPSILON],
  ['<=', (a, b) => a - b <= EPSILON],
  ['>', (a, b) => a - b > EPSILON],
  ['>=', (a, b) => a - b >= -EPSILON],
  ['min', Math.min],
  ['max', Math.max],
  ['clamp', (value, low, high) => Math.min(Math.max(value, low), high)],
  ['floor', floor],
  ['ceil', ceil],
  ['round', round],
  ['abs', Math.abs],
  ['sqrt', Math.sqrt],
  ['exp', exp],
  ['log', log],
  ['sin', sin],
  ['cos', cos]
]);

/** A curve's value at `x`. It is level beyond its ends. */
export function curveAt(unsorted: { x: number; y: number }[], isStepped: boolean, x: number): number {
  const points = unsorted.toSorted((a, b) => a.x - b.x);
  if (!points.length) throw new Failure('The curve has no points.');
  const index = points.findLastIndex((point) => point.x <= x + EPSILON);
  const [from, to] = [points[Math.max(index, 0)], points.at(index + 1)];
  return isStepped || index < 0 || !to ? from.y : from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}
