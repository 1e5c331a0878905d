import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { button, expect, test } from './fixtures';

test.use({ skipsPreview: true });

test('damage is changed in an exported workbook, and corrections made while the worker is busy all count', async ({
  designer
}) => {
  const { dialog } = designer;
  const zap = (amount) => ({
    $class: 'core:Spell',
    name: 'Zap',
    effects: [{ $class: 'core:Damage', $id: 'hit', amount }]
  });
  await designer.load({ instances: { zap: zap(123) } });
  await designer.screen('Packs');
  await button(designer.main, 'Export…').click();
  await dialog.getByRole('radio', { name: 'Excel workbook' }).check();
  const parts = unzipSync(await designer.download(() => button(dialog, 'Export').click()));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('<v>123</v>', '<v>456</v>'));
  await designer.drop('t.xlsx', zipSync(parts));
  await expect(dialog.getByRole('region', { name: 'Rows' })).toContainText(/Name\s*Damage[^{]*Zap\s*456[^{]*$/);
  await button(dialog, 'Update 1').click();
  await expect(dialog).toBeHidden();
  expect(JSON.parse(await designer.exportPack()).instances).toEqual({ zap: zap(456) });

  // All three clicks land before the worker can answer the first.
  await designer.drop('list.csv', 'Name,Ouch\nJab,3\n');
  await expect(button(dialog, 'Add 1')).toBeVisible();
  await dialog.evaluate((element) => {
    const buttons = [...element.querySelectorAll('button')];
    for (const name of ['Element chart', 'Spells', 'Add 1'])
      buttons.find((each) => each.innerText.trim() === name).click();
  });
  await expect(dialog).toBeHidden();
  const { classes, instances } = JSON.parse(await designer.exportPack());
  expect(classes[instances.jab.$class].extends).toBe('core:Spell');
});
