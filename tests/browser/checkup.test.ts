import { button, expect, test } from './fixtures';

test.use({ skipsPreview: true });

const spell = (name, amount) => ({ $class: 'core:Spell', name, effects: [{ $class: 'core:Damage', amount }] });
const duel = (rounds) => ({
  instances: {
    poke: spell('Poke', 1),
    smite: spell('Smite', 100),
    club: spell('Club', 100),
    mage: { $class: 'core:Unit', name: 'Mage', spells: ['poke', 'smite'] },
    ogre: { $class: 'core:Unit', name: 'Ogre', spells: ['club'] },
    yard: {
      $class: 'core:Scenario',
      name: 'Yard',
      rounds,
      actors: [
        { $id: 'mage', unit: 'mage', team: 'Heroes', player: 'greedy' },
        { $id: 'ogre', unit: 'ogre', team: 'Monsters', x: 5, player: 'greedy' }
      ]
    }
  }
});

test('players are compared, a finding is pinned and watched, and a suggested move is played', async ({ designer }) => {
  const { page, dialog, log } = designer;
  await designer.load(duel({}));
  await designer.screen('Lab');
  await button(page, 'Compare players').click();
  await expect(page.getByRole('row', { name: 'Smart looks ahead' })).toContainText(/100%\s*200/);
  await page.getByRole('navigation', { name: 'Lab' }).getByRole('link', { name: 'Check my game' }).click();
  const findings = page.getByRole('list', { name: 'Findings' }).getByRole('listitem');
  await expect(findings.first()).toContainText('its side wins 100% with it and 0% without');
  await expect(designer.main).toContainText('2 findings, most important first');
  expect(await designer.csv()).toContain(',Wins without Smite,0,0,0,');
  await button(findings.filter({ hasText: 'Mage never cast Poke' }), 'Pin').click();
  await button(dialog, 'Pin').click();
  await expect(designer.problemCount).toContainText('1');
  await findings.first().getByText('Evidence').click();
  await page.getByRole('link', { name: 'Watch: Wins without Smite' }).click();
  await expect(log).toContainText('Ogre takes 1 from Poke');

  await designer.go('arena/t:yard?play=' + encodeURIComponent('{"seed":1,"run":0}'));
  await button(page, 'By hand').click();
  await button(page, 'Suggest a move').click();
  await expect(page.getByText('A smart player would cast Smite on Ogre.')).toBeVisible();
  await button(page, 'Play it').click();
  await expect(log).toContainText('Ogre takes 100 from Smite');
});
