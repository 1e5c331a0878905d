import axe from 'axe-core';
import { readdirSync } from 'node:fs';
import { STUDIES } from '../../src/lib/studio/screens/lab/studies';
import { button, expect, test } from './fixtures';

/** An address, and something that is only there once the screen is whole. */
const SCREENS = {
  'content/emberfall:fireball': '[data-testid="mean"]',
  'content/emberfall:druid': '[data-testid="mean"]',
  'content/emberfall:goblin_loot': 'aside table',
  'content/emberfall:mill_ford': 'article canvas',
  'table/core:Spell': '[role="gridcell"]',
  unused: 'main h1',
  languages: 'main h1',
  'classes/emberfall:Gear': 'article',
  classes: 'main svg',
  'choices/emberfall:Rarity': 'article',
  'rules/emberfall:slow_to_blast': 'article',
  'rules/emberfall:materials': 'article table',
  rules: 'main table',
  'arena/emberfall:skirmish_at_the_ford': '[aria-label="Log"] li',
  'lab/emberfall:goblin_ambush': 'main h1',
  'matchups/emberfall:ogre_duel': 'main h1',
  'levels/emberfall:ogre_duel': 'main h1',
  'combos/emberfall:goblin_ambush': 'main h1',
  'builds/emberfall:goblin_ambush': 'main h1',
  checkup: 'main h1',
  compare: 'main h1',
  'sweep/emberfall:goblin_ambush': 'main h1',
  tune: 'main h1',
  impact: 'main h1',
  packs: 'main h1',
  'shared/not-a-pack': 'main h2, main h1',
  backups: 'main h1',
  'help/recipes': 'main ul',
  'help/armour': 'main ol',
  'help/formulas': 'main output',
  'help/fields': 'main dl'
};

/** Every rule in the light theme. Only contrast differs in the dark. */
async function faultsIn(page, place, within = 'body') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const faults = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const options = { resultTypes: ['violations'], ...(colorScheme === 'dark' && { runOnly: ['color-contrast'] }) };
    const violations = await page.evaluate(
      async (asked) => (await window.axe.run(...asked)).violations,
      [within, options]
    );
    for (const { id, impact, nodes } of violations)
      if (['serious', 'critical'].includes(impact))
        faults.push(...nodes.map(({ html }) => `${place}, ${colorScheme}: ${id} at ${html}`));
  }
  return faults;
}

test('axe finds nothing serious on any screen', async ({ designer }) => {
  test.slow();
  const routes = [
    ...readdirSync('src/routes').filter((name) => /^\w/.test(name)),
    ...STUDIES.map(({ route }) => route)
  ];
  expect(new Set(Object.keys(SCREENS).map((address) => address.split('/')[0]))).toEqual(new Set(routes));
  const { page } = designer;
  const faults = [];
  for (const [address, ready] of Object.entries(SCREENS)) {
    await designer.go(address);
    await page.waitForURL(({ hash }) => hash.startsWith(`#/${address}`));
    await page.locator(ready).first().waitFor();
    faults.push(...(await faultsIn(page, address)));
  }
  expect(faults).toEqual([]);
});

test('axe finds nothing serious in the editors of growth, curves and decks', async ({ designer }) => {
  await designer.load({
    instances: {
      level: { $class: 'core:Stat', base: 1 },
      energy: { $class: 'core:Stat', pool: true, base: 3 },
      rise: { $class: 'core:Curve', points: [1, 5, 9].map((x) => ({ x, y: x * x })) },
      jab: { $class: 'core:Spell', costs: { energy: 1 } },
      hero: {
        $class: 'core:Unit',
        growth: { 'core:health': '40 + 12 * self.level', energy: 'curve(@rise, self.level)' },
        deck: { cards: { jab: 8 }, keepsHand: true }
      }
    }
  });
  const faults = [];
  const ready = { rise: ['[role="slider"]'], hero: ['[aria-label="By level"] svg', '[aria-label="Cards"]'] };
  for (const [id, parts] of Object.entries(ready)) {
    await designer.go(`content/t:${id}`);
    for (const part of parts) await designer.page.locator(part).first().waitFor();
    faults.push(...(await faultsIn(designer.page, id, 'article')));
  }
  expect(faults).toEqual([]);
});

test('axe finds nothing serious in the dialogs', async ({ designer }) => {
  const { page, dialog } = designer;
  const openers = {
    search: () => button(page, /^Search/).click(),
    shortcuts: () => page.keyboard.press('Control+/'),
    project: () => designer.projectMenu('New project'),
    share: () => designer.menu(button(page, 'Actions for Fireball'), 'Share'),
    delete: () => designer.menu(button(page, 'Actions for Fireball'), 'Delete'),
    sheet: () => designer.drop('spells.csv', 'Name,Damage\nZap,2d6\nSpark,1d4\n'),
    tour: () => button(page, 'Take the tour').click()
  };
  const faults = [];
  for (const [name, open] of Object.entries(openers)) {
    await open();
    await expect(dialog).toBeVisible();
    faults.push(...(await faultsIn(page, name, '[role="dialog"]')));
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  }
  expect(faults).toEqual([]);
});
