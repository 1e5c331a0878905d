import { describe, expect, test } from 'vitest';
import { Validator } from '../../../src/lib/validation/validator';
import { pack, worldOf } from '../kit';
import { importing } from '../mapping/kit';
import { file, imported, importInto } from './kit';

/** A sheet with these cells under one header. */
async function column(header, ...cells) {
  const lines = cells.map((cell, at) => `Row${at},"${cell.replaceAll('"', '""')}"`);
  const { document, rows, notes } = await imported(file([`Name,${header}`, ...lines].join('\n')));
  const [[id, field]] = Object.entries(document.classes.Items.fields);
  return { field, values: rows.map((row) => row[id]), notes };
}

const json = (value) => file(JSON.stringify(value), 'items.json');
const problems = (world) => new Validator(world).problems();
const empty = () => worldOf(pack({}));

describe('lists', () => {
  test.each([
    ['enum', ['fire, ice', 'Ice', 'ice'], [['fire', 'ice'], ['ice'], ['ice']]],
    ['enum', ['a|b', 'c'], [['a', 'b'], ['c']]],
    ['enum', ["['Sap', 'Ward']", '["Sap"]', '[]'], [['Sap', 'Ward'], ['Sap'], []]],
    ['integer', ['10, 20, 30', '5'], [[10, 20, 30], [5]]],
    [
      'number',
      ['1;2.5', '3|4'],
      [
        [1, 2.5],
        [3, 4]
      ]
    ]
  ])('of %s: %j', async (type, cells, values) => {
    expect(await column('Kinds', ...cells)).toMatchObject({ field: { type, list: true }, values });
  });

  test.each([
    ['Slow, but it hits hard.', 'Slow, and cheap', 'Slow'],
    ['Smith, John', 'Smith, Ann', 'Doe, Ann'],
    ['Salem, OR', 'Bend, OR'],
    ['Burns a foe, then leaps to another', 'Burns a foe'],
    ['May 3, 2020', 'May 4, 2020', 'May 3, 2021'],
    ['[Rare, foil]', 'Plain', 'Worn']
  ])('%s stays text', async (...cells) => {
    expect(await column('Kinds', ...cells)).toMatchObject({ field: { type: 'text' }, values: cells });
  });

  test('names with counts refer to another sheet, and a misspelt one is a problem', async () => {
    const { world, results } = await importInto(empty(), [
      file('Name,Needs\nClock,cog:4;spring:1\nToy,2x Cog; Pin\nTrap,sprng (3)', 'recipes.csv'),
      file('Name,Price\nCog,1\nSpring,2\nPin,3', 'bits.csv')
    ]);
    const needs = ['clock', 'toy', 'trap'].map((id) => world.instance(`t:${id}`).layer.raw.needs);
    expect(needs).toEqual([{ cog: 4, spring: 1 }, { cog: 2, pin: 1 }, { sprng: 3 }]);
    expect(results[0].notes[0].message).toMatch(/Row 4, Needs: "sprng" names no single/);
    expect(problems(world)).toHaveLength(1);
  });

  test('a Tags column gives tags, once each, and leaves the rows their ids', async () => {
    const sheet = file('Name,Tags\nFire,"fire, area"\nGust,#Area #wind');
    const { world } = await importInto(empty(), [sheet]);
    expect(world.instance('t:fire').texts('tags')).toEqual(['t:fire_tag', 't:area']);
    expect(world.instance('t:gust').texts('tags')).toEqual(['t:area', 't:wind']);
    expect(problems(world)).toEqual([]);
    expect((await importInto(world, [sheet])).results[0]).toMatchObject({ unchanged: 2 });
  });
});

