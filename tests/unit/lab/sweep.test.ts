import { describe, expect, it } from 'vitest';
import { localWorkers } from '../../../src/lib/lab/runner';
import { parametersOf } from '../../../src/lib/lab/scenario/parameters';
import { runSweep, solve, type Sweep } from '../../../src/lib/lab/sweep/sweep';
import type { Json } from '../../../src/lib/model/data/json';
import type { PackDocument } from '../../../src/lib/model/data/pack';
import { arena, hit, make } from '../engine/kit';
import { entityOf, pack, worldOf } from '../kit';
import { FIGHT, sliceOf } from './kit';

const sampling = { seed: 1, runs: 200 };
const hitting = (amount: Json) => arena({ zap: [hit(amount, { $id: 'hit' })], casts: ['0 mage zap', '1 mage zap'] });
const mod = (patches: Json) => pack({ requires: { t: '*' }, patches }, 'mod');

async function swept(packs: PackDocument[], more: Partial<Sweep> = {}, record = 't:zap', field = 'amount') {
  const world = worldOf(...packs);
  const parameter = parametersOf(world, entityOf(world, record)).find((each) => each.field === field);
  if (!parameter) throw new Error(`There is no parameter for ${field}.`);
  const sweep = { scenario: FIGHT, parameter, measure: '100 - ogre.health', from: 0, to: 40, steps: 3, ...more };
  const workers = localWorkers(sliceOf(packs));
  const points = await runSweep(workers, sweep, sampling);
  return {
    points,
    curve: points.map(({ value, mean }) => [value, mean]),
    solve: (goal: number) => solve(workers, sweep, points, goal, sampling)
  };
}

describe('a sweep', () => {
  const TWICE = [0, 20, 40].map((value) => [value, 2 * value]);

  it('measures each value, rising', async () =>
    expect((await swept([hitting(10)], { from: 40, to: 0 })).curve).toEqual(TWICE));
  it('of one step measures its start', async () =>
    expect((await swept([hitting(10)], { from: 5, steps: 1 })).curve).toEqual([[5, 10]]));

  it('multiplies dice as a whole, on the same luck', async () => {
    const [one, two, three] = (await swept([hitting('d6 + 1')], { from: 1, to: 3 })).points.map(({ mean }) => mean);
    expect(Math.abs(one - 9)).toBeLessThan(0.7);
    expect([two / one, three / one]).toEqual([expect.closeTo(2, 9), expect.closeTo(3, 9)]);
  });

  it('sets the value that the fight sees, though a patch changes it', async () => {
    const doubled = mod({ 't:zap': { effects: { $edit: { hit: { amount: { $multiply: 2 } } } } } });
    expect((await swept([hitting(10), doubled])).curve).toEqual(TWICE);
  });

  it('measures its own formula, though a patch sets the expectations', async () =>
    expect((await swept([hitting(10), mod({ 't:fight': { expect: [{ value: 'time' }] } })])).curve).toEqual(TWICE));

  it('turns a built-in stat', async () => {
    const { curve } = await swept([hitting(10)], { from: 1, to: 3 }, 'core:damage_dealt', 'base');
    expect(curve).toEqual([1, 2, 3].map((value) => [value, 20 * value]));
  });

  it('marks the points that fail', async () => {
    const { points } = await swept([hitting(10)], { measure: '1 / (ogre.health - 60)' });
    expect(points.map(({ fault }) => !!fault)).toEqual([false, true, false]);
  });
});

describe('solving', () => {
  it('finds a value between the points', async () =>
    expect(await (await swept([hitting(10)])).solve(54)).toMatchObject({
      value: expect.toSatisfy((value: number) => value >= 27 && value < 28),
      mean: 54,
      bracketed: true
    }));

  it('gives the nearest, and says so, for a goal out of reach', async () =>
    expect(await (await swept([hitting(10)])).solve(95)).toMatchObject({ value: 40, mean: 80, bracketed: false }));

  it.each([
    [3, 15],
    [38, 25]
  ])('from %i takes the nearer crossing, at %i', async (present, crossing) => {
    const solution = await (await swept([hitting(present)], { measure: 'abs(ogre.health - 60)' })).solve(10);
    expect([Math.floor(solution?.value ?? 0), solution?.mean]).toEqual([crossing, 10]);
  });
});

it('sweeps and solves a level in whole levels', async () => {
  const game = arena({
    with: { level: make('Stat', { base: 1 }) },
    zap: [hit('10 * caster.level')],
    actors: { mage: { stats: { level: 2 } }, ogre: {} },
    casts: ['0 mage zap']
  });
  // Eleven even steps would be 1, 1.3, 1.6 and so on.
  const { curve, solve } = await swept([game], { from: 1, to: 4, steps: 11 }, 't:mage', 'stats');
  expect(curve).toEqual([1, 2, 3, 4].map((level) => [level, 10 * level]));
  expect(await solve(29)).toMatchObject({ value: 3, mean: 30 });
});
