import { button, expect, group, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const fighter = (name, amount) => ({
  [`${name}_hit`]: { $class: 'core:Spell', effects: [{ $class: 'core:Damage', amount }] },
  [name]: { $class: 'core:Unit', name, spells: [`${name}_hit`], priority: [{ spell: `${name}_hit` }] }
});

test('matchups rank units and replay a cell, and levels are held against a band', async ({ designer }) => {
  const { page } = designer;
  const actors = [
    { $id: 'a', unit: 'squire', team: 'Heroes' },
    { $id: 'b', unit: 'ogre', team: 'Monsters' }
  ];
  // The ogre kills in 4 rounds. The squire goes first, and needs 25 a round: level 3.
  await designer.load({
    instances: {
      level: { $class: 'core:Stat', base: 1 },
      ...fighter('squire', '10 * caster.level'),
      ...fighter('ogre', 25),
      duel: { $class: 'core:Scenario', rounds: {}, actors }
    }
  });
  const link = (name) => page.getByRole('link', { name });
  await designer.screen('Lab');
  await link('Matchups').click();
  await expect(page.getByRole('row', { name: /Never worth picking/ })).toContainText('squire');
  expect(await designer.csv()).toMatch(/^ogre,squire,1,1,1,0,/m);
  await link('ogre against squire: wins 100%').click();
  await expect(page.getByTestId('variation')).toContainText('ogre stands in for squire');
  await expect(page.getByTestId('verdict')).toContainText('Heroes');

  await designer.screen('Lab');
  await link('Levels').click();
  await button(page, 'Set a target band').click();
  await expect(page.getByRole('row', { name: /Level 2 against 2/ })).toContainText('Below the band');
  expect(await designer.csv()).toMatch(/^3,3,1,1,1,/m);
  await button(page, 'Keep as baseline').click();
  await button(page, 'Each against each').click();
  await expect(page.getByText('No figure that both results have differs from the baseline.')).toBeVisible();
  await expect(link('Level 3 against 10: 100%, Above the band')).toBeVisible();

  // At 13 a level, the squire wins at level 2 as well.
  await designer.screen('Content');
  await designer.open('Squire hit');
  await textbox(designer.form, 'Amount').fill('13 * caster.level');
  await designer.screen('Lab');
  await button(page, /^Run/).first().click();
  const changes = group(page, 'Changes since the baseline');
  await expect(changes.getByRole('row')).toHaveCount(2);
  await expect(changes).toContainText(/level 2 against 2.*100%.*from 0%/);

  // With dice, ±0.1 points takes hundreds of thousands of runs a cell, so there is time to cancel.
  await designer.open('Squire hit');
  await textbox(designer.form, 'Amount').fill('d49');
  await designer.go('matchups/t:duel');
  await page.getByLabel('To within ± points').first().fill('0.1');
  await button(page, 'Run').click();
  await expect(page.getByTestId('provenance')).toContainText(/\d,\d{3} runs/);
  await button(page, 'Cancel').click();
  await expect(page.getByTestId('provenance')).toContainText('Cancelled after 4 matchups');
});