describe('figures', () => {
  test.each([
    ['Weight', ['100 g', '2 kg', '0'], 'g', [100, 2000, 0]],
    ['Weight (kg)', ['2', '250g', '1 lb'], 'kg', [2, 0.25, 0.45359237]],
    ['Weight', ['1,5 kg', '2 kg'], 'kg', [1.5, 2]],
    ['Reach', ['30 ft.', '10 feet', '5 ft 6 in', '2 yd'], 'ft', [30, 10, 5.5, 6]],
    ['Lasts', ['1:30', '8s', '2 min', '1h 5m', '1:00:01'], 's', [90, 8, 120, 3900, 3601]],
    ['Cooldown', ['5m', '2m'], 'min', [5, 2]],
    ['Lasts', ['1 turn', '3 turns'], 'turns', [1, 3]],
    ['Price', ['$1,200', '$5'], '$', [1200, 5]],
    ['Crit (%)', ['15%', '20'], '%', [15, 20]],
    ['Crit', ['15%', '20%'], undefined, [0.15, 0.2]],
    ['Rate', ['0.30000000000000004', '0.10000000149011612', '0.3333333333333333'], undefined, [0.3, 0.1, 1 / 3]]
  ])('%s: %j', async (header, cells, unit, values) => {
    const found = await column(header, ...cells);
    expect([found.field.unit, found.values]).toEqual([unit, values]);
  });

  test('conversions are reported, and units that cannot be converted are kept', async () => {
    expect((await column('Weight', '100 g', '2 kg')).notes).toContain('"2 kg" was read as 2000 g');
    expect((await column('Weight', '1 kg', '2 kg', '3 kg', '15%')).values).toEqual([1, 2, 3, '15%']);
    const mixed = await column('Size', '2 kg', '3 m');
    expect([mixed.values, mixed.notes]).toEqual([['2 kg', '3 m'], expect.stringContaining('such as kg and m')]);
    expect((await column('Place', '1st', '2nd')).field.type).toBe('text');
  });

  test('a later sheet is converted to the unit that the field has', async () => {
    const first = await importing({ loads: 'Name,Weight\nAnvil,9 kg\nPot,2 kg' });
    const { world } = await importing({ loads: 'Name,Weight\nAnvil,9000 g\nPot,1500 g' }, { into: first.world });
    expect(['anvil', 'pot'].map((id) => world.instance(`t:${id}`).number('weight'))).toEqual([9, 1.5]);
    expect(problems(world)).toEqual([]);
  });

  test('quoted numbers and truths are read, but ids and versions stay text', async () => {
    const { rows } = await imported(
      json([
        { id: '7', version: '1.10', cost: '4', rare: 'True' },
        { id: '8', version: '2', cost: 5, rare: false }
      ])
    );
    expect(rows[0]).toMatchObject({ id: '7', version: '1.10', cost: 4, rare: true });
  });
});

describe('an odd cell', () => {
  test('that is false or [] among other things is no value', async () => {
    const { rows, notes } = await imported(
      json([
        { mana: 50, pierces: 'Yes' },
        { mana: false, pierces: [] }
      ])
    );
    expect(rows).toEqual([{ mana: 50, pierces: true }, {}]);
    expect(notes).toContain('false was read as no value');
  });

  test.each([
    ['integer', ['2', '1', '3', 'X'], [2, 1, 3, 'X']],
    ['boolean', ['yes', 'no', 'no', 'ask'], [true, false, false, 'ask']],
    ['enum', ['cups', 'cups', 'coins', 'coins', '???'], ['cups', 'cups', 'coins', 'coins', '???']],
    ['formula', ['1d6', '1d4', '1d6 or 1d8'], ['1d6', '1d4', '1d6 or 1d8']]
  ])('among %s is kept, and is the one problem', async (type, cells, values) => {
    expect(await column('Cost', ...cells)).toMatchObject({ field: { type }, values });
    const sheet = file(['Name,Cost', ...cells.map((cell, at) => `R${at},${cell}`)].join('\n'));
    const { world, results } = await importInto(empty(), [sheet]);
    expect(results[0].notes).toMatchObject([{ heading: 'Kept as written' }]);
    expect(new Set(problems(world).map(({ record }) => JSON.stringify(record))).size).toBe(1);
  });

  test('a range among dice is not made a subtraction', async () => {
    expect((await column('Roll', '1d6', '1d4', '2d6', '8-12')).field.type).toBe('text');
  });
});

