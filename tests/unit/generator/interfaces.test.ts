import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { bin } from '../../../package.json';
import { load, SpellwrightError } from '../../../src/library';
import { branch, choose, from, game, LEVEL, make, set, step, table } from './kit';

const document = game(
  table(
    [choose(branch('none', 1, step('Nothing')), branch('some', 3, from('sword'))), set('edge', { number: 'level' })],
    LEVEL
  ),
  { faulty: table([make('Oops')]) }
);
const folder = mkdtempSync(join(tmpdir(), 'spellwright-'));
writeFileSync(join(folder, 't.json'), JSON.stringify(document));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the built command: `npm run build:cli` must come first. */
const run = (line: string) =>
  spawnSync(process.execPath, [bin.spellwright, 'generate', folder, '--generator', ...line.split(' ')], {
    encoding: 'utf8'
  });

it('rolls the same on the command line and in the library', () => {
  const { seed, inputs, rolls } = JSON.parse(run('loot --seed 4 --count 40 --input level=7 --json').stdout);
  expect([seed, inputs]).toEqual([4, { level: 7 }]);
  expect(rolls).toEqual(load(document).generate('loot', { seed: 4, count: 40, inputs: { level: 7 } }));
  expect(rolls).toContainEqual({ result: null, path: ['none'] });
  expect(rolls).toContainEqual({ result: expect.objectContaining({ edge: 7 }), base: 't:sword', path: ['some'] });
});

it('lists the chances', () => {
  // 0.75^2 = 0.56 and 0.75^3 = 0.42; 0.75^10 = 0.056 and 0.75^11 = 0.042.
  expect(run('loot --chances').stdout).toMatch(/^none +25% +3 +11$/m);
  expect(JSON.parse(run('loot --chances --json').stdout)).toEqual(load(document).chances('loot'));
});

it.each([
  ['loot --input level', 2, 'as in level=5'],
  ['loot --input level=99', 2, 'at most 20'],
  ['sword', 2, 'not a generator'],
  ['faulty', 1, 'There is no class "Oops"']
])('refuses %s with status %d', (line, status, message) =>
  expect(run(line)).toMatchObject({ status, stderr: expect.stringContaining(message) })
);

it('says which constraint an impossible generator fails', () => {
  writeFileSync(join(folder, 'u.json'), JSON.stringify({ ...game(table([make('Blade')])), id: 'u' }));
  for (const line of ['u:loot', 'u:loot --chances'])
    expect(run(line)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Reach of a Blade must have a value')
    });
  rmSync(join(folder, 'u.json'));
  expect(() => load(game(table([make('Blade')]))).generate('loot')).toThrow(SpellwrightError);
  expect(() => load(document).generate('faulty')).toThrow('reaches 1 error');
});
