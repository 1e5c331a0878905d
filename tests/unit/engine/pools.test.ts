import { expect, it } from 'vitest';
import { give, hit, loss, make, mend, modifier, play, pool, status } from './kit';

it('starts full, or at "start" within its bounds', () => {
  const actors = { mage: { start: { mana: 5, 'core:health': 500 } } };
  expect(play({ with: { mana: pool(20) }, actors })).toMatchObject({ mage: 100, 'mage.mana': 5, 'ogre.mana': 20 });
});

it('stays between 0 and its maximum', () => {
  expect(play({ zap: [hit(99, { pool: 'mana' }), hit(10), mend(99)], with: { mana: pool(20) } })).toMatchObject({
    ogre: 100,
    'ogre.mana': 0
  });
});

it('is not filled by a rising maximum, and is cut by a falling one', () => {
  const content = { big: status({ duration: 2, modifiers: [modifier('core:health', 'add', 50)] }) };
  expect(play({ zap: [give('big')], with: content, duration: 1 }).ogre).toBe(100);
  expect(play({ zap: [give('big'), mend(99)], with: content, duration: 1 }).ogre).toBe(150);
  expect(play({ zap: [give('big'), mend(99)], with: content }).ogre).toBe(100);
});

it('rounds the size of each change, not its level', () =>
  expect(loss({ zap: [hit(10.9), hit(10.9), mend(1.9)] })).toBe(19));

it('is emptied by ten tenths', () => {
  expect(
    play({ zap: [make('Repeat', { times: 10, effects: [hit(0.1, { pool: 'mana' })] })], with: { mana: pool(1) } })[
      'ogre.mana'
    ]
  ).toBe(0);
});

it('spills what it cannot take, and on from there', () => {
  const content = { ward: pool(5, { spillsInto: 'plate' }), plate: pool(10, { spillsInto: 'core:health' }) };
  expect(play({ zap: [hit(22, { pool: 'ward' })], with: content })).toMatchObject({
    'ogre.ward': 0,
    'ogre.plate': 0,
    ogre: 93
  });
});

it('rounds a spill as the pool that it reaches does', () => {
  expect(loss({ zap: [hit(10, { pool: 'ward' })], with: { ward: pool(2.5, { spillsInto: 'core:health' }) } })).toBe(7);
});
