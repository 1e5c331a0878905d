import { button, expect, picture, startGame, studied, test } from './camera';

test('a tabletop encounter', async ({ designer }) => {
  const { page, main, log } = designer;
  await startGame(designer, 'Tabletop', 'Old mine');
  // Seven units need a taller field for their names.
  await page.setViewportSize({ width: 1280, height: 1100 });
  await designer.screen('Arena');
  await button(page, 'Add Hero').click();
  await designer.pick(page, 'Team', 'Heroes');
  for (const count of [4, 5]) {
    await button(page, 'Add Goblin').click();
    await expect(button(page.getByTestId('field'), `Goblin ${count}`)).toBeVisible();
  }
  await button(page, 'Log').click();
  for (let step = 0; step < 3; step++) await button(page, 'Next event').click();
  await button(log.getByRole('listitem').filter({ hasText: 'rolls' }), 'why?')
    .first()
    .click();
  await picture('encounter', [main], 740);

  await designer.screen('Lab');
  await studied(page);
  await picture('encounter-odds', [main], 500);
});
