import { floor } from '../../formula/rounding';
import type { Block } from '../block';
import type { Action } from '../program';
import { removeStacks } from '../statuses';

export function removeStatus(block: Block): Action {
  const { receiver, entity } = block;
  const named = block.compiler.status(entity.text('status'));
  const tag = entity.text('tag') ?? '';
  const stacks = block.amountOr('stacks', Infinity);
  return (frame) => {
    const unit = receiver(frame);
    if (!unit.standing) return;
    const count = floor(stacks(frame));
    for (const status of new Set(unit.auras.map((aura) => aura.status))) {
      if (status === named || status.tags.has(tag)) removeStacks(frame.fight, unit, status, count, 'removed');
    }
  };
}
