import { lengthOf } from './clock';
import type { Fight } from './fight';
import type { TriggerEvent } from './specs';
import type { Unit } from './unit';

/** Runs a bearer's triggers for one event, oldest status first. A status gained meanwhile waits for the next. */
export function fireTriggers(fight: Fight, event: TriggerEvent, bearer: Unit, other: Unit, amount: number): void {
  if (bearer.triggers === 0) return;
  const pending = fight.pendingAuras;
  const first = pending.length;
  for (const aura of bearer.auras) if (aura.status.triggers.length) pending.push(aura);
  const end = pending.length;
  for (let each = first; each < end; each++) {
    const aura = pending[each];
    const { status, triggersReadyAt } = aura;
    for (let index = 0; index < status.triggers.length && aura.active; index++) {
      const trigger = status.triggers[index];
      if (trigger.on !== event || triggersReadyAt[index] > fight.time) continue;
      const frame = fight.push(status, bearer, other, !trigger.chains);
      frame.stacks = aura.stacks;
      frame.amount = amount;
      if (!trigger.passes || trigger.passes(frame)) {
        if (trigger.cooldown) triggersReadyAt[index] = fight.time + lengthOf(trigger.cooldown, frame);
        fight.trace?.log({ kind: 'trigger', unit: bearer.index, source: status.id });
        trigger.effects?.(frame);
      }
      fight.pop();
    }
  }
  while (pending.length > first) pending.pop();
}
