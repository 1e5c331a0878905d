import { expect } from '@playwright/test';
import { button, group, picker, textbox } from './designer';

// Steps on the Classes and Rules screens.

export async function openClass(designer, name) {
  await designer.screen('Classes');
  await designer.page.getByRole('tree', { name: 'Classes' }).getByRole('treeitem', { name, exact: true }).click();
  await designer.sees(name);
}

export async function newClass(designer, name, parent?) {
  if (!designer.page.url().includes('#/classes')) await designer.screen('Classes');
  await designer.menu(button(designer.page, 'New'), 'New class');
  await designer.answer(name);
  await designer.sees(name);
  if (parent) await designer.pick(designer.form, 'Is a kind of', parent);
}

export const fieldCard = (designer, name) =>
  designer.form.getByRole('list', { name: 'Fields' }).getByRole('listitem', { name, exact: true });

/** Adds a field to the open class, and returns its card. */
export async function addField(designer, name, { type, of, create, choices, count } = {}) {
  const { page } = designer;
  await button(designer.form, 'Add field').click();
  const dialog = page.getByRole('dialog', { name: /^New field/ });
  await textbox(dialog, 'Name').fill(name);
  if (type) await designer.pick(dialog, 'Type', type);
  if (of) await designer.pick(dialog, 'Of class', of);
  if (create) await designer.createIn(picker(dialog, 'Of class'), create);
  if (choices) await textbox(dialog, 'The choices').fill(choices);
  if (count) await button(group(dialog, 'How many'), count).click();
  await button(dialog, 'Add field').click();
  await expect(dialog).toBeHidden();
  return fieldCard(designer, name);
}

export async function newRule(designer, name, cls, kind) {
  await designer.screen('Rules');
  await button(designer.page, 'New rule').click();
  const dialog = designer.page.getByRole('dialog', { name: 'New rule' });
  await textbox(dialog, 'Name').fill(name);
  await designer.pick(dialog, 'For every', cls);
  await dialog.getByRole('radio', { name: kind }).check();
  await button(dialog, 'Create').click();
  await designer.sees(name);
}
