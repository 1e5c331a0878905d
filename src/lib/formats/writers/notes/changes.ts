import { tidy } from '../../../formula/rounding';
import { groupBy } from '../../../model/change/change';
import { sameJson, type Json } from '../../../model/data/json';
import { phrase, slotWords, withUnit } from '../../../model/description/describe';
import { filledText } from '../../../model/description/finished';
import { takesPlaceholders } from '../../../model/description/placeholders';
import { operationOf } from '../../../model/description/operations';
import { PlayerWords } from '../../../model/description/player-words';
import { amountIn, timeScale, toShown, unitFor } from '../../../model/description/scales';
import type { Cursor, Slot } from '../../../model/editing/cursor';
import { Entity, isList, isMap } from '../../../model/resolve/entity';
import { hasId, isBuiltIn, isField, isSingle } from '../../../model/schema/field';
import { resolvedJson, toJson } from '../../../model/scope/plain';
import { joinWords, keyName, valueText } from '../../../model/wording/words';

/** "Crit chance" reads as "crit chance" inside a line, but "HP" stays. */
const lower = (name: string) => (/^.\p{Lu}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1));
const join = (...words: string[]) => words.filter(Boolean).join(' ');

function jsonOf(slot: Slot | undefined): Json | undefined {
  const value = slot?.value;
  if (!slot || value === undefined || (isList(value) && !value.length) || (isMap(value) && !value.size))
    return undefined;
  return toJson(value, (part) => resolvedJson(slot.cursor.world, part));
}

/** An effect with no chance always happens, which "none" would get backwards. */
function unsetWords(slot: Slot | undefined): string {
  const meaning = slot && isBuiltIn(slot.field) ? slot.field.placeholder : undefined;
  // Some placeholders only ask for a value: "a status", "which?".
  if (!slot || !meaning || /^an? |\?$/.test(meaning)) return 'not set';
  return hasId(slot.field, 'chance') && meaning === 'Always' ? '100%' : lower(meaning);
}

/** `isTyped` leaves formulas as they were typed, for two that would read the same to a player. */
function words(slot: Slot | undefined, isTyped = false): string {
  if (slot?.value === undefined) return unsetWords(slot);
  const { value, field, cursor } = slot;
  if (value instanceof Entity || field.gives === 'condition')
    return slotWords(slot, true, isTyped ? 'designer' : 'player');
  if (slot.shape === 'list') return slot.items.map((item) => words(item, isTyped)).join(', ');
  if (typeof value === 'number' && isBuiltIn(field) && /chance$/i.test(field.id)) return `${tidy(value * 100)}%`;
  const scale = timeScale(slot);
  const shown = toShown(amountIn(slot), scale);
  if (typeof shown === 'number') return withUnit(String(shown), unitFor(shown, scale.unit));
  if (shown) {
    const text = isTyped
      ? shown.text
      : new PlayerWords(cursor.world, {}).amount({ value: shown, setting: cursor.setting, field });
    return withUnit(text, unitFor(shown, scale.unit));
  }
  if (typeof value === 'string' && takesPlaceholders(field))
    return `“${filledText(cursor.world, cursor.entity, value)}”`;
  const text = valueText(cursor.world, field, value);
  return field.type === 'text' ? `“${text}”` : typeof value === 'boolean' ? text.toLowerCase() : text;
}

function valueChange(label: string, before: Slot | undefined, after: Slot | undefined): string[] {
  const { field } = (after ?? before) as Slot;
  if (field.type === 'image') return [after?.value ? `new ${label}` : `${label} removed`];
  const told = [words(before), words(after)];
  const [was, now] = told[0] === told[1] ? [words(before, true), words(after, true)] : told;
  if (was === now && takesPlaceholders(field)) return [];
  if (field.type === 'json' && was.length + now.length > 80) return [`${label} changed`];
  if (field.type === 'text' && (field.multiline || was.length + now.length > 80))
    return [after?.value ? `${label} is now ${now}` : `${label} removed`];
  if (field.type === 'formula' && was.replaceAll(' ', '') === now.replaceAll(' ', '')) return [];
  return [was === now ? `${label} is another ${now}` : `${label} ${was} → ${now}`];
}

/** Pairs each item of the newer list with the older one that it was: by its id, else as it is, else by its class. */
function pairItems(before: Slot[], after: Slot[]): Map<Slot, Slot> {
  const pairs = new Map<Slot, Slot>();
  const free = new Set(before);
  const identities = [
    (item: Slot) => item.object?.entity.key && `${item.object.entity.cls.id} ${item.object.entity.key}`,
    (item: Slot) => JSON.stringify(jsonOf(item), (key, value) => (key === '$id' ? undefined : value)),
    (item: Slot) => item.object?.entity.cls.id
  ];
  for (const identity of identities) {
    const waiting = groupBy([...free], (item) => identity(item) ?? '');
    for (const item of after) {
      const id = pairs.has(item) ? undefined : identity(item);
      const match = id ? waiting.get(id)?.shift() : undefined;
      if (match && free.delete(match)) pairs.set(item, match);
    }
  }
  return pairs;
}

