import { textFile } from '../../src/lib/formats/files/source-file';
import { zip } from '../../src/lib/formats/files/zip';
import { button, expect, picker, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const SPELLS = 'Name,Damage,Element,Mana,Tier\nSunburst,2d6+3,radiant,20,1\nPebble,4,,5,1\n';

const rows = (designer) => designer.dialog.getByRole('region', { name: 'Rows' });

test('a sheet becomes spells that preview, is updated by importing again, and is undone in one step', async ({
  designer
}) => {
  const { page, dialog } = designer;
  await designer.drop('grimoire.csv', SPELLS);
  await expect(button(dialog, 'Spells')).toHaveAttribute('aria-pressed', 'true');
  await expect(dialog).toContainText('Creates the element Radiant.');
  await button(dialog, 'Add 2').click();
  await designer.sees('Grimoire');
  await expect(designer.main).toContainText('2 rows');
  await designer.open('Sunburst');
  await expect.poll(() => designer.settledMean()).toBeCloseTo(2 * 3.5 + 3, 0);

  const extra = await designer.addEffect('Damage');
  await textbox(extra, 'Amount').fill('5');
  await expect.poll(() => designer.settledMean()).toBeCloseTo(2 * 3.5 + 3 + 5, 0);

  await designer.drop('grimoire.csv', `${SPELLS.replace('2d6+3', '4d6')}Gale,1d4,,5,2\n`);
  await button(dialog, 'Add 1, update 1').click();
  await expect(designer.main).toContainText('3 rows');
  await designer.open('Sunburst');
  await expect.poll(() => designer.settledMean()).toBeCloseTo(4 * 3.5 + 5, 0);
  await expect(designer.problemCount).toHaveText('No problems');

  await designer.undo();
  await expect.poll(() => designer.settledMean()).toBeCloseTo(2 * 3.5 + 3 + 5, 0);
  await expect(page.getByRole('treeitem', { name: 'Gale' })).toHaveCount(0);
});

test('roles are given by hand, and remembered for the next import', async ({ designer }) => {
  const { dialog } = designer;
  const sheet = 'Title,Ouch\nZap,3d4\nOdd,plenty\n';
  await designer.drop('list.csv', sheet);
  await button(dialog, 'Spells').click();
  await designer.pick(dialog, 'Column Ouch', 'Damage');
  await expect(rows(designer)).toContainText('1 does not fit');
  await button(dialog, 'Add 2').click();
  await designer.open('Odd');
  await expect(textbox(designer.form, 'Ouch in the sheet')).toHaveValue('plenty');

  await designer.drop('list.csv', sheet.replace('plenty', '9'));
  await button(dialog, 'Update 1').click();
  await designer.open('Odd');
  await expect.poll(() => designer.settledMean()).toBe(9);
});

test('chances are guessed, and a column is fed to an effect from menus', async ({ designer }) => {
  const { dialog } = designer;
  await designer.drop(
    'spells.csv',
    'Name,Damage,Accuracy,Crit,Mana,Stamina,Status,Duration,Target,Pierce\nZap,10/20/30,50,100%,4,2,Dazed,3,enemy,4\n'
  );
  await expect(dialog).toContainText('Columns that are not used');
  await expect(rows(designer)).toContainText('10, 20, 30 by rank');
  await designer.pick(dialog, 'Column Pierce', /^A field of an effect/);
  await designer.pick(dialog, 'Effect that Pierce feeds', /^The spell itself/);
  await designer.pick(dialog, 'Field that Pierce feeds', /^Projectiles/);
  await expect(dialog).not.toContainText('are not used');
  await button(dialog, 'Add 1').click();
  await designer.open('Zap');
  await expect.poll(async () => Math.abs((await designer.settledMean()) - 4 * 0.5 * 10 * 2)).toBeLessThan(2);
  await expect(designer.problemCount).toHaveText('No problems');
});

test('the encoding, header, key and types can be corrected', async ({ designer }) => {
  const { dialog } = designer;
  // 0xE8 is è in Windows-1252, and č in Windows-1250.
  await designer.drop(
    'loot.csv',
    Buffer.from('a,b,c,d\nname,code,weight,junk\nMe\xe8,12,3,x\nAxe,13,heavy,y\n', 'latin1')
  );
  await designer.pick(dialog, 'Text encoding', 'UTF-8');
  await expect(dialog.getByRole('alert')).toContainText('It is not text in UTF-8.');
  await designer.pick(dialog, 'Text encoding', 'Windows-1250 (Central European)');
  await designer.pick(dialog, 'Header', 'Row 2');
  await designer.pick(dialog, 'Match rows by', 'code');
  await designer.pick(dialog, 'Column code', 'Text');
  await designer.pick(dialog, 'Column junk', 'Skip');
  await designer.pick(dialog, 'Column weight', 'Number');
  await button(dialog, 'Only rows that do not fit (1)').click();
  await expect(rows(designer).locator('tbody tr')).toHaveText([/“heavy” is not a number/]);
  await textbox(dialog, 'Class name').fill('Treasure');
  await button(dialog, 'Add 2').click();
  await designer.sees('Treasure');

  const { instances } = JSON.parse(await designer.exportPack());
  expect(Object.values(instances).filter(({ $class }) => $class === 'Treasure')).toEqual([
    { $class: 'Treasure', name: 'Axe', code: '13', weight: 'heavy' },
    { $class: 'Treasure', name: 'Meč', code: '12', weight: 3 }
  ]);
});

test('a table of pairs becomes the element chart, with names from a sheet that is left out', async ({ designer }) => {
  const { page, dialog } = designer;
  const files = {
    'type_efficacy.csv': 'damage_type_id,target_type_id,damage_factor\n1,2,200\n2,1,50\n2,2,100\n',
    'types.csv': 'id,identifier\n1,rock\n2,bug\n'
  };
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), designer.projectMenu('Import')]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) }))
  );
  await expect(picker(dialog, 'Column damage_factor')).toHaveText('Factor');
  await dialog.getByRole('tab', { name: /^types/ }).click();
  await button(dialog, 'Leave out').click();
  await button(dialog, 'Set 2 factors').click();
  await designer.sees('Element chart');
  await expect(textbox(page, 'Rock against Bug')).toHaveValue('2');
  await expect(textbox(page, 'Bug against Rock')).toHaveValue('0.5');
  await designer.undo();
  await expect(textbox(page, 'Rock against Bug')).toHaveCount(0);
});

