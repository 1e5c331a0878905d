import type { Plugin } from 'vite';

const ROUTES = /\/src\/routes\/(\+layout|content\/\[\[id\]\]\/\+page)\.svelte$/;

/** Puts all that the first screen imports in one file. Left to the bundler it is some eighty, which compress a tenth worse. */
export function firstScreen(): Plugin {
  const needed = new Set<string>();
  return {
    name: 'first-screen',
    applyToEnvironment: ({ name }) => name === 'client',
    buildEnd() {
      needed.clear();
      for (const id of this.getModuleIds()) if (ROUTES.test(id)) needed.add(id);
      for (const id of needed) for (const other of this.getModuleInfo(id)?.importedIds ?? []) needed.add(other);
    },
    // The service worker is built with the same plugins, and is one file already.
    outputOptions: (options) =>
      options.codeSplitting === false
        ? options
        : { ...options, codeSplitting: { groups: [{ name: 'first-screen', test: (id) => needed.has(id) }] } }
  };
}
