import writeXlsx from 'write-excel-file/universal';
import { button, expect, group, test } from './fixtures';

test.use({ skipsPreview: true });

const ROWS = [
  ['Frostfall balance, draft 3'],
  [],
  ['Spells'],
  ['Name', 'Damage', 'Element', 'Mana cost', 'Notes'],
  ['Cinder', 'atk * 2 - def', 'Fire', 5, 'too strong?'],
  ['Sleet', '2-3', 'Frost', 0],
  [],
  ['Heroes'],
  ['Name', 'HP', 'MP', 'Attack', 'Defence', 'Speed', 'Skills'],
  ['Mira', 7, 20, 8, 1, 5, 'Cinder, Sleet'],
  [],
  ['Monsters'],
  ['Name', 'HP', 'Damage', 'Defence', 'Speed', 'Weak to', 'XP'],
  ['Yeti', 48, '1d4', 4, 9, 'fire; holy', 20]
];

test('a messy workbook of spells and monsters gives a win rate in under ten clicks', async ({ designer }) => {
  const { page, dialog } = designer;
  const workbook = await writeXlsx([
    { sheet: 'Read me', data: [['Balance sheet'], ['Ask before changing the bosses!'], ['last edit: March']] },
    { sheet: 'Game', data: ROWS }
  ]).toBlob();
  await page.evaluate(() => {
    sessionStorage.clicks = 0;
    addEventListener('click', () => sessionStorage.clicks++, true);
  });
  await designer.drop('Frostfall.xlsx', await workbook.arrayBuffer());
  await expect(dialog).toContainText('Spells: 2 new');
  await button(dialog, 'Add 4').click();
  await expect(dialog.getByRole('region', { name: 'Monsters' })).toContainText('Yeti');
  await expect(dialog).toContainText(/Columns that do nothing yet\s+Notes, Speed and XP/);
  await button(dialog, 'Run the fight').click();

  // Two Cinders of (8 × 2 - 4) × 2 fell the Yeti. Mira lives unless its two d4 make 7 or 8, so she wins 13 in 16.
  await expect(page.locator('[data-testid="provenance"][aria-busy="false"]')).toContainText('runs');
  const [, rate] = /([\d.]+)%/.exec(await group(page, 'Win rate').innerText());
  expect(Math.abs(Number(rate) - (100 * 13) / 16)).toBeLessThan(1.5);
  expect(Number(await page.evaluate(() => sessionStorage.clicks))).toBeLessThan(10);
  await expect(designer.problemCount).toHaveText('No problems');
});
