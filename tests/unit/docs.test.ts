import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { asPackDocument } from '../../src/lib/formats/pack/pack-file';
import { readJson } from '../../src/lib/formats/files/read-json';
import { FUNCTIONS } from '../../src/lib/formula/functions';
import { EFFECT_CLASSES } from '../../src/lib/model/core/effects';
import { FIGHT_FUNCTIONS } from '../../src/lib/model/scope/fight-functions';
import { problemsOf } from './kit';

const page = (name: string) => readFileSync(`docs/${name}`, 'utf8');

const packsIn = (name: string) =>
  [...page(name).matchAll(/^```json\n([^]*?)^```/gm)]
    .filter(([, block]) => block.includes('"format"'))
    .map(([, block]) => asPackDocument(readJson(block)));

const names = readdirSync('docs', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
const pages = names.filter((name) => packsIn(name).length > 0);

// Together, since one example may require another on its page.
it.each(pages)('has only sound example packs in %s', (name) => expect(problemsOf(...packsIn(name))).toEqual([]));

it('lists every function and effect', () => {
  for (const name of [...FUNCTIONS.keys(), ...Object.keys(FIGHT_FUNCTIONS)])
    expect(page('formulas.md')).toContain(`\`${name}(`);
  for (const name of Object.keys(EFFECT_CLASSES)) expect(page('effects.md')).toContain(`| \`${name}\``);
});

const anchorsIn = (path: string) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  );

it('has no link that leads nowhere', () => {
  const paths = ['README.md', ...names.map((name) => `docs/${name}`)];
  const broken = paths.flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor)) ? [] : `${path}: ${link}`;
    })
  );
  expect(broken).toEqual([]);
});

it('lists every page in the index', () =>
  expect(names.filter((name) => name !== 'README.md' && !page('README.md').includes(`](${name})`))).toEqual([]));
