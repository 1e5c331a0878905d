import { strFromU8, unzipSync } from 'fflate';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { hasGodot, runGodot } from '../godot/godot';
import { button, expect, group, picker, test, textbox } from './fixtures';

test.skip(!hasGodot, 'Run "npm ci --prefix tests/godot" to get Godot.');

const [, LABEL] = /^```gdscript\n([^]*?)^```/m.exec(readFileSync('docs/guides/into-godot.md', 'utf8'));
const MAIN = `extends Node

func _ready() -> void:
	var label: Label = load("res://label.gd").new()
	add_child(label)
	for locale in ["en", "fr_CA", "de"]:
		TranslationServer.set_locale(locale)
		Spellwright.seed_dice(7)
		label.show_spell()
		print("> ", label.text.replace("\\n", " | "))
	get_tree().quit()
`;

test('the downloaded addon shows a spell in two languages in Godot', async ({ designer, page: game }) => {
  const { page, form, dialog } = designer;
  await textbox(form, 'Description').fill('Hurls fire for {damage} damage.');
  await page.getByRole('link', { name: 'Languages' }).click();
  await button(page, 'Add a language').click();
  await designer.choose(picker(dialog, 'Language'), 'French');
  await button(dialog, 'Add').click();
  const search = page.getByRole('searchbox', { name: 'Search texts' });
  const translate = (where, text) => group(page, where).getByRole('textbox').fill(text);
  await search.fill('fireball');
  await translate('Fireball › Name', 'Boule de feu');
  await translate('Fireball › Description', 'Inflige {damage} dégâts.');
  await expect(designer.main).toContainText('Players read: Inflige 6d6 + Power dégâts.');
  await search.fill('power');
  await translate('Power › Name', 'Puissance');
  await designer.projectMenu('Export for the game');
  const zip = unzipSync(await designer.download(() => button(dialog, 'Export').click()));

  const files = Object.fromEntries(Object.entries(zip).map(([path, bytes]) => [path, strFromU8(bytes)]));
  const { printed, errors } = await runGodot(game, { ...files, 'label.gd': LABEL, 'main.gd': MAIN });
  expect(errors).toEqual([]);
  const lines = printed.filter((line) => line.startsWith('> '));
  const damage = Number(lines[0].split(' | ')[2]);
  expect(damage).toBeGreaterThanOrEqual(6 + 10);
  expect(damage).toBeLessThanOrEqual(36 + 10);
  const english = `> Fireball | Hurls fire for 6d6 + Power damage. | ${damage}`;
  expect(lines).toEqual([english, `> Boule de feu | Inflige 6d6 + Puissance dégâts. | ${damage}`, english]);
});

const TWEAK = `extends Node

func _ready() -> void:
	var fireball: SwSpell = Spellwright.record("emberfall:fireball")
	fireball.cooldown = 4.5
	fireball.effects[0].amount = "7d6 + caster.power"
	var mend := SwHeal.new()
	mend.amount = 3
	fireball.effects.append(mend)
	var twin: SwSpell = fireball.duplicate()
	twin.name = "Twin fire"
	twin.take_over_path("res://addons/spellwright/records/emberfall/twin_fire.tres")
	for record in Spellwright.of_class("core:Thing") + [twin]:
		ResourceSaver.save(record)
		print("> ", record.resource_path.trim_prefix("res://"), " ", FileAccess.get_file_as_string(record.resource_path).uri_encode())
	get_tree().quit()
`;

test('what Godot changed and saved merges with what the studio changed meanwhile', async ({ designer, page: game }) => {
  const { page, form, dialog } = designer;
  const before = JSON.parse(await designer.exportPack());
  await designer.projectMenu('Export for the game');
  const zip = unzipSync(await designer.download(() => button(dialog, 'Export').click()));
  await textbox(form, 'Range').fill('25');
  await page.keyboard.press('Enter');

  const files = Object.fromEntries(Object.entries(zip).map(([path, bytes]) => [path, strFromU8(bytes)]));
  const { printed, errors } = await runGodot(game, { ...files, 'main.gd': TWEAK });
  expect(errors).toEqual([]);
  const saved = printed.filter((line) => line.startsWith('> ')).map((line) => line.split(' '));
  expect(saved.length).toBeGreaterThan(Object.keys(before.instances).length);
  for (const [, path, text] of saved) files[path] = decodeURIComponent(text);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(test.info().outputPath(path)), { recursive: true });
    writeFileSync(test.info().outputPath(path), text);
  }

  await designer.dropFolder(test.info().outputPath('addons'));
  await expect(dialog).toContainText('Takes what was changed in Godot, and keeps the 1 change');
  await expect(dialog).toContainText('It inherits the new Cooldown and Effects.');
  await button(dialog, 'Merge').click();
  await expect(textbox(form, 'Cooldown')).toHaveText('4.5');

  const [damage, burning] = before.instances.fireball.effects;
  const changed = {
    ...before.instances.fireball,
    cooldown: 4.5,
    effects: [
      { ...damage, amount: '7d6 + caster.power' },
      burning,
      { $class: 'core:Heal', $id: expect.any(String), amount: 3 }
    ]
  };
  expect(JSON.parse(await designer.exportPack())).toEqual({
    ...before,
    instances: {
      ...before.instances,
      fireball: { ...changed, range: 25 },
      twin_fire: { ...changed, name: 'Twin fire' }
    }
  });
});
