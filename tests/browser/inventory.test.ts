import { button, expect, group, test } from './fixtures';

test.use({ skipsPreview: true });

const instances = {
  power: { $class: 'core:Stat', name: 'Power', base: 2 },
  slash: { $class: 'core:Spell', name: 'Slash', effects: [{ $class: 'core:Damage', amount: '10 + caster.power' }] },
  sword: { $class: 'core:Item', name: 'Sword', slot: 'hand', modifiers: [{ stat: 'power', value: 6 }] },
  arrow: { $class: 'core:Item', name: 'Arrow', stackSize: 20 },
  squire: { $class: 'core:Unit', name: 'Squire' },
  knight: {
    $class: 'core:Unit',
    name: 'Knight',
    spells: ['slash'],
    equipSlots: ['head', 'hand'],
    inventory: [{ item: 'sword' }, { item: 'arrow', count: 12 }]
  }
};

test('a sword is equipped by keyboard and the damage rises; then it is dragged to another owner', async ({
  designer
}) => {
  const { page, form, mean } = designer;
  await designer.load({ instances });
  await designer.open('Knight');
  const [knight, squire] = [group(form, 'What Knight has'), group(form, 'What Squire has')];
  const status = page.getByTestId('carrying');
  await expect(mean).toHaveText('12');

  await button(knight, 'Sword').press('Enter');
  await page.keyboard.press('ArrowUp');
  await expect(status).toHaveText('Sword goes in the hand slot, not the head slot.');
  await page.keyboard.press('ArrowRight');
  await expect(status).toHaveText('Equip Sword. Knight: Power +6.');
  await page.keyboard.press('Enter');
  await expect(mean).toHaveText('18');
  await expect(knight.getByRole('listitem', { name: 'Power' })).toHaveText('Power 8');

  await designer.pick(form, 'Trade with', 'Squire');
  await button(knight, 'hand slot: Sword').dragTo(button(group(squire, 'Worn'), 'Empty'));
  await expect(button(squire, 'Sword')).toBeVisible();
  await expect(mean).toHaveText('12');
  await designer.undo();
  await expect(mean).toHaveText('18');
  await expect(button(squire, 'Sword')).toBeHidden();

  await designer.menu(button(knight, 'Actions for Arrow × 12'), 'Split…');
  await button(designer.dialog, 'Split').click();
  await designer.menu(button(knight, 'Actions for Arrow × 6').first(), 'Give to…');
  await designer.option('Squire').click();
  await expect(button(squire, 'Arrow × 6')).toBeVisible();
  await designer.createIn(button(knight, 'Add to head slot'), 'Helm');
  await expect(button(knight, 'head slot: Helm')).toBeFocused();
  await designer.menu(button(knight, 'Actions for Helm'), 'Make this one of a kind…');
  await designer.answer('Crown');
  await designer.menu(button(knight, 'Actions for Crown, one of a kind'), 'Open Crown');
  await expect(group(form, 'Who has it')).toContainText('Knight wears it');
  await expect(designer.problemCount).toHaveText(/No problems/i);
});
