import { describe, expect, it } from 'vitest';
import { anchored, followOutlines } from '../../../src/lib/formats/sheets/find/anchors';
import { rowsIn } from '../../../src/lib/formats/sheets/find/lines';
import { outsideCells } from '../../../src/lib/formats/sheets/find/notes';
import { cutTables } from '../../../src/lib/formats/sheets/find/cut';
import { findTables } from '../../../src/lib/formats/sheets/find/find';
import { withOutline } from '../../../src/lib/formats/sheets/find/redraw';
import { planSheets } from '../../../src/lib/formats/sheets/guess/guess';
import { dataRows } from '../../../src/lib/formats/sheets/table/cells';
import { rangeName, readRange } from '../../../src/lib/formats/sheets/table/outline';
import { tablesOf } from '../../../src/lib/formats/sheets/tables';
import { projectOf } from '../../../src/lib/model/change/project';
import { World } from '../../../src/lib/model/resolve/world';
import { file, imported } from './kit';

/** Rows are separated by " / ". */
const gridOf = (text, more = {}) => {
  const rows = text.split(' / ').map((row) => row.split(','));
  const width = Math.max(...rows.map((row) => row.length));
  const full = rows.map((row) => [...row, ...Array(width - row.length).fill('')]);
  return { name: 'Data', file: 'data.csv', format: 'csv', notes: [], rows: full, ...more };
};
const shown = (outlines) => outlines.map((each) => `${each.name} ${rangeName(each)}${each.flipped ? ' flipped' : ''}`);
const empty = new World(projectOf('', []));
const csv = (text) => imported(file(text.replaceAll(' / ', '\n'), 'data.csv'));

/** A sheet's only table, as it is imported. */
function read(text, more?) {
  const [table, ...others] = tablesOf(empty, [gridOf(text, more)]);
  expect(others).toEqual([]);
  const [plan] = planSheets([table], empty);
  const rows = [plan.columns.map(({ header }) => header), ...dataRows(table, plan).map(({ cells }) => cells)];
  return rows.map((row) => row.join()).join(' / ');
}

describe('finding tables', () => {
  it.each([
    ['stacked', 'Name,HP,Atk / Rat,4,1 / Bat,3,2 /  / Potion,Heals / Tonic,5', ['Data A1:C3', 'Potion A5:B6']],
    [
      'stacked under titles',
      'Foes / Name,HP / Rat,4 /  / Loot / Name,Gold,Kg / Gem,50,1',
      ['Foes A1:B3', 'Loot A5:C7']
    ],
    ['stacked with no gap', 'Name,HP / Rat,4 / Bat,3 / Name,Gold / Gem,50', ['Data A1:B3', 'Data 2 A4:B5']],
    ['stacked words', 'Name,Likes / Ann,tea / Bo,jam /  / Name,Home / Cy,Ely', ['Data A1:B3', 'Data 2 A5:B6']],
    ['longer on the right', 'Foe,HP,,Gem,Gold / Rat,4,,Opal,9 / ,,,Jet,2', ['Foe A1:B2', 'Gem D1:E3']],
    ['shorter on the right', 'Foe,HP,,Gem,Gold / Rat,4,,Opal,9 / Bat,3,,Jet,2 / Elk,8', ['Foe A1:B4', 'Gem D1:E3']],
    ['of one length', 'Name,HP,,Name,Gold / Rat,4,,Opal,9 / Bat,3,,Jet,2', ['Data A1:B3', 'Data 2 D1:E3']],
    [
      'side by side above a wide one',
      'Foe,HP,,Gem,Gold / Rat,4,,Opal,9 / ,,,Jet,2 /  / Zone,A,B,C,D / Fen,1,5,2,7',
      ['Foe A1:B2', 'Gem D1:E3', 'Zone A5:E6']
    ],
    ['sideways', 'Trait,Elf,Orc / Sight,9,4 / Home,wood,cave / Sly,yes,no', ['Data A1:C4 flipped']],
    ['sideways numbers', 'Units / Name,Elf,Orc / HP,9,14 / Speed,7,4', ['Data A2:C4 flipped']],
    ['constants above', 'Crit,1.5 / Cap,60 /  / Name,HP,Atk / Rat,4,1', ['Constants A1:B2 flipped', 'Data A4:C5']],
    ['constants beside', 'Name,HP,,Crit,1.5 / Rat,4,,Cap,60 / Bat,3', ['Data A1:B3', 'Constants D1:E2 flipped']],
    ['constants under', 'Name,HP,Atk / Rat,4,1 /  / Tuning / Crit,1.5', ['Data A1:C2', 'Tuning A5:B5 flipped']]
  ])('%s', (_, text, outlines) => expect(shown(findTables(gridOf(text)))).toEqual(outlines));

  it.each([
    ['a blank row', 'Name,HP,Kind / Rat,4,beast /  / Imp,3,fiend / Elk,9,beast'],
    ['a blank row among words', 'Name,Likes / Ann,tea /  / Bo,jam / Cy,figs'],
    ['a blank row under the header', 'Name,HP /  / Rat,4 / Bat,3'],
    ['a record without numbers after a blank row', 'Name,HP,Kind / Rat,4,beast /  / Imp,,fiend / Elk,9,deer'],
    ['words for numbers after a blank row', 'Name,Cost,Kind / Zap,4,bolt /  / Wish,any,boon / Arc,9,bolt'],
    ['a short record after a blank row', 'Name,HP,Atk / Rat,4,1 /  / Egg,1'],
    ['a spacer column', 'Name,HP,,Drop,Gold / Rat,4,,tail,1 / Bat,3,,wing,2'],
    ['a spacer after the names', 'Name,,HP,Atk / Rat,,4,1 / Bat,,3,2'],
    ['optional fields beyond a spacer', 'Name,HP,,Drop,Gold / Rat,4,,tail,1 / Bat,3 / Elk,9,,horn,5 / Ant,1'],
    ['groups beyond a spacer', ',Foot,,,Horse / Name,Atk,Def,,Atk,Def / Page,1,2,,3,4 / Lord,5,6,,7,8'],
    ['totals beyond a spacer', 'Name,,Kg,Gold / Gem,,1,5 / Ore,,2,6 / ,,3,11'],
    ['settings of several types', 'key,value,default / lives,3,5 / hard,true,false / mode,solo,duo'],
    ['a chart', 'Attacker,fire,ice / fire,1,2 / ice,0.5,1']
  ])('keeps one upright table with %s', (_, text) => {
    const { rows } = gridOf(text);
    expect(shown(findTables(gridOf(text)))).toEqual([`Data A1:${'ABCDEF'[rows[0].length - 1]}${rows.length}`]);
  });

  it('never splits or tidies an export', () => {
    const grid = gridOf('$id,name,hp / a,A,1 /  / name,gold,kg / # b,5,6', { hidden: true });
    expect(tablesOf(empty, [grid])).toEqual([grid]);
  });
});

