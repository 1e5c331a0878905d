import { describe, expect, it } from 'vitest';
import { load, loadRuntime, SpellwrightError } from '../../../src/library';
import { conformanceSuite } from '../../conformance/suite';
import { pack } from '../kit';

const gameOf = (answers) => {
  const answer = (...words) => answers[words.flat().join(' ')];
  const methods = ['stat', 'maximum', 'value', 'units', 'ask', 'record'];
  return {
    unit: (role) => role,
    ...Object.fromEntries(methods.map((method) => [method, (...args) => answer(method, ...args)]))
  };
};

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, plain(item)]));
  return typeof value === 'object' ? value.id : typeof value === 'number' ? Number(value.toPrecision(12)) + 0 : value;
}

const rounded = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) => (typeof each === 'number' ? plain(each) : each));

function orFails(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof SpellwrightError) return 'fails';
    throw error;
  }
}

describe('the conformance suite', () => {
  const suite = conformanceSuite();

  it('has values, failures and every outcome of a roll', () => {
    const cases = suite.flatMap(({ cases }) => cases);
    const checks = cases.flatMap(({ checks }) => checks);
    expect(new Set(cases.map(({ outcome }) => outcome))).toEqual(new Set([undefined, 'made', 'nothing', 'fails']));
    expect(checks.filter(({ fails }) => fails).length).toBeGreaterThan(20);
    expect(suite[0].cases.flatMap(({ checks }) => checks).filter(({ fails }) => !fails).length).toBeGreaterThan(350);
  });

  it.each(suite.map((game) => [game.name, game]))('holds for the library: %s', (_, { data, answers, cases }) => {
    const [runtime, game] = [loadRuntime(JSON.stringify(data)), gameOf(answers)];
    for (const { record, roll, outcome, checks } of cases) {
      const root = record ? runtime.record(record) : orFails(() => runtime.generate(roll.generator, roll));
      if (roll) expect(root === 'fails' ? root : root ? 'made' : 'nothing', JSON.stringify(roll)).toBe(outcome);
      for (const { path, field, seed, value, fails } of checks) {
        const part = path.reduce((owner, [id, at]) => owner.parts(id)[at], root);
        runtime.seed(seed);
        const isParts = part.field(field).type === 'object';
        const found = orFails(() => (isParts ? part.parts(field).length : plain(part.get(field, game))));
        const where = JSON.stringify([record ?? roll, path, field, part.values[field]]);
        expect(found, where).toEqual(fails ? 'fails' : rounded(value));
      }
    }
  });
});

describe('a formula in a game', () => {
  const runtime = load(
    pack({
      instances: {
        power: { $class: 'core:Stat' },
        zap: {
          $class: 'core:Spell',
          cooldown: '7 / 2',
          effects: [{ $class: 'core:Damage', amount: '2 * caster.power - target.power + distance' }]
        }
      }
    })
  ).runtime();
  const [damage] = runtime.record('t:zap').parts('effects');
  const game = {
    unit: (role) => ({ caster: { 't:power': 10 }, target: { 't:power': 3 } })[role],
    stat: (unit, id) => unit[id]
  };

  it('reads the game’s own units', () => {
    expect(damage.number('amount', { ...game, value: () => 5 })).toBe(22);
    expect(runtime.record('t:zap').number('cooldown')).toBe(3.5);
  });

  it('names what the game did not give, and never takes it for 0', () => {
    expect(() => damage.number('amount', game)).toThrow('needs the game\'s value("distance")');
    expect(() => damage.number('amount')).toThrow('needs a game');
    expect(() => damage.number('amuont')).toThrow('no field "amuont"');
    expect(() => loadRuntime({ instances: {} })).toThrow('--to runtime');
  });
});
