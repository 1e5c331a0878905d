import { button, expect, group, test, textbox } from './fixtures';

test('projects are kept apart, and the latest opens again', async ({ designer }) => {
  const { page } = designer;
  await designer.newProject('Skyfall');
  await button(designer.main.getByText('Start with a spell').locator('..'), 'New spell').click();
  await designer.answer('Gust');
  await designer.sees('Gust');
  await designer.saved();
  await page.goto(designer.url);
  await designer.sees('Gust');

  await designer.projectMenu('Emberfall');
  await designer.sees('Fireball');
  await expect(page.getByRole('treeitem', { name: 'Gust' })).toBeHidden();
  await designer.projectMenu('Delete project');
  await button(designer.dialog, 'Delete project').click();
  await designer.sees('Gust');
  await button(page, 'Project: Skyfall').click();
  await expect(page.getByRole('menuitem', { name: 'Emberfall' })).toBeHidden();
});

test('a file that cannot be used says why, and changes nothing', async ({ designer }) => {
  const before = await designer.exportPack();
  for (const [content, cause] of [
    ['{\n  "format": 1,\n  "id": "a"\n  "version": "1.0.0"\n}', 'line 4, column 3, a comma is missing'],
    ['{ "name": "left-pad", "version": "1.0.0" }', 'not a Spellwright pack'],
    ['{ "format": 7, "id": "a", "version": "1.0.0" }', 'format 7, which needs a newer Spellwright']
  ]) {
    await designer.drop('odd.json', content);
    await expect(designer.dialog).toContainText('odd.json cannot be imported');
    await expect(designer.dialog.getByRole('alert')).toContainText(cause);
    await button(designer.dialog, 'Close').click();
  }
  await expect(button(designer.page, 'Undo')).toBeDisabled();
  expect(await designer.exportPack()).toBe(before);
});

test('a pack with faults and unknown keys opens, lists them, and exports whole', async ({ designer }) => {
  const instances = { zap: { $class: 'core:Spell', cooldown: -1, sparkle: [1, 2] } };
  await designer.load({ instances, studio: { by: 'another tool' } });
  await expect(designer.problemCount).toHaveText('3 problems');
  await expect(designer.form).toContainText('Cooldown must be at least 0, not -1.');
  await expect(designer.form).toContainText('Spell has no field "sparkle"');
  expect(JSON.parse(await designer.exportPack())).toMatchObject({ instances, studio: { by: 'another tool' } });
});

test('dropped 5e spells preview by slot and save, and the report lists what has no effects', async ({ designer }) => {
  const common = {
    range: '60 feet',
    components: ['V'],
    duration: 'Instantaneous',
    casting_time: '1 action',
    school: { index: 'evocation', name: 'Evocation' }
  };
  const spells = [
    {
      ...common,
      index: 'ash-burst',
      name: 'Ash Burst',
      level: 2,
      desc: ['Hot ash fills the air.'],
      damage: { damage_type: { index: 'fire', name: 'Fire' }, damage_at_slot_level: { 2: '3d4', 3: '4d4', 4: '5d4' } },
      dc: { dc_type: { index: 'dex', name: 'DEX' }, dc_success: 'half' },
      area_of_effect: { type: 'sphere', size: 10 }
    },
    { ...common, index: 'find-socks', name: 'Find Socks', level: 1, desc: ['You know where they are.'] }
  ];
  await designer.drop('spells.json', JSON.stringify(spells));
  await button(designer.dialog, /^Spells without effects/).click();
  await expect(designer.dialog).toContainText('Find Socks');
  await button(designer.dialog, 'Add to this project').click();
  await designer.sees('Ash Burst');

  await button(designer.preview, /^What if/).click();
  await button(group(designer.preview, 'Dexterity save succeeds'), 'No').click();
  await expect(designer.mean).toHaveText('7.5');
  await textbox(designer.preview, 'What if Slot level').fill('4');
  await expect(designer.mean).toHaveText('12.5');
});

test('the theme is remembered', async ({ designer: { page } }) => {
  await button(page, 'Switch to the dark theme').click();
  await page.reload();
  await expect(button(page, 'Switch to the light theme')).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('on a phone, the project’s name, the save state and a long list stay in view', async ({ designer }) => {
  const { page } = designer;
  await page.setViewportSize({ width: 390, height: 760 });
  await expect(page.getByRole('banner').getByText('Emberfall')).toBeInViewport({ ratio: 1 });
  await designer.projectMenu('Rename');
  await designer.answer('A long name '.repeat(9), 'Rename');
  await expect(page.getByTestId('save-state')).toBeInViewport({ ratio: 1 });
  await designer.go('unused');
  await expect(page.getByRole('link', { name: 'Wild magic' })).toBeInViewport();
});

test('a first visit offers to bring a spreadsheet, which gets a project of its own', async ({ designer }) => {
  const { page } = designer;
  await designer.saved();
  await page.reload();
  await designer.sees('Fireball');
  await designer.pickFile('Fish.csv', 'Name,Weight\nPike,4\nCarp,7\n', () =>
    button(page, 'Bring your spreadsheet').click()
  );
  await expect(designer.dialog).toContainText('Pike');
  await button(designer.dialog, 'Cancel').click();
  await expect(button(page, 'Project: Fish')).toBeVisible();
  await designer.projectMenu('Emberfall');
  await designer.sees('Fireball');
  await expect(page.getByRole('region', { name: 'Welcome' })).toBeHidden();
});
