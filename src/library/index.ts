import { LoadedContent } from './content';
import { readPacks } from './read';
import type { Content, Instance, PackSource } from './types.js';

// These name their files with ".js", as Node requires of the declarations that are made from this one.
export { SpellwrightError } from './error.js';
export type * from './types.js';

/** Loads packs, each after those that it requires. `T` may be the `AnyThing` of the exported TypeScript types. */
export function load<T = Instance>(...packs: PackSource[]): Content<T> {
  return new LoadedContent<T>(readPacks(packs));
}
