import { block, button, expect, field, test, textbox } from './fixtures';
import { fieldCard, openClass } from './modelling';

test.use({ skipsPreview: true });

const armoury = {
  enums: { Grade: { values: [{ id: 'common' }, { id: 'rare' }] } },
  classes: {
    Gear: { abstract: true },
    Weapon: {
      extends: 'Gear',
      fields: {
        damage: { type: 'number' },
        weight: { type: 'text' },
        grade: { type: 'enum', of: 'Grade' },
        price: { type: 'number', computed: "damage * if(grade == 'rare', 30, 10)" }
      }
    },
    Shield: { extends: 'Gear' },
    Hero: { fields: { weapon: { type: 'ref', of: 'Weapon' } } }
  },
  instances: {
    axe: { $class: 'Weapon', damage: 6, weight: '4', grade: 'rare' },
    club: { $class: 'Weapon', damage: 2, weight: 'heavy', grade: 'common' },
    ada: { $class: 'Hero', weapon: 'axe' }
  },
  rules: { sharp: { class: 'Weapon', check: 'damage > 1' } }
};

const exported = async (designer) => JSON.parse(await designer.exportPack());
const touched = (designer, outcome) => designer.page.getByRole('dialog').getByRole('list', { name: outcome });
const confirm = (designer, action) => button(designer.page.getByRole('dialog'), action).click();

test('fields, choices and classes are renamed, retyped and moved, each with a preview and one undo', async ({
  designer
}) => {
  const { form, page } = designer;
  await designer.load(armoury);
  const before = await designer.exportPack();
  await openClass(designer, 'Weapon');

  await designer.menu(button(form, 'Actions for Damage'), 'Rename');
  await textbox(designer.dialog, 'Name').fill('Might');
  await expect(touched(designer, 'changed')).toContainText('damage > 1 → might > 1');
  await confirm(designer, 'Rename');

  await designer.menu(button(form, 'Actions for Weight'), 'Change type');
  await designer.pick(page.getByRole('dialog'), 'Type', 'Number');
  await expect(touched(designer, 'kept')).toContainText(/Club.*heavy/);
  await confirm(designer, 'Change type');

  await designer.menu(button(form, 'Actions for Grade'), 'Move up to Gear');
  await expect(touched(designer, 'changed')).toContainText(/Shield.*gains it/);
  await confirm(designer, 'Move');
  await expect(fieldCard(designer, 'Grade')).toBeHidden();

  await designer.menu(button(form, 'Actions for Weapon'), 'Rename everywhere');
  await textbox(designer.dialog, 'Name').fill('Arm');
  // The preview moves the button when it arrives.
  await expect(touched(designer, 'changed')).toContainText('Axe');
  await confirm(designer, 'Rename');
  await designer.sees('Arm');

  await page.getByRole('treeitem', { name: 'Grade' }).click();
  await button(form, 'Rename Rare').click();
  await designer.answer('Fine', 'Rename');

  const pack = await exported(designer);
  expect(pack.instances.axe).toEqual({ $class: 'Arm', might: 6, weight: 4, grade: 'fine' });
  expect(pack.instances.club.weight).toBe('heavy');
  expect(pack.classes.Arm.fields.price.computed).toBe("might * if(grade == 'fine', 30, 10)");
  expect(pack.rules.sharp).toEqual({ class: 'Arm', check: 'might > 1' });
  await expect(designer.problemCount).toHaveText('1 problem');

  for (let step = 0; step < 5; step++) await designer.undo();
  expect(await designer.exportPack()).toBe(before);
});

test('a record shows who uses it, and deleting it replaces those uses, clears them, or is cancelled', async ({
  designer
}) => {
  const { form, page } = designer;
  await designer.load(armoury);
  await page.getByRole('link', { name: 'Unused' }).click();
  await expect(page.getByRole('region', { name: 'Unused records' }).getByRole('link')).toHaveCount(3);
  await expect(page.getByRole('region', { name: 'Unused records' })).not.toContainText('Axe');

  await designer.open('Axe');
  await expect(page.getByRole('list', { name: 'Used by' })).toContainText(/Ada.*Weapon/);
  const askToDelete = (name) => designer.menu(button(form, `Actions for ${name}`), 'Delete');
  await askToDelete('Axe');
  await confirm(designer, 'Cancel');
  await expect(button(page, 'Undo')).toBeDisabled();

  await askToDelete('Axe');
  await page.getByRole('radio', { name: 'Replace it' }).check();
  await designer.pick(page.getByRole('dialog'), 'Replace with', 'Club');
  await confirm(designer, 'Delete');
  expect((await exported(designer)).instances.ada.weapon).toBe('club');

  await designer.open('Club');
  await askToDelete('Club');
  await confirm(designer, 'Delete');
  expect((await exported(designer)).instances).toEqual({ ada: { $class: 'Hero' } });
});

test('a reference becomes an owned part and back, and a record changes class without losing values', async ({
  designer
}) => {
  const { form, page } = designer;
  await designer.load(armoury);
  await designer.open('Ada');
  await designer.menu(button(form, 'Options for Weapon'), 'Own these');
  await confirm(designer, 'Change type');
  await expect(field(block(form, 'Weapon'), 'Damage')).toContainText('from Axe');
  await designer.menu(button(block(form, 'Weapon'), /^Actions for/), 'Stop following Axe');
  await textbox(form, 'Damage').fill('8');
  await designer.menu(button(form, 'Options for Weapon'), 'Refer to these');
  await confirm(designer, 'Change type');
  expect((await exported(designer)).instances).toMatchObject({
    ada: { weapon: 'ada_weapon' },
    ada_weapon: { damage: 8 },
    axe: { damage: 6 }
  });

  await designer.open('Club');
  await designer.menu(button(form, 'Actions for Club'), 'Change class');
  await designer.pick(page.getByRole('dialog'), 'New class', 'Shield');
  await expect(touched(designer, 'kept')).toContainText('Damage');
  await confirm(designer, 'Change class');
  await expect(form).toContainText('Shield has no field "damage"');
  expect((await exported(designer)).instances.club).toMatchObject({ $class: 'Shield', damage: 2 });
});
