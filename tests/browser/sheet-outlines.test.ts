import { button, expect, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const SHEET = `Harbour,,,,,
Boat,Hull,Sails,,Tide,1.5
Skiff,40,1,,Toll,12
# laid up,,,,,
Ketch,90,2,,,
,,,,,
Name,Likes,,,,
Ann,tea,,,,
Town,River,,,,
Ely,Ouse,,,,
,,,,,
* Ask the harbour master before changing these,,,,,
`;

test('tables are outlined, corrected by mouse and keyboard, and remembered', async ({ designer }) => {
  const { page, dialog } = designer;
  await designer.drop('port.csv', SHEET);
  const drawing = dialog.getByRole('grid', { name: 'Cells of port' });
  const cell = (name) => drawing.getByRole('gridcell', { name, exact: true });
  const range = textbox(dialog, 'Cells of the table');
  await expect(cell('# laid up , left out')).toBeVisible();
  await expect(dialog).toContainText('1 filled cell in no table');

  await cell('Tide').click();
  await expect(range).toHaveValue('E2:F3');
  await expect(button(dialog, 'Flip')).toHaveAttribute('aria-pressed', 'true');
  await button(dialog, 'Drop').click();

  await cell('Ouse').scrollIntoViewIfNeeded();
  await cell('Town').dragTo(cell('Ouse'));
  await button(dialog, 'Add A9:B10 as a table').click();
  await expect(dialog.getByRole('tab', { name: 'Town' })).toHaveAttribute('aria-selected', 'true');

  await cell('Boat').click();
  for (const key of ['Shift+ArrowRight', ...Array(3).fill('Shift+ArrowDown'), 'Enter']) await page.keyboard.press(key);
  await expect(range).toHaveValue('A2:B5');
  await range.fill('a2:c5');
  await range.press('Enter');
  await expect(dialog.getByRole('region', { name: 'Rows' })).toContainText('Sails');
  await button(dialog, 'Add 4').click();

  await designer.drop('port.csv', SHEET.replace('Town,', 'Bo,jam\nTown,').replace('90', '95'));
  await button(dialog, 'Add 1, update 1').click();
  await expect(designer.problemCount).toHaveText('No problems');
});
