import { asArray, asObject, compact, type Json, type Path } from '../../../../model/data/json';
import type { Cursor, Slot } from '../../../../model/editing/cursor';
import type { Draft } from '../../../../model/editing/draft';
import { appendItem, clearValue, resetValue, setValue, startsWith } from '../../../../model/editing/values';
import type { Writer } from '../../../../model/editing/writer';
import type { Field } from '../../../../model/schema/field';
import { walk } from '../../../../model/scope/setting';
import { fieldWords, type SheetMerge } from '../../memory/merge';
import { heldIn, resolved } from '../held';
import { isGiven, type SheetEffect } from './effects';
import { AMOUNTS } from './read-rows';

// Brings the sheet's own effects in a spell up to date, and leaves its others alone.

/** One change to a spell's effects. A cursor does not see it, so the next needs a new one. */
export type Edit = (draft: Draft, spell: Cursor) => void;

/** The effects that go around others, outermost first. */
const WRAPPERS = ['targets', 'hits', 'hit'];

/** A reference is written as this pack names it. */
export const spelt = (writer: Writer, field: Field | undefined, json: Json): Json =>
  field?.type === 'ref' ? writer.id(String(json)) : json;

/** The effect that an earlier import wrote under this name, wherever it is now. */
function sheetPart(spell: Cursor, name: string): Cursor | undefined {
  let found: Path | undefined;
  walk(spell.entity, (entity, path) => void (entity.key === `sheet_${name}` && (found ??= path)));
  return found && spell.into(found);
}

/** The list in the innermost of these effects that the spell has, or else the spell's own. */
const listIn = (spell: Cursor, names: string[]) =>
  (names.map((name) => sheetPart(spell, name)).findLast(Boolean) ?? spell).slot('effects');

/**
 * The effect that a column edits. In a spell that was made in the studio, that is its first of the same kind: adding
 * the sheet's damage beside the designer's would hit twice.
 */
function find(spell: Cursor, effect: SheetEffect): Cursor | undefined {
  const { name, classId, fields } = effect;
  const isSame = (other: Cursor | undefined) =>
    other?.entity.cls.is(classId) &&
    !other.entity.key?.startsWith('sheet_') &&
    (['damage', 'healing'].includes(name) ||
      (fields.status !== undefined && resolved(other.slot('status')) === fields.status));
  const items = isGiven(effect)
    ? [listIn(spell, WRAPPERS), spell.slot('effects')].flatMap((list) => list?.items ?? [])
    : [];
  return sheetPart(spell, name) ?? items.map(({ object }) => object).find(isSame);
}

function written(
  writer: Writer,
  { name, classId, fields, initial }: SheetEffect,
  more: Record<string, Json | undefined>
) {
  const cls = writer.draft.world.schema.classes.get(classId);
  const values = Object.entries(compact({ ...initial, ...more, ...compact(fields) }));
  return {
    $class: writer.id(classId),
    $id: `sheet_${name}`,
    ...Object.fromEntries(values.map(([id, json]) => [id, spelt(writer, cls?.fields.get(id), json)]))
  };
}

const itemsOf = (writer: Writer, list: Slot) => (list.value ? asArray(writer.value(list.field, list.value)) : []);

const adding =
  (effect: SheetEffect): Edit =>
  (draft, spell) => {
    const list = listIn(spell, effect.runs === 'target' ? WRAPPERS : []);
    const drains = effect.name === 'healing' && spell.entity.text('target') === 'enemy';
    if (list) appendItem(draft, list, (writer) => written(writer, effect, { to: drains ? 'caster' : undefined }));
  };

/** Puts an effect around those of the sheet, and around any block that the designer has put them in. */
const surrounding =
  (effect: SheetEffect, all: SheetEffect[]): Edit =>
  (draft, spell) => {
    const list = listIn(spell, WRAPPERS.slice(0, WRAPPERS.indexOf(effect.name)));
    const paths = all
      .flatMap((each) => (each.runs === 'target' ? (find(spell, each) ?? []) : []))
      .map(({ path }) => path);
    const inside = list?.items.map((item) => paths.some((path) => startsWith(path, item.path))) ?? [];
    if (!list || !inside.includes(true)) return;
    setValue(draft, list, (writer) => {
      const items = itemsOf(writer, list);
      const outer = written(writer, effect, { effects: items.filter((_, at) => inside[at]) });
      return items.flatMap((item, at) => (at === inside.indexOf(true) ? [outer] : inside[at] ? [] : [item]));
    });
  };

/** An effect that is around others leaves them in its place. */
const removing =
  (effect: SheetEffect): Edit =>
  (draft, spell) => {
    const found = sheetPart(spell, effect.name);
    const holder = found?.holder;
    if (!holder) return;
    if (effect.runs !== 'around' || !found.slot('effects')?.items.length) return clearValue(draft, holder);
    setValue(draft, holder.list, (writer) =>
      itemsOf(writer, holder.list).flatMap((item, at) =>
        at === holder.index ? asArray(asObject(item).effects) : [item]
      )
    );
  };

const setting =
  (effect: SheetEffect, id: string): Edit =>
  (draft, spell) => {
    const [slot, json] = [find(spell, effect)?.slot(id), effect.fields[id]];
    if (slot && json === undefined) resetValue(draft, slot);
    else if (slot && json !== undefined) setValue(draft, slot, (writer) => spelt(writer, slot.field, json));
  };

function selectionWords(json: Json): string {
  const { count, random, among } = asObject(json);
  return [count ?? 'all', random && 'random', among ?? 'enemies'].filter(Boolean).join(' ');
}

/** The edits that the merge lets the sheet make, and the effects that they are to. The studio may have deleted `spell`. */
export function effectEdits(
  merge: SheetMerge,
  id: string,
  spell: Cursor | undefined,
  effects: SheetEffect[]
): [SheetEffect, Edit][] {
  const wasGiven = ({ name }: SheetEffect) => merge.earlier.get(id)?.values.get(`@${name}`) !== undefined;
  return effects.flatMap((effect) => {
    const { name, label, classId, main, fields } = effect;
    const found = spell && find(spell, effect);
    // An effect whose column has gone stays, unless the row's one amount has just become something else.
    const isReplaced = effects.some((each) => each.name in AMOUNTS && isGiven(each) && !wasGiven(each));
    if (effect.hasNoColumn && !isGiven(effect) && wasGiven(effect) && !isReplaced) return [];
    const taken = Object.keys(fields).filter((key) => {
      const field = merge.world.schema.classes.get(classId)?.fields.get(key);
      const slot = found?.slot(key);
      const isMain = key === main;
      // The details of an effect that is not on both sides are only remembered.
      const isMoot = main ? !isMain && !(found && isGiven(effect)) : false;
      const value = fields[key];
      return (
        merge.takes({
          id,
          place: isMain ? `@${name}` : `@${name}.${key}`,
          label: isMain ? label : `${label}: ${field?.name.toLowerCase()}`,
          value,
          held: isMoot ? [value] : isMain ? [resolved(slot)] : heldIn(slot),
          words: key === 'who' ? selectionWords : fieldWords(merge.world, field, '')
        }) && !isMoot
      );
    });
    const edits = (): Edit[] => {
      if (!taken.length) return [];
      if (!isGiven(effect)) return [removing(effect)];
      if (found) return taken.map((key) => setting(effect, key));
      return [effect.runs === 'around' ? surrounding(effect, effects) : adding(effect)];
    };
    return edits().map((edit): [SheetEffect, Edit] => [effect, edit]);
  });
}
