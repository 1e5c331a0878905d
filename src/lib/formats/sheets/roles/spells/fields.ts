import { humanise } from '../../../../model/data/ids';
import { asObject, compact, type Json } from '../../../../model/data/json';
import type { Cursor, Slot } from '../../../../model/editing/cursor';
import type { Draft } from '../../../../model/editing/draft';
import { resetValue, setValue } from '../../../../model/editing/values';
import { fieldWords, type SheetMerge, type SheetValue } from '../../memory/merge';
import { rolesOf, type Mapping } from '../../table/mapping';
import type { Elements } from '../elements';
import { heldIn, resolved } from '../held';
import type { Reading } from '../read-row';
import { spelt, type Edit } from './edits';
import { isGiven, usualSide, type SheetEffect } from './effects';
import { feedOf, SPELL } from './feeds';
import { aimIn, valueIn } from './read-rows';

export interface SpellRow {
  id: string;
  /** Absent if the studio has deleted it. */
  spell?: Cursor;
  readings: Reading[];
  /** By the pool's id, for every pool that the sheet uses. */
  costs: Map<string, Json | undefined>;
  effects: SheetEffect[];
}

function areaWords(area: Json): string {
  const { size, shape } = asObject(area);
  return `${String(size)} m ${String(shape ?? 'circle')}`;
}

/** A cell such as "4 m" gives only a size, so the shape is not compared. */
function heldArea(slot: Slot | undefined): SheetValue['held'] {
  const [size, shape] = ['size', 'shape'].map((field) => resolved(slot?.object?.slot(field)));
  if (size === undefined) return [undefined];
  return [compact({ size, shape }), { size }, ...(slot?.written === undefined ? [undefined] : [])];
}

function put(draft: Draft, slot: Slot | undefined, json: Json | undefined): void {
  if (slot && json === undefined) resetValue(draft, slot);
  else if (slot && json !== undefined) setValue(draft, slot, (writer) => spelt(writer, slot.field, json));
}

/** Aims a spell by what it does, unless the designer has aimed it. */
function aiming(merge: SheetMerge, { id, spell, effects }: SpellRow, side: string): Edit[] {
  const earlier = merge.earlier.get(id)?.values;
  const was = usualSide((name) => earlier?.get(`@${name}`) !== undefined);
  const target = spell?.slot('target');
  const isOurs = spell?.entity.children('effects').length ? !!earlier : true;
  if (!isOurs || side === was || (target?.written ?? 'enemy') !== was || !effects.some(isGiven)) return [];
  return [(draft, cursor) => put(draft, cursor.slot('target'), side === 'enemy' ? undefined : side)];
}

/**
 * The edits to a spell's own fields that the merge lets the sheet make. Each is to another field, so they can share a
 * cursor. `reaims` says that its effects are changing.
 */
export function fieldEdits(
  merge: SheetMerge,
  row: SpellRow,
  mapping: Mapping,
  elements: Elements,
  reaims: boolean
): Edit[] {
  const { id, spell, readings, costs, effects } = row;
  const edits: Edit[] = [];
  const has = (role: string) => role in mapping.columns;
  function offer(field: string, value: Json | undefined, details: Partial<SheetValue> = {}, write = () => value) {
    const slot = spell?.slot(field);
    const usual = {
      id,
      place: field,
      label: slot?.field.name ?? field,
      value,
      held: heldIn(slot),
      words: fieldWords(merge.world, slot?.field, '')
    };
    if (!merge.takes({ ...usual, ...details })) return;
    const json = write();
    edits.push((draft, cursor) => put(draft, cursor.slot(field), json));
  }

  if (has('element')) {
    const name = valueIn(readings, 'element')?.toString();
    const words = (each: Json) => merge.world.instance(String(each))?.name ?? humanise(String(each));
    offer('element', name && elements.idOf(name), { words }, () => name && elements.ensure(name));
  }
  for (const [pool, value] of costs) {
    const label = costs.size > 1 ? `Cost in ${spell?.world.nameOf(pool) ?? humanise(pool)}` : 'Cost';
    const held = heldIn(spell?.slot('costs')?.entry(pool));
    if (merge.takes({ id, place: `costs/${pool}`, label, value, held, isNew: !merge.world.instance(pool) }))
      edits.push((draft, cursor) => put(draft, cursor.slot('costs')?.entry(pool), value));
  }
  for (const role of ['cooldown', 'castTime', 'range']) if (has(role)) offer(role, valueIn(readings, role));
  if (has('exhaust')) offer('goesTo', valueIn(readings, 'exhaust') ? 'exhausted' : undefined);
  for (const [role] of rolesOf(mapping)) {
    const feed = feedOf(merge.world, role);
    if (feed?.cls.id === SPELL) offer(feed.field.id, valueIn(readings, role));
  }

  const given = aimIn(readings).side;
  const usual = usualSide((name) => effects.some((effect) => effect.name === name && isGiven(effect)));
  // A blank target does not clear the spell's.
  if (given !== undefined) offer('target', given);
  else if (reaims) edits.push(...aiming(merge, row, usual));
  if (has('area')) {
    const { size, shape } = asObject(valueIn(readings, 'area'));
    const [slot, area] = [spell?.slot('area'), size ? compact({ size, shape }) : undefined];
    const helps = given === 'ally' || (usual !== 'enemy' && given !== 'enemy');
    const write = () => area && { ...(helps && { affects: 'allies' }), ...asObject(slot?.written), ...area };
    offer('area', area, { held: heldArea(slot), words: areaWords }, write);
  }
  return edits;
}
