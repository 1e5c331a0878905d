import { mkdirSync, writeFileSync } from 'node:fs';
import { block, button, expect, field, test, textbox } from './fixtures';

const spell = (name, amount, more) => ({
  $class: 'core:Spell',
  name,
  effects: [{ $class: 'core:Damage', $id: 'hit', amount }],
  ...more
});
const pack = (id, name, body) => JSON.stringify({ format: 1, id, name, version: '1.0.0', ...body });
const storms = (amount, version) =>
  pack('storms', 'Storms', { version, instances: { zap: spell('Zap', amount, { cooldown: 4 }) } });
const mod = (id, name, cooldown) =>
  pack(id, name, { requires: { storms: '^1.0.0' }, patches: { 'storms:zap': { cooldown } } });
const cooldown = ({ form }) => textbox(form, 'Cooldown');

async function set(designer, name, label, value) {
  await designer.open(name);
  await textbox(designer.form, label).fill(value);
}

async function packAction(designer, name, action) {
  await designer.screen('Packs');
  await designer.menu(button(designer.main, `Actions for ${name}`), action);
}

async function exportAs(designer, opener, format) {
  await opener.click();
  await designer.dialog.getByRole('radio', { name: format }).check();
  return designer.download(() => button(designer.dialog, 'Export').click());
}

test('two designers edit one pack, and a merge with one conflict keeps all their other edits', async ({
  newProfile
}) => {
  const [a, b] = [await (await newProfile()).start(), await (await newProfile()).start()];
  await a.load({ instances: { zap: spell('Zap', 5, { cooldown: 4 }), jab: spell('Jab', 2), kick: spell('Kick', 3) } });
  await b.drop('t.json', await a.exportFile());
  await b.dialog.getByRole('checkbox', { name: 'Open for editing' }).check();
  await button(b.dialog, 'Add to this project').click();
  await packAction(b, 'Test', 'Put new records here');

  await set(a, 'Zap', 'Cooldown', '6');
  await set(a, 'Jab', 'Cooldown', '1');
  await a.create('Spell', 'Gust');
  await set(b, 'Zap', 'Cooldown', '9');
  await set(b, 'Jab', 'Range', '12');
  await set(b, 'Kick', 'Cooldown', '7');
  // A backup that A never sees must not be taken for the version that they share.
  const before = await b.exportFile();

  const update = await a.exportFile();
  async function merge() {
    await b.drop('t.json', update);
    await expect(b.dialog.getByRole('region', { name: 'Conflicts' })).toContainText('1 conflict');
    await expect(b.dialog.getByRole('region', { name: 'Differences' })).toContainText(
      /Gust\s*Spell\s*Added\s*Jab\s*Spell\s*Cooldown\s*1/
    );
    await expect(button(b.dialog, 'Merge')).toBeDisabled();
    await b.dialog.getByRole('radiogroup', { name: 'Zap › Cooldown' }).getByRole('radio', { name: 'Theirs 6' }).check();
    await button(b.dialog, 'Merge').click();
    await expect(b.dialog).toBeHidden();
  }
  await merge();
  await b.undo();
  expect(await b.exportFile()).toBe(before);
  await merge();
  const merged = await b.exportFile();
  expect(JSON.parse(merged).instances).toMatchObject({
    zap: { cooldown: 6 },
    jab: { cooldown: 1, range: 12 },
    kick: { cooldown: 7 },
    gust: { name: 'Gust' }
  });

  await a.drop('t.json', merged);
  await button(a.dialog, 'Update').click();
  await expect(a.dialog).toBeHidden();
  expect(await a.exportFile()).toBe(merged);
});

test('an edit of an imported pack is a patch, which outlives its update and travels with it', async ({
  designer,
  newProfile
}) => {
  await designer.drop('storms.json', storms(5, '1.0.0'));
  await button(designer.dialog, 'Add to this project').click();
  await expect(designer.form).toContainText('Storms is read-only. Your changes here are kept in Emberfall.');
  await expect(field(designer.form, 'Cooldown')).toContainText('from Storms');
  await cooldown(designer).fill('1');
  await expect(field(designer.form, 'Cooldown')).toContainText('in Emberfall');

  await designer.drop('storms.json', storms(8, '1.1.0'));
  await expect(designer.dialog.getByRole('region', { name: 'Differences' })).toContainText(/Damage › Amount\s*5\s*8/);
  await button(designer.dialog, 'Update').click();
  await expect(designer.mean).toHaveText('8');
  await expect(cooldown(designer)).toHaveText('1');

  await designer.screen('Packs');
  const card = designer.main.getByRole('region', { name: 'Emberfall' });
  await textbox(card, 'Versions of Storms').fill('^2.0.0');
  await expect(card).toContainText('It needs Storms ^2.0.0, but version 1.1.0 is here.');
  await designer.undo();
  const archive = await exportAs(designer, button(card, 'Export…'), 'with the packs it needs');
  const teammate = await (await newProfile()).start();
  await teammate.newProject('Blank');
  await teammate.drop('emberfall.zip', archive);
  await button(teammate.dialog, 'Add to this project').click();
  await teammate.sees('Packs');
  await teammate.open('Zap');
  await expect(cooldown(teammate)).toHaveText('1');
  await expect(teammate.problemCount).toHaveText('No problems');
});

