import { button, expect, field, group, picker, test, textbox } from './fixtures';

test('a spell is translated, checked, previewed and kept up to date', async ({ designer }) => {
  const { page, form, dialog } = designer;
  const notes = textbox(field(form, 'Description'), 'Description');
  await notes.fill('Ready again in {cooldown}.');
  await page.getByRole('link', { name: 'Languages' }).click();
  await button(page, 'Add a language').click();
  await designer.choose(picker(dialog, 'Language'), 'French');
  await button(dialog, 'Add').click();

  await page.getByRole('searchbox', { name: 'Search texts' }).fill('fireball');
  await button(page, /^Missing/).click();
  const [name, description] = ['Name', 'Description'].map((where) => group(page, `Fireball › ${where}`));
  await name.getByRole('textbox').click();
  await page.keyboard.type('Boule de feu\nRevient dans {recharge}.');
  await expect(description).toContainText('{cooldown} is missing. {recharge} is not in the original.');
  await expect(button(page, 'Placeholder problems 1')).toBeVisible();
  await description.getByRole('textbox').fill('Revient dans {cooldown}.');
  await expect(button(page, 'Done 2')).toBeVisible();

  await name.getByRole('link').click();
  await designer.choose(picker(form, 'Read it in'), 'French');
  await expect(page.getByTestId('translated')).toHaveText(/^Boule de feu Revient dans \d/);
  await expect(page.getByRole('list', { name: 'Log' })).toContainText('Boule de feu');

  await notes.fill('Ready once more in {cooldown}.');
  await expect(page.getByTestId('translated')).toContainText('Ready once more');
  await page.getByRole('link', { name: 'Translate' }).click();
  await expect(description).toContainText('Was: Ready again');
  await button(description, 'Still right').click();
  await expect(button(page, 'Out of date 0')).toBeVisible();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(button(page, 'Done 2')).toBeVisible();
  await page.getByRole('link', { name: 'Show every text' }).click();
  await expect(button(page, /^All \d{3}/)).toBeVisible();
});
