import type { ParsedFormula, RuntimeField } from '../../lib/formats/runtime/data';
import { floor, tidy } from '../../lib/formula/rounding';
import { asNumeric, asText, isObject, type Json, type JsonObject } from '../../lib/model/data/json';
import { SpellwrightError } from '../error';
import { check } from './constraints';
import type { Entry } from './entry';
import { Failure, unless, Unset } from './errors';
import { evaluate } from './evaluate';
import { AverageLuck, type Luck } from './luck';
import { Result, type Inputs } from './result';

const MAX_TRIES = 5000;
const MAX_WORK = 500_000;
const MAX_STEPS = 2000;
const MAX_DEPTH = 32;

/** The state that a step runs in. */
interface Frame {
  /** Shared by all the steps of one try. */
  tried: { whole: Result; steps: number };
  luck: Luck;
  inputs: Inputs;
  /** What this generator makes, and what its steps write to, which may be a part of that. */
  result: Result;
  focus: Result;
  /** The branches that a repeat has used up. */
  used?: Set<JsonObject>;
  depth: number;
}

/** Ends a roll with no result. */
class Nothing extends Error {}

function formula(step: Entry, field: string, { result, luck, inputs }: Frame): unknown {
  const value = step.stored(field);
  return isObject(value)
    ? evaluate((value as ParsedFormula).$tree, { self: result.entry(), luck, inputs, open: [] })
    : value;
}

const number = (step: Entry, field: string, frame: Frame) => formula(step, field, frame) as number | undefined;

const holds = (step: Entry, frame: Frame) => unless(Unset, false, () => Boolean(formula(step, 'when', frame) ?? true));

function count({ tried }: Frame): void {
  if (++tried.steps > MAX_STEPS) throw new Failure(`One try may take ${MAX_STEPS} steps at most.`);
}

function choose(step: Entry, frame: Frame): void {
  const { used, luck } = frame;
  const branches = step.parts('branches');
  const open = branches.flatMap((branch) => {
    const weight = !used?.has(branch.values) && holds(branch, frame) ? (number(branch, 'weight', frame) ?? 0) : 0;
    return weight > 0 ? { branch, weight } : [];
  });
  if (!open.length) {
    if (branches.some(({ values }) => used?.has(values))) return;
    throw new Failure('A choice has no branch that can be taken.');
  }
  let left = luck.uniform() * open.reduce((sum, { weight }) => sum + weight, 0);
  const { branch } = open.find(({ weight }) => (left -= weight) < 0) ?? open[open.length - 1];
  used?.add(branch.values);
  runSteps(branch, { ...frame, used: undefined });
}

/** `number`, or one of the values from there to `upTo`. */
function rollNumber(step: Entry, field: RuntimeField, frame: Frame): number | undefined {
  const fit = (value: number) => (field.type === 'integer' ? Math.floor(tidy(value) + 0.5) : tidy(value));
  const low = number(step, 'number', frame);
  if (low === undefined) return undefined;
  const high = number(step, 'upTo', frame);
  if (high === undefined) return fit(low);
  const [from, to] = [fit(low), fit(high)];
  const coarsest = [1, 0.1].find((gap) => [from, to].every((end) => Number.isInteger(tidy(end / gap)))) ?? 0.01;
  const gap = Math.max(asNumeric(step.stored('every')) ?? coarsest, 1e-6);
  const cases = floor(tidy((to - from) / gap)) + 1;
  if (cases < 1) throw new Failure(`The range from ${from} to ${to} is empty.`);
  return fit(from + gap * Math.floor(frame.luck.uniform() * cases));
}

function valueFor(step: Entry, field: RuntimeField, frame: Frame): Json | undefined {
  if (['number', 'integer', 'formula'].includes(field.type)) return rollNumber(step, field, frame);
  if (field.type === 'boolean') return step.stored('flag') === true;
  if (field.type !== 'object') return step.stored(field.type === 'ref' ? 'record' : 'value');
  const [part] = step.parts('part');
  if (!part) return undefined;
  const focus = new Result(step.content, { part, inputs: frame.inputs });
  runSteps(step, { ...frame, focus });
  return focus.entry().values;
}

