import { expect, it } from 'vitest';
import { cutTables } from '../../../src/lib/formats/sheets/find/cut';
import { readRange } from '../../../src/lib/formats/sheets/table/outline';
import { importing } from './kit';

const data = (text, name = 'data') => ({ [name]: text.replaceAll(' / ', '\n') });
const counts = ({ results }) => results.map(({ added, updated, unchanged }) => [added, updated, unchanged]);
const drawn = (ranges) => ({
  cut: ([grid]) =>
    cutTables(
      grid,
      Object.entries(ranges).map(([name, range]) => ({ ...readRange(range), name })),
      true
    )
});
/** As the first release read a sheet. */
const whole = { cut: (sheets) => sheets };

it('follows drawn outlines when rows and columns are added, and the file is renamed', async () => {
  const text = 'Who,Likes / Ann,tea / Bo,jam / Town,River / Ely,Ouse / Bath,Avon / scrap,paper';
  const { world } = await importing(data(text), drawn({ People: 'A1:B3', Towns: 'A4:B6' }));
  const grown =
    'Draft two / Who,Likes / Ann,figs / Bo,jam / Cy,nuts / Town,River,Shire / Ely,Ouse / Bath,Avon / Ware,Lea,Herts / scrap,paper';
  expect(counts(await importing(data(grown, 'data (1)'), { into: world }))).toEqual([
    [1, 1, 1],
    [1, 0, 2]
  ]);
});

it('updates a table that has moved down, and keeps a dropped one out', async () => {
  const text = 'Foe,Legs / Rat,4 /  / Gem,Gold / string,int / Opal,9 / Jet,2';
  const { world } = await importing(data(text), { correct: (_, plans) => (plans[0].skip = true) });
  const again = await importing(data(text.replace('Rat,4', 'Rat,4 / Ant,6').replace('9', '8')), { into: world });
  expect(counts(again)).toEqual([
    [0, 0, 0],
    [0, 1, 1]
  ]);
});

it('updates constants, whichever has changed', async () => {
  const text = 'Lives,3 / Cap,60 /  / Foe,Legs,Kg / Rat,4,1';
  const { world } = await importing(data(text));
  expect(counts(await importing(data(text.replace('3', '5')), { into: world }))[0]).toEqual([0, 1, 0]);
});

it.each([
  ['stacked', 'Name,Legs / Rat,4 / Ant,6 /  / Gem,Gold / Opal,9', 4],
  ['sideways', 'Name,Elf,Orc / Level,9,4 / Speed,7,2 / Luck,1,3', 3],
  ['grouped', ',Foot,,Horse / Name,Pace,Kg,Pace,Kg / Page,1,2,9,4 / Lord,5,6,7,8', 2]
])('still updates the records of a %s sheet that was read whole', async (_, text, rows) => {
  const first = await importing(data(text), whole);
  const second = await importing(data(text.replace('9', '10')), { into: first.world });
  const third = await importing(data(text), { into: second.world });
  for (const next of [second, third]) {
    expect(counts(next)).toEqual([[0, 1, rows - 1]]);
    expect(next.result.ids).toEqual(first.result.ids);
  }
});

it('does not give outlines to another sheet of the same name', async () => {
  const { world } = await importing(data('Name,Legs / Rat,4 / Ant,6'), drawn({ Beasts: 'A1:B2' }));
  expect(counts(await importing(data('Name,Gold / Opal,9 / Ant,6'), { into: world }))).toEqual([[2, 0, 0]]);
});
