import { expect, it } from 'vitest';
import { after, give, hit, instant, loss, play, pool, status, trace } from './kit';

it('regenerates before a tick', () => {
  const content = {
    mana: pool(9, { regen: 5 }),
    drain: status({ period: 1, duration: 1, onTick: [hit(2, { pool: 'mana' })] })
  };
  expect(play({ zap: [give('drain')], with: content, duration: 1 })['ogre.mana']).toBe(7);
});

it('goes by ticks, expiries, completions, landings and new casts, whenever each was scheduled', () => {
  const content = { slow: instant([], { castTime: 2 }), mark: status({ duration: 1, period: 1 }) };
  const run = trace({
    zap: [after(2, hit(1)), after(1, give('mark'))],
    with: content,
    casts: ['2 mage slow', '0 mage zap', '0 ogre slow']
  });
  expect(run.events.filter(({ time }) => time === 2000).map(({ kind }) => kind)).toEqual([
    'tick',
    'ended',
    'launch',
    'damage',
    'land',
    'cast'
  ]);
});

it('lets equal duellists fall together', () => {
  const duellist = { priority: [{ spell: 'zap' }] };
  expect(
    play({ with: { zap: instant([hit(50)], { castTime: 1 }) }, actors: { mage: duellist, ogre: duellist }, casts: [] })
  ).toMatchObject({ mage: 0, ogre: 0 });
});

it('lands an instant cast before the next one starts', () => {
  expect(play({ zap: [hit(100)], casts: ['0 mage zap', '0 ogre zap'] })).toMatchObject({ mage: 100, ogre: 0 });
});

it('starts scripted casts before those on a priority list', () => {
  const content = { zap: instant([hit(1)], { castTime: 1 }), other: instant([hit(50)], { castTime: 1 }) };
  expect(loss({ with: content, actors: { mage: { priority: [{ spell: 'other' }] } }, duration: 1 })).toBe(1);
});

it('runs what was scheduled first, first', () =>
  expect(play({ zap: [after(1, after(1, hit('target.health / 2'))), after(2, hit(20))] }).ogre).toBe(40));

it('runs through the last instant, but starts no cast in it', () => {
  expect(
    loss({ zap: [after(5, hit(1)), after(5.001, hit(2)), hit(10)], casts: ['0 mage zap', '5 mage zap'], duration: 5 })
  ).toBe(11);
});