describe('the rows of a table', () => {
  const merged = (...ranges) => ({ merges: ranges.map(readRange) });

  it.each([
    ['sections', 'Name,HP,Atk / Cave / Rat,4,1 / Wood / Elk,9,2', 'Name,HP,Atk,Section / Rat,4,1,Cave / Elk,9,2,Wood'],
    ['one marked section', 'Name,HP / Rat,4 / -- Bosses -- / Ogre,90', 'Name,HP,Section / Rat,4, / Ogre,90,Bosses'],
    [
      'the header again under each title',
      'Cave / Name,HP / Rat,4 /  / Wood / Name,HP / Elk,9',
      'Name,HP,Section / Rat,4,Cave / Elk,9,Wood'
    ],
    ['an unfinished record', 'Name,HP,Atk / Rat,4,1 / Imp / Elk,9,2', 'Name,HP,Atk / Rat,4,1 / Imp,, / Elk,9,2'],
    ['comments', '# a, b / id,hp / rat,4 / // old / #bat,3 / elk,9', 'id,hp / rat,4 / elk,9'],
    ['a header behind a comment mark', '# Foes / # id,hp / rat,4 / elk,9', '# id,hp / rat,4 / elk,9'],
    ['what a formula leaves under the records', 'Name,HP,Dps / Rat,4,0 / ,,0 / ,,#DIV/0!', 'Name,HP,Dps / Rat,4,0'],
    ['colours and numbers', 'Ink,Uses / #ff0000,4 / #2,1 / blue,2', 'Ink,Uses / #ff0000,4 / #2,1 / blue,2'],
    ['hashtags', 'Tag,Uses / #fire,4 / #ice,1 / #mud,2', 'Tag,Uses / #fire,4 / #ice,1 / #mud,2'],
    ['types among words', 'who,says / string,string / Ann,hi', 'who,says / Ann,hi'],
    ['types above the header', 'string,int / who,age / Ann,30 / Bo,4', 'who,age / Ann,30 / Bo,4'],
    [
      'groups',
      ',Hit,,Heal / Name,Min,Max,Min,Max / Zap,1,3,0,0',
      'Name,Hit Min,Hit Max,Heal Min,Heal Max / Zap,1,3,0,0'
    ],
    [
      'ragged lists',
      'Cook,stew / Bard,lute,song / Mage,fire,ice,wind,mud / Page,bow',
      'Column 1,Column 2,Column 3,Column 4,Column 5 / Cook,stew,,, / Bard,lute,song,, / Mage,fire,ice,wind,mud / Page,bow,,,'
    ]
  ])('reads %s', (_, text, table) => expect(read(text)).toBe(table));

  it('fills merged cells down and across', () =>
    expect(read('Name,School,Day,Night / Zap,Air,1,2 / Gust,,3', merged('B2:B3', 'C3:D3'))).toBe(
      'Name,School,Day,Night / Zap,Air,1,2 / Gust,Air,3,3'
    ));

  it('ends a group where its merge does', () =>
    expect(read('Name,Foot,,Horse / ,Atk,Def,Atk,Def,Gold / Page,1,2,3,4,5', merged('A1:A2', 'B1:C1', 'D1:E1'))).toBe(
      'Name,Foot Atk,Foot Def,Horse Atk,Horse Def,Gold / Page,1,2,3,4,5'
    ));

  it('makes one record of constants', async () =>
    expect((await csv('Crit,1.5 / Level cap,60 /  / Name,HP,Atk / Rat,4,1')).rows).toEqual([
      { name: 'Constants', crit: 1.5, level_cap: 60 },
      { name: 'Rat', hp: 4, atk: 1 }
    ]));
});

