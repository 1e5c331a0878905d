import { describeCondition } from '../../../model/description/condition-words';
import { slotWords } from '../../../model/description/describe';
import { operationOf } from '../../../model/description/operations';
import { amountIn, roundLengthAt, timeScale, toShown } from '../../../model/description/scales';
import type { Cursor, Slot } from '../../../model/editing/cursor';
import { translatedChoice, translatedName } from '../../../model/languages/translate';
import { Formula, isList, isMap, leaves } from '../../../model/resolve/entity';
import { hasId, isField, namesClass } from '../../../model/schema/field';
import { ROOT_CLASS } from '../../../model/schema/schema';
import { valueText } from '../../../model/wording/words';
import type { Book } from './book';
import { isolated, joined, markup, type Content } from './markup';

/** Whether a field has anything to tell. A built-in default of nothing, such as no cooldown, does not. */
export function isTelling(slot: Slot): boolean {
  const { field, cursor, value } = slot;
  if (!leaves(value).length || value === '') return false;
  if (isField(field, 'core:Spell.castTime') && roundLengthAt(cursor) && !value) return false;
  if (!slot.isBuiltInDefault) return true;
  if (isField(field, 'core:Spell.castTime')) return !roundLengthAt(cursor);
  if (isField(field, 'core:Damage.critMultiplier')) return cursor.entity.get('critChance') !== 0;
  if (
    isField(
      field,
      'core:Status.refresh',
      'core:Stat.rounding',
      'core:Status.maxStacks',
      'core:Damage.pool',
      'core:ApplyStatus.stacks'
    )
  )
    return false;
  return !!value && !field.advanced;
}

/** The fields to list. The name, description, icon and tags have places of their own. */
export const listedSlots = (cursor: Cursor): Slot[] =>
  cursor.slots.filter((slot) => slot.field.owner !== ROOT_CLASS && !hasId(slot.field, 'name') && isTelling(slot));

/** The number to sort a cell by, in the unit that it is shown in. */
export function numberIn(slot: Slot): number | undefined {
  const shown = toShown(amountIn(slot), timeScale(slot));
  return typeof shown === 'number' ? shown : undefined;
}

function keyOf(book: Book, { field, key = '' }: Slot): Content {
  if (field.keys?.kind === 'class') return book.link(key);
  return isolated(translatedChoice(book.world, field.keys?.id ?? '', key, book.language));
}

function part(book: Book, cursor: Cursor): Content {
  const { entity } = cursor;
  const slots = listedSlots(cursor).filter(({ field }) => field.of !== 'core:Paint');
  const [nested, plain] = [true, false].map((wanted) =>
    slots.filter(({ field }) => (field.type === 'object') === wanted)
  );
  const label = (slot: Slot) => markup`<bdi class="label">${book.fieldName(slot.field)}</bdi>`;
  return markup`<div class="part">
    <b>${book.looks.named(entity, translatedName(book.world, entity, book.language))}</b>
    ${plain.map((slot) => markup` <span>${label(slot)} ${shown(book, slot)}</span>`)}
    ${!!entity.text('description') && markup`<p dir="auto">${book.text(entity, 'description')}</p>`}
    ${nested.map((slot) => markup`<div class="nested">${label(slot)}${shown(book, slot)}</div>`)}
  </div>`;
}

function single(book: Book, slot: Slot): Content {
  const { value, field, cursor } = slot;
  const { world, looks, language } = book;
  if (slot.object) return part(book, slot.object);
  if (value instanceof Formula && field.gives === 'condition')
    return isolated(describeCondition(world, value.text, value.pack));
  // An operation is worded together with its amount: an increase of -0.2 is "20% less".
  if (amountIn(slot) !== undefined || (hasId(field, 'op') && operationOf(cursor)))
    return markup`<bdi dir="ltr">${slotWords(slot)}</bdi>`;
  if (typeof value !== 'string') return isolated(valueText(world, field, value));
  if (namesClass(field)) return isolated(world.schema.className(value));
  if (field.type === 'ref') return book.link(value);
  if (field.type === 'image') return looks.icon(value);
  if (field.type === 'color') return markup`<bdi class="swatch ${looks.tint(value)}">${value}</bdi>`;
  if (field.type === 'enum') return isolated(translatedChoice(world, field.of ?? '', value, language));
  const isWritten = field.type === 'text' && field.computed === undefined;
  return markup`<bdi class="text">${isWritten ? book.text(cursor.entity, field.id, slot.steps.slice(1)) : value}</bdi>`;
}

/** A field's value, with names as links and numbers in their units. */
export function shown(book: Book, slot: Slot): Content {
  const { value, field } = slot;
  if (value === undefined) return undefined;
  if (isMap(value))
    return markup`<span class="entries">${slot.entries.map(
      (entry) => markup`<span>${keyOf(book, entry)} ${shown(book, entry)}</span> `
    )}</span>`;
  if (!isList(value)) return single(book, slot);
  const items = slot.items.map((item) => single(book, item));
  if (field.type === 'ref') return markup`<span class="entries">${joined(items, ' ')}</span>`;
  return field.type === 'object' ? items : joined(items, ', ');
}
