import { button, expect, test, textbox } from './fixtures';

test('a newcomer makes a card game, and finds its best card', async ({ newProfile }) => {
  test.slow();
  const designer = await (await newProfile()).start();
  const { page, form, dialog } = designer;

  async function create(kind, name) {
    await button(page, `New ${kind}`).click();
    await designer.answer(name);
    await designer.sees(name);
  }

  async function addEffect(kind, label, value) {
    const box = textbox(await designer.addEffect(kind), label);
    await expect(box).toBeFocused();
    await box.fill(value);
  }

  async function attackCard(name, damage, cost) {
    await create('card', name);
    await addEffect('Damage', 'Amount', damage);
    if (cost) {
      await textbox(form, /Energy/).click();
      await textbox(form, /Energy/).fill(cost);
    }
    await button(form, 'Give it to Hero’s deck').click();
  }

  await button(page, 'Start your own game').click();
  await textbox(dialog, 'Name').fill('Cellar');
  await dialog.getByRole('radio', { name: /^Cards/ }).check();
  await button(dialog, 'Create').click();
  await designer.sees('Strike');

  // For each energy they deal 4, 5, 7 and 20. A Strike deals 6.
  await attackCard('Jab', '4');
  await attackCard('Smash', '10', '2');
  await attackCard('Gamble', '2d6');
  await attackCard('Meteor', '20');

  await create('card', 'Insight');
  await designer.choose(button(form, 'Add effect'), 'Draw cards');
  await button(form, 'Give it to Hero’s deck').click();

  await create('unit', 'Rat');
  await designer.choose(button(form, 'Add to Stats'), 'Health');
  await textbox(form, /Health/).fill('6');
  await designer.choose(button(form, 'Add to Spells'), 'Bite');
  await button(form, 'Join Monsters').click();
  await expect(designer.problemCount).toHaveText('No problems');

  await designer.screen('Lab');
  await page.getByRole('link', { name: 'Builds' }).click();
  const worth = page.getByRole('group', { name: 'Worth' }).getByRole('rowheader');
  await expect(worth.first()).toHaveText('Meteor most missed', { timeout: 30_000 });
  await expect(worth).toHaveCount(7);
});
