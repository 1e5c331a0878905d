import { describe, expect, it } from 'vitest';
import { readSource } from '../../../src/lib/formats/import-file';
import { importPack } from '../../../src/lib/formats/import-pack';
import { planSheets } from '../../../src/lib/formats/sheets/guess/guess';
import { tablesOf } from '../../../src/lib/formats/sheets/tables';
import { Draft } from '../../../src/lib/model/editing/draft';
import { pack, worldOf } from '../kit';
import { file, imported, importInto, sheetsOf } from '../sheets/kit';
import { ods, xlsx, xlsxRow } from '../sheets/workbooks';
import { importing } from './kit';

const lines = (text) => text.replaceAll(' / ', '\n');
const csv = (text, name = 'data.csv') => file(lines(text), name);
const names = async (text) => (await imported(csv(text))).rows.map(({ name }) => name).join();
const importedAs = async (kind, source) => (await importPack([await readSource(source)], 't', kind)).document.instances;

describe('cells formatted as percentages', () => {
  const row = (name, value, style = 1) =>
    xlsxRow(name, 'Hand').replace('</row>', `<c s="${style}"><v>${value}</v></c></row>`);
  const book = (header, ...rows) =>
    file(xlsx({ Items: xlsxRow('Name', 'Slot', header) + rows.join('') }, { formats: ['0%', '0"%"'] }), 'a.xlsx');

  it('increase a stat, where a plain figure adds to it', async () => {
    const items = await importedAs(
      'items',
      book('Speed', row('Axe', -0.1), row('Bow', 1), row('Cane', 1, 0), row('Dirk', 3, 2))
    );
    expect(['axe', 'bow', 'cane', 'dirk'].map((id) => items[id].modifiers[0])).toMatchObject([
      { op: 'increase', value: -0.1 },
      { op: 'increase', value: 1 },
      { op: 'add', value: 1 },
      { op: 'add', value: 3 }
    ]);
  });

  it('stay fractions in records, also where text has decimal commas', async () => {
    const source = await readSource(book('Drop (%)', row('Axe', 0.01125), row('Bow', 1.5), row('Cane', 0, 0)));
    source.sheets[0].decimal = ',';
    const { instances } = (await importPack([source])).document;
    expect(Object.values(instances).map(({ drop }) => drop)).toEqual([0.01125, 1.5, 0]);
  });

  it('are read from ODS too', async () => {
    const text = (word) => `<t:table-cell o:value-type="string"><x:p>${word}</x:p></t:table-cell>`;
    const cells = `${text('Imp')}<t:table-cell o:value="9"/><t:table-cell o:value-type="percentage" o:value="1.5"/>`;
    const rows = [['Name', 'HP', 'Fire res'].map(text).join(''), cells].map(
      (each) => `<t:table-row>${each}</t:table-row>`
    );
    const { imp } = await importedAs('units', file(ods(`<t:table t:name="Foes">${rows.join('')}</t:table>`), 'a.ods'));
    expect(imp.takes).toEqual({ fire: 0 });
  });
});

describe('rows that sum up others', () => {
  const top = 'Name,HP,XP / Rat,10,1 / Bat,20,2 / Elk,40,9';
  it.each([
    [`${top} / Average,23.3,4`, 'Rat,Bat,Elk'],
    [`${top} / Total,70,12 / Median,20,2`, 'Rat,Bat,Elk'],
    [`${top} / Min,10,1 / Max,40,9`, 'Rat,Bat,Elk'],
    [`${top} / ,70,12`, 'Rat,Bat,Elk'],
    [`${top} / Cave total,70,12 / Owl,1,1 / Eel,2,2 / Lake total,3,3 / Total,73,15`, 'Rat,Bat,Elk,Owl,Eel'],
    [`${top} / Max,40,9`, 'Rat,Bat,Elk,Max'],
    [`${top} / Total eclipse,50,3`, 'Rat,Bat,Elk,Total eclipse'],
    ['Name,Speed / Slow,1 / Fast,3 / Average,2 / Sonic,9', 'Slow,Fast,Average,Sonic']
  ])('%s', async (text, expected) => expect(await names(text)).toBe(expected));

  it('points out a Total that is kept', async () =>
    expect((await imported(csv(`${top} / Total,99,99`))).notes).toContain('is a record, since the rows above'));
});

describe('layouts', () => {
  it.each([
    ['Axe,Damage,Price,,Potion,Heals,Price / Adze,7,30,,Tonic,10,5 / Pick,5,25,,Elixir,50,20', ['Axe', 'Potion']],
    ['Towers,,,Creeps / Tower,Cost,,Creep,HP / Arrow,50,,Grunt,9 / Frost,80,,Tank,60', ['Creeps', 'Towers']],
    [
      'Balance / Updated,2024-03-01 /  / Gold,200 / Lives,5 /  / Towers / Name,Cost,Rate / Arrow,5,1 / Ice,8,2',
      ['Constants', 'Towers']
    ]
  ])('finds the tables of %s', async (text, classes) =>
    expect(Object.keys((await imported(csv(text))).types)).toEqual(classes)
  );

  it('points out columns that may be another table', async () => {
    const { notes } = await imported(csv('Name,HP,,Weapon,Damage / Rat,4,,Fang,2 / Bat,3,,Claw,1'));
    expect(notes).toContain('The columns from "Weapon" on');
  });

  it('flips a table of stats', async () =>
    expect(await names('Stat,Ann,Bo / HP,50,60 / Mana,9,4 / Armor,2,3')).toBe('Ann,Bo'));

  it('keeps a group that changes what a header means', async () => {
    const { drain } = await importedAs('spells', csv(',,Cost, / Name,Damage,MP,HP / Drain,9,2,5 / Zap,4,1,0'));
    expect(drain.costs).toEqual({ mana: 2, 'core:health': 5 });
  });

  it.each([
    [',,Defender, / ,,Fire,Ice / Attacker,Fire,1,2 / ,Ice,0.5,1', 2],
    [',,Fire,Ice / Defender,Fire,1,2 / Defender,Ice,0.5,1', 0.5],
    [',Attacker, / ,Fire,Ice / Fire,1,2 / Ice,0.5,1', 0.5]
  ])('follows the labels on the axes of %s', async (text, factor) =>
    expect((await importedAs('chart', csv(text))).fire.against).toEqual({ ice: factor })
  );
});

