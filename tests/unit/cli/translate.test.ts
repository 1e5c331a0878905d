import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { bin } from '../../../package.json';

const cwd = mkdtempSync(`${tmpdir()}/spellwright-`);
afterAll(() => rmSync(cwd, { recursive: true }));
const run = (line) =>
  spawnSync(process.execPath, [resolve(bin.spellwright), ...line.split(' ')], { cwd, encoding: 'utf8' });

it('starts a language from the template, and never replaces a translation unasked', () => {
  copyFileSync('static/packs/emberfall.json', `${cwd}/game.json`);
  run('export game.json --to strings --out strings');
  const template = readFileSync(`${cwd}/strings/translators/template.pot`, 'utf8');
  const translate = (text) =>
    writeFileSync(`${cwd}/de.po`, template.replace('"Fireball"\nmsgstr ""', `"Fireball"\nmsgstr "${text}"`));
  const name = () =>
    JSON.parse(readFileSync(`${cwd}/game.json`, 'utf8')).$translations['de/instances/fireball/name'].text;

  translate('Feuerball');
  expect(run('import de.po').stderr).toContain('spellwright translate');
  expect(run('translate game.json --from de.po --write').stdout).toContain('1 translation changed.');
  translate('Feuerkugel');
  expect([run('translate game.json --from de.po --write').status, name()]).toEqual([1, 'Feuerball']);
  expect([run('translate game.json --from de.po --write --overwrite').status, name()]).toEqual([0, 'Feuerkugel']);
}, 30_000);
