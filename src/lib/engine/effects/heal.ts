import type { Block } from '../block';
import { heal as restore } from '../pools';
import type { Action } from '../program';

export function heal(block: Block): Action {
  const { receiver } = block;
  const amount = block.explained('amount');
  const pool = block.compiler.stat(block.entity.text('pool'));
  return (frame) => {
    const unit = receiver(frame);
    if (unit.standing) restore(frame, unit, pool, amount(frame));
  };
}
