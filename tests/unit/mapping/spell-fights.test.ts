import { describe, expect, test } from 'vitest';
import { readSource } from '../../../src/lib/formats/import-file';
import { importPack } from '../../../src/lib/formats/import-pack';
import { packToDocument } from '../../../src/lib/model/data/pack';
import { losses, play } from '../engine/kit';
import { changeOf, pack, resolved, worldOf } from '../kit';
import { importing } from './kit';

/** An arena in which the mage casts the imported spell Bolt. */
function arenaOf({ world, problems }, more = {}) {
  expect(problems).toEqual([]);
  const { instances, classes } = packToDocument(world.project.packs.get('t'));
  return { with: instances, classes, casts: ['0 mage bolt'], ...more };
}
const fighting = async (spells, more?, options?) => arenaOf(await importing({ spells }, options), more);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const headings = ({ result }) => result.notes.map(({ heading }) => heading);
const burn = { $class: 'core:Status', name: 'Burn', period: 1, onTick: [{ $class: 'core:Damage', amount: 2 }] };

describe('imported spells fight as arithmetic says', () => {
  test.each([
    ['80', '25', '2'],
    ['80%', '25%', '200%'],
    ['0.8', '0.25', 'x2']
  ])('%s to hit, 10 to 20 damage, and %s to crit for %s', async (hit, crit, times) => {
    const setup = await fighting(
      `Name,Min Damage,Max Damage,Accuracy,Crit Chance,Crit Mult\nBolt,10,20,${hit},${crit},${times}\n`
    );
    const lost = losses(setup, 20_000);
    expect(mean(lost)).toBeCloseTo(0.8 * 15 * 1.25, 0);
    expect(mean(lost.map((each) => Number(each === 0)))).toBeCloseTo(0.2, 1.5);
    expect([Math.min(...lost.filter(Boolean)), Math.max(...lost)]).toEqual([10, 40]);
  });

  test('a status has its chance and duration, and a miss spares it', async () => {
    const sheet = 'Name,Damage,Hit %,Status,Status Chance,Duration\nBolt,10,50,burn,40,3\n';
    const lost = losses(await fighting(sheet, {}, { into: worldOf(pack({ instances: { burn } })) }), 10_000);
    expect(new Set(lost)).toEqual(new Set([0, 10, 16]));
    expect(mean(lost)).toBeCloseTo(0.5 * (10 + 0.4 * 6), 0);
  });

  test.each([
    [1, 10, 4],
    [2, 20, 6],
    [9, 30, 8]
  ])('at rank %i, ranks deal %i and cost %i', async (rank, damage, cost) => {
    const actors = { mage: { stats: { spell_rank: rank } } };
    const end = play(await fighting('Name,Damage,Mana\nBolt,10/20/30,4 / 6 / 8\n', { actors }));
    expect([end.ogre, end['mage.mana']]).toEqual([100 - damage, 100 - cost]);
  });

  test('damage grows with each level after the first', async () => {
    const actors = { mage: { stats: { level: 5 } } };
    expect(play(await fighting('Name,Damage,Damage per level\nBolt,10,3\n', { actors })).ogre).toBe(100 - 22);
  });

  test.each(['Mana,Stamina Cost,HP cost\nBolt,1,10,5,2', 'Cost\nBolt,1,10 MP + 5 stamina + 2 HP'])(
    'pays %j',
    async (costs) => {
      const end = play(await fighting(`Name,Damage,${costs}\n`));
      expect([end['mage.mana'], end['mage.stamina'], end.mage]).toEqual([90, 95, 98]);
    }
  );

  test.each([
    ['Target', 'all enemies', [94, 94, 94]],
    ['Targets', '2', [94, 100, 94]],
    ['Target', 'single', [94, 100, 100]]
  ])('%s of %s, hit twice', async (title, cell, health) => {
    const actors = { ogre: { x: 1 }, far: { x: 9 }, near: { x: 2 } };
    const end = play(await fighting(`Name,Damage,Hits,${title}\nBolt,3,2,${cell}\n`, { actors }));
    expect([end.ogre, end.far, end.near]).toEqual(health);
  });

  test('a column feeds a field of an effect', async () => {
    const roles = { 'feeds:core:Adjust.value': 2, 'feeds:core:Adjust.pool': 3 };
    const correct = ([mapping]) => Object.assign(mapping.columns, roles);
    const sheet = 'Name,Damage,Sap,From\nBolt,4,-7,Health\nOdd,4,3,\nPlain,4,0,\n';
    const imported = await importing({ spells: sheet }, { correct });
    expect(play(arenaOf(imported)).ogre).toBe(89);
    expect(resolved(imported.world, 'odd')).toMatchObject({ sap_in_the_sheet: '3', effects: [{ amount: 4 }] });
    expect((await importing({ spells: sheet }, { into: imported.world })).change).toBeUndefined();
  });

  test('cards are paid for, block, draw and exhaust', async () => {
    const cards =
      'Name,Cost,Damage,Block,Draw,Copies,Exhaust\nJab,1,6,0,0,4,no\nGuard,1,0,5,0,1,yes\nStudy,0,0,0,2,0,\n';
    const imported = await importing({ cards });
    const { world } = imported;
    expect(resolved(world, 'study')).toMatchObject({ target: 'self', effects: [{ from: 'draw', count: 2 }] });
    expect(resolved(world, 'cards_player').deck.cards).toEqual({ 't:jab': 4, 't:guard': 1 });
    const actors = {
      mage: { unit: 'cards_player', priority: [{ spell: 'guard' }, { spell: 'jab' }] },
      ogre: { spells: ['jab'], priority: [{ spell: 'jab' }] }
    };
    const end = play(arenaOf(imported, { actors, casts: [], duration: 2, rounds: { actions: 99 } }));
    // Guard and two jabs, then three jabs. The ogre jabs three times in each round, and 5 is blocked once.
    expect([end.ogre, end.mage]).toEqual([100 - 5 * 6, 100 - 6 * 6 + 5]);
    const again = await importing({ cards: cards.replace('0,4,no', '0,7,no') }, { into: world });
    expect(resolved(again.world, 'cards_player').deck.cards['t:jab']).toBe(7);
    expect(again.result).toMatchObject({ updated: 1, unchanged: 2 });
  });
});