describe('notes', () => {
  it('name what is left out by its place in the file', async () => {
    const { notes } = await csv('Name,HP / Rat,4 /  / Gem,Gold / Opal,9 / # sold / Jet,n/a /  / * Prices are a guess');
    expect(notes).toContain('Row 6 ("# sold") is a comment.');
    expect(notes).toContain('Row 7, Gold: "n/a"');
    expect(notes).toContain('A9 ("* Prices are a guess") is in no table.');
  });

  it('name a column of a sideways table', async () =>
    expect((await csv('Name,Elf,Orc,Imp / HP,9,n/a,2 / Speed,7,4,1')).notes).toContain('Column C, HP: "n/a"'));

  it('point out hidden rows, and a hidden sheet starts as left out', () => {
    const tables = tablesOf(empty, [gridOf('a,b / 1,2 / 3,4 / 5,6', { hidden: true, hiddenRows: [1, 2] })]);
    expect(tables[0].notes[0].message).toContain('hides rows 2 to 3');
    expect(planSheets(tables, empty)[0].skip).toBe(true);
  });
});

describe('redrawing', () => {
  const grid = gridOf('Name,Likes / Ann,tea / Bo,jam / Town,River / Ely,Ouse');

  it('makes the other outlines give way', () => {
    const two = withOutline(grid, findTables(grid), 1, readRange('A4:B5'));
    expect(shown(two)).toEqual(['Data A1:B3', 'Town A4:B5']);
    expect(shown(withOutline(grid, two, 0, readRange('A1:B5')))).toEqual(['Data A1:B5']);
  });

  it('lists what a smaller outline leaves out', () => {
    const [table] = cutTables(grid, withOutline(grid, findTables(grid), 0, readRange('A1:B4')));
    expect(table.notes).toEqual([{ heading: 'Left out', message: 'A5:B5 ("Ely, Ouse") is in no table.' }]);
  });
});

it('puts each filled cell of any sheet in one outline, or else counts it as outside', () => {
  const words = ['', '', '', '', 'Name', 'HP', 'Rat', 'Elk', '4', '0', 'yes', '# x', 'int', 'n/a', '-- A --'];
  let seed = 1;
  const next = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (let run = 0; run < 400; run++) {
    const [width, gap] = [1 + next(7), next(9)];
    const line = () => (next(5) ? Array.from({ length: width }, (_, at) => (at === gap ? '' : words[next(15)])) : []);
    const grid = gridOf([...Array.from({ length: next(10) }, line), ['end']].join(' / '));
    const outlines = findTables(grid);
    const inside = outlines.flatMap((outline) => rowsIn(grid.rows, outline).flatMap(({ cells }) => cells));
    const outside = outsideCells(grid, outlines).flatMap(({ columns }) => columns);
    expect(inside.filter(Boolean).length + outside.length).toBe(grid.rows.flat().filter(Boolean).length);
    const flipped = outlines.map((outline) => ({ ...outline, flipped: !outline.flipped }));
    for (const some of [outlines, flipped]) {
      expect(planSheets(cutTables(grid, some), empty)).toHaveLength(outlines.length);
      expect(
        followOutlines(
          grid,
          some.map((outline) => anchored(grid, outline)),
          outlines
        )
      ).toBeDefined();
    }
  }
});
