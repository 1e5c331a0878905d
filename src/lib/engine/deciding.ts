import { aim, obstacleTo, startCast } from './casting';
import type { Fight } from './fight';
import { defaultTarget } from './targeting';
import type { Unit } from './unit';

const isIdle = (unit: Unit): boolean =>
  unit.priority.length > 0 && unit.casting === null && unit.standing && unit.blocks === 0;

function startScripted(fight: Fight): void {
  const { casts } = fight.program;
  for (; fight.nextCast < casts.length && casts[fight.nextCast].at <= fight.time; fight.nextCast++) {
    const { actor, spell, target: named } = casts[fight.nextCast];
    const caster = fight.units[actor];
    const target = named < 0 || spell.target === 'self' ? defaultTarget(fight, caster, spell) : fight.units[named];
    const obstacle = obstacleTo(fight, caster, spell, target);
    if (obstacle !== null) fight.trace?.skipped(caster, spell, obstacle);
    else if (target !== null) startCast(fight, caster, spell, target);
  }
}

function startByPriority(fight: Fight, unit: Unit): boolean {
  const { priority } = unit;
  let starved = false;
  for (let index = 0; index < priority.length; index++) {
    const { spell, when } = priority[index];
    if (unit.readyAt[spell.slot] > fight.time) continue;
    const target = defaultTarget(fight, unit, spell);
    const obstacle = obstacleTo(fight, unit, spell, target);
    starved ||= obstacle === 'cost' || obstacle === 'item';
    if (obstacle !== null || target === null) continue;
    if (when && !when(aim(unit, spell, target))) continue;
    startCast(fight, unit, spell, target);
    return true;
  }
  fight.tally?.starve(unit, starved);
  return false;
}

/** Scripted casts, then each idle unit in turn. A cast that took no time may free another, so all look again. */
export function startCasts(fight: Fight): void {
  const { units } = fight;
  if (fight.nextCast < fight.program.casts.length) startScripted(fight);
  for (let again = true; again;) {
    again = false;
    for (let index = 0; index < units.length; index++) {
      const unit = units[index];
      if (isIdle(unit) && startByPriority(fight, unit) && unit.casting === null) again = true;
    }
  }
}

/** The next instant at which a cast might start, events aside. */
export function nextDecision(fight: Fight, nextSecond: number): number {
  const { units, time, program } = fight;
  let next =
    fight.nextCast < program.casts.length && time < program.duration ? program.casts[fight.nextCast].at : Infinity;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    if (!isIdle(unit)) continue;
    if (nextSecond < next) next = nextSecond;
    for (let each = 0; each < unit.priority.length; each++) {
      const readyAt = unit.readyAt[unit.priority[each].spell.slot];
      if (readyAt > time && readyAt < next) next = readyAt;
    }
  }
  return next;
}
