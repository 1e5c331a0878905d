import { asArray, asObject, asText, isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import { Slot, type Cursor } from '../../../model/editing/cursor';
import type { Draft } from '../../../model/editing/draft';
import { clearValue, insertItem, moveItem, newObject, setValue, slotIn } from '../../../model/editing/values';
import { Formula, leaves, Verbatim, type Value } from '../../../model/resolve/entity';

const digitsIn = (value: number) => value.toExponential().replace(/e.*|\D/g, '').length;

/** Godot may read a number's last digit wrongly, and saves one that fits 32 bits in fewer: 2^30 as 1073741800. */
const isSavedAs = (was: number, now: number) =>
  Math.abs(was - now) <= Math.abs(was) * 1e-15 || (Math.fround(now) === was && digitsIn(now) < digitsIn(was));

/** Whether `b` is `a`, or what Godot makes of it by loading and saving it. */
export function isAlike(a: Json | undefined, b: Json | undefined): boolean {
  if (typeof a === 'number' && typeof b === 'number') return isSavedAs(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isAlike(item, b[at]));
  if (!isObject(a) || !isObject(b)) return (a ?? null) === (b ?? null);
  return Object.keys({ ...a, ...b }).every((key) => isAlike(own(a, key), own(b, key)));
}

function valueFor(slot: Slot, json: Json): Value {
  const { type } = slot.field;
  if (Array.isArray(json) && slot.shape === 'list') return json.map((item, at) => valueFor(slot.item(at), item));
  if (type === 'json' || typeof json === 'object') return new Verbatim(json);
  // The Inspector's steps leave 0.3 as 0.30000000000000004.
  if (typeof json === 'number') return Number.isInteger(json) ? json : Number(json.toPrecision(15));
  if (type !== 'formula' || typeof json !== 'string') return json;
  // An inherited formula names things as the pack that wrote it does.
  const old = leaves(slot.list.value).find(([value]) => value instanceof Formula)?.[0];
  return new Formula(json, old instanceof Formula ? old.pack : slot.pack);
}

/** For each of `now`, its position in `was`, or -1 if it is new. A part with no `$id` is known by what it holds. */
function positionsIn(was: JsonObject[], now: JsonObject[]): number[] {
  const positions = now.map(() => -1);
  const isKin = (a: JsonObject, b: JsonObject) => a.$class === b.$class && a.$id === b.$id;
  for (const matches of [isAlike, isKin])
    for (const [at, part] of now.entries())
      if (positions[at] < 0)
        positions[at] = was.findIndex((old, index) => !positions.includes(index) && matches(old, part));
  return positions;
}

/** Removes, moves and inserts one part at a time, so that a variant goes on inheriting the others. */
function writeParts(draft: Draft, slot: Slot, was: JsonObject[], now: JsonObject[]): void {
  const list = () => slotIn(draft.current, slot);
  const positions = positionsIn(was, now);
  for (const at of [...was.keys()].reverse()) if (!positions.includes(at)) clearValue(draft, list().item(at));
  const waiting = [...was.keys()].filter((at) => positions.includes(at));
  for (const [at, position] of positions.entries()) {
    const ahead = waiting.indexOf(position);
    if (position < 0) insertItem(draft, list(), at, newObject(slot, String(now[at].$class)));
    else waiting.splice(ahead, 1);
    if (ahead > 0) moveItem(draft, list().item(at + ahead), list(), at);
    const part = list().item(at).object;
    if (part) writeChanges(draft, part, was[position] ?? {}, now[at]);
  }
}

function writeSlot(draft: Draft, at: Slot, was: Json | undefined, now: Json | undefined): void {
  if (isAlike(was, now)) return;
  const slot = slotIn(draft.current, at);
  const [old, next] = [asObject(was), asObject(now)];
  if (now === undefined || now === null) clearValue(draft, slot);
  else if (slot.shape === 'map')
    for (const key of Object.keys({ ...old, ...next }))
      writeSlot(draft, slot.entry(key), own(old, key), own(next, key));
  else if (slot.field.type !== 'object') {
    if (slot.value !== now) setValue(draft, slot, valueFor(slot, now));
  } else if (slot.shape === 'list') writeParts(draft, slot, asArray(was).map(asObject), asArray(now).map(asObject));
  else {
    const isNew = old.$class !== next.$class;
    if (isNew) setValue(draft, slot, newObject(slot, asText(next.$class) ?? ''));
    const part = slotIn(draft.current, slot).object;
    if (part) writeChanges(draft, part, isNew ? {} : old, next);
  }
}

/** Makes in a record, or a part of one, the edits that turn its values from `was` into `now`, and no others. */
export function writeChanges(draft: Draft, cursor: Cursor, was: JsonObject, now: JsonObject): void {
  for (const field of cursor.entity.cls.fields.values())
    writeSlot(draft, new Slot(cursor, field), own(was, field.id), own(now, field.id));
}
