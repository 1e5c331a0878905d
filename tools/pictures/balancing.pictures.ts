import { button, expect, labTab, panel, picture, studied, test, textbox } from './camera';

test('balancing and patch notes', async ({ designer }) => {
  const { page, main, dialog, log } = designer;
  await button(page, 'Hide the welcome').click();
  await designer.screen('Lab');
  await labTab(page, 'Combos');
  await studied(page);
  await picture('combos', [main]);

  await button(page, 'Play Oil flask, Fireball').click();
  await log.getByRole('link', { name: 'Ignite' }).first().click();
  await textbox(designer.form, 'Multiplier').fill('1.5');
  await designer.screen('Lab');
  await button(page, 'Run again').click();
  await expect(button(page, 'Run again')).toBeHidden();
  await studied(page);

  await labTab(page, 'Before and after');
  await expect(panel(page, 'What that did')).toContainText('Goblin ambush');
  await studied(page);
  await picture('before-and-after', [main], 495);

  await button(page, 'Patch notes…').click();
  await dialog.getByRole('article').waitFor({ timeout: 120_000 });
  await expect(dialog).toContainText('Ignite: multiplier ×2 → ×1.5');
  await picture('patch-notes', [dialog]);
});