describe('ids and names', () => {
  const CARDS = 'Name,Points\nGambit,2\nGambit,3\nFork,5\nPin,1';

  test('a repeated name gets a number, and its rows keep their records when they move', async () => {
    const first = await importing({ cards: CARDS });
    expect(first.result.ids).toEqual(['t:gambit', 't:gambit_2', 't:fork', 't:pin']);
    const again = await importing({ cards: 'Name,Points\nPin,1\nGambit,3\nGambit,2\nFork,6' }, { into: first.world });
    expect(again.result).toMatchObject({ ids: ['t:pin', 't:gambit_2', 't:gambit', 't:fork'], updated: 1 });
  });

  test('records with positional ids are updated, whether or not the import is remembered', async () => {
    const correct = (_, [plan]) => (plan.keyColumn = undefined);
    const { world } = await importing({ cards: CARDS }, { correct });
    const edited = CARDS.replace('Fork,5', 'Fork,6');
    const same = { ids: [1, 2, 3, 4].map((at) => `t:cards_${at}`), added: 0, updated: 1 };
    expect((await importing({ cards: edited }, { into: world })).result).toMatchObject(same);
    expect((await importInto(world, [file(edited, 'cards.csv')])).results[0]).toMatchObject(same);
  });

  test('a sheet with repeated names leaves other sheets their ids', async () => {
    const { document } = await imported(
      file('Name,Tongue\nPound,1\nPound,1\nKlaps,2', 'words.csv'),
      file('Name,Power\nPound,40', 'moves.csv')
    );
    expect(document.instances.pound.power).toBe(40);
  });

  test('a title, or else an id, gives the name', async () => {
    expect((await imported(file('id,Title\n1,Rip Tide\n2,Gale'))).rows[0].name).toBe('Rip Tide');
    expect((await imported(file('id,cost\nrip-tide,1\nGALE_FORCE,2'))).rows).toMatchObject([
      { name: 'Rip tide' },
      { name: 'Gale force' }
    ]);
  });

  test('records that were imported without names are not asked about', async () => {
    const boats = 'Boat,Crew\nKetch,2\nYawl,3';
    const { world } = await importing({ boats }, { correct: (_, [plan]) => (plan.columns[0].names = false) });
    expect((await importing({ boats }, { into: world })).result).toMatchObject({ unchanged: 2, differences: [] });
  });
});

describe('nested objects', () => {
  const SPELLS = [
    {
      id: 'sleet',
      name: { en: 'Sleet', de: 'Graupel' },
      hit: { amount: 6, area: { size: '2 m' } },
      next: [{ id: 'glare', times: 2 }, { id: 'sleet' }]
    },
    { id: 'glare', name: 'Glare', hit: { amount: '1d4' }, next: ['sleet'] }
  ];

  test('become typed parts, with their references', async () => {
    const { rows, types } = await imported(json(SPELLS));
    expect(rows).toMatchObject([
      { name: 'Sleet', name_details: { de: 'Graupel' }, hit: { amount: 6, area: { size: 2 } } },
      { name: 'Glare', hit: { amount: '1d4' }, next: [{ id: 'sleet' }] }
    ]);
    expect(types).toMatchObject({
      ItemsHit: { amount: 'formula', area: 'object' },
      ItemsNext: { id: 'ref', times: 'integer' }
    });
  });

  test('gain fields when they come again, and make no second class', async () => {
    const first = await importInto(empty(), [json(SPELLS)]);
    const more = [SPELLS[0], { ...SPELLS[1], hit: { amount: '1d4', stuns: true } }];
    const { world, results } = await importInto(first.world, [json(more)]);
    expect(results[0]).toMatchObject({ updated: 1, unchanged: 1 });
    expect(world.schema.classes.size).toBe(first.world.schema.classes.size);
    expect(world.schema.classes.get('t:ItemsHit').fields.get('stuns').type).toBe('boolean');
    expect(problems(world)).toEqual([]);
  });
});
