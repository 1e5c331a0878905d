import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const MODULE = 'virtual:common-icons';

const textsIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(ts|svelte|json)$/.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'));

/** The address of a small file of the icons that the studio and its starters name: the whole set is 6 MB, and loads on demand. */
export function commonIcons(): Plugin {
  return {
    name: 'common-icons',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const path = createRequire(import.meta.url).resolve('@iconify-json/game-icons/icons.json');
      const { icons } = JSON.parse(readFileSync(path, 'utf8')) as { icons: Record<string, { body: string }> };
      const text = ['src', 'static/packs', 'static/kinds'].flatMap(textsIn).join();
      const names = [...text.matchAll(/\bicon(?:"?: |=)["']([\w-]+)["']/g)].map(([, name]) => name);
      const unknown = names.filter((name) => !Object.hasOwn(icons, name));
      if (unknown.length) throw new Error(`There are no such icons: ${unknown.join(', ')}`);
      const source = JSON.stringify({ icons: Object.fromEntries(names.map((name) => [name, icons[name]])) });
      const file = resolve('.svelte-kit/common-icons.json');
      writeFileSync(file, source);
      return `export { default } from ${JSON.stringify(`${file}?url`)}`;
    }
  };
}
