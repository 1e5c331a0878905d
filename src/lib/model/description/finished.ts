import { asText, type JsonObject } from '../data/json';
import { Cursor, type Slot } from '../editing/cursor';
import { Formula, Verbatim, type Entity } from '../resolve/entity';
import type { World } from '../resolve/world';
import { hasId, type Field } from '../schema/field';
import { fieldValue } from '../scope/computed';
import { resolvedJson } from '../scope/plain';
import { joinWords, keyName, valueText } from '../wording/words';
import { describe } from './describe';
import { isNumeric, lookUp, type Lookup } from './named-values';
import { isIncrease, operationOf } from './operations';
import { replacePlaceholders, takesPlaceholders } from './placeholders';
import { PlayerWords, type Placed, type Wording } from './player-words';
import { timeScale, toShown } from './scales';

const placed = ({ value, cursor, field }: Slot): Placed => ({ value, setting: cursor.setting, field });

function isShare(slot: Slot): boolean {
  const { id, name, max, unit } = slot.field;
  return (/chance|probab/i.test(id + name) && max === 1 && !unit) || isIncrease(slot);
}

/** On the scale that the form shows: 2 for twelve seconds in rounds of six, or 20% for "20% less". */
function amountWords(slot: Slot, words: PlayerWords): string {
  const at = placed(slot);
  if (isShare(slot)) return words.percent(at);
  const operation = hasId(slot.field, 'value') ? operationOf(slot.cursor) : undefined;
  if (operation?.op === 'increase' && operation.isFallback) return words.percent(at);
  const scale = operation ?? timeScale(slot);
  const fixed = words.fixed(at);
  const amount = typeof fixed === 'number' ? fixed : at.value instanceof Formula ? at.value : undefined;
  const value = toShown(amount, scale) ?? at.value;
  if (operation?.unit !== '%') return words.amount({ ...at, value });
  return typeof value === 'number' ? words.number(value / 100, 'percent') : `(${words.amount({ ...at, value })})%`;
}

function slotText(slot: Slot, words: PlayerWords, wording: Wording): string | undefined {
  const { value, field, cursor, shape } = slot;
  if (value === undefined && hasId(field, 'name')) return words.record(cursor.root.id);
  if (value === undefined || value instanceof Verbatim) return undefined;
  if (shape !== 'single') {
    const label = ({ key }: Slot) =>
      key === undefined || shape === 'list'
        ? ''
        : ` ${field.keys?.kind === 'class' ? words.record(key) : keyName(cursor.world, field, key)}`;
    const each = [...slot.items, ...slot.entries].map((at) => `${slotText(at, words, wording) ?? '…'}${label(at)}`);
    return wording.language ? each.join(', ') : joinWords(each);
  }
  if (isNumeric(slot)) return amountWords(slot, words);
  if (typeof value !== 'string') return undefined;
  return field.type === 'ref'
    ? words.record(value)
    : (wording.text?.(slot, value) ?? valueText(cursor.world, field, value));
}

/** What stands in a placeholder's place. Nothing if it names no value. */
export function wordsFor({ slot, steps }: Lookup, wording: Wording = {}): string | undefined {
  if (!slot) return undefined;
  const applying = steps.findLast(({ part }) => part?.entity.cls.is('core:ApplyStatus'))?.part;
  const magnitude = applying && applying.root !== slot.cursor.root ? applying.slot('magnitude') : undefined;
  const words = new PlayerWords(slot.cursor.world, wording, magnitude && placed(magnitude));
  return slotText(slot, words, wording) || undefined;
}

/** A text with its placeholders filled from a record or part. One that names nothing stays as it is written. */
export const filledText = (world: World, entity: Entity, text: string, wording?: Wording): string =>
  replacePlaceholders(text, (name) => wordsFor(lookUp(Cursor.outside(world, entity), name), wording));

/**
 * A text field as a player reads it. `text` stands in for what is stored, as a translation does. A record with no
 * description gets the sentence that is written from its effects.
 */
export function finishedText(
  world: World,
  entity: Entity,
  fieldId: string,
  text?: string,
  wording?: Wording
): string | undefined {
  const field = entity.cls.fields.get(fieldId);
  const written = text ?? (field && asText(fieldValue(world, entity, field)));
  if (!takesPlaceholders(field) || entity.layer.defaults) return written;
  if (written?.trim()) return filledText(world, entity, written, wording);
  return (!entity.isOwned && describe(Cursor.outside(world, entity), 'player')) || written;
}

/** `resolvedJson` with its placeholders filled. `forEngine` also gives a description to a record that has none. */
export function finishedJson(world: World, root: Entity, forEngine = false): JsonObject {
  return resolvedJson(world, root, (entity: Entity, field: Field) =>
    takesPlaceholders(field) && (forEngine || asText(fieldValue(world, entity, field))?.trim())
      ? finishedText(world, entity, field.id)
      : undefined
  );
}
