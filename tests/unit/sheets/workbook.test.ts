import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planSheets } from '../../../src/lib/formats/sheets/guess/guess';
import { importMapped } from '../../../src/lib/formats/sheets/mapped-import';
import { rememberExport } from '../../../src/lib/formats/sheets/remember';
import { guessMapping } from '../../../src/lib/formats/sheets/roles/guess-roles';
import { workbookTables } from '../../../src/lib/formats/sheets/workbook/write';
import { writeWorkbook } from '../../../src/lib/formats/writers/xlsx';
import { Draft } from '../../../src/lib/model/editing/draft';
import { pack, worldOf } from '../kit';
import { file, imported, importInto, sheetsOf } from './kit';

const hit = { $class: 'core:Damage', $id: 'hit', amount: 10, critChance: 0.25 };
const burn = { $class: 'core:ApplyStatus', $id: 'burn', status: 'burning', duration: 4 };
const instances = {
  a: { $class: 'core:Tag', name: 'Arcane' },
  b: { $class: 'core:Tag', name: 'Bolt' },
  game: { $class: 'core:Game', rounds: { order: 'self.mana' } },
  mana: { $class: 'core:Stat', name: 'Mana', pool: true },
  burning: { $class: 'core:Status', name: 'On fire' },
  chill_1: { $class: 'core:Status', name: 'Chill' },
  chill_2: { $class: 'core:Status', name: 'Chill' },
  bolt: { $class: 'core:Spell', name: 'Fire bolt', costs: { 't:mana': 5 }, effects: [burn, hit], tags: ['a', 'b'] },
  big: { $base: 'bolt', name: 'Big bolt', effects: { $edit: { hit: { amount: { $multiply: 1.5 } } } } },
  darts: {
    $class: 'core:Spell',
    name: 'Darts',
    effects: [
      { $class: 'core:Repeat', $id: 'repeat', times: 3, effects: [{ ...hit, amount: '1d4' }] },
      { ...burn, status: 'chill_2' }
    ]
  },
  imp: { $class: 'core:Unit', name: 'Imp', stats: { 'core:health': 30, mana: 9 }, spells: ['bolt', 'darts'] }
};
const world = worldOf(pack({ instances }));

const saved = async (tables) => file(await writeWorkbook(tables), 't.xlsx');
const rowsOf = ({ rows: [header, ...rows] }) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));

/** The workbook, with cells changed in the rows that have these ids. Any other id adds a row. */
function edited(sheets, from = world) {
  const tables = workbookTables(from, 't');
  for (const [name, changes] of Object.entries(sheets)) {
    const { rows, muted } = tables.find((table) => table.name === name);
    for (const [id, cells] of Object.entries(changes)) {
      let row = rows.find((each) => each[rows[0].indexOf('Id')] === id);
      if (!row) {
        rows.push((row = rows[0].map(() => '')));
        muted.push(new Set());
      }
      for (const [header, cell] of Object.entries(cells)) {
        expect(rows[0]).toContain(header);
        row[rows[0].indexOf(header)] = cell;
      }
    }
  }
  return tables;
}

async function recordsAfter(tables) {
  const result = await importInto(world, [await saved(tables)]);
  const notes = result.results.flatMap(({ notes }) => notes.map(({ message }) => message)).join('\n');
  return { records: Object.fromEntries(result.world.project.packs.get('t').instances), notes };
}

