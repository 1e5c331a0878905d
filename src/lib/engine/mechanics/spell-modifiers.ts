import type { Choice } from '../../model/core/types';
import { lengthOf, toMilliseconds } from '../state/clock';
import type { Subject } from '../state/event';
import type { Frame } from '../state/frame';
import type { SpellSpec } from '../state/specs';
import { SPELL_NUMBER } from '../state/stat-sums';
import type { Unit } from '../state/unit';
import type { Steps } from '../trace/steps';
import type { ShownModifier } from '../trace/types';

/** One of a spell's numbers, after its caster's spell modifiers. They combine as stat modifiers do. */
export function modified(unit: Unit, spell: Subject, what: Choice<'SpellNumber'>, base: number, steps?: Steps): number {
  const sums = unit.fight.spellSums;
  sums.clear();
  const shown: ShownModifier[] | undefined = steps && [];
  for (let each = -1; each < unit.statuses.length; each++) {
    // Worn items come first, as a status that was applied before all others.
    const status = each < 0 ? null : unit.statuses[each];
    const values = status ? status.spellModifiers : unit.spellGear;
    const modifiers = status ? status.spec.spellModifiers : unit.spec.spellGear;
    const stacks = status ? status.stacks : 1;
    const application = status ? status.lastApplication : 0;
    for (let index = 0; index < modifiers.length; index++) {
      const { what: changes, tag, op, source } = modifiers[index];
      if (changes !== what || (tag !== undefined && !spell.tags.has(tag))) continue;
      const value = values[index];
      shown?.push({ source: source.id, op, value, stacks });
      sums.add(SPELL_NUMBER.slot, op, value, stacks, application);
    }
  }
  // An unlimited range times 0 is 0.
  const value = sums.applyTo(SPELL_NUMBER, base) || 0;
  if (shown?.length) steps?.add({ kind: 'modifiers', modifiers: shown, value: Math.max(value, 0) });
  return value;
}

/** As `modified`, and never below 0. Most units have no spell modifiers. */
export const spellNumber = (
  unit: Unit,
  spell: Subject,
  what: Choice<'SpellNumber'>,
  base: number,
  steps?: Steps
): number => Math.max(unit.spellModifiers > 0 ? modified(unit, spell, what, base, steps) : base, 0);

/** A cast time or a cooldown, in milliseconds. */
export function spellTime(frame: Frame, spell: SpellSpec, what: 'castTime' | 'cooldown'): number {
  const length = lengthOf(what === 'castTime' ? spell.castTime : spell.cooldown, frame);
  return frame.caster.spellModifiers > 0 ? toMilliseconds(modified(frame.caster, spell, what, length / 1000)) : length;
}

/** Only a modified range stops at 0. One whose own formula is negative reaches no one, not even the caster. */
export function rangeOf(frame: Frame, spell: SpellSpec): number {
  const range = spell.range?.(frame) ?? Infinity;
  return frame.caster.spellModifiers > 0 ? Math.max(modified(frame.caster, spell, 'range', range), 0) : range;
}
