import type { Block } from '../block';
import type { Action } from '../program';
import { heading } from '../targeting';

export function move(block: Block): Action {
  const { receiver } = block;
  const distance = block.amountOr('distance', 0);
  return (frame) => {
    const unit = receiver(frame);
    const anchor = unit === frame.caster ? frame.target : frame.caster;
    if (!unit.standing || unit === anchor) return;
    const length = Math.max(distance(frame), -anchor.distanceTo(unit));
    const away = heading(anchor, unit);
    unit.x += away.x * length;
    unit.y += away.y * length;
    frame.fight.trace?.log({ kind: 'move', target: unit.index, source: frame.source.id, distance: length });
  };
}