function writeField(step: Entry, frame: Frame): void {
  const id = String(step.stored('field'));
  const field = frame.focus.isMade ? frame.focus.entry().field(id) : undefined;
  const isWritable = field && field.computed === undefined && field.type !== 'json' && field.type !== 'condition';
  if (!isWritable || !!field.list !== step.is('core:AddTo')) throw new Failure(`"${id}" cannot be written here.`);
  const key = field.keys && asText(step.stored(field.keys === 'class' ? 'entry' : 'key'));
  const value = valueFor(step, field, frame);
  if (value === undefined || (field.keys && key === undefined)) throw new Failure(`"${id}" needs a value.`);
  frame.focus.write(id, key, value);
}

const inputsOf = (generator: Entry) =>
  generator.parts('inputs').map(({ values }) => ({
    name: String(values.variable),
    value: asNumeric(values.value) ?? 0,
    min: asNumeric(values.min) ?? -Infinity,
    max: asNumeric(values.max) ?? Infinity
  }));

function rollOn(table: Entry, frame: Frame): void {
  if (frame.depth >= MAX_DEPTH) throw new Failure(`Tables may roll on each other ${MAX_DEPTH} deep at most.`);
  const inputs = new Map(frame.inputs);
  for (const { name, value, min, max } of inputsOf(table))
    inputs.set(name, Math.min(max, Math.max(min, inputs.get(name) ?? value)));
  runGenerator(table, { ...frame, inputs, result: frame.focus, depth: frame.depth + 1 });
}

function runStep(step: Entry, frame: Frame): void {
  const text = (field: string) => asText(step.stored(field)) ?? '';
  if (step.is('core:Nothing')) throw new Nothing();
  if (step.is('core:Choose')) choose(step, frame);
  else if (step.is('core:Make')) frame.focus.become(text('kind'));
  else if (step.is('core:SetField') || step.is('core:AddTo')) writeField(step, frame);
  else if (step.is('core:AddWord')) frame.tried.whole[text('side') === 'after' ? 'after' : 'before'].push(text('word'));
  else if (step.is('core:RollOn')) rollOn(step.content.record(text('generator')), frame);
  else if (step.is('core:StartFrom')) {
    const base = step.content.record(text('record'));
    frame.focus.become(base.classId, base);
  } else if (step.is('core:RepeatSteps')) {
    const inner = step.stored('distinct') ? { ...frame, used: new Set<JsonObject>() } : frame;
    for (let left = floor(number(step, 'times', frame) ?? 0); left > 0; left--) {
      count(frame);
      runSteps(step, inner);
    }
  }
}

function runSteps(holder: Entry, frame: Frame): void {
  for (const step of holder.parts('steps')) {
    count(frame);
    if (holds(step, frame)) runStep(step, frame);
  }
}

function runGenerator(generator: Entry, frame: Frame): void {
  runSteps(generator, frame);
  if (!generator.has('power') || !frame.result.isMade) return;
  const measuring = { ...frame, luck: new AverageLuck(0) };
  const [power = 0, budget = Infinity] = ['power', 'budget'].map((field) => number(generator, field, measuring));
  if (tidy(power) > tidy(budget)) throw new Failure(`It is over the budget of ${generator.name}.`);
}

function inputValues(generator: Entry, given: Record<string, number>): Inputs {
  const declared = inputsOf(generator);
  for (const [name, value] of Object.entries(given)) {
    const input = declared.find((each) => each.name === name);
    if (!input) throw new SpellwrightError(`${generator.name} has no input "${name}".`);
    if (!(value >= input.min && value <= input.max))
      throw new SpellwrightError(`The input "${name}" must be from ${input.min} to ${input.max}, not ${value}.`);
  }
  return new Map([...declared.map(({ name, value }) => [name, value] as const), ...Object.entries(given)]);
}

/** Rolls a generator. A try that fails starts again from the top. Undefined if the roll gives nothing. */
export function generate(generator: Entry, luck: Luck, given: Record<string, number>): Entry | undefined {
  const inputs = inputValues(generator, given);
  let reason = '';
  for (let tries = 0, work = 0; tries < MAX_TRIES && work < MAX_WORK; tries++) {
    const whole = new Result(generator.content);
    const tried = { whole, steps: 0 };
    try {
      runGenerator(generator, { tried, luck, inputs, result: whole, focus: whole, depth: 0 });
      if (!whole.isMade) return undefined;
      const entry = whole.entry();
      check(entry);
      return entry;
    } catch (error) {
      if (error instanceof Nothing) return undefined;
      if (!(error instanceof Failure)) throw error;
      [reason, work] = [error.message, work + tried.steps];
    }
  }
  throw new SpellwrightError(`${generator.name} found nothing that passes. ${reason}`);
}
