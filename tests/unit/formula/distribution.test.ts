import { describe, expect, it } from 'vitest';
import { distributionOf } from '../../../src/lib/formula/distribution';
import { parse } from '../../../src/lib/formula/parse';

const exact = (text: string, names: Record<string, number> = {}) =>
  distributionOf(parse(text), ({ from, to }) => names[text.slice(from, to)]);

/** Counts what `score` gives for every way that these dice can fall. */
function bruteForce(dice: number[], score: (faces: number[]) => number): [number, number][] {
  const rolls = dice.reduce<number[][]>(
    (some, sides) => some.flatMap((roll) => Array.from({ length: sides }, (_, face) => [...roll, face + 1])),
    [[]]
  );
  const counts = new Map<number, number>();
  for (const value of rolls.map(score)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b).map(([value, count]) => [value, count / rolls.length]);
}

const sum = (faces: number[]) => faces.reduce((a, b) => a + b, 0);
const rising = (faces: number[]) => faces.toSorted((a, b) => a - b);

describe('an exact distribution', () => {
  it.each<[string, number[], (faces: number[]) => number]>([
    ['3d6', [6, 6, 6], sum],
    ['4d6kh3', [6, 6, 6, 6], (faces) => sum(rising(faces).slice(1))],
    ['5d4kl2', [4, 4, 4, 4, 4], (faces) => sum(rising(faces).slice(0, 2))],
    ['2d20kl1', [20, 20], (faces) => Math.min(...faces)],
    ['d6 - d6', [6, 6], ([a, b]) => a - b],
    ['-d4 * 2', [4], ([a]) => -2 * a],
    ['floor(2d6 / 2)', [6, 6], (faces) => sum(faces) >> 1],
    ['max(d4, d6, 3)', [4, 6], (faces) => Math.max(3, ...faces)],
    ['(d3)d4', [3, 4, 4, 4], ([count, ...faces]) => sum(faces.slice(0, count))],
    ['random(-2, 2)', [5], ([a]) => a - 3],
    ['if(d20 >= 15 and not d2 == 1, d8, 0)', [20, 2, 8], ([a, b, c]) => (a >= 15 && b === 2 ? c : 0)],
    ['d6 > 4', [6], ([a]) => Number(a > 4)],
    ['d6 / 3 + d6 / 3', [6, 6], (faces) => sum(faces) / 3],
    ['d6 * 0.1 - d6 * 0.1', [6, 6], ([a, b]) => (a - b) / 10]
  ])('of %s is what counting every roll gives', (text, dice, score) => {
    const counted = bruteForce(dice, score).map((pair) => pair.map((each) => expect.closeTo(each, 10)));
    expect([...(exact(text) ?? [])]).toEqual(counted);
  });

  it('of 4d6kh3 has the mean 15869 / 1296', () =>
    expect(sum(Array.from(exact('4d6kh3') ?? [], ([value, chance]) => value * chance))).toBeCloseTo(15869 / 1296, 10));
  it('keeps whole numbers whole', () => expect([...(exact('d3 / 3 * 3')?.keys() ?? [])]).toEqual([1, 2, 3]));
  it('reads names whose values are known', () => expect(exact('(level)d6', { level: 2 })?.get(7)).toBeCloseTo(1 / 6));
  it('covers one large die', () => expect(exact('d10000')?.size).toBe(10_000));

  it.each([
    ['min(d6, 1)', 1],
    ['0d6', 0],
    ['0d1000000kh1', 0],
    ['1100d1kh2', 2]
  ])('of %s is certain', (text, value) => expect(exact(text)).toEqual(new Map([[value, 1]])));

  it.each(['level + d6', '6 / (d6 - 1)', 'd(d2 - 1)', 'random(3, 2)', '1000d1000', 'd1000 * d1000', 'd1000000000'])(
    'is not given for %s',
    (text) => expect(exact(text)).toBeUndefined()
  );
});
