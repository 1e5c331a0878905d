import { block, button, expect, field, group, test, textbox } from './fixtures';

const damage = ($id, amount) => ({ $class: 'core:Damage', $id, amount });
const spell = (name, effects, more) => ({ $class: 'core:Spell', name, effects, ...more });

test('a first visit shows a spell with its preview played, and the preview follows an edit', async ({ newProfile }) => {
  const designer = await (await newProfile({ reducedMotion: 'no-preference' })).start();
  await expect(designer.page.getByTestId('time')).not.toHaveText('0.0 s');
  // 6d6 + 4 averages 25, a crit in ten adds a tenth, and three ticks add 9.
  expect(await designer.settledMean()).toBeCloseTo(25 * 1.1 + 9, 0);
  await expect(
    designer.preview
      .getByRole('img', { name: /^Histogram of damage/ })
      .locator('[aria-label="rect"] > *')
      .first()
  ).toBeAttached();
  await textbox(designer.form, 'Crit chance').fill('0');
  await textbox(designer.form, 'Amount').fill('caster.power * 10');
  await expect(designer.mean).toHaveText('49');
  await expect(designer.page.getByTestId('total')).toHaveText('147');
});

test('blocks are dragged into, out of and past each other, and each move is one undo', async ({ designer }) => {
  const branch = { $class: 'core:If', $id: 'if', condition: 'target.health < 900', then: [damage('b', 7)] };
  await designer.load({ instances: { s: spell('Combo', [branch, damage('a', 200)]) } });
  const { form, mean, page } = designer;
  await expect(mean).toHaveText('200');

  await button(form, 'Move Damage')
    .last()
    .dragTo(block(form, 'If'), { targetPosition: { x: 200, y: 4 } });
  await expect(mean).toHaveText('207');
  await button(form, 'Move Damage')
    .first()
    .dragTo(button(group(form, 'Otherwise'), 'Add effect'));
  await expect(designer.description).toHaveText(/otherwise deals 200 damage/);
  await designer.undo();
  await expect(mean).toHaveText('207');

  await button(form, 'Move If').focus();
  await page.keyboard.press('ArrowUp');
  await expect(mean).toHaveText('200');
  await expect(button(form, 'Move If')).toBeFocused();
  await designer.menu(button(group(form, 'Then'), 'Actions for Damage'), 'Move out');
  await expect(mean).toHaveText('207');
});

test('typing replaces the number that a new block starts with, and a cost offers to make a stat a resource', async ({
  designer
}) => {
  const { form, page } = designer;
  await designer.create('Spell', 'Jab');
  await expect(textbox(await designer.addEffect('Damage'), 'Amount')).toBeFocused();
  await page.keyboard.type('25');
  await expect(designer.mean).toHaveText('25');
  await button(form, 'Add to Costs').click();
  await page.getByRole('option', { name: 'Make Power a resource, and use it' }).click();
  await expect(textbox(form, 'Costs: Power')).toHaveText('10');
  await expect(page.getByText('Power is now a resource.')).toBeVisible();
});

test('a heal is not for the enemy, and a new status takes its spell’s element', async ({ designer }) => {
  const { form } = designer;
  await designer.create('Spell', 'Mend');
  await designer.addEffect('Heal');
  await expect(button(form, 'Target: An ally')).toBeVisible();

  await designer.create('Spell', 'Singe');
  await designer.pick(form, 'Element', 'Fire');
  await designer.createIn(button(await designer.addEffect('Apply status'), /^Status: /), 'Smoulder');
  await designer.addEffect('Heal');
  await expect(designer.description).toContainText('restores 10 health to the caster');
  await designer.open('Smoulder');
  await expect(button(form, 'Element: Fire')).toBeVisible();
});

test('a condition is built from dropdowns, and can be supposed in the preview', async ({ designer }) => {
  await designer.create('Spell', 'Finisher');
  const branch = await designer.addEffect('If');
  await designer.pick(branch, 'Condition, subject', 'Target');
  await designer.pick(branch, 'Condition, value', 'Oiled');
  await textbox(await designer.addEffect('Damage', group(branch, 'Then')), 'Amount').fill('30');
  await designer.addEffect('Damage', group(branch, 'Otherwise'));
  await expect(designer.description).toHaveText('If the target has Oiled, deals 30 damage, otherwise deals 10 damage.');
  await expect(designer.mean).toHaveText('10');

  await button(designer.preview, /^What if/).click();
  await designer.pick(designer.preview, 'Targets start with', 'Oiled');
  await expect(designer.mean).toHaveText('30');
  await button(group(designer.preview, 'The target has Oiled'), 'No').click();
  await expect(designer.mean).toHaveText('10');
  await button(branch, 'Type Condition as a formula').click();
  await expect(textbox(branch, 'Condition')).toHaveText('has(target, @oiled)');
});