it('reads a stat block, whose Attack is a bonus to hit', async () => {
  const text = 'Name,Hit Points,Attack,Damage / Ghoul,13 (2d8+4),+4,1d6+2 piercing / Worm,40-44,+2,5 (2d4)';
  const { ghoul, worm, ...others } = await importedAs('units', csv(text));
  const read = ({ stats, spells }) => [stats['core:health'], others[spells[0]].effects[0].amount];
  expect([ghoul, worm].map(read)).toEqual([
    [13, '1d6+2'],
    [42, '2d4']
  ]);
});

it('takes a dash in a spell for none', async () => {
  const { jab } = await importedAs('spells', csv('Name,Damage,Block / Jab,6,- / Guard,-,5'));
  expect(Object.keys(jab)).toEqual(['$class', 'name', 'effects']);
});

it('does not match rows by their numbers, which an inserted row moves', async () => {
  const { world } = await importing({ loot: lines('#,Item,Gold / 1,Gem,5 / 2,Orb,9') });
  const { result } = await importing({ loot: lines('#,Item,Gold / 1,Key,1 / 2,Gem,5 / 3,Orb,9') }, { into: world });
  expect(result.ids).toEqual(['t:Key', 't:Gem', 't:Orb']);
});

it('refers to rows by a second key, at each import', async () => {
  const loot = lines('Id,Code,Name / 1,gm,Gem / 2,ob,Orb');
  const first = await importing({ loot, chests: lines('Name,Holds / Box,ob / Urn,gm') });
  const { world, problems } = await importing({ chests: lines('Name,Holds / Box,gm / Urn,gm') }, { into: first.world });
  const held = (each) => each.nameOf(each.instance('t:box').get('holds'));
  expect([held(first.world), held(world), problems]).toEqual(['Orb', 'Gem', []]);
});

it('takes the comment that is as wide as the records for their header', async () => {
  const { rows } = await imported(csv('# name,cost,kind / # kind: a,b,c,d,e,f / Zap,3,a / Mend,4,b'));
  expect(rows[0]).toMatchObject({ name: 'Zap', cost: 3, kind: 'a' });
});

describe('a project that has no memory of its sheets, as the first release left it', () => {
  it.each([
    ['Name,Size,Legs / Rat,2,4 / Bat,3,2 /  / Potion,Heals,Price / Tonic,5,10 / Elixir,9,30', 'Tonic,5', 'Tonic,6'],
    ['Name,HP,Gold,,Potion,Heals,Gold / Rat,2,4,,Tonic,5,1 / Bat,3,2,,Elixir,9,7', 'Tonic,5', 'Tonic,6'],
    ['Stat,Ann,Bo / HP,50,60 / Mana,9,4 / Armor,2,3', 'HP,50', 'HP,55']
  ])('updates what was read whole from %s', async (text, before, after) => {
    const { world } = await importInto(worldOf(pack({})), [csv(text)]);
    const { results } = await importing({ data: lines(text.replace(before, after)) }, { into: world, choose: 'sheet' });
    expect(results).toMatchObject([{ classId: 't:Data', added: 0, updated: 1 }]);
  });

  it('still cuts up a sheet whose tables it has as classes', async () => {
    const data = lines('Name,Size,Legs / Rat,2,4 / Bat,3,2 /  / Potion,Heals,Price / Tonic,5,10 / Elixir,9,30');
    const draft = new Draft((await importing({ data })).world);
    draft.updateSettings({ sheets: undefined });
    const { results } = await importing({ data }, { into: draft.current });
    expect(results.map(({ unchanged }) => unchanged)).toEqual([2, 2]);
  });

  it('updates the class that a tab called Sheet1 made', async () => {
    const { world } = await importInto(worldOf(pack({})), [csv('Name,Kg / Gem,2', 'Sheet1.csv')]);
    const sheets = await sheetsOf(file(xlsx({ Sheet1: xlsxRow('Name', 'Kg') + xlsxRow('Gem', 3) }), 'loot.xlsx'));
    expect(planSheets(tablesOf(world, sheets), world)[0].target).toEqual({ kind: 'existing', classId: 't:Sheet1' });
  });
});

it('reads a Python dictionary as a part', async () => {
  const { rows } = await imported(csv("Name;Stats / Bat;{'hp': 12,'boss': False} / Elk;{'hp': 20,'boss': True}"));
  expect(rows[0].stats).toEqual({ hp: 12, boss: false });
});

it('keeps a header that starts with # under a title', async () =>
  expect(await names('Loot list /  / #,Name,Gold / 1,Gem,5 / 2,Orb,9')).toBe('Gem,Orb'));