describe('a workbook for editing', () => {
  it('has plain cells, with names unless two records share one', () => {
    const [spells, units] = workbookTables(world, 't');
    expect(spells.rows[0].slice(0, 4)).toEqual(['Name', 'Damage', 'Healing', 'Mana cost']);
    expect(rowsOf(spells)).toMatchObject([
      { Name: 'Big bolt', Damage: 'base * 1.5', 'Mana cost': 5, 'Based on': 'Fire bolt' },
      { Name: 'Fire bolt', Damage: 10, Healing: '', 'Mana cost': 5, Status: 'On fire', Tags: 'Arcane, Bolt' },
      { Name: 'Darts', Damage: '1d4', 'Repeat: Times': 3, Status: 'chill_2' }
    ]);
    expect(rowsOf(units)).toMatchObject([{ Health: 30, Mana: 9, Spells: 'Fire bolt, Darts' }]);
  });

  it.each(['emberfall', 'lantern-deck', 'hollow-road'])('gives %s back, and shows no JSON', async (name) => {
    const document = JSON.parse(readFileSync(`static/packs/${name}.json`, 'utf8'));
    const tables = workbookTables(worldOf(document), document.id);
    const cells = tables.flatMap(({ rows, hidden }) => (hidden ? [] : rows.flat()));
    expect(cells.filter((cell) => /^[[{]/.test(String(cell)))).toEqual([]);
    expect((await imported(await saved(tables))).document).toEqual(document);
  });

  const { bolt, big, darts, imp } = instances;
  const heal = { $class: 'core:Heal', $id: 'heal', amount: 7 };
  it.each([
    ['bolt', { Damage: '2d6' }, { ...bolt, effects: [burn, { ...hit, amount: '2d6' }] }],
    ['bolt', { Damage: '' }, { ...bolt, effects: [burn] }],
    ['bolt', { Damage: '', Status: '', Healing: 7 }, { ...bolt, effects: [heal] }],
    ['bolt', { 'Damage: Crit chance': '50%' }, { ...bolt, effects: [burn, { ...hit, critChance: 0.5 }] }],
    ['bolt', { 'Mana cost': 6, Tags: 'bolt' }, { ...bolt, costs: { 't:mana': 6 }, tags: ['b'] }],
    [
      'darts',
      { Damage: 2 },
      { ...darts, effects: [{ ...darts.effects[0], effects: [{ ...hit, amount: 2 }] }, darts.effects[1]] }
    ],
    ['darts', { Status: 'on FIRE' }, { ...darts, effects: [darts.effects[0], burn] }],
    [
      'big',
      { Damage: '(base - 1) * 2' },
      { ...big, effects: { $edit: { hit: { amount: { $add: -1, $multiply: 2 } } } } }
    ],
    ['big', { Damage: '' }, { $base: 'bolt', name: 'Big bolt' }],
    [
      'big',
      { 'Mana cost': 8, Healing: 7 },
      { ...big, costs: { mana: 8 }, effects: { ...big.effects, $append: [heal] } }
    ],
    ['big', { Status: '' }, { ...big, effects: { ...big.effects, $remove: ['burn'] } }]
  ])('changes %s by %j, and nothing else', async (id, cells, expected) => {
    const { records, notes } = await recordsAfter(edited({ Spell: { [id]: cells } }));
    expect(records).toEqual({ ...instances, [id]: expected });
    expect(notes).toBe('');
  });

  it('keeps a part whose only value is emptied', async () => {
    const { records } = await recordsAfter(edited({ Game: { game: { 'Rounds: Turn order': '' } } }));
    expect(records.game).toEqual({ $class: 'core:Game', rounds: {} });
  });

  it('takes a new row, which another may name at once', async () => {
    const tables = edited({
      Spell: { new: { Name: 'Mend', Healing: 7 } },
      Unit: { imp: { Spells: 'Mend, Darts', Health: 31 } }
    });
    expect((await recordsAfter(tables)).records).toEqual({
      ...instances,
      mend: { $class: 'core:Spell', name: 'Mend', effects: [heal] },
      imp: { ...imp, stats: { 'core:health': 31, mana: 9 }, spells: ['mend', 'darts'] }
    });
  });

  it('follows rows that are sorted and copied, columns that are moved, and a sheet that is renamed', async () => {
    const tables = edited({});
    const [header, ...rows] = tables[0].rows;
    const copy = rows[2].with(0, 'Needles');
    tables[0] = { name: 'Mine', rows: [header, copy, ...rows.toReversed()].map((row) => row.toReversed()) };
    expect((await recordsAfter(tables)).records).toEqual({ ...instances, needles: { ...darts, name: 'Needles' } });
  });

  it('says what it cannot take', async () => {
    const tables = edited({ Spell: { bolt: { Status: 'Chill', 'Repeat: Times': 2 }, big: { 'Mana cost': '' } } });
    tables[0].rows.forEach((row, at) => row.push(at ? 1 : 'My sums'));
    const { notes } = await recordsAfter(tables);
    for (const words of ['could be chill_1 or chill_2', 'has no Repeat', 'is inherited', '"My sums" was not in'])
      expect(notes).toContain(words);
    await expect(sheetsOf(await saved([tables[0]]))).rejects.toThrow('Import the whole workbook');
  });

  it('merges an edit in the sheet with one to another effect in the studio, and asks if both changed one', async () => {
    const draft = new Draft(world);
    rememberExport(draft, 't');
    draft.set('instances', 't:bolt', { ...bolt, effects: [{ ...burn, duration: 9 }, { ...hit, critChance: 1 }, heal] });
    const sheets = await sheetsOf(await saved(edited({ Spell: { bolt: { Damage: 12, 'Damage: Crit chance': 0.5 } } })));
    const set = { world: draft.current, sheets, plans: planSheets(sheets, draft.current) };
    const after = new Draft(draft.current);
    const [{ differences }] = importMapped(
      after,
      set,
      sheets.map((_, at) => guessMapping(set, at))
    );
    expect(differences.map(({ changed, label }) => `${changed} ${label}`).sort()).toEqual([
      'both Effects: Hit: Crit chance',
      'sheet Effects: Hit: Amount',
      'studio Effects: Burn'
    ]);
    expect(after.get('instances', 't:bolt').effects).toEqual([
      { ...burn, duration: 9 },
      { ...hit, amount: 12, critChance: 1 },
      heal
    ]);
  });

  it('gives any records back, and changes only the damage that is typed over', { timeout: 30_000 }, () => {
    const text = fc.oneof(
      fc.constantFrom(
        '',
        ' a ',
        'null',
        '=1',
        '[1]',
        '"a"',
        'a, b',
        'a\r\nb',
        'Id',
        'constructor',
        '\ud800',
        'e\u0301',
        'base + 1',
        '$row of x'
      ),
      fc.string({ unit: 'binary' })
    );
    const amount = fc.oneof(
      text,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.record({ $add: fc.integer() })
    );
    const other = fc.oneof(
      fc.record({ $class: fc.constantFrom('core:Heal', 'Gone'), amount }),
      fc.jsonValue({ maxDepth: 1 })
    );
    const spell = fc.record(
      {
        name: text,
        description: text,
        tags: fc.array(text),
        cooldown: amount,
        costs: fc.dictionary(text, amount, { maxKeys: 2 }),
        area: fc.jsonValue({ maxDepth: 1 }),
        'not an id': text
      },
      { requiredKeys: [] }
    );
    const property = fc.asyncProperty(
      spell,
      spell,
      fc.array(other, { maxLength: 3 }),
      amount,
      async (a, b, others, first) => {
        const withDamage = (amount) => {
          const records = {
            a: { ...a, $class: 'core:Spell', effects: [...others, { ...hit, amount }] },
            b: { ...b, $base: 'a' }
          };
          return pack({ instances: JSON.parse(JSON.stringify(records)) });
        };
        const from = worldOf(withDamage(first));
        expect((await imported(await saved(edited({}, from)))).document).toEqual(withDamage(first));
        const changed = await saved(edited({ Spell: { a: { Damage: '3d7' } } }, from));
        expect((await imported(changed)).document).toEqual(withDamage('3d7'));
      }
    );
    return fc.assert(property, { seed: 11, numRuns: 40 });
  });
});
