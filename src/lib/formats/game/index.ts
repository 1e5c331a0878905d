import { resolvedInstances } from '../../model/plain';
import type { World } from '../../model/world';

export { csharp } from './csharp';
export { jsonSchema } from './json-schema';
export { typescript } from './typescript';

/** Every instance as a game reads it. The schema and the types describe this text. */
export const resolvedJson = (world: World): string =>
  `${JSON.stringify({ instances: resolvedInstances(world) }, null, 2)}\n`;