test('a spell whose name is taken is pointed out, and the table leads to simulating', async ({ designer }) => {
  const { dialog, main } = designer;
  // Results from before the import must not be the ones shown after it.
  await designer.go('compare');
  await expect(main.getByTestId('provenance').first()).toContainText('runs each');
  await designer.drop('spells.csv', 'Name,Damage,Cooldown,Pierce\nFireball,55,4,10\nGale,5,1,20\n');
  await expect(dialog).toContainText('Kept, but not used in fights: Pierce.');
  await expect(dialog).toContainText('The project already has Fireball.');
  await button(dialog, 'Add 2').click();
  await main.getByRole('link', { name: 'Simulate' }).click();
  await expect(main.getByRole('row', { name: /^Gale/ })).toBeVisible();
});

test('a zipped folder of Godot resources and JSON files becomes a table of each', async ({ designer }) => {
  const charm = (name, luck) =>
    `[gd_resource script_class="Charm" format=3]\n[resource]\nname = "${name}"\nluck = ${luck}`;
  const files = {
    'game/acorn.tres': charm('Acorn', 2),
    'game/clover.tres': charm('Clover', 4),
    'game/traps/pit.json': '{ "name": "Pit", "depth": 9 }',
    'game/traps/well.yaml': 'name: Well\ndepth: 30'
  };
  await designer.drop('game.zip', zip(Object.entries(files).map(([name, text]) => textFile(name, text))));
  await expect(designer.dialog.getByRole('tab')).toContainText(['Charm', 'traps']);
  await button(designer.dialog, 'Add 4').click();
  await expect(designer.dialog).toBeHidden();
  const { instances } = JSON.parse(await designer.exportPack());
  expect(instances).toMatchObject({ clover: { $class: 'Charm', luck: 4 }, well: { $class: 'Traps', depth: 30 } });
});
