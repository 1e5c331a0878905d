import { button, expect, test } from './fixtures';

test.use({ skipsPreview: true });

const once = (name, effect) => ({ $class: 'core:Spell', name, cooldown: 9, effects: [effect] });
const damage = (amount) => ({ $class: 'core:Damage', amount });
const SPELLS = ['oil', 'blast', 'jab', 'poke'];

/** In two rounds, only Oil and then Blast deal 100: 30 × 5. */
const instances = {
  oiled: { $class: 'core:Status', modifiers: [{ stat: 'core:damage_taken', op: 'multiply', value: 5 }] },
  oil: once('Oil', { $class: 'core:ApplyStatus', status: 'oiled' }),
  blast: once('Blast', damage(30)),
  jab: once('Jab', damage(15)),
  poke: once('Poke', damage(10)),
  mage: { $class: 'core:Unit', name: 'Mage', spells: SPELLS, priority: SPELLS.map((spell) => ({ spell })) },
  ogre: { $class: 'core:Unit' },
  yard: {
    $class: 'core:Scenario',
    duration: 2,
    rounds: {},
    actors: [
      { $id: 'mage', unit: 'mage', team: 'Heroes' },
      { $id: 'ogre', unit: 'ogre', team: 'Monsters' }
    ]
  }
};

test('the best build is two clicks away, and can be watched, applied and undone', async ({ designer }) => {
  const { page } = designer;
  await designer.load({ instances });
  await designer.screen('Lab');
  await page.getByRole('link', { name: 'Builds' }).click();
  const rows = (name) => page.getByRole('group', { name, exact: true }).locator('tbody tr');
  await expect(rows('Builds').first()).toContainText(/Oil, Blast\s*100%/);
  await expect(rows('Builds').nth(1)).toContainText(/Oil, Jab\s*0%/);
  await button(page, 'The best build').click();
  await expect(rows('Worth')).toContainText([/Blast.*−100/, /Oil\s*−100/]);
  expect(await designer.csv()).toMatch(/^Rank 1,"Oil, Blast",1000,1,1,1,/m);

  await button(page, 'Play Oil, Jab').click();
  await expect(page.getByText('You are watching a variation')).toBeVisible();
  await page.goBack();

  await button(page, 'Apply Oil, Blast').click();
  await expect(rows('Builds').first()).toContainText('in use');
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Apply Oil, Blast')).toBeVisible();
});
