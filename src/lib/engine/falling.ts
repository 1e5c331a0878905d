import { interrupt } from './casting';
import { rollDrops } from './drops';
import type { Fight } from './fight';
import { detach } from './statuses';
import { fireTriggers } from './triggers';
import type { Unit } from './unit';

function withdraw(fight: Fight, unit: Unit): void {
  unit.standing = false;
  fight.tally?.starve(unit, false);
  fight.clock.cancel(unit.departure);
  if (--fight.standing[unit.team] === 0) fight.teamsStanding -= 1;
}

function strip(fight: Fight, unit: Unit): void {
  while (unit.auras.length) detach(fight, unit.auras[0], 'lost');
  interrupt(fight, unit);
}

/** It stops standing before its triggers run, so they cannot save it. */
export function fall(fight: Fight, unit: Unit, killer: Unit, amount: number): void {
  if (!unit.standing) return;
  withdraw(fight, unit);
  fight.trace?.log({ kind: 'fall', unit: killer.index, target: unit.index });
  fireTriggers(fight, 'fell', unit, killer, amount);
  strip(fight, unit);
  if (unit.spec.drops.length) {
    rollDrops(fight.push(fight.program.health, killer, unit, true), unit.spec.drops);
    fight.pop();
  }
  if (killer.standing) fireTriggers(fight, 'killed', killer, unit, amount);
}

export function leave(fight: Fight, unit: Unit): void {
  withdraw(fight, unit);
  unit.gone = true;
  fight.trace?.log({ kind: 'leave', unit: unit.index });
  strip(fight, unit);
}
