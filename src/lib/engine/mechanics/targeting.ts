import { EPSILON } from '../../formula/rounding';
import type { Frame } from '../state/frame';
import type { SelectSpec, SpellSpec } from '../state/specs';
import type { Unit } from '../state/unit';
import { ordered, passing, unitsAmong } from './selecting';
import { rangeOf } from './spell-modifiers';

/** The nearest standing enemy of `caster` to `from`, leaving out the hidden and the pending units from `skipFrom` on. */
export function nearestEnemy(
  caster: Unit,
  from: Unit,
  range: number,
  skipFrom = -1,
  units = caster.fight.units
): Unit | null {
  const { pendingUnits } = caster.fight;
  let nearest: Unit | null = null;
  let least = range + 2 * EPSILON;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    if (unit.team === caster.team || !unit.standing || unit.hidden > 0) continue;
    const distance = from.distanceTo(unit);
    if (distance >= least - EPSILON || (skipFrom >= 0 && pendingUnits.includes(unit, skipFrom))) continue;
    nearest = unit;
    least = distance;
  }
  return nearest;
}

/** In a duel there are no distances to compare. */
function onlyEnemy(caster: Unit): Unit | null {
  const other = caster.fight.units[1 - caster.index];
  return other.standing && other.team !== caster.team && other.hidden === 0 ? other : null;
}

function weakestAlly({ fight: { units, program }, team }: Unit): Unit | null {
  const { slot } = program.health;
  let weakest: Unit | null = null;
  let least = Infinity;
  for (const unit of units) {
    if (unit.team !== team || !unit.standing || unit.hidden > 0) continue;
    const share = unit.stats[slot] / unit.maximum(slot) || 0;
    if (share >= least - EPSILON) continue;
    weakest = unit;
    least = share;
  }
  return weakest;
}

const isInRange = (caster: Unit, spell: SpellSpec, unit: Unit): boolean =>
  caster.distanceTo(unit) <= rangeOf(caster.frameFor(spell, unit), spell) + EPSILON;

/** Those that can be aimed at: in range and not hidden, and only the enemies that taunt if there are any. */
function aimable(caster: Unit, spell: SpellSpec, units: Unit[], anyRange = false): Unit[] {
  const open = units.filter((unit) => unit.hidden === 0 && (anyRange || isInRange(caster, spell, unit)));
  const taunting = open.filter(({ taunts, team }) => taunts > 0 && team !== caster.team);
  return taunting.length ? taunting : open;
}

/** The nearest enemy, the weakest ally or the caster, by the spell's `target`. */
function usualTarget(caster: Unit, spell: SpellSpec): Unit | null {
  const { units, program } = caster.fight;
  if (spell.target !== 'enemy') return spell.target === 'ally' ? weakestAlly(caster) : caster;
  if (units.length === 2) return onlyEnemy(caster);
  const near =
    program.hasTaunts &&
    nearestEnemy(caster, caster, Infinity, -1, aimable(caster, spell, unitsAmong('enemies', caster)));
  return near || nearestEnemy(caster, caster, Infinity);
}

/** What an aim's formulas see. Its `target` is the unit that the aim measures from. */
const aimingFrame = (caster: Unit, spell: SpellSpec, aim: SelectSpec): Frame =>
  caster.frameFor(spell, (aim.around === 'target' && usualTarget(caster, spell)) || caster);

/** The units that an aim allows, best first. */
function aimedAt(caster: Unit, spell: SpellSpec, aim: SelectSpec, most: number): Unit[] {
  const frame = aimingFrame(caster, spell, aim);
  return ordered(frame, aim, aimable(caster, spell, passing(frame, aim, unitsAmong(aim.among, caster))), most);
}

/** Whom a spell is cast on when no one is named. */
export const defaultTarget = (caster: Unit, spell: SpellSpec, aim = spell.aim): Unit | null =>
  aim ? (aimedAt(caster, spell, aim, 1)[0] ?? null) : usualTarget(caster, spell);

/** Whom a spell would be cast on, were its range no limit. For an aim by chance, the nearest that it allows. */
export function distantTarget(caster: Unit, spell: SpellSpec, aim = spell.aim): Unit | null {
  if (!aim && spell.target !== 'enemy') return usualTarget(caster, spell);
  if (!aim)
    return nearestEnemy(caster, caster, Infinity, -1, aimable(caster, spell, unitsAmong('enemies', caster), true));
  const frame = aimingFrame(caster, spell, aim);
  const units = aimable(caster, spell, passing(frame, aim, unitsAmong(aim.among, caster)), true);
  units.sort((a, b) => caster.distanceTo(a) - caster.distanceTo(b));
  return (aim.random ? units : ordered(frame, aim, units, 1)).at(0) ?? null;
}

/** Whom a player may aim a spell at. */
export function possibleTargets(caster: Unit, spell: SpellSpec): Unit[] {
  if (spell.aim) return aimedAt(caster, spell, spell.aim, Infinity);
  if (spell.target === 'self') return [caster];
  return aimable(caster, spell, unitsAmong(spell.target === 'ally' ? 'allies' : 'enemies', caster));
}
