import { button, expect, field, test, textbox } from './fixtures';

test('the tour goes round the studio, can be skipped, and is offered only once', async ({ designer }) => {
  const { page } = designer;
  const tour = page.getByRole('dialog', { name: 'Tour' });
  await button(page, 'Take the tour').click();
  for (let stop = 1; stop < 6; stop++) {
    await expect(tour).toContainText(`${stop} of 6`);
    await expect(page.locator('[data-toured]')).toBeVisible();
    await button(tour, 'Next').click();
  }
  await expect(page).toHaveURL(/#\/packs$/);
  await button(tour, 'Done').click();
  await designer.sees('Fireball');

  await designer.menu(button(page, 'Help'), 'Take the tour');
  await button(tour, 'Skip').click();
  await expect(tour).toBeHidden();
  await page.reload();
  await designer.sees('Fireball');
  await expect(button(page, 'Take the tour')).toBeHidden();
});

test('a field explains itself, and the examples of formulas can be changed', async ({ designer }) => {
  const { page, form } = designer;
  await textbox(field(form, 'Cooldown'), 'Cooldown').focus();
  await expect(page.getByTestId('help-line')).toContainText('Cooldown: How long until it can be cast again');

  await designer.menu(button(page, 'Help'), 'Formula reference');
  const result = page.getByLabel('Result of caster.stat');
  await expect(result).toHaveText('18');
  await textbox(page, 'Example of caster.stat').fill('caster.armour ^ 2');
  await expect(result).toHaveText('16');
  await textbox(page, 'Example of caster.stat').fill('caster.powr');
  await expect(result).toContainText('Did you mean "power"?');

  await button(page, 'Fields').click();
  await page.getByRole('searchbox', { name: 'Find a field' }).fill('critical');
  await expect(page.getByRole('term')).toHaveText(['Critical from', 'Crit chance', 'Crit multiplier']);
});

test('a recipe is found by a designer’s word, and adds its example as one edit', async ({ designer }) => {
  const { page } = designer;
  await designer.newProject('Blank');
  await designer.menu(button(page, 'Help'), 'Recipes');
  await page.getByRole('searchbox', { name: 'Find a recipe' }).fill('leech');
  await page.getByRole('list', { name: 'Recipes' }).getByRole('link').click();
  await button(page, 'Add the example').click();
  await expect(designer.log).toContainText('Vampire gains 5 Health');
  await designer.log.getByRole('link', { name: 'Drain life' }).first().click();
  await designer.sees('Drain life');
  await expect(designer.problemCount).toHaveText('No problems');

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('life steal');
  await designer.option('Lifesteal').click();
  await expect(page.getByRole('link', { name: 'Watch the fight' })).toBeVisible();
  await designer.undo();
  await expect(designer.main).toContainText('It adds Drain life, Vampire, Practice dummy and Lifesteal example.');
});
