import { button, expect, group, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const damage = (amount) => ({ $class: 'core:Damage', $id: 'hit', amount });
const spell = (name, effects, more) => ({ $class: 'core:Spell', name, effects, ...more });

/** Grease and then Spark deal 20 × 10 = 200, where two Punches deal 60. */
const planted = (scenario = {}, more = {}) => ({
  instances: {
    mana: { $class: 'core:Stat', pool: true, base: 100 },
    fire: { $class: 'core:Element' },
    oil: { $class: 'core:Status', duration: 5 },
    ignite: { $class: 'core:Reaction', element: 'fire', status: 'oil', multiplier: 10 },
    grease: spell('Grease', [{ $class: 'core:ApplyStatus', status: 'oil' }]),
    spark: spell('Spark', [damage(20)], { element: 'fire' }),
    punch: spell('Punch', [damage(30)]),
    mage: { $class: 'core:Unit', spells: ['spark', 'punch', 'grease'] },
    ogre: { $class: 'core:Unit', stats: { 'core:health': 1000 } },
    yard: {
      $class: 'core:Scenario',
      duration: 10,
      actors: [
        { $id: 'mage', unit: 'mage', team: 'Heroes', ...scenario },
        { $id: 'ogre', unit: 'ogre', team: 'Monsters', x: 5 }
      ]
    },
    ...more
  }
});

const tab = (page, name) => page.getByRole('navigation', { name: 'Lab' }).getByRole('link', { name }).click();
const panel = (page, name) => page.getByRole('region', { name, exact: true });
const finished = (page, text) =>
  expect(page.locator('[data-testid="provenance"][aria-busy="false"]').first()).toContainText(text);

test('an overpowered pair is found, a fair value is solved for and applied, and the expectation passes', async ({
  designer
}) => {
  const { page } = designer;
  await designer.load(planted());
  await designer.screen('Lab');
  await finished(page, '10,000 runs');
  await tab(page, 'Combos');
  await expect(panel(page, 'Ranking').locator('tbody tr').first()).toHaveText(/Grease\s→ Spark\s*200\s*\+180\s*2/);
  await expect(page.getByRole('list', { name: 'Flags' })).toHaveText(
    /Punch beats Spark on damage, cost and time alike/
  );

  await button(page, 'Grease, then Spark: synergy +180').click();
  await expect(designer.log).toContainText('Ogre takes 200 from Spark, with Ignite');
  await designer.menu(button(page, 'Save'), 'Into Yard');

  await designer.screen('Lab');
  await designer.sees('Which spells are strongest together?');
  await tab(page, 'Simulate');
  await button(page, 'Run again').click();
  await expect(button(page, 'Run again')).toBeHidden();
  await finished(page, '10,000 runs');
  await button(page, 'Pin the health left to Ogre').click();
  await textbox(designer.dialog, 'At least').fill('925');
  await textbox(designer.dialog, 'At most').fill('935');
  await button(designer.dialog, 'Pin').click();
  await expect(panel(page, 'Expectations')).toContainText('Fails at 800');
  await expect(designer.problemCount).toHaveText('1 problem');

  await tab(page, 'Sweep and solve');
  await designer.pick(page, 'In', 'Ignite');
  await designer.pick(page, 'Vary', 'Multiplier');
  await designer.pick(page, 'And measure', 'Health left to Ogre');
  await textbox(page, 'Goal').fill('930');
  await button(page, 'Solve').click();
  // 20 × 3.5 = 70, and health rounds down, so anything below 3.55 gives the same.
  await expect(page.getByTestId('solution')).toContainText(/^\s*3\.5[0-4]? gives 930/);
  await button(page, 'Apply').click();
  await expect(panel(page, 'Expectations')).toContainText('Passes at 930');
  await expect(designer.problemCount).toHaveText('No problems');
  await designer.undo();
  await expect(designer.problemCount).toHaveText('1 problem');
});

test('a study shows its figures with their source, replays a run, goes stale, exports, and can be cancelled', async ({
  designer
}) => {
  const { page } = designer;
  // Mana pays for four casts of a second each, and the mage is starved for the other six seconds.
  const roll = spell('Roll', [damage('1d6')], { costs: { mana: 25 } });
  await designer.load(planted({ priority: [{ spell: 'roll' }] }, { roll }));
  await designer.screen('Lab');
  await finished(page, /10,000 runs · seed 1/);
  await expect(group(page, 'Damage')).toContainText(/(13\.9|14|14\.1)\s*± 0\.06/);
  await expect(group(page, 'Win rate')).toContainText('<0.1%');
  await expect(panel(page, 'Resource starvation')).toContainText(/Mage\s*60%/);
  const csv = String(await designer.download(() => button(page, 'CSV').click()));
  expect(csv).toMatch(/^Damage by Roll,Heroes,1[34]\.\d+,[\d.]+,[\d.]+,4,24,10000,1,\d+,#[\da-f]{12}\r$/m);

  await button(page, 'Best').click();
  await expect(designer.log.getByText('Ogre takes 6 from Roll')).toHaveCount(4);
  await designer.open('Roll');
  await button(designer.form, /^Chances of 1d6/).click();
  await expect(designer.dialog.locator('tbody tr').nth(4)).toHaveText(/5\s*16\.7%\s*33\.3%/);
  await page.keyboard.press('Escape');
  await textbox(designer.form, 'Amount').fill('2d6');
  await designer.screen('Lab');
  await expect(designer.main).toContainText('Out of date: the content has been edited since');

  await textbox(page, 'Runs').fill('1000000000');
  await button(page, 'Run').click();
  await expect(group(page, 'Damage')).toContainText(/2(7\.9|8)/);
  await button(page, 'Cancel').click();
  await finished(page, 'Cancelled after');
  await textbox(page, 'Stop early, once within').fill('1');
  await button(page, 'Run').click();
  // 8d6 has a spread of 4.83, so 1% of 28 takes (1.96 × 4.83 / 0.28)² = 1143 runs; ranges of runs end at 960 and 1984.
  await finished(page, /^\s*1984 runs/);
});

test('draws and spells never cast are named, and a pinned win rate goes by who stands', async ({ designer }) => {
  const { page } = designer;
  // Dread always fells the ogre, through its sanity, and half of the time the mage too.
  const fright = (more) => ({ $class: 'core:Damage', amount: 20, pool: 'sanity', ...more });
  const dread = spell('Dread', [fright(), fright({ to: 'caster', chance: 0.5 })]);
  const sanity = { $class: 'core:Stat', pool: true, vital: true, base: 20 };
  await designer.load(planted({ priority: [{ spell: 'dread' }] }, { dread, sanity }));
  await designer.screen('Lab');
  await finished(page, '10,000 runs');
  for (const name of ['Win rate', 'Draw rate']) await expect(group(page, name)).toContainText(/(49|50)(\.\d)?%/);
  await expect(panel(page, 'Casts')).toContainText(/Mage never cast\s+Spark,\s+Punch,\s+Grease/);
  for (const name of ['Win rate', 'Time to kill']) {
    await button(page, `Pin ${name}`).click();
    await button(designer.dialog, 'Pin').click();
  }
  await expect(panel(page, 'Expectations').getByRole('listitem')).toHaveText([/Passes at 0\.[45]/, /Passes at 1\s*$/]);
});

test('spells are compared with outliers marked, and a variant beside its base on the same luck', async ({
  designer
}) => {
  const { page } = designer;
  const plain = Object.fromEntries(
    [21, 22, 23, 24].map((amount) => [`jab${amount}`, spell(`Jab ${amount}`, [damage(amount)])])
  );
  const bolt = spell('Bolt', [damage('6d6')]);
  const keen = { $base: 'bolt', name: 'Keen bolt', effects: { $edit: { hit: { amount: { $add: 1 } } } } };
  await designer.load(planted({}, { ...plain, bolt, keen, doom: spell('Doom', [damage(500)], { cooldown: 2 }) }));
  await designer.screen('Lab');
  await tab(page, 'Compare');
  await expect(panel(page, 'All spells').locator('tbody tr').first()).toHaveText(
    /Doom\s*500\s*250.*Outlier: high\s+damage per second/
  );
  await designer.pick(page, 'First spell', 'Bolt');
  await designer.pick(page, 'Second spell', 'Keen bolt');
  await expect(panel(page, 'Side by side').locator('tbody tr').first()).toHaveText(/\+1\s*the same in every run/);
});

test('a duel in which both fall at once is switched to rounds, and the lab then speaks of rounds', async ({
  designer
}) => {
  const { page } = designer;
  const brawler = (id, team) => ({ $id: id, unit: 'brawler', team });
  await designer.load({
    instances: {
      punch: spell('Punch', [damage(30)]),
      brawler: { $class: 'core:Unit', spells: ['punch'], priority: [{ spell: 'punch' }] },
      ring: { $class: 'core:Scenario', actors: [brawler('red', 'Red'), brawler('blue', 'Blue')] }
    }
  });
  await designer.screen('Lab');
  await expect(designer.main).toContainText('Both sides fall at the same instant in 100% of the runs');
  await button(page, 'Play in rounds').click();
  // Red goes first, and its fourth punch takes the last of 100 health.
  await expect(group(page, 'Rounds to win')).toContainText('4');
  await expect(group(page, 'Damage per round')).toContainText('25');
  await expect(group(page, 'Win rate')).toContainText('100%');
  await expect(designer.main).not.toContainText(/second|same instant/);

  await tab(page, 'Combos');
  await expect(panel(page, 'Ranking').locator('tbody tr')).toHaveText(/Punch\s→ Punch\s*60\s*0\s*2/);
  await panel(page, 'Ranking').getByText('Per action').click();
  await expect(panel(page, 'Ranking').locator('tbody tr')).toHaveText(/60\s*0\s*30/);
  await tab(page, 'Compare');
  await expect(page.getByRole('columnheader', { name: 'Damage per round' })).toBeVisible();
  await expect(designer.main).not.toContainText(/second\b(?! spell)|Cast time/);
});
