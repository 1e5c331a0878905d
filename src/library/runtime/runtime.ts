import { RUNTIME_FORMAT, type RuntimeData } from '../../lib/formats/runtime/data';
import { own } from '../../lib/model/data/json';
import { SpellwrightError } from '../error';
import type { Runtime } from '../types';
import { Entry, type Records } from './entry';
import { generate } from './generate';
import { Luck } from './luck';

/** The evaluators for C# and GDScript follow this folder, file for file. */
export class LoadedRuntime implements Runtime, Records {
  luck = new Luck(Math.floor(Math.random() * 2 ** 32));

  constructor(readonly data: RuntimeData) {
    if (data?.format !== RUNTIME_FORMAT || !data.classes)
      throw new SpellwrightError(
        'This is not what "spellwright export --to runtime" writes, or is from a newer version.'
      );
  }

  record(id: string): Entry {
    const values = own(this.data.records, id);
    if (!values)
      throw new SpellwrightError(`There is no record "${id}". An id starts with its pack, as in "core:health".`);
    return new Entry(this, values, id);
  }

  seed(seed: number): void {
    this.luck = new Luck(seed);
  }

  generate(id: string, { seed, index = 0, inputs = {} }: Parameters<Runtime['generate']>[1] = {}): Entry | undefined {
    const generator = this.record(id);
    if (!generator.is('core:Generator')) throw new SpellwrightError(`${generator.name} is not a generator.`);
    return generate(generator, seed === undefined ? this.luck : new Luck(seed, index), inputs);
  }
}
