import { block, button, expect, group, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

test('a loot table is built with pickers, shows its chances, and a roll is kept', async ({ designer }) => {
  const { form, page } = designer;
  const rolls = page.getByRole('complementary', { name: 'Rolls' });
  const odds = (name) => rolls.getByRole('row', { name }).getByRole('cell');
  const addStep = (list, kind) => designer.choose(button(list, 'Add step').last(), kind);
  await designer.create('Generator', 'Chest');
  await expect(rolls).toContainText('Nothing to roll yet');

  await button(form, 'Add input').click();
  await addStep(form, 'Choose');
  const [staff, empty] = [0, 1].map((index) => block(form, 'Branch').nth(index));
  await textbox(staff, 'Weight').fill('3');
  await addStep(staff, 'Start from');
  await designer.pick(staff, 'Record', 'Ashwood staff');
  await addStep(empty, 'Nothing');
  await expect(staff).toContainText('75% of the time');
  // 0.75 ^ 3 is under a half, and 0.75 ^ 11 is under a twentieth.
  await expect(odds('Nothing')).toHaveText(['25%', '3', '11']);

  await addStep(group(form, 'Steps').first(), 'Set a field');
  const setting = block(form, 'Set a field');
  await designer.pick(setting, 'Field', 'Level');
  await textbox(setting, 'Number').fill('level + 18');
  await textbox(setting, 'Up to').fill('level + 21');
  // Of 19 to 22, half are over the most that gear may have: 3 × ½ against 1.
  await expect(odds('Ashwood staff')).toHaveText(['60%', '1', '4']);
  await expect(rolls.getByRole('list', { name: 'Constraints that fail' })).toContainText('must be at most 20');

  await textbox(rolls, 'Roll with level').fill('2');
  await expect(odds('Ashwood staff').first()).toHaveText('42.9%');
  await button(rolls, 'Keep Ashwood staff').first().click();
  await rolls.getByRole('link', { name: /^Kept/ }).click();
  await expect(form.getByRole('link', { name: 'Variant of Ashwood staff' })).toBeVisible();
  await expect(textbox(form, 'Level')).toHaveValue('20');
  await designer.undo();
  await expect(form).toBeHidden();
});
