import { expect, test } from 'vitest';
import { resolvedJson } from '../../../src/lib/model/scope/plain';
import { pack, worldOf } from '../kit';
import { importing } from './kit';

const json = ({ world }, id) => resolvedJson(world, world.instance(`t:${id}`));
const inRounds = () => worldOf(pack({ instances: { game: { $class: 'core:Game', rounds: { length: 6 } } } }));

test.each([
  ['Range (cm)', '500', { range: 5 }],
  ['Range (km)', '2', { range: 2000 }],
  ['Range (yards)', '10', { range: 9 }],
  ['Range (in)', '12', { range: 12 }],
  ['Range (ft)', '0.4 km', { range: 400 }],
  ['Cooldown (msec)', '1500', { cooldown: 1.5 }],
  ['Cooldown (days)', '2', { cooldown: 2 * 24 * 3600 }],
  ['Cooldown', '2m', { cooldown: 120 }]
])('%s of %s is read in its unit', async (title, cell, expected) => {
  expect(json(await importing({ spells: `Name,Damage,${title}\nBolt,5,${cell}` }), 'bolt')).toMatchObject(expected);
});

test.each([
  ['min', 120],
  ['minutes', 120],
  ['hours', 7200]
])('a duration in %s is no count of turns, even in a game of turns', async (unit, duration) => {
  const statuses = await importing({ statuses: `Name,Duration (${unit}),Stun\nDazed,2,yes` }, { into: inRounds() });
  expect(json(statuses, 'dazed')).toMatchObject({ duration });
  const spells = await importing(
    { spells: `Name,Damage,Status,Duration (${unit})\nHex,5,Cursed,2` },
    { into: inRounds() }
  );
  expect(json(spells, 'hex').effects[1]).toMatchObject({ duration });
});

test('under a title with % in it, 0.5 beside 5 is half of one percent', async () => {
  const imported = await importing({
    items: 'Name,Slot,Attack %\nRing,Finger,0.5\nSword,Hand,5',
    statuses: 'Name,Duration,Damage per tick %\nItch,4,0.5\nPlague,4,5'
  });
  expect(['ring', 'sword'].map((id) => json(imported, id).modifiers[0].value)).toEqual([0.005, 0.05]);
  expect(json(imported, 'itch').onTick[0].amount).toBe('0.005 * target.max.health');
});

test('resistances with decimal commas are percentages', async () => {
  const imported = await importing({ monsters: 'Name;HP;Attack;Fire resistance\nImp;10;2;12,5\nRat;5;1;2,5' });
  expect(json(imported, 'imp').takes).toEqual({ 't:fire': 0.875 });
});
