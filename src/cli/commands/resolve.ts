import { resolvedInstances } from '../../lib/model/plain';
import { isError } from '../../lib/validation/problem';
import { FLAG, printJson, warn, type Command } from '../command';
import { Packs } from '../packs';

export const resolve: Command = {
  usage: 'resolve PACK...',
  summary: 'Prints every instance as a game reads it: inherited, patched and computed.',
  options: { json: FLAG },
  run(files) {
    const packs = new Packs(files);
    const errors = packs.validator.problems().filter(isError);
    printJson({ instances: resolvedInstances(packs.world) });
    for (const error of errors) warn(packs.describe(error));
    return errors.length ? 1 : 0;
  }
};
