import { describe, expect, it } from 'vitest';
import { compareSpells, comparisonContent, outlierTest, pairSpells } from '../../../src/lib/lab/compare/compare';
import { marginOf } from '../../../src/lib/lab/measures/estimates';
import { localWorkers } from '../../../src/lib/lab/runner';
import { give, hit, make, mend, pool, status } from '../engine/kit';
import { pack } from '../kit';
import { spell, validatorOf } from './kit';

const instances = {
  mana: pool(50),
  fire: make('Element'),
  imp: make('Unit', { takes: { fire: 0.5 } }),
  burn: status({ duration: 5, period: 1, onTick: [hit(2)] }),
  bolt: spell([hit(30), give('burn')], { castTime: 2, cooldown: 4, costs: { mana: 8 }, element: 'fire' }),
  cure: spell([mend(12)], { target: 'ally' }),
  dear: spell([hit(5)], { costs: { mana: 51 } }),
  broken: spell([hit('oops')]),
  roll: spell([hit('8d6')]),
  plus: spell([hit('8d6 + 1')]),
  more: spell([hit('9d6')])
};

function contentFor(participants = {}) {
  const { result } = comparisonContent(validatorOf(pack({ instances })), participants);
  if (!result) throw new Error('There is nothing to compare.');
  return result;
}

const compare = async (id: string, participants = {}) =>
  (await compareSpells(localWorkers(contentFor(participants)), [id], participants, { seed: 1, runs: 10 }))[0];
const pair = (a: string, b: string) => pairSpells(localWorkers(contentFor()), [a, b], {}, { seed: 1, runs: 2000 });

describe('comparing spells', () => {
  it('counts what lingers, per second of cooldown and per point of cost', async () =>
    expect(await compare('t:bolt')).toMatchObject({
      damage: { mean: 40 },
      seconds: 2,
      cooldown: 4,
      cost: 8,
      perSecond: 10,
      perCost: 5,
      fault: undefined
    }));

  it('uses the opponent', async () => expect((await compare('t:bolt', { against: 't:imp' })).damage.mean).toBe(25));
  it('counts healing', async () =>
    expect(await compare('t:cure')).toMatchObject({ healing: { mean: 12 }, damage: { mean: 0 }, perCost: undefined }));
  it('says which cannot be cast', async () => expect((await compare('t:dear')).fault).toContain('cannot cast'));
  it('leaves out those with errors', () =>
    expect(contentFor()).toMatchObject({ leftOut: 1, spells: expect.not.arrayContaining(['t:broken']) }));
});

describe('a paired difference', () => {
  it('is exact where the luck cancels', async () => {
    const { damage, sides } = await pair('t:roll', 't:plus');
    expect(damage).toEqual({ mean: 1, low: 1, high: 1 });
    expect(marginOf(sides[0].damage)).toBeCloseTo(1.96 * Math.sqrt((8 * 35) / 12 / 2000), 1);
  });

  it('is as uncertain as the one die that differs', async () => {
    const { damage } = await pair('t:more', 't:roll');
    expect(Math.abs(damage.mean + 3.5)).toBeLessThan(0.15);
    expect(marginOf(damage)).toBeCloseTo(1.96 * Math.sqrt(35 / 12 / 2000), 2);
  });
});

describe('outliers', () => {
  it("lie beyond Tukey's fences", () => {
    // The quartiles are 30 and 50, so the fences are 0 and 80.
    const test = outlierTest([10, 30, undefined, 40, 50, 90]);
    expect([-1, 0, 80, 81, undefined].map(test)).toEqual(['low', undefined, undefined, 'high', undefined]);
  });

  it('are not made by a hair', () =>
    expect([10.5, 12].map(outlierTest([10, 10, 10, 10]))).toEqual([undefined, 'high']));
  it('need four values', () => expect(outlierTest([1, 1, 1])(1000)).toBeUndefined());
});

it('has each spell cast by a unit that has it, unless a caster is chosen', async () => {
  const zap = { $class: 'core:Spell', effects: [{ $class: 'core:Damage', amount: '2 * caster.might' }] };
  const mage = (might, spells) => ({ $class: 'core:Unit', stats: { might }, spells });
  const might = { $class: 'core:Stat', base: 1 };
  const game = pack({ instances: { might, a: zap, b: zap, c: zap, novice: mage(5, ['a']), sage: mage(20, ['b']) } });
  async function damages(participants) {
    const { result } = comparisonContent(validatorOf(game), participants);
    const { spells, casters } = result;
    const sampling = { seed: 1, runs: 1 };
    const figures = await compareSpells(localWorkers(result), spells, { ...participants, casters }, sampling);
    return figures.map(({ damage }) => damage.mean);
  }
  expect(await damages({})).toEqual([10, 40, 2]);
  expect(await damages({ caster: 't:novice' })).toEqual([10, 10, 10]);
});
