import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { textKey } from '../../src/lib/model/translation/keys';
import { load } from '../../src/library';
import { GAMES } from '../conformance/games';
import { conformanceSuite } from '../conformance/suite';
import { filesIn, hasGodot, runGodot } from '../godot/godot';
import { oddPack, TEXT } from '../godot/packs';

test.skip(!hasGodot, 'Run "npm ci --prefix tests/godot" to get Godot.');

function exported(name, packs) {
  const folder = test.info().outputPath(name);
  mkdirSync(`${folder}/packs`, { recursive: true });
  for (const pack of packs) writeFileSync(`${folder}/packs/${pack.id}.json`, JSON.stringify(pack));
  const args = ['export', `${folder}/packs`, '--to', 'godot', '--out', `${folder}/game`];
  try {
    execFileSync(process.execPath, ['dist/cli/spellwright.js', ...args], { stdio: 'pipe' });
  } catch (error) {
    // Some of the suite's formulas are meant to fail.
    if (error.status !== 1) throw error;
  }
  return filesIn(`${folder}/game`);
}

/** The made-up games share an id. With one each, a single export and a single start of Godot serve them all. */
const withOwnId = (name, json) =>
  JSON.parse(JSON.stringify(json).replace(/\bt:/g, `${name}:`).replace('"id":"t"', `"id":"${name}"`));

const blocks = [...readFileSync('docs/godot.md', 'utf8').matchAll(/^```gdscript\n([^]*?)^```/gm)].map(
  ([, code]) => code
);
const asScript = (code) => (code.startsWith('extends') ? code : `func run():\n${code.replace(/^(?=.)/gm, '\t')}`);

const keyOf = (id, field) => textKey({ section: 'instances', id, steps: [field] });

test('the addon runs in Godot', async ({ page }) => {
  const packs = Object.entries(GAMES).map(([name, pack]) => withOwnId(name, pack));
  const suite = conformanceSuite().map(({ name, answers, cases }) => withOwnId(name, { answers, cases }));
  const first = exported('first', [...packs, oddPack({ range: 9, bonus: 3 })]);
  const edited = oddPack({ bonus: 4, tags: ['fresh'] });
  edited.instances.fresh = { $class: 'core:Tag' };
  const second = exported('second', [...packs, edited]);
  const index = 'addons/spellwright/generated/index.json';

  const { printed, errors } = await runGodot(page, {
    ...first,
    ...Object.fromEntries(blocks.map((code, at) => [`docs/${at}.gd`, asScript(code)])),
    ...Object.fromEntries(
      ['main.gd', 'conformance.gd'].map((file) => [file, readFileSync(`tests/godot/${file}`, 'utf8')])
    ),
    'keys.json': JSON.stringify([keyOf('odd:Con', 'name'), keyOf('odd:hex', 'description')]),
    'suite.json': JSON.stringify(suite),
    'changed.json': JSON.stringify(
      Object.fromEntries(Object.entries(second).filter(([path, text]) => first[path] !== text))
    ),
    'other-classes.json': JSON.stringify({ [index]: first[index].replace(/"scripts": \d+/, '"scripts": 1') })
  });
  expect(errors.filter((line) => !line.startsWith('ERROR: Spellwright: '))).toEqual([]);
  expect(errors.join('\n')).toContain('Curse has no such field.');
  for (const [, line] of blocks.join('').matchAll(/print\(.*\) {2}# (.*)/g)) expect(printed).toContain(line);

  const runtime = load(GAMES.emberfall).runtime();
  runtime.seed(7);
  const damage = runtime
    .record('emberfall:fireball')
    .parts('effects')[0]
    .number('amount', { unit: () => 1, stat: () => 10 });
  // Godot's JSON leaves control characters as they are.
  const said = printed
    .filter((line) => line.startsWith('> '))
    .map((line) => JSON.parse(decodeURIComponent(line.slice(2)).replaceAll('\u0001', '\\u0001')));
  expect(Object.fromEntries(said)).toEqual({
    label: `Fireball deals ${damage}`,
    'broken scripts': [],
    'summons itself': true,
    ring: [59 * 60, 'odd:link0'],
    unloadable: 0,
    text: [TEXT, { list: [1.5, null, TEXT] }, 'Calm', expect.closeTo(0.0000012345678901234567, 20)],
    fields: [...'abcdefgha'],
    friends: ['Other', true, 4, true],
    translated: ['Andere', 'a', 'Ready after 7 s.', 'Nach 7 s bereit.'],
    narrowed: [2, true, true, { calm: [1, 2] }, true],
    curve: 2.5,
    'is set': [true, false, true],
    copy: [25, 7.5],
    errors: [
      [true, expect.stringContaining('needs the game\'s unit("caster")')],
      [true, '"bonsu" of Hex: Curse has no such field.'],
      [true, expect.stringContaining('"1 + 1" was not exported')]
    ],
    suite: { checks: suite.flatMap(({ cases }) => cases.flatMap(({ checks }) => checks)).length, wrong: [] },
    reloaded: [['odd:fresh', 'odd:hex'], [10], true, false, 'odd:fresh'],
    'other classes': [[], expect.stringContaining('Start the game again'), 4]
  });
});
