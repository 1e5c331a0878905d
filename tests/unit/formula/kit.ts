import { compile } from '../../../src/lib/formula/compile';
import { UnknownName } from '../../../src/lib/formula/suggest';
import { attempt, FormulaError } from '../../../src/lib/formula/syntax';
import { BOOLEAN, NUMBER, type Luck, type Scope, type Term, type Type } from '../../../src/lib/formula/term';

export type Names = Record<string, number | boolean | string | number[]>;

function typeOf(value: Names[string]): Type {
  if (Array.isArray(value)) return { kind: 'list', item: NUMBER };
  return typeof value === 'string' ? { kind: 'text' } : typeof value === 'number' ? NUMBER : BOOLEAN;
}

/** Names are not constants, so what reads them is worked out at run time rather than folded. */
export function termOf(source: string, names: Names = {}, luck?: Luck<undefined>): Term<undefined> {
  const unknown = (): never => {
    throw new FormulaError('Only plain names are known here.');
  };
  const scope: Scope<undefined> = {
    name(name) {
      if (!Object.hasOwn(names, name.name)) throw new UnknownName(name, Object.keys(names));
      return { type: typeOf(names[name.name]), run: () => names[name.name] };
    },
    member: unknown,
    instance: unknown,
    enumValue: unknown,
    functions: {},
    luck: luck && (() => luck)
  };
  return compile(source, scope);
}

export const value = (...args: Parameters<typeof termOf>): unknown => termOf(...args).run(undefined);

export function failure(...args: Parameters<typeof termOf>): FormulaError {
  const result = attempt(() => value(...args));
  if (result instanceof FormulaError) return result;
  throw new Error(`"${args[0]}" gave ${String(result)}, and did not fail.`);
}

/** Luck that gives these numbers in turn. */
export function rigged(...draws: number[]): Luck<undefined> {
  let next = 0;
  return { uniform: () => draws[next++ % draws.length] };
}
