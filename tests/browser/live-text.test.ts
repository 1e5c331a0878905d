import { button, expect, test, textbox } from './fixtures';

test('a description names a value from a menu, and its translation comes back in a PO file', async ({ designer }) => {
  const { page } = designer;
  await designer.start();
  const [box, finished] = [
    designer.form.getByRole('textbox', { name: 'Description' }),
    page.getByTestId('finished-text')
  ];
  await box.fill('Deals');
  await button(page, 'Insert a value').click();
  await page.getByRole('menuitem', { name: /^Amount/ }).click();
  await expect(box).toBeFocused();
  await page.keyboard.type(' for {costs.mna} mana.');
  await button(page, 'Use {costs.mana}').click();
  await expect(box).toHaveValue('Deals {damage} for {costs.mana} mana.');
  await expect(finished).toHaveText(/^Deals 6d6 \+ .*ower for 30 mana\.$/);

  const message = (key, source, text) => `msgctxt "instances/emberfall:${key}"\nmsgid "${source}"\nmsgstr "${text}"\n`;
  const po = [
    message('fireball/description', 'Deals {damage} for {costs.mana} mana.', 'Coûte {costs.mana} : {damage}.'),
    message('fireball/name', 'Fire ball', 'Boule de feu'),
    message('gone/name', 'Gone', 'Parti')
  ];
  await designer.drop('fr.po', po.join('\n'));
  await expect(designer.dialog).toContainText(/Names nothing any more.*Parti.*older text.*Boule de feu/s);
  await button(designer.dialog, 'Import').click();
  await expect(designer.dialog).toBeHidden();
  expect(await designer.exportPack()).toContain('Coûte {costs.mana} : {damage}.');
  await designer.undo();
  expect(await designer.exportPack()).not.toContain('$translations');
});

test('the export dialog says which descriptions would reach the game with braces', async ({ designer }) => {
  await textbox(designer.form, 'Description').fill('Deals {damge}.');
  await designer.projectMenu('Export for the game');
  await expect(designer.dialog).toContainText('Braces in the description of Fireball name no value');
});

test('a fix that was found for older text does not write over what was typed since', async ({ designer }) => {
  const [box, fix] = [textbox(designer.form, 'Description'), button(designer.page, 'Use {damage}')];
  await box.fill('Deals {damge}');
  // Both in one task, so that the worker cannot answer in between.
  await box.evaluate(
    async (input, fix) => {
      input.value += ' at once.';
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      await Promise.resolve();
      fix.click();
    },
    await fix.elementHandle()
  );
  await expect(box).toHaveValue('Deals {damge} at once.');
  await fix.click();
  await expect(box).toHaveValue('Deals {damage} at once.');
});
