import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { resolvedPieces } from '../../lib/formats/writers/game/resolved-json';
import { resolvedJson } from '../../lib/model/scope/plain';
import { isError } from '../../lib/validation/problem';
import { FLAG, warn, type Command, type ExitStatus } from '../command';
import { Packs } from '../packs';

/** What is made for a game from content with errors is still written, but a build should stop. */
export function reportErrors(packs: Packs): ExitStatus {
  const errors = packs.validator.problems().filter(isError);
  for (const error of errors) warn(packs.describe(error));
  return errors.length ? 1 : 0;
}

export const resolve: Command = {
  usage: 'resolve PACK...',
  summary: 'Prints every instance as a game reads it: inherited, patched and computed.',
  options: { json: FLAG },
  async run(files) {
    const packs = new Packs(files);
    const pieces = resolvedPieces(packs.world, (entity) => resolvedJson(packs.world, entity));
    await pipeline(Readable.from(pieces), process.stdout, { end: false });
    return reportErrors(packs);
  }
};