test('a dropped folder is one import, and order or turning a pack off settles its conflict', async ({
  designer
}, info) => {
  const folder = info.outputPath('mods');
  mkdirSync(`${folder}/more`, { recursive: true });
  const files = {
    'a.json': storms(5, '1.0.0'),
    'b.json': mod('fast', 'Fast', 1),
    'more/c.json': mod('slow', 'Slow', 9),
    'notes.md': '#'
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  await designer.dropFolder(folder);
  await expect(designer.dialog).toContainText('Import 3 packs');
  await button(designer.dialog, 'Add to this project').click();
  await designer.sees('Packs');
  await designer.undo();
  await expect(designer.main.getByRole('region')).toHaveCount(1);
  await designer.page.keyboard.press('Control+y');

  await designer.open('Zap');
  await expect(field(designer.form, 'Cooldown')).toContainText('Fast and Slow both set Cooldown. Slow wins');
  await packAction(designer, 'Slow', 'Load earlier');
  await designer.open('Zap');
  await expect(cooldown(designer)).toHaveText('1');
  await packAction(designer, 'Fast', 'Turn off');
  await designer.saved();
  await designer.page.reload();
  await designer.open('Zap');
  await expect(cooldown(designer)).toHaveText('9');
  await expect(designer.problemCount).toHaveText('No problems');
});

test('a shared link previews the spell before anything is saved', async ({ designer, newProfile }) => {
  const burn = {
    $class: 'core:Status',
    name: 'Singed',
    duration: 2,
    period: 1,
    onTick: [{ $class: 'core:Damage', amount: 3 }]
  };
  const zap = spell('Zap', 5);
  zap.effects.push({ $class: 'core:ApplyStatus', status: 'singed' });
  await designer.load({ instances: { zap, singed: burn } });
  await designer.menu(button(designer.form, 'Actions for Zap'), 'Share');
  const link = await textbox(designer.dialog, 'Link').inputValue();
  const file = await designer.download(() => button(designer.dialog, 'Save as a file').click());
  expect(Object.keys(JSON.parse(file).instances)).toEqual(['singed', 'zap']);

  const friend = await newProfile();
  await friend.page.goto(link);
  await expect(friend.mean).toHaveText('11');
  await expect(button(friend.page, 'Undo')).toBeDisabled();
  await friend.log.getByRole('link', { name: 'Singed' }).first().click();
  await expect(friend.page.locator('article')).toHaveAttribute('aria-label', 'Singed');
  await button(friend.main, 'Keep it…').click();
  await button(friend.dialog, 'Add to this project').click();
  await friend.sees('Zap');
  await expect(block(friend.form, 'Damage')).toBeVisible();

  await friend.page.goto(link.slice(0, -30));
  await expect(friend.main).toContainText('cut short');
});

test('the game gets resolved data and types, and a workbook comes back unchanged', async ({ designer }) => {
  await designer.load({
    instances: { zap: spell('Zap', 5, { cooldown: 4 }), big: { $base: 'zap', name: '=1+1', cooldown: { $add: 2 } } }
  });
  const before = await designer.exportPack();
  await designer.screen('Packs');
  const forGame = (format) => exportAs(designer, button(designer.main, 'Export for the game…'), format);
  expect(JSON.parse(await forGame(/^Game data JSON/)).instances['t:big'].cooldown).toBe(6);
  expect(String(await forGame('TypeScript'))).toContain('Spell');
  expect(String(await forGame(/^C# types/))).toContain('class Spell');
  expect(JSON.parse(await forGame('JSON Schema'))).toHaveProperty('$schema');

  const workbook = await exportAs(designer, button(designer.main, 'Export…'), 'Excel');
  await set(designer, 'Zap', 'Cooldown', '9');
  await designer.drop('t.xlsx', workbook);
  await expect(designer.dialog.getByRole('radio', { name: 'Zap, Cooldown: 9' })).toBeChecked();
  await designer.dialog.getByRole('radio', { name: /Zap, Cooldown.*in the sheet/ }).check();
  await button(designer.dialog, /update 1/i).click();
  await expect(designer.dialog).toBeHidden();
  expect(await designer.exportPack()).toBe(before);
});

test('a Godot export of two packs opens as a new project with both', async ({ designer }) => {
  const { page, dialog } = designer;
  await designer.drop('storms.json', storms(5, '1.0.0'));
  await button(dialog, 'Add to this project').click();
  await expect(dialog).toBeHidden();
  await designer.projectMenu('Export for the game');
  await designer.drop('game.zip', await designer.download(() => button(dialog, 'Export').click()));
  await expect(dialog).toContainText('Nothing new was changed in Godot.');
  await button(dialog, 'Open as a new project').click();
  await expect(button(page.getByRole('banner'), 'Undo')).toBeDisabled();
  await designer.screen('Packs');
  await expect(designer.main.getByRole('region')).toHaveCount(2);
  await expect(designer.problemCount).toHaveText('No problems');
});