/** A part goes by its name, or its kind and the record that it is about: "damage", "apply status (Burning)". */
function partName(part: Cursor): string {
  const about = part.slots.find(
    ({ field, value }) => field.type === 'ref' && field.required && isSingle(field) && value
  );
  const name = part.entity.text('name');
  return name || join(lower(part.entity.cls.name), about ? `(${words(about)})` : '');
}

function listChanges(prefix: string, label: string, before: Slot[], after: Slot[]): string[] {
  const pairs = pairItems(before, after);
  const matched = new Set(pairs.values());
  const named = after.map(({ object }) => (object ? partName(object) : ''));
  const changed = after.flatMap((item, index) => {
    const [was, now] = [pairs.get(item)?.object, item.object];
    if (!was || !now) return [];
    // "Steps › step" would say it twice, but "on each tick › damage" needs both.
    const isKindEnough = hasId(item.field, 'effects', 'steps', 'branches', 'inputs');
    const alike = named.flatMap((name, at) => (name === named[index] ? at : []));
    const name = alike.length > 1 ? `${named[index]} no. ${alike.indexOf(index) + 1}` : named[index];
    return partChanges([isKindEnough ? prefix : label, name].filter(Boolean).join(' › '), was, now);
  });
  const told = (verb: string, items: Slot[]) => {
    const texts = items.map((item) => (item.object ? `“${words(item)}”` : words(item)));
    return texts.length ? [`${label}: ${verb} ${joinWords(texts)}`] : [];
  };
  const places = after.flatMap((item) => pairs.get(item)?.index ?? []);
  const isReordered =
    after.some(({ field }) => !hasId(field, 'tags')) && places.some((at, index) => at < places[index - 1]);
  return [
    ...changed,
    ...told(
      'added',
      after.filter((item) => !pairs.has(item))
    ),
    ...told(
      'removed',
      before.filter((item) => !matched.has(item))
    ),
    ...(isReordered ? [`${label} in a new order`] : [])
  ];
}

function entryLabel(prefix: string, { cursor, field }: Slot, key: string): string {
  const name = keyName(cursor.world, field, key);
  if (isField(field, 'core:Spell.costs')) return join(prefix, lower(name), 'cost');
  return join(prefix, hasId(field, 'stats') ? lower(name) : `${lower(field.name)} (${name})`);
}

function slotChanges(prefix: string, label: string, before: Slot | undefined, after: Slot | undefined): string[] {
  if (sameJson(jsonOf(before), jsonOf(after))) return [];
  const either = (after ?? before) as Slot;
  if (isField(either.field, 'core:Grid.painted')) return [`${prefix} repainted`];
  const isSameShape = !before || !after || before.shape === after.shape;
  if (isSameShape && either.shape === 'list')
    return listChanges(prefix, label, before?.items ?? [], after?.items ?? []);
  if (isSameShape && either.shape === 'map') {
    const owners = new Map(
      [before, after].flatMap((slot) => slot?.entries.map((entry) => [entry.key ?? '', slot] as const) ?? [])
    );
    return [...owners].flatMap(([key, slot]) =>
      slotChanges(prefix, entryLabel(prefix, slot, key), before?.entry(key), after?.entry(key))
    );
  }
  const [was, now] = [before?.object, after?.object];
  return was && now && was.entity.cls.id === now.entity.cls.id
    ? partChanges(label, was, now)
    : valueChange(label, before, after);
}

function partChanges(label: string, before: Cursor, after: Cursor): string[] {
  const changes = fieldChanges(label, before, after);
  // Such a value means nothing without the rest of its sentence: -0.2 is "20% less", and 2 is "draws 2 cards".
  const { cls } = after.entity;
  const isOperation = changes.length && (operationOf(after) || cls.is('core:Modifier') || cls.is('core:MoveCards'));
  const [was, now] = isOperation ? [before, after].map((part) => phrase(part, true, 'player')) : [];
  return was === now ? [...new Set(changes)] : [`“${was}” → “${now}”`];
}

/** What differs between two versions of a record or a part, such as "damage 6d6 → 8d6". A record's name is left out. */
export function fieldChanges(prefix: string, before: Cursor, after: Cursor): string[] {
  const fields = new Map([...before.entity.cls.fields, ...after.entity.cls.fields]);
  return [...fields].flatMap(([id, field]) => {
    if (!prefix && hasId(field, 'name')) return [];
    const label = prefix && hasId(field, 'amount') ? prefix : join(prefix, lower(field.name));
    return slotChanges(prefix, label, before.slot<string>(id), after.slot<string>(id));
  });
}