describe('what a sheet of spells is told', () => {
  test('0 means none', async () => {
    const { world } = await importing({
      spells: 'Name,Damage,Heal,Radius,Range,Mana,Accuracy,Status\nSalve,0,9,0,0,0,0,none\n'
    });
    expect(world.instance('t:salve').layer.raw).toEqual({
      $class: expect.any(String),
      name: 'Salve',
      target: 'ally',
      effects: [{ $class: 'core:Heal', $id: 'sheet_healing', amount: 9 }]
    });
  });

  test('a new status does nothing yet, and a column that matters is unused', async () => {
    const { result } = await importing({ spells: 'Name,Damage,Status,Lifesteal,Author\nBolt,4,"chill, slow",10,Me\n' });
    expect(result.notes.map(({ heading, message }) => `${heading}: ${message}`)).toEqual([
      'New statuses, which do nothing yet: Chill',
      'New statuses, which do nothing yet: Slow',
      expect.stringMatching(/are not used: “Lifesteal”\./)
    ]);
  });

  test.each([
    ['Damage', '150%'],
    ['Damage', '2030-10-20'],
    ['Damage', '60/90 (+50% AP)'],
    ['Max damage', '2'],
    ['Accuracy', '+5'],
    ['Crit damage', '50%'],
    ['Mana', 'X']
  ])('%s of %s is reported', async (title, cell) => {
    const lead = title === 'Damage' ? ['', ''] : ['Damage,', '5,'];
    const imported = await importing({ spells: `Name,${lead[0]}${title}\nOdd,${lead[1]}${cell}\nPlain,${lead[1]}6\n` });
    expect(headings(imported)).toContain(`Kept as text in “${title} in the sheet”`);
  });

  test('power that is aimed at a friend is never damage', async () => {
    const { world } = await importing({
      spells: 'Name,Power,Element,Target\nSoothe,25,Heal,one ally\nHaste,5,Wind,self\n'
    });
    expect(resolved(world, 'soothe').effects).toMatchObject([{ $class: 'core:Heal', amount: 25 }]);
    expect(world.instance('t:haste').children('effects')).toEqual([]);
  });

  test('a span from 0 keeps its 0 as block, and a type that says what a spell does is no element', async () => {
    const spells = 'Name,Effect,Min value,Max value,Type\nGuard,shield,0,4,BLOCK\nJab,damage,1,3,DAMAGE\n';
    const { world } = await importing({ spells });
    expect(resolved(world, 'guard').effects).toMatchObject([{ magnitude: 'random(0, 4)' }]);
    expect(world.countOf('core:Element')).toBe(0);
  });

  test('a status is found in a sheet of the same import', async () => {
    const { world } = await importing({
      spells: 'Name,Damage,Status\nBolt,4,burn\n',
      statuses: 'Name,Duration\nBurn,3\nChill,2\n'
    });
    expect(world.idsOf('core:Status')).toEqual(['t:burn', 't:chill']);
    expect(resolved(world, 'bolt').effects[1].status).toBe('t:burn');
  });

  test('a Status column of progress is not a status', async () => {
    const { mappings } = await importing({ spells: 'Name,Damage,Status\nA,4,Done\nB,5,Testing\n' });
    expect(mappings[0].columns).not.toHaveProperty('status');
  });

  test('the command line prints its guesses, and refuses a sheet that has no effects', async () => {
    const as = async (text) =>
      importPack([await readSource({ name: 'list.csv', bytes: new TextEncoder().encode(text) })], 'x', 'spells');
    const { notes } = await as('Name,Damage,MP,Tier\nA,4,2,1\n');
    expect(notes[0].message).toBe(
      '“Name” is Name; “Damage” is Damage; “MP” is Cost in Mana. Kept, but not used in fights: Tier.'
    );
    await expect(as('Name,Weight\nAxe,4\n')).rejects.toThrow(
      /list cannot be imported as spells: it needs .*Damage.*It has Name and Weight/
    );
  });
});

