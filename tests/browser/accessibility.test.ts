import axe from 'axe-core';
import { readdirSync } from 'node:fs';
import { STUDIES } from '../../src/lib/studio/screens/lab/studies';
import { button, expect, picker, test, textbox } from './fixtures';
import { launchOnDisk } from './on-disk';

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
  const routes = readdirSync('src/routes').filter((name) => /^\w/.test(name));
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

const make = (kind, fields) => ({ $class: `core:${kind}`, ...fields });
const attack = (name, amount) => make('Spell', { name, effects: [make('Damage', { amount })] });

/** A game in rounds that is quick to study, with a spell never cast and a goal that it misses. */
const duel = (smite = '40 + 1d20 + caster.level') => ({
  level: make('Stat', { base: 1 }),
  poke: attack('Poke', 1),
  smite: attack('Smite', smite),
  club: attack('Club', 50),
  mage: make('Unit', { name: 'Mage', spells: ['smite', 'poke'], priority: [{ spell: 'smite' }] }),
  ogre: make('Unit', { name: 'Ogre', spells: ['club'], priority: [{ spell: 'club' }] }),
  yard: make('Scenario', {
    rounds: {},
    duration: 3,
    actors: [
      { $id: 'mage', unit: 'mage', team: 'Heroes' },
      { $id: 'ogre', unit: 'ogre', team: 'Monsters', x: 5 }
    ],
    expect: [{ value: 'ogre.health', min: 20, max: 40 }]
  })
});

/** Checks each state in turn, once its function has brought it about. */
async function expectNoFaults(page, within, states) {
  const faults = [];
  for (const [name, reach] of Object.entries(states)) {
    await reach();
    faults.push(...(await faultsIn(page, name, within)));
  }
  expect(faults).toEqual([]);
}

test.describe('axe finds nothing serious', () => {
  test.use({ skipsPreview: true });

  test('in the results of any study', async ({ designer }) => {
    test.slow();
    const { page, main } = designer;
    const finished = () => main.locator('[data-testid="provenance"][aria-busy="false"]').getByText('CSV').waitFor();
    const older = JSON.stringify({ format: 1, id: 't', name: 'Test', version: '1.0.0', instances: duel(30) });
    const before = { impact: () => designer.pickFile('old.json', older, () => button(main, /^Open an older/).click()) };
    const after = {
      checkup: () => main.getByText('Evidence').first().click(),
      async sweep() {
        await textbox(main, 'Goal').fill('70');
        await button(main, 'Solve').click();
        await page.getByTestId('solution').waitFor();
      },
      impact: () => main.getByRole('region', { name: 'Differences' }).waitFor()
    };
    const study = ({ route, heading }) => [
      route,
      async () => {
        await designer.go(route);
        await designer.sees(heading);
        await before[route]?.();
        await finished();
        await after[route]?.();
      }
    ];
    await designer.load({ instances: duel() });
    await expectNoFaults(page, 'main', Object.fromEntries(STUDIES.map(study)));
  });

  test('in a fight of cards, reserves and zones, or in live numbers and their translation', async ({ designer }) => {
    const { page, form, dialog } = designer;
    const instances = duel();
    instances.mire = make('Zone', { name: 'Mire' });
    instances.dazed = make('Status', { name: 'Dazed', turns: 1 });
    instances.poke.effects.push(make('Place', { zone: 'mire' }));
    instances.mage = make('Unit', { name: 'Mage', deck: { cards: { poke: 3, smite: 2 } } });
    instances.yard.actors.push({ $id: 'spare', unit: 'ogre', team: 'Heroes', reserve: true });
    await designer.load({ instances });
    await expectNoFaults(page, 'main', {
      async cards() {
        await designer.screen('Arena');
        await button(page, 'By hand').click();
        await button(page, /^Play Poke/)
          .first()
          .click();
        await page.getByTestId('zone').waitFor();
      },
      async 'more options'() {
        await designer.open('Dazed');
        await button(form, /^More: /).click();
      },
      async 'live numbers'() {
        await designer.open('Club');
        await textbox(form, 'Description').fill('Deals {damage}, not {damag}.');
        await button(form, 'Use {damage}').waitFor();
      },
      async translations() {
        await designer.go('languages');
        await button(page, 'Add a language').click();
        await designer.choose(picker(dialog, 'Language'), 'French');
        await button(dialog, 'Add').click();
        await page.getByRole('group', { name: 'Club › Description', exact: true }).getByRole('textbox').fill('{mal}');
        await button(page, 'Placeholder problems 1').waitFor();
      }
    });
  });

  test('in the import of spells and units, the fight that it offers, or the exports', async ({ designer }) => {
    const { page, dialog } = designer;
    const sheet = [
      'Spells\nName,Damage,Mana cost\nCinder,2-3,5',
      'Heroes\nName,HP,MP,Skills\nMira,7,20,Cinder',
      'Monsters\nName,HP,Damage\nYeti,48,1d4'
    ];
    await designer.newProject('Frost');
    await expectNoFaults(page, '[role="dialog"]', {
      async spells() {
        await designer.drop('frost.csv', sheet.join('\n\n'));
        await dialog.getByRole('grid').waitFor();
      },
      units: () => dialog.getByRole('tab', { name: /^Monsters/ }).click(),
      async offer() {
        await button(dialog, 'Add 3').click();
        await button(dialog, 'Run the fight').waitFor();
      },
      async exports() {
        await button(dialog, 'Cancel').click();
        await designer.screen('Packs');
        await button(designer.main, 'Export for the game…').click();
        await dialog.getByRole('radio', { name: 'Patch notes' }).waitFor();
      }
    });
  });

  test('in the exports of a linked folder', async ({ site }, info) => {
    const { designer, kill } = await launchOnDisk(info.outputPath('profile'), `${site.url}#/backups`);
    const { page, dialog } = designer;
    try {
      await designer.sees('Backups');
      await page.evaluate(() => {
        window.showDirectoryPicker = async () =>
          (await navigator.storage.getDirectory()).getDirectoryHandle('game', { create: true });
      });
      await expectNoFaults(page, 'main, [role="dialog"]', {
        async choosing() {
          await button(page, 'Link a folder…').click();
          await button(page, 'Choose exports…').click();
          await dialog.getByRole('checkbox', { name: 'Game data', exact: true }).check();
        },
        async written() {
          await button(dialog, 'Save').click();
          await expect(designer.main).toContainText('up to date');
        }
      });
    } finally {
      await kill();
    }
  });
});