test('a formula completes names and shows its range, and a mistake shows at the field with its fix', async ({
  designer
}) => {
  const { form, page } = designer;
  const amount = textbox(form, 'Amount');
  // A plain input, which completes nothing, stands in until the editor has loaded.
  await expect(amount).toHaveAttribute('contenteditable', 'true');
  await amount.fill('8d6');
  await expect(block(form, 'Damage')).toContainText('8–48');
  await amount.pressSequentially(' + caster.pow');
  const completion = page.getByRole('option', { name: /caster\.power/ });
  await expect(completion).toBeVisible();
  // The list ignores clicks until it has caught up with the last key.
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
  await completion.click();
  await expect(amount).toHaveText('8d6 + caster.power');

  await amount.fill('target.helth / 2 ');
  await expect(block(form, 'Damage')).toContainText('Did you mean "health"?');
  await expect(designer.preview).toContainText('It cannot play until this problem is fixed');
  await expect(designer.problemCount).toHaveText('1 problem');

  await designer.open('Ward');
  await designer.problemCount.click();
  await page
    .getByRole('region', { name: 'Problems' })
    .getByRole('button', { name: /Fireball › Damage/ })
    .click();
  await expect(amount).toBeFocused();
  await button(form, 'Change to health').click();
  await expect(amount).toHaveText('target.health / 2');
  await expect(designer.problemCount).toHaveText('No problems');
});

test('a variant follows its base until a value is changed, and a duplicate does not follow at all', async ({
  designer
}) => {
  await designer.load({ instances: { jab: spell('Jab', [damage('a', 10), damage('b', 1)], { cooldown: 2 }) } });
  const { form, mean } = designer;
  await designer.menu(button(form, 'Actions for Jab'), 'Duplicate');
  await designer.answer('Poke');
  await designer.sees('Poke');
  await designer.open('Jab');
  await designer.menu(button(form, 'Actions for Jab'), 'Make a variant');
  await designer.answer('Heavy jab');
  await expect(field(form, 'Cooldown')).toContainText('from Jab');
  await designer.menu(button(block(form, 'Damage').first(), 'Options for Amount'), 'Adjust');
  await textbox(designer.dialog, 'Then multiply by').fill('3');
  await button(designer.dialog, 'Adjust').click();
  await expect(mean).toHaveText('31');

  await designer.open('Jab');
  await textbox(form, 'Amount').first().fill('20');
  await textbox(form, 'Amount').last().fill('2');
  await designer.open('Poke');
  await expect(mean).toHaveText('11');
  await designer.open('Heavy jab');
  await expect(mean).toHaveText('62');
  await designer.menu(button(block(form, 'Damage').first(), 'Options for Amount'), 'Reset to inherited');
  await expect(mean).toHaveText('22');
  expect(JSON.parse(await designer.exportPack()).instances.heavy_jab).toEqual({ $base: 'jab', name: 'Heavy jab' });
});

test('typing undoes as one step, and so does a deletion', async ({ designer }) => {
  const { form, page } = designer;
  await designer.open('Bite');
  const before = await designer.exportPack();
  await textbox(form, 'Name').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' hard');
  await page.keyboard.press('Control+z');
  await expect(textbox(form, 'Name')).toHaveValue('Bite');
  await page.keyboard.press('Control+Shift+z');
  await designer.sees('Bite hard');
  await designer.undo();

  await designer.open('Ogre duel');
  await designer.menu(button(form, 'Actions for Ogre duel'), 'Delete');
  await expect(page.getByRole('treeitem', { name: 'Ogre duel' })).toBeHidden();
  await button(page.getByRole('status').filter({ hasText: 'Deleted' }), 'Undo').click();
  expect(await designer.exportPack()).toBe(before);
});

test('markup in a name stays text', async ({ designer }) => {
  const name = '<img src=x onerror=alert(1)><b>Bolt</b>';
  await textbox(designer.form, 'Name').fill(name);
  await expect(designer.log).toContainText(name);
  await expect(designer.page.locator('img[onerror], main b')).toHaveCount(0);
});

test('spreadsheet habits work in a formula, a number is never misread, and a remembered value is renamed with its uses', async ({
  designer
}) => {
  const remember = { $class: 'core:Let', variable: 'roll', value: 4 };
  await designer.load({ instances: { s: spell('Jab', [remember, damage('a', 'roll * 2')], { speed: 5 }) } });
  const { form, page, mean } = designer;
  await textbox(form, 'Variable').fill('luck');
  await page.keyboard.press('Tab');
  await expect(textbox(form, 'Amount')).toHaveText('luck * 2');
  await textbox(form, 'Amount').fill('=luck * 10');
  await expect(mean).toHaveText('40');
  await textbox(form, 'Value').fill('50%');
  await expect(mean).toHaveText('5');
  await textbox(form, 'Speed').selectText();
  await page.keyboard.type('1,000');
  await page.keyboard.press('Tab');
  await expect(textbox(form, 'Speed')).toHaveValue('5');
});
