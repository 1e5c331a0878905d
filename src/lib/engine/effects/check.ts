import { PERCENT_ROLL } from '../../model/core/flow-effects';
import { packOf } from '../../model/data/ids';
import { Formula } from '../../model/resolve/entity';
import type { Block } from '../compile/block';
import { makeCheck } from '../mechanics/checks';
import type { Action } from '../state/program';
import type { CheckSpec } from '../state/specs';

export function check(block: Block<'core:Check'>): Action {
  const { compiler, entity, around } = block;
  const roll = entity.get('roll');
  const spec: CheckSpec = {
    ...block.subject(around.element),
    slot: compiler.checks.length,
    record: around.record.id,
    name: entity.text('name') ?? '',
    byTarget: block.choice('by') === 'target',
    isPercent: roll instanceof Formula && roll.text === PERCENT_ROLL,
    roll: block.amountOr('roll', 0),
    bonus: block.explained('bonus'),
    against: block.amountOr('against', 0),
    critFrom: block.amount('critFrom'),
    fumbleTo: block.amount('fumbleTo')
  };
  compiler.checks.push(spec);
  const [success, failure] = [block.effects('success'), block.effects('failure')];
  // A preview can ask what happens if it goes one way.
  const question = `${spec.name || 'The check'} succeeds`;
  const assumed = compiler.options.assume?.[compiler.inputs.condition(question, question, packOf(spec.record))];
  if (assumed !== undefined) return (frame) => (assumed ? success : failure)?.(frame);
  return (frame) => {
    const result = makeCheck(frame, spec);
    if (result !== 'crit') return (result === 'success' ? success : failure)?.(frame);
    const outer = frame.crit;
    frame.crit = 'check';
    success?.(frame);
    frame.crit = outer;
  };
}

export function favour(block: Block<'core:Favour'>): Action {
  const mode = block.choice('mode');
  return ({ event, source }) => {
    if (event === null) return;
    event[mode] = true;
    event.steps?.add({ kind: 'favour', source: source.id, mode, value: event.amount });
  };
}
