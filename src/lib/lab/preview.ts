import { compileFight } from '../engine/compile';
import type { Input } from '../engine/inputs';
import type { Program } from '../engine/program';
import type { Trace } from '../engine/trace';
import type { Problem } from '../validation/problem';
import type { Validator } from '../validation/validator';
import { withDropsNamed } from './drops';
import { OutcomeMeter } from './outcome';
import { traceRun } from './simulate';
import { stage, type Staging } from './staging';

export interface Preview {
  trace: Trace;
  /** The index of the unit that the spell is meant for. */
  focus: number;
  inputs: Input[];
}

/** A fight either plays, or is held up by the errors in what it reaches. */
export interface Played<T> {
  result?: T;
  errors: Problem[];
}

/** Whether it leaves a fight without meaning. A broken rule does not. */
export const isBlocking = ({ severity, code }: Problem): boolean =>
  severity === 'error' && code !== 'rule' && code !== 'unique';

export const blockers = (validator: Validator, program: Program): Problem[] =>
  validator.errorsIn(program.reached).filter(isBlocking);

/** One traced cast, and a meter for the spread of many. */
export function preview(
  validator: Validator,
  staging: Staging,
  run: number
): Played<Preview> & { meter?: OutcomeMeter } {
  const { world } = validator;
  const { setup, focus } = stage(world, staging);
  const { assume } = staging;
  const traced = compileFight(world, setup, { assume, traced: true });
  const errors = blockers(validator, traced);
  if (errors.length) return { errors };
  const meter = new OutcomeMeter(compileFight(world, setup, { assume }), focus);
  const trace = withDropsNamed(world, traceRun(traced, 1, run));
  return { errors, meter, result: { trace, focus, inputs: traced.inputs } };
}
