import { button, expect, labTab, panel, picture, startGame, studied, test, textbox } from './camera';

test('a party RPG’s levels', async ({ designer }) => {
  const { page, main, form } = designer;
  await startGame(designer, 'Party RPG', 'Long road');
  await designer.open('Wolf');
  await textbox(form, /Health gained a level/).fill('17');
  await designer.saved();
  await picture('growth', [form], 520);

  await designer.screen('Lab');
  await labTab(page, 'Levels');
  await studied(page);
  await picture('levels', [main]);

  await page.getByRole('link', { name: 'Even them out in Tune' }).click();
  const answer = panel(page, /every goal is met/);
  await answer.waitFor({ timeout: 200_000 });
  await answer.evaluate((element) => element.scrollIntoView({ block: 'start' }));
  await picture('tune', [answer], 330);
  await button(answer, 'Apply').click();
  await labTab(page, 'Levels');
  await button(page, 'Run again').click();
  await expect(button(page, 'Run again')).toBeHidden();
  await studied(page);
  await expect(main).not.toContainText('outside the band.');
});
