import { LoadedContent } from './content';
import { readPacks } from './read';
import { LoadedRuntime } from './runtime/runtime';
import type { Content, Instance, PackSource, Runtime } from './types.js';

// These name their files with ".js", as Node requires of the declarations that are made from this one.
export { SpellwrightError } from './error.js';
export type * from './types.js';

/** Loads packs, each after those that it requires. `T` may be the `AnyThing` of the exported TypeScript types. */
export function load<T = Instance>(...packs: PackSource[]): Content<T> {
  return new LoadedContent<T>(readPacks(packs));
}

/** Loads what `spellwright export --to runtime` writes, as text or parsed. */
export function loadRuntime(source: string | object): Runtime {
  return new LoadedRuntime(typeof source === 'string' ? JSON.parse(source) : source);
}
