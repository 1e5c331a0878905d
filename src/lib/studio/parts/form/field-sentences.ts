import type { QualifiedField } from '$lib/model/core/types';
import type { Slot } from '$lib/model/editing/cursor';
import { isField } from '$lib/model/schema/field';

/** Rules that a label alone does not explain, with the words before and after their control. */
const SENTENCES: [QualifiedField, before: string, after: string][] = [
  ['core:Spell.charges', 'It stores', 'casts, and gets one back after each cooldown'],
  ['core:Spell.shares', 'It shares a cooldown with other spells:', ''],
  ['core:Spell.background', '', 'It can be cast during another cast, and takes no action'],
  ['core:Status.endsAt', 'It runs out at the', 'of its last turn'],
  ['core:Status.blocksCasting', '', 'Its bearer cannot cast, and is interrupted'],
  ['core:Status.blocks', 'Its bearer cannot cast spells tagged', ''],
  ['core:Status.tickRate', 'It ticks', 'as fast'],
  ['core:Status.exclusive', 'Its bearer can have only one', 'status at a time'],
  ['core:Status.perCaster', '', 'Each caster has a copy of their own on the bearer'],
  ['core:Status.snapshot', '', 'It keeps the stats that its caster had when it was applied'],
  ['core:Status.hidden', '', 'Its bearer cannot be aimed at, though areas still reach it'],
  ['core:Status.taunts', '', 'Enemies must aim at its bearer']
];

/** The sentence that a field is drawn as, in place of a label above a control. */
export function sentenceOf({ field }: Slot): { before: string; after: string } | undefined {
  const found = SENTENCES.find(([id]) => isField(field, id));
  return found && { before: found[1], after: found[2] };
}
