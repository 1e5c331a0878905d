import { expect, it } from 'vitest';
import { after, eventsOf, give, hit, make, mend, modifier, status, trace } from './kit';

it('explains a hit step by step', () => {
  const run = trace({
    zap: [give('oil'), hit('d1 + caster.power', { element: 'fire', critChance: 1 })],
    with: {
      power: make('Stat', { base: 4 }),
      fire: make('Element', { against: { fire: 3 } }),
      oil: status({ absorbs: 2 }),
      flare: make('Reaction', { element: 'fire', status: 'oil', multiplier: 1.5 })
    },
    actors: { mage: { stats: { 'core:damage_dealt': 3 } }, ogre: { elements: ['fire'], takes: { fire: 0.5 } } }
  });
  const [{ steps, dealt }] = eventsOf(run, 'damage');
  expect(steps.map(({ kind, value }) => `${kind} ${value}`).join(', ')).toBe(
    'amount 5, crit 10, chart 30, takes 15, reaction 22.5, stat 67.5, round 67, shield 65, pool 0'
  );
  expect(steps[0]).toMatchObject({
    formula: 'd1 + caster.power',
    rolls: [{ faces: [1] }],
    readings: [{ label: 'Mage: Power', value: 4 }]
  });
  expect(dealt).toBe(65);
});

it('says where each part of a stat comes from', () => {
  const content = {
    ring: make('Item', { modifiers: [modifier('core:health', 'add', 5)] }),
    big: status({ maxStacks: 2, modifiers: [modifier('core:health', 'multiply', 2)] })
  };
  const run = trace({ zap: [give('big', { stacks: 2 })], with: content, actors: { ogre: { equipment: ['ring'] } } });
  expect(run.snapshots.at(-1)?.units[1].breakdowns.find(({ stat }) => stat === 'core:health')).toMatchObject({
    base: 100,
    modifiers: [
      { source: 't:ring', value: 5, stacks: 1 },
      { source: 't:big', value: 2, stacks: 2 }
    ],
    value: 105 * 4
  });
});

it('holds the state before anything happens, and after each instant', () => {
  const { snapshots, stats } = trace({ zap: [hit(1), after(2, hit(2))] });
  const health = stats.findIndex(({ id }) => id === 'core:health');
  expect(snapshots.map(({ time, units }) => [time, units[1].levels[health]])).toEqual([
    [0, 100],
    [0, 99],
    [2000, 97]
  ]);
});

it('can be sent to another thread', () => {
  const run = trace({ zap: [give('mark'), hit('d6'), mend(1)], with: { mark: status() } });
  expect(structuredClone(run)).toEqual(run);
});

it('stops recording a very long run, but plays it to its end', () => {
  const run = trace({ zap: [give('hum'), after(59, hit(1))], with: { hum: status({ period: 0.001 }) }, duration: 60 });
  expect(run.cutAt).toBeLessThan(59_000);
  expect(run.state.ogre).toBe(99);
});
