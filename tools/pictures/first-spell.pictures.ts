import { button, expect, picture, test, textbox } from './camera';

test('your first spell', async ({ designer }) => {
  const { page, main, form, preview, log } = designer;
  await button(page, 'Hide the welcome').click();
  await expect(preview).toContainText('Over 100,000 casts');
  await picture('composer', [main]);

  await designer.create('Spell', 'Gust');
  await textbox(await designer.addEffect('Damage'), 'Amount').fill('2d6');
  await designer.addEffect('Move');
  await designer.choose(button(form, 'Add to Costs'), 'Mana');
  await expect(log).toContainText('for 10 Mana');
  await expect(preview).toContainText('Over 100,000 casts');
  await picture('gust', [form, preview], 582);
  await designer.choose(button(form, /^Give it to a unit/), 'Pyromancer');

  await designer.screen('Arena');
  await designer.pick(page, 'Scenario', 'Practice yard');
  await expect(button(page, /Cast Gust /)).toBeVisible();
  for (const spell of ['Oil flask', 'Fireball']) {
    await button(page, new RegExp(`Cast ${spell} `)).click();
    await button(page.getByTestId('field'), 'Ogre').click();
    await expect(log).toContainText(`casts ${spell}`);
    await expect(button(page, 'Pause')).toBeHidden();
  }
  await expect(log).toContainText('Ignite');
  await picture('practice-yard', [main], 560);
  await page.keyboard.press('8');
  await button(page.getByTestId('field'), 'Goblin 1').click();
  await expect(log).toContainText('casts Gust');
});