describe('importing again', () => {
  const sheet = (row) => `Name,Damage,Accuracy,Crit,Status,Target,Cost\nBolt,${row}\nOther,1,90,0,,enemy,1\n`;

  test('adds and removes the effects around the sheet’s, and keeps the studio’s edits', async () => {
    const first = await importing({ spells: sheet('10,100,0,,enemy,5 MP') });
    const extra = { $class: 'core:Move', distance: 2 };
    const edit = (bolt) => ({ ...bolt, effects: [{ ...bolt.effects[0], amount: 12 }, extra] });
    const into = first.world.after(changeOf(first.world, (draft) => draft.update('instances', 't:bolt', edit)));
    const wide = sheet('10,75,10,Burn,all enemies,3 SP');
    const second = await importing({ spells: wide }, { into });
    expect(second.problems).toEqual([]);
    expect(resolved(second.world, 'bolt').costs).toEqual({ 't:sp': 3 });
    expect(resolved(second.world, 'bolt').effects).toMatchObject([
      {
        who: { among: 'enemies' },
        effects: [{ chance: 0.75, effects: [{ amount: 12, critChance: 0.1 }, { status: 't:burn' }] }]
      },
      extra
    ]);
    expect((await importing({ spells: wide }, { into: second.world })).change).toBeUndefined();
    const third = await importing({ spells: sheet('10,100,0,,enemy,5 MP') }, { into: second.world });
    expect(resolved(third.world, 'bolt').effects).toMatchObject([{ amount: 12, critChance: 0 }, extra]);
  });

  test('keeps the healing of a column that has gone', async () => {
    const { world: into } = await importing({ spells: 'Name,Damage,Heal,Mana\nBolt,5,3,1\n' });
    const { world } = await importing({ spells: 'Name,Damage,Mana\nBolt,6,1\n' }, { into });
    expect(resolved(world, 'bolt').effects).toMatchObject([{ amount: 6 }, { amount: 3 }]);
  });

  test('aims a card anew when it gains damage', async () => {
    const { world: into } = await importing({ cards: 'Name,Damage,Block\nBolt,0,5\n' });
    const { world } = await importing({ cards: 'Name,Damage,Block\nBolt,5,5\n' }, { into });
    expect(resolved(world, 'bolt')).toMatchObject({ target: 'enemy', effects: [{ to: 'caster' }, { amount: 5 }] });
  });
});
