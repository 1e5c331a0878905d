import { button, expect, labTab, panel, picture, startGame, studied, test, textbox } from './camera';

test('a card game and its best card', async ({ designer }) => {
  const { page, main, form } = designer;
  await startGame(designer, 'Cards', 'Cellar');
  for (const [name, damage, cost] of [
    ['Jab', '4'],
    ['Smash', '10', '2'],
    ['Gamble', '2d6'],
    ['Meteor', '20'],
    ['Insight']
  ]) {
    await button(page, 'New card').click();
    await designer.answer(name);
    await designer.sees(name);
    if (damage) await textbox(await designer.addEffect('Damage'), 'Amount').fill(damage);
    else await designer.choose(button(form, 'Add effect'), 'Draw cards');
    if (cost) {
      await textbox(form, /Energy/).click();
      await textbox(form, /Energy/).fill(cost);
      await expect(designer.log).toContainText('for 2 Energy');
      await picture('card', [form], 520);
    }
    await button(form, 'Give it to Hero’s deck').click();
  }

  await designer.create('Unit', 'Rat');
  await designer.choose(button(form, 'Add to Stats'), 'Health');
  await textbox(form, /Health/).fill('6');
  await designer.choose(button(form, 'Add to Spells'), 'Bite');
  await button(form, 'Join Monsters').click();

  await designer.screen('Lab');
  await labTab(page, 'Builds');
  const worth = page.getByRole('group', { name: 'Worth' });
  await expect(worth.getByRole('rowheader').first()).toHaveText('Meteor most missed');
  await studied(page);
  await picture('best-card', [panel(page, 'What each card is worth')], 420);

  await designer.screen('Arena');
  await button(page, 'By hand').click();
  await expect(button(page, 'End turn')).toBeVisible();
  await picture('card-hand', [main], 555);
});

test('a card fight, for the README', async ({ designer }) => {
  const { page, main } = designer;
  await button(page, 'Lantern deck').click();
  await expect(button(page, 'Project: Lantern deck')).toBeVisible();
  await designer.screen('Arena');
  await designer.pick(page, 'Scenario', 'The drains');
  await button(page, 'By hand').click();
  await button(page, 'End turn').click();
  await expect(page.getByRole('list', { name: 'Turn order' })).toBeVisible();
  await expect(designer.log).toContainText('Round 2');
  await expect(button(page, 'End turn')).toBeEnabled();
  await picture('card-fight', [main]);
});
