import { EPSILON } from '../../formula/rounding';
import type { RoundsSpec } from '../state/specs';
import type { Unit } from '../state/unit';

/** A unit's lot is drawn only once it ties, so that a fight with no ties and no dice is known to be certain. */
function lotOf(unit: Unit, stream: number): number {
  if (Number.isNaN(unit.turn.lot)) unit.turn.lot = unit.luck.draw(stream);
  return unit.turn.lot;
}

function goesBefore(a: Unit, b: Unit, { order, lots, addsPrecedence }: RoundsSpec): boolean {
  const precedence = a.turn.precedence - b.turn.precedence;
  if (precedence !== 0 && !(order && addsPrecedence)) return precedence > 0;
  if (!order) return a.index < b.index;
  const lead = a.turn.order - b.turn.order + precedence;
  return Math.abs(lead) > EPSILON ? lead > 0 : lotOf(a, lots) > lotOf(b, lots);
}

/** Sorts the units that have a turn in this round. */
export function sortTurns(turns: Unit[], rules: RoundsSpec): void {
  for (let index = 0; index < turns.length; index++) {
    const unit = turns[index];
    if (rules.order && (rules.reorder || Number.isNaN(unit.turn.order))) {
      unit.turn.order = rules.order(unit.frame);
      unit.turn.lot = NaN;
    }
    let at = index;
    for (; at > 0 && goesBefore(unit, turns[at - 1], rules); at--) turns[at] = turns[at - 1];
    turns[at] = unit;
  }
}
