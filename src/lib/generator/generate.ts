import type { JsonObject } from '../model/data/json';
import { closureOf } from '../model/scope/closure';
import { resolvedJson } from '../model/scope/plain';
import type { Problem } from '../validation/problem';
import type { Validator } from '../validation/validator';
import type { Roller } from './roller';

/** One roll, as the command line and the library give it. */
export interface Generated {
  /** Resolved, as an instance is. Null if the roll gave nothing. */
  result: JsonObject | null;
  /** The record that it is a variant of. */
  base?: string;
  power?: number;
  path: string[];
}

/** The errors in a generator and in whatever it reaches, which stop it from being rolled. */
export const generatorErrors = (validator: Validator, id: string): Problem[] =>
  validator.errorsIn(closureOf(validator.world, [id]).map((entity) => entity.id));

/** A seed's first rolls. Throws Impossible. */
export const generate = (roller: Roller, seed: number, count: number): Generated[] =>
  Array.from({ length: count }, (_, index) => {
    const { builder, power, path } = roller.roll(seed, index);
    return {
      result: builder ? resolvedJson(roller.world, builder.entity) : null,
      ...(builder?.base && { base: builder.base.id }),
      ...(power !== undefined && { power }),
      path
    };
  });
