import { button, expect, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const make = (kind, fields) => ({ $class: `core:${kind}`, ...fields });
const attack = (amount, more) => make('Spell', { effects: [make('Damage', { amount })], ...more });
const token = ({ page }, name) => button(page.getByTestId('field'), name);
const turnBar = ({ page }) => page.getByRole('region', { name: 'Turn' });
const cast = ({ page }, name) =>
  button(page, new RegExp(`^(Cast|Play) ${name}`))
    .first()
    .click();

const party = {
  instances: {
    game: make('Game', { rounds: {} }),
    level: make('Stat', { base: 1 }),
    slash: attack('10 * caster.level'),
    bite: attack(8),
    tag_out: make('Spell', { aim: { among: 'reserves' }, effects: [make('Swap', { to: 'caster' })] }),
    guard: make('Spell', { target: 'self', effects: [make('ApplyStatus', { status: 'plated' })] }),
    plated: make('Status', {
      turns: 2,
      triggers: [{ on: 'damaged', before: true, effects: [make('Change', { op: 'add', value: -3 })] }]
    }),
    keen: make('Status', { spellModifiers: [{ what: 'damage', op: 'increase', value: 0.5 }] }),
    knight: make('Unit', { spells: ['slash', 'guard', 'tag_out'], statuses: ['keen'], priority: [{ spell: 'slash' }] }),
    squire: make('Unit', { spells: ['slash'] }),
    wolf: make('Unit', { stats: { 'core:health': 30 }, spells: ['bite'], priority: [{ spell: 'bite' }] }),
    ford: make('Scenario', {
      rounds: {},
      actors: [
        { $id: 'knight', unit: 'knight', team: 'Party' },
        { $id: 'squire', unit: 'squire', team: 'Party', reserve: true },
        { $id: 'grey', name: 'Grey', unit: 'wolf', team: 'Pack', x: 8, y: -2 },
        { $id: 'black', name: 'Black', unit: 'wolf', team: 'Pack', x: 8, y: 2, priority: [{ spell: 'slash' }] }
      ]
    })
  }
};

test('rounds are stepped through, played by hand, taken back and saved', async ({ designer }) => {
  const { page, log } = designer;
  await designer.load(party);
  await designer.screen('Arena');
  const current = page.getByRole('list', { name: 'Turn order' }).locator('[aria-current="true"]');
  // 15 a blow fells a wolf in two rounds.
  await expect(page.getByTestId('verdict')).toHaveText('Won by Party in round 4');
  for (const name of ['Knight', 'Knight', 'Knight', 'Grey']) {
    await button(page, 'Next event').click();
    await expect(current).toHaveText(name);
  }
  await expect(page.getByTestId('time')).toHaveText('Round 1');

  await button(page, 'By hand').click();
  await expect(turnBar(designer)).toContainText(/Knight’s turn\s*1 action left/);
  await expect(log).not.toContainText('casts');
  await cast(designer, 'Guard');
  await expect(log).toContainText('Knight gets Plated for 2 turns');
  const bitten = log.getByRole('listitem').filter({ hasText: 'Knight takes 5 from Bite' });
  await button(bitten, 'why?').click();
  await expect(bitten).toContainText(/Plated\s*−3 =\s*5/);
  await cast(designer, 'Slash');
  await token(designer, 'Black').click();
  const slashed = log.getByRole('listitem').filter({ hasText: 'Black takes 15 from Slash' });
  await button(slashed, 'why?').click();
  await expect(slashed).toContainText(/Spell modifiers\s*15\s*Keen\s*\+50%/);
  await button(page, 'Take back').click();
  await expect(slashed).toBeHidden();
  await button(page, 'End turn').click();
  await expect(page.getByTestId('time')).toHaveText('Round 3');
  await cast(designer, 'Tag out');
  await expect(log).toContainText('Squire enters in place of Knight');

  const played = await log.locator('.words').allTextContents();
  await designer.menu(button(page, 'Save'), 'Into Ford');
  await expect(button(page, 'End turn')).toBeHidden();
  await expect
    .poll(async () => (await log.locator('.words').allTextContents()).slice(0, played.length))
    .toEqual(played);
  await button(page, 'Unit').click();
  await expect(page.getByText('it makes only its scripted casts')).toBeVisible();
  await expect(designer.problemCount).not.toContainText('error');
});

test('a list moves between a fight and its unit, and a level, a reserve and rounds are set in the Arena', async ({
  designer
}) => {
  const { page, log } = designer;
  await designer.load(party);
  await designer.screen('Arena');
  await token(designer, 'Black').click();
  await button(page, 'Unit').click();
  const casts = page.getByRole('region', { name: 'What it casts' });
  await expect(casts).toContainText('This list casts Slash, which Wolf does not have.');
  await button(casts, 'Move to the unit').click();
  await token(designer, 'Grey').click();
  await expect(casts).toContainText('Wolf does not have Slash');
  await designer.undo();
  await token(designer, 'Black').click();
  await button(casts, 'Use the unit’s list').click();
  await designer.pick(page, 'Unit', 'Squire');
  await expect(button(casts, 'Played by: Greedy')).toBeVisible();
  await textbox(page, 'Level').fill('3');
  await page.getByRole('switch', { name: 'In reserve' }).click();
  await button(page, 'Log').click();
  await expect(log).toContainText('Black enters in place of Grey');
  await expect(log).toContainText('Knight takes 30 from Slash');
  const { instances } = JSON.parse(await designer.exportPack());
  expect(instances.squire.priority).toBeUndefined();
  expect(instances.ford.actors[3].player).toBe('greedy');
  expect(instances.ford.actors[3].priority).toBeUndefined();

  await button(page, 'Rounds').click();
  await designer.pick(page, 'Each unit chooses', 'All at once, as the round begins');
  await token(designer, 'Knight').click();
  await button(page, 'By hand').click();
  await expect(turnBar(designer)).toContainText('Knight chooses');
  await page.getByRole('switch', { name: 'Played in rounds' }).click();
  await expect(page.getByTestId('time')).toHaveText(/\d s/);

  await designer.open('Plated');
  await expect(designer.preview).toContainText('Dummy takes 5 from Bite');
  await designer.open('Tag out');
  await expect(designer.preview).toContainText('Reserve enters in place of Knight');
});

test('a five-card game is built from an empty project, and a fight is won by hand', async ({ designer }) => {
  test.slow();
  const { page, form, dialog, log } = designer;
  await designer.newProject('Cards');
  await button(page, 'Game: Real time').click();
  await dialog.getByRole('radio', { name: 'In turns' }).check();
  await textbox(dialog, 'Actions').fill('3');
  await button(dialog, 'Done').click();
  const cards = { Jab: 5, Cut: 10, Kick: 15, Smash: 20, Blast: 25 };
  for (const [name, amount] of Object.entries(cards)) {
    await designer.create('Spell', name);
    await textbox(await designer.addEffect('Damage'), 'Amount').fill(String(amount));
  }
  await designer.create('Unit', 'Goblin');
  await designer.choose(button(form, 'Add to Spells'), 'Jab');
  await designer.create('Unit', 'Hero');
  await button(form, 'Add deck').click();
  for (const name of Object.keys(cards)) await designer.choose(button(form, 'Add card'), name);
  await designer.create('Scenario', 'Ambush');
  await designer.screen('Arena');
  for (const name of ['Hero', 'Goblin']) {
    await button(page, `Add ${name}`).click();
    await expect(token(designer, name)).toBeVisible();
  }
  await token(designer, 'Hero').click();
  await button(page, 'By hand').click();

  const turn = turnBar(designer);
  await expect(turn).toContainText('3 actions left');
  await expect(button(page, /^Play \w/)).toHaveCount(5);
  for (const name of ['Blast', 'Smash']) await cast(designer, name);
  await expect(turn).toContainText('1 action left');
  await button(turn, 'Discard 2').click();
  await expect(page.getByRole('list', { name: 'Discard pile' })).toHaveText(/Blast\s*×1\s*Smash\s*×1/);
  await page.keyboard.press('Escape');
  await button(page, 'End turn').click();
  await expect(turn).toContainText(/Health\s*85\/100/);
  await expect(log).toContainText('Hero shuffles 5 cards back into its draw pile');
  // The goblin has 100 - 45 left.
  for (const name of ['Blast', 'Smash', 'Cut']) await cast(designer, name);
  await expect(page.getByTestId('verdict')).toHaveText('Won by Heroes in round 2');
});
