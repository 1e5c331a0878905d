import { EPSILON } from '../../formula/rounding';
import { EVENTS } from '../state/event';
import type { Frame } from '../state/frame';
import type { CheckSpec } from '../state/specs';
import { afterCheck, beforeEvent } from './events';

/** Rolls a check. Says whether it failed, succeeded, or succeeded with a critical roll. */
export function makeCheck(frame: Frame, check: CheckSpec): 'failure' | 'success' | 'crit' {
  const { fight, caster, target } = frame;
  const [roller, other] = check.byTarget ? [target, caster] : [caster, target];
  const bonus = check.bonus(frame);
  const steps = fight.trace?.beginSteps(bonus);
  let [total, advantage, disadvantage, isCancelled] = [bonus, false, false, false];
  for (let side = 0; side < (other === roller ? 1 : 2) && !isCancelled; side++) {
    const event =
      side === 0
        ? beforeEvent(EVENTS.check, frame, roller, other, total, check, false, steps, -Infinity)
        : beforeEvent(EVENTS.checked, frame, other, roller, total, check, false, steps, -Infinity);
    if (event === null) continue;
    total = event.amount;
    advantage ||= event.advantage;
    disadvantage ||= event.disadvantage;
    isCancelled = event.cancelled;
  }

  const first = check.roll(frame);
  const second = advantage === disadvantage ? first : check.roll(frame);
  const roll = advantage ? Math.max(first, second) : Math.min(first, second);
  const against = check.against(frame);
  const isCrit = !isCancelled && check.critFrom !== undefined && roll >= check.critFrom(frame);
  const isFumble = !isCrit && check.fumbleTo !== undefined && roll <= check.fumbleTo(frame);
  const passed = isCrit || (!isCancelled && !isFumble && roll + total >= against - EPSILON);

  fight.tally?.check(check, roller, passed);
  if (steps) {
    const isChance = check.isPercent && advantage === disadvantage && !isCancelled && !check.fumbleTo;
    fight.trace?.log({
      kind: 'check',
      unit: roller.index,
      target: other.index,
      source: frame.source.id,
      name: check.name,
      rolls: advantage === disadvantage ? [first] : [first, second],
      roll,
      bonus: total,
      against,
      ...(isChance && { chance: Math.min(1, Math.max(0, (100 - against + total) / 100)) }),
      result: isCancelled ? 'cancelled' : isCrit ? 'crit' : isFumble ? 'fumble' : passed ? 'success' : 'failure',
      steps: steps.list
    });
  }
  if (frame.chains && roller.standing) afterCheck(EVENTS.check, roller, other, roll + total, check, isCrit, passed);
  if (frame.chains && other.standing && other !== roller)
    afterCheck(EVENTS.checked, other, roller, roll + total, check, isCrit, passed);
  return isCrit ? 'crit' : passed ? 'success' : 'failure';
}
