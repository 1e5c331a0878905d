import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exportCsv } from '../../../src/lib/formats/writers/csv';
import { exportXlsx } from '../../../src/lib/formats/writers/xlsx';
import type { JsonObject } from '../../../src/lib/model/data/json';
import type { World } from '../../../src/lib/model/resolve/world';
import { cases } from '../cases';
import { pack, problemsOf, resolved, worldOf } from '../kit';
import { file, imported, importInto, sheetsOf } from './kit';

const FORMATS = {
  csv: async (world: World) => exportCsv(world, 't').map(({ name, text }) => file(text, name)),
  xlsx: async (world: World) => [file(await exportXlsx(world, 't'), 't.xlsx')]
};

const classes = {
  Item: {
    fields: {
      text: { type: 'text' },
      cost: { type: 'number' },
      rare: { type: 'boolean' },
      data: { type: 'json' },
      words: { type: 'text', list: true }
    }
  }
};

const ARMOURY = pack({
  name: 'Armoury',
  classes,
  instances: {
    Axe: { $class: 'Item', name: '007', text: 'TRUE', cost: 5, rare: true, words: ['a, b'], icon: 'x'.repeat(40_000) },
    axe: { $base: 'Axe', text: '=1+1', cost: { $add: 2 }, rare: null, words: { $append: ['c'] } },
    zap: { $class: 'core:Spell', castTime: '1 + 1', effects: [{ $class: 'core:Damage', $id: 'hit', amount: '2d6' }] }
  },
  rules: { cheap: { class: 'Item', check: 'cost < 9', message: 'Too dear.' } }
});

const AWKWARD = [
  '',
  ' ',
  '007',
  'TRUE',
  'null',
  '=1+1',
  "'=1",
  "'",
  '-5',
  '1,5',
  '50%',
  '[1]',
  '"a"',
  '{',
  'a\r\nb',
  '_x000D_',
  '\ud800',
  'e\u0301',
  'sep=;',
  '$id',
  'Total',
  'constructor',
  '&amp;',
  'a;b;c;d;e;f;g;h;i;j;k'
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' }), fc.string());
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0);
const instance = fc.record(
  {
    $class: fc.constant('Item'),
    name: text,
    text,
    cost: fc.oneof(number, fc.integer(), fc.record({ $multiply: number })),
    rare: fc.boolean(),
    data: fc.oneof(text, fc.jsonValue({ maxDepth: 2 })),
    words: fc.array(text),
    'not an id': text
  },
  { requiredKeys: ['$class'] }
);
const instances = fc
  .dictionary(fc.constantFrom('a', 'A', 'true', 'null', '__proto__', '火', 'e1', 'a_2'), instance)
  .map((value) => JSON.parse(JSON.stringify(value)) as JsonObject);

describe.each(Object.entries(FORMATS))('%s', (_, write) => {
  async function comesBack(document: typeof ARMOURY) {
    const world = worldOf(document);
    const files = await write(world);
    expect((await importInto(world, files)).change).toBeUndefined();
    expect((await imported(...files)).document).toEqual(document);
  }

  it('gives the same pack back', () => comesBack(ARMOURY));

  it(
    'gives any values back',
    () =>
      fc.assert(
        fc.asyncProperty(instances, (each) => comesBack(pack({ classes, instances: each }))),
        cases(60, 7)
      ),
    30_000
  );
});

describe('an exported CSV file', () => {
  const [item] = exportCsv(worldOf(ARMOURY), 't').filter(({ name }) => name === 'Item.csv');

  it('has no cell that a spreadsheet would run or reformat', () => {
    expect(item.text).toContain(",'=1+1,");
    expect(item.text).toContain(",'007,");
  });

  it('has the same values without its class', async () => {
    const { document } = await imported(file(item.text, item.name));
    expect(resolved(worldOf(document), 'axe')).toMatchObject({
      name: '007',
      text: '=1+1',
      cost: 7,
      words: ['a, b', 'c']
    });
    expect(problemsOf(document)).toEqual([]);
  });

  it('takes edits, and a new row, from a spreadsheet with decimal commas', async () => {
    const edited = [file('$id;name;text;cost;$class;$pack\nAxe;Axe;12;1,5;Item;t\n;Bow;;3;;', 'Item.csv')];
    const { world, results } = await importInto(worldOf(ARMOURY), edited);
    expect(results).toMatchObject([{ ids: ['t:Axe', 't:bow'], added: 1, updated: 1 }]);
    expect(resolved(world, 'axe').cost).toBe(3.5);
    expect(resolved(world, 'Axe').text).toBe('12');
    expect((await importInto(world, edited)).change).toBeUndefined();
  });
});

it('stores text as text in a workbook', async () => {
  const sheets = await sheetsOf(...(await FORMATS.xlsx(worldOf(ARMOURY))));
  expect(sheets.flatMap(({ rows }) => rows.flat())).toEqual(expect.arrayContaining(['007', 'TRUE', '=1+1', 5, true]));
});
