import { unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csharp } from '../../../src/lib/formats/writers/game/csharp';
import { jsonSchema } from '../../../src/lib/formats/writers/game/json-schema';
import { resolvedJson } from '../../../src/lib/formats/writers/game/resolved-json';
import { typescript } from '../../../src/lib/formats/writers/game/typescript';
import { pack, worldOf } from '../kit';
import { ARMOURY, folderOf, spellwright } from './kit';

const MOD = pack({ requires: { armoury: '*' }, instances: { axe: { $class: 'armoury:Weapon', damage: 9 } } }, 'mod');

const folder = folderOf({
  'team/armoury.json': ARMOURY,
  'team/mod.json': MOD,
  'other.json': pack({}, 'other'),
  'untidy.json': '{"version":"1.0.0","id":"u","format":1}'
});
const run = (line: string) => spellwright(folder, `export ${line}`);
const read = (path: string) => readFileSync(join(folder, path));

it.each(Object.entries({ json: resolvedJson, schema: jsonSchema, typescript, csharp }))(
  'writes every pack as %s',
  (to, make) => expect(run(`team --to ${to}`)).toMatchObject({ status: 0, stdout: make(worldOf(ARMOURY, MOD)) })
);

it('writes for a game despite errors, but reports them', () => {
  const { status, stderr } = run('team/mod.json --to json --out new/content.json');
  expect([status, stderr]).toEqual([1, expect.stringContaining('[dependency]')]);
  expect(read('new/content.json').toString()).toContain('mod:axe');
});

it('writes the pack that no other requires, or the one named', () => {
  expect(JSON.parse(run('team --to pack').stdout)).toEqual(MOD);
  expect(JSON.parse(run('team --to pack --pack armoury').stdout)).toEqual(ARMOURY);
});

it('tidies a pack in place', () => {
  expect(run('untidy.json --to pack --out untidy.json').status).toBe(0);
  expect(read('untidy.json').toString()).toBe('{\n  "format": 1,\n  "id": "u",\n  "version": "1.0.0"\n}\n');
});

it('writes CSV to a folder, or one class by itself', () => {
  run('team/armoury.json --to csv --out sheets');
  expect(readdirSync(join(folder, 'sheets')).sort()).toEqual(['Club.csv', 'Weapon.csv', '_pack.csv']);
  expect(run('team --to csv --out axes.csv').stderr).toContain('only the records');
  expect(read('axes.csv').toString()).toMatch(/^axe,.*,9,/m);
  expect(run('team --to csv').stdout).toBe(read('axes.csv').toString());
});

it('writes a workbook', () => {
  expect(run('team --to xlsx --out mod.xlsx').status).toBe(0);
  expect(Object.keys(unzipSync(read('mod.xlsx')))).toContain('xl/workbook.xml');
});

it.each([
  ['team', '--to is needed'],
  ['team --to constructor', '--to must be pack, '],
  ['team other.json --to pack', 'Choose armoury, mod or other with --pack'],
  ['team --to pack --pack gone', 'No pack "gone"'],
  ['team --to schema --pack mod', 'takes no --pack'],
  ['team/armoury.json --to csv', 'records of 2 classes'],
  ['team --to csv --out other.json', 'other.json: It is a file, not a folder'],
  ['team --to json --out team', 'team: It holds the packs given'],
  ['team --to json --out team/mod.json', 'It is one of the packs given']
])('refuses "%s"', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
