import { floor } from '../../formula/rounding';
import type { Block } from '../block';
import type { Action } from '../program';
import { findAura, removeStacks } from '../statuses';

export function removeStatus(block: Block): Action {
  const { receiver, entity } = block;
  const named = block.compiler.status(entity.text('status'));
  const tag = entity.text('tag') ?? '';
  const stacks = block.amountOr('stacks', Infinity);
  return (frame) => {
    const unit = receiver(frame);
    if (!unit.standing) return;
    const count = floor(stacks(frame));
    const matches = frame.fight.pendingAuras;
    const first = matches.length;
    for (const aura of unit.auras) {
      const { status } = aura;
      // One for each status: the count is shared by its casters' copies.
      if ((status === named || status.tags.has(tag)) && findAura(unit, status, null) === aura) matches.push(aura);
    }
    for (let index = first; index < matches.length; index++) {
      removeStacks(frame.fight, unit, matches[index].status, count, 'removed');
    }
    while (matches.length > first) matches.pop();
  };
}
