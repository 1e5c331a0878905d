import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { bin } from '../../../package.json';
import { arena, hit } from '../engine/kit';
import { pack } from '../kit';

const cwd = mkdtempSync(join(tmpdir(), 'spellwright-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line) =>
  spawnSync(process.execPath, [resolve(bin.spellwright), 'export', ...line.split(' ')], { cwd, encoding: 'utf8' });
const save = (name, document) => writeFileSync(join(cwd, name), JSON.stringify(document));
const listed = (folder) => readdirSync(join(cwd, folder)).sort();

it('writes patch notes with their effect on a fight, into a folder', () => {
  save('old.json', arena({ zap: [hit(10)] }));
  save('new.json', arena({ zap: [hit(25)] }));
  expect(run('new.json --to notes --since old.json --out notes').status).toBe(0);
  const text = readFileSync(join(cwd, 'notes/t-notes.md'), 'utf8');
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
  expect(listed('game/addons/spellwright/records/t')).toEqual(['mine.tres', 'ogre.tres']);
});

it('names languages and translations in a diff', () => {
  const instances = { zap: { $class: 'core:Spell', name: 'Zap' } };
  const $translations = { fr: { name: 'French' }, 'fr/instances/zap/name': { source: 'Zap', text: 'Paf' } };
  save('en.json', pack({ instances }));
  save('fr.json', pack({ instances, $translations }));
  const { stdout } = spawnSync(process.execPath, [resolve(bin.spellwright), 'diff', 'en.json', 'fr.json'], { cwd });
  expect(String(stdout)).toContain('language fr: added\n');
  expect(String(stdout)).toContain('translation fr of instances/zap/name: added "Paf"\n');
  expect(run('fr.json --to unity --language fr --out unity').stderr).toContain('from the files of --to strings');
});
