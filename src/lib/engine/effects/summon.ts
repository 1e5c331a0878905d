import type { Block } from '../block';
import { toMilliseconds } from '../clock';
import { summon as enter } from '../entering';
import type { Action } from '../program';

export function summon(block: Block): Action | undefined {
  const entrant = block.compiler.summon(block.entity.text('unit'));
  const duration = block.amount('duration');
  return entrant && ((frame) => enter(frame, entrant, duration ? toMilliseconds(duration(frame)) : Infinity));
}
