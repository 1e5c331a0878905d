import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { bin } from '../../../package.json';
import { load } from '../../../src/library';
import { arena, hit } from '../engine/kit';
import { pack } from '../kit';

const cwd = mkdtempSync(join(tmpdir(), 'spellwright-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const command = (line) =>
  spawnSync(process.execPath, [resolve(bin.spellwright), ...line.split(' ')], { cwd, encoding: 'utf8' });
const run = (line) => command(`export ${line}`);
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const save = (name, document) => writeFileSync(join(cwd, name), JSON.stringify(document));
const listed = (folder) => readdirSync(join(cwd, folder)).sort();

it('writes patch notes with their effect on a fight, into a folder', () => {
  save('old.json', arena({ zap: [hit(10)] }));
  save('new.json', arena({ zap: [hit(25)] }));
  expect(run('new.json --to notes --since old.json --out notes').status).toBe(0);
  const text = read('notes/t-notes.md');
  expect(text).toContain('**Zap**: damage 10 → 25');
  expect(text).toMatch(/health lost by .* 10 → 25/);
  expect(run('new.json --to notes').stderr).toContain('--since is needed');
  expect(run('new.json --to notes --since old.json --out old.json').stderr).toContain('one of the packs given');
  expect(run('new.json --to json --language fr').stderr).toContain('takes no --language');
});

it('leaves no file of a deleted record behind', () => {
  const ogre = { $class: 'core:Unit' };
  save('two.json', pack({ instances: { ogre, zap: { $class: 'core:Spell' } } }));
  save('one.json', pack({ instances: { ogre } }));
  run('two.json --to csv --out csv');
  copyFileSync(join(cwd, 'csv/Spell.csv'), join(cwd, 'csv/Spell_copy.csv'));
  run('one.json --to csv --out csv');
  expect(listed('csv')).toEqual(['Spell_copy.csv', 'Unit.csv', '_pack.csv']);
  run('two.json --to godot --out game');
  writeFileSync(join(cwd, 'game/addons/spellwright/records/t/mine.tres'), '');
  run('one.json --to godot --out game');
  expect(listed('game/addons/spellwright/records/t')).toEqual(['mine.tres', 'ogre.tres', 'pack.swpack']);
});

it('names languages and translations in a diff', () => {
  const instances = { zap: { $class: 'core:Spell', name: 'Zap' } };
  const $translations = { fr: { name: 'French' }, 'fr/instances/zap/name': { source: 'Zap', text: 'Paf' } };
  save('en.json', pack({ instances }));
  save('fr.json', pack({ instances, $translations }));
  const { stdout } = command('diff en.json fr.json');
  expect(stdout).toContain('language fr: added\n');
  expect(stdout).toContain('translation fr of instances/zap/name: added "Paf"\n');
  expect(run('fr.json --to unity --language fr --out unity').stderr).toContain('from the files of --to strings');
});

it('keeps an edit made in Godot until it has been brought back', () => {
  const base = pack({ instances: { zap: { $class: 'core:Spell', cooldown: 6 } } });
  const mod = pack({ requires: { t: '*' }, patches: { 't:zap': { range: 9 } } }, 'mod');
  save('base.json', base);
  save('mod.json', mod);
  run('base.json mod.json --to godot --out edited');
  const file = 'edited/addons/spellwright/records/t/zap.tres';
  writeFileSync(join(cwd, file), read(file).replace('cooldown = 6.0', 'cooldown = 4.0'));

  expect(run('base.json mod.json --to godot --out edited')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(file)
  });
  expect(command('import edited').stderr).toContain('2 packs that belong together. Give --out');
  expect(command('import edited --out back')).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(read('back/t.json')).instances).toEqual({ zap: { $class: 'core:Spell', cooldown: 4 } });
  expect(JSON.parse(read('back/mod.json'))).toEqual(mod);
  expect(command('import edited --out back').stderr).toContain('t.json: It is already there');

  expect(run('base.json mod.json --to godot --out edited --overwrite').status).toBe(0);
  expect(read(file)).toContain('cooldown = 6.0');
});

it('fills in a description for an export, and leaves it as written for a game that fills it in itself', () => {
  const game = pack({ instances: { zap: { $class: 'core:Spell', cooldown: 6, description: 'Every {cooldown} s.' } } });
  save('braces.json', game);
  const zapIn = ({ stdout }) => JSON.parse(stdout).instances['t:zap'];
  const content = load(game);
  expect(zapIn(run('braces.json --to json')).description).toBe('Every 6 s.');
  expect(content.runtime().record('t:zap').get('description')).toBe('Every 6 s.');
  expect(zapIn(command('resolve braces.json')).description).toBe('Every {cooldown} s.');
  expect(content.get('t:zap').description).toBe('Every {cooldown} s.');
});
