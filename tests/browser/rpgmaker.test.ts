import { strToU8, zipSync } from 'fflate';
import { dataFolder } from '../fixtures/rpgmaker';
import { button, expect, test } from './fixtures';

test.use({ skipsPreview: true });

test('an RPG Maker data folder opens as a game whose troops can be fought', async ({ designer }) => {
  const { page, dialog, log } = designer;
  const files = Object.entries(dataFolder()).map(([name, text]) => [`data/${name}`, strToU8(text)]);
  await designer.drop('data.zip', zipSync(Object.fromEntries(files)));
  const report = dialog.getByRole('region', { name: 'Import report' });
  await expect(report).toContainText('Formulas that were not translated');
  await expect(report).toContainText('Files that were passed over');
  await button(dialog, 'Open as a new project').click();
  await expect(button(page, 'Project: Ash Vale')).toBeVisible();
  await expect(designer.problemCount).toHaveText(/No problems/);

  await designer.screen('Arena');
  await expect(page.getByTestId('verdict')).toHaveText(/Won by (Party|Enemies) in round \d/);
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect(page.getByRole('list', { name: 'Turn order' })).toContainText('Wren');
  await page.getByText('Log', { exact: true }).click();
  await expect(log).toContainText(/Wren tries Attack on [^(]+ \([\d.]+% hit chance\): /);
});
