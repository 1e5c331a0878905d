import type { Block } from '../block';
import type { Action } from '../program';
import { heading } from '../targeting';

/** Keeps positions, and so distances, finite. */
const FURTHEST = 1e9;

export function move(block: Block): Action {
  const { receiver } = block;
  const distance = block.amountOr('distance', 0);
  const direction = { x: 0, y: 0 };
  return (frame) => {
    const unit = receiver(frame);
    const anchor = unit === frame.caster ? frame.target : frame.caster;
    if (!unit.standing || unit === anchor) return;
    const length = Math.max(Math.min(distance(frame), FURTHEST), -anchor.distanceTo(unit));
    const away = heading(anchor, unit, direction);
    unit.x += away.x * length;
    unit.y += away.y * length;
    frame.fight.trace?.log({ kind: 'move', target: unit.index, source: frame.source.id, distance: length });
  };
}
