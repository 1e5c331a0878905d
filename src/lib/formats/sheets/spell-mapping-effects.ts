import type { Draft } from '../../model/draft';
import type { Cursor } from '../../model/editing/cursor';
import { appendItem, clearValue, setValue } from '../../model/editing/values';
import { compact, type Json, type Path } from '../../model/json';
import { walk } from '../../model/setting';
import { valueText } from '../../model/words';
import type { ImportNote } from '../imported';

/** The `$id` marks an effect as the sheet's, wherever in the spell the designer has since moved it. */
const EFFECTS = {
  damage: { $class: 'core:Damage', $id: 'sheet_damage' },
  healing: { $class: 'core:Heal', $id: 'sheet_healing' }
};

function marked(spell: Cursor, key: string): Cursor | undefined {
  let found: Path | undefined;
  walk(spell.entity, (entity, path) => void (entity.key === key && (found ??= path)));
  return found && spell.into(found);
}

/** Adds, changes or removes the one effect that a role stands for, and leaves the spell's others alone. */
export function setEffect(
  draft: Draft,
  spell: Cursor,
  role: keyof typeof EFFECTS,
  amount: Json | undefined,
  notes: ImportNote[]
): void {
  const effects = spell.slot('effects');
  const { $class, $id } = EFFECTS[role];
  const own = marked(spell, $id);
  if (amount === undefined) {
    if (own?.holder) clearValue(draft, own.holder);
    return;
  }
  // A spell that was made in the studio would otherwise hit twice.
  const effect = own ?? effects?.items.map(({ object }) => object).find((each) => each?.entity.cls.is($class));
  const slot = effect?.slot('amount');
  if (slot) {
    const before = valueText(spell.world, slot.field, slot.value);
    if (before === String(amount)) return;
    setValue(draft, slot, () => amount);
    const message = `Its ${role} was ${before}, and is now ${String(amount)}.`;
    if (!own) notes.push({ heading: 'Effects that the sheet changes', subject: spell.entity.name, message });
  } else if (effects) {
    const drains = role === 'healing' && spell.entity.text('target') === 'enemy';
    appendItem(draft, effects, () => compact({ $class, $id, amount, to: drains ? 'caster' : undefined }));
  }
}
