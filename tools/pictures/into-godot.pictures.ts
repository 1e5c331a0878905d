import { group, picker } from '../../tests/browser/fixtures';
import { button, picture, test, textbox } from './camera';

test('into Godot, in two languages', async ({ designer }) => {
  const { page, form, dialog } = designer;
  const description = textbox(form, 'Description');
  await description.fill('Hurls fire for');
  await button(page, 'Insert a value').click();
  await page.getByRole('menuitem', { name: /^Amount/ }).click();
  await page.keyboard.type(' damage.');
  await picture('live-number', [group(form, 'Description field')]);

  await page.getByRole('link', { name: 'Languages' }).click();
  await button(page, 'Add a language').click();
  await designer.choose(picker(dialog, 'Language'), 'French');
  await button(dialog, 'Add').click();
  const search = page.getByRole('searchbox', { name: 'Search texts' });
  await search.fill('fireball');
  const [name, text] = ['Name', 'Description'].map((where) => group(page, `Fireball › ${where}`));
  await name.getByRole('textbox').fill('Boule de feu');
  await text.getByRole('textbox').fill('Inflige {damage} dégâts.');
  await button(page, 'Done 2').waitFor();
  await picture('translate', [page.getByRole('heading', { level: 1 }), search, text]);

  await designer.projectMenu('Export for the game');
  await button(dialog, 'Export').waitFor();
  await picture('export-godot', [dialog]);
});
