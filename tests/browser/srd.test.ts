import { readFileSync } from 'node:fs';
import { claw, dice, monster, multiattack, PACK_TACTICS } from '../fixtures/srd-monsters';
import { button, expect, test } from './fixtures';

test.use({ skipsPreview: true });

const bite = claw({
  name: 'Bite',
  desc: 'Melee Weapon Attack: reach 5 ft. Hit: it must make a DC 30 Strength saving throw or be knocked prone.',
  damage: [dice('1d4', 'piercing')]
});
const MONSTERS = [
  monster({ name: 'Jackal', hit_points: 40, actions: [bite], special_abilities: [PACK_TACTICS] }),
  monster({ name: 'Raider', hit_points: 60, actions: [multiattack(2), claw()] })
];

test('imported monsters that are put on the Arena walk up and fight in rounds', async ({ designer }) => {
  const { page, log } = designer;
  await designer.drop('monsters.json', JSON.stringify(MONSTERS));
  await button(designer.dialog, 'Open as a new project').click();
  await expect(button(page, 'Project: 5e SRD monsters')).toBeVisible();
  await expect(designer.problemCount).toHaveText(/No problems/);
  await designer.screen('Arena');
  await button(page, /New scenario/)
    .first()
    .click();
  await designer.answer('Ambush');
  for (const name of ['Raider', 'Jackal']) await button(page, `Add ${name}`).click();

  // The jackal's bites of 8 at most cannot take 60 in the time that 14 a round takes 40.
  await expect(page.getByTestId('verdict')).toHaveText(/Won by Heroes in round [3-6]/);
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect(page.getByRole('list', { name: 'Turn order' })).toContainText('Jackal');
  await page.getByText('Log', { exact: true }).click();
  await expect(log).toContainText('Raider gets Prone');
  await expect(log).toContainText('8.5 m');
  await expect(designer.problemCount).toHaveText(/No problems/);

  // A second hero crosses to the first, and the next unit is a monster again.
  await button(page, 'Add Raider').click();
  await designer.pick(page, 'Team', 'Heroes');
  await button(page, 'Add Jackal').click();
  await expect(button(page, 'Team: Monsters')).toBeVisible();
  const { actors } = JSON.parse(await designer.exportPack()).instances.ambush;
  expect(actors.map(({ team, x, y }) => `${team} ${x},${y}`)).toEqual([
    'Heroes 0,0',
    'Monsters 10,0',
    'Heroes 0,2.5',
    'Monsters 10,2.5'
  ]);

  // Behind the bite, which can always be cast, a new spell would never have its turn.
  await designer.choose(button(page, 'Add to Spells'), 'Raider: Claw');
  await button(page, /^Add Raider: Claw to the list/).click();
  await expect(button(page, /^Spell: /)).toHaveText(['Raider: Claw', 'Jackal: Bite']);
});

test('importing again over a pack of version 1.0.0 shows what goes, and keeps a designer’s work', async ({
  designer
}) => {
  await designer.load(JSON.parse(readFileSync('tests/fixtures/srd-pack-1.json', 'utf8')));
  await expect(designer.problemCount).toHaveText(/No problems/);
  await designer.screen('Arena');
  await button(designer.page, 'New scenario').click();
  await designer.answer('Duel');
  await designer.saved();

  await designer.drop('monsters.json', JSON.stringify(MONSTERS));
  await expect(designer.dialog).toContainText('It is version 1.1.0, and yours is 1.0.0.');
  await expect(designer.dialog).toContainText(/Close in\s*Spell\s*Removed/);
  await button(designer.dialog, 'Merge').click();
  await expect(designer.dialog).toBeHidden();
  const { instances } = JSON.parse(await designer.exportPack());
  expect(Object.values(instances).map(({ name }) => name)).toEqual(expect.arrayContaining(['Duel', 'Jackal']));
  expect(instances.raider_claw.effects).toMatchObject([{ $class: 'core:Check', critFrom: 20 }]);
  await expect(designer.problemCount).toHaveText(/No problems/);
});
