import { humanise } from '../../../model/data/ids';
import { asObject, compact, type Json } from '../../../model/data/json';
import type { Cursor, Slot } from '../../../model/editing/cursor';
import { toJson } from '../../../model/scope/plain';
import { fieldWords, type SheetValue, type SheetMerge } from '../memory/merge';
import { roleLabel, type Mapping, type Role } from '../table/mapping';
import { amountSlot } from './effects';
import type { Elements } from './elements';

interface SpellRow {
  id: string;
  /** Absent if the studio has deleted it. */
  spell?: Cursor;
  value: (role: Role) => Json | undefined;
}

const resolved = (slot: Slot | undefined) =>
  slot?.value === undefined ? undefined : toJson(slot.value, ({ layer }) => layer.raw);

const heldIn = (slot: Slot | undefined) => [resolved(slot), slot?.written];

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

/** The roles whose cells are to be written to a spell. */
export function takenRoles(
  merge: SheetMerge,
  { id, spell, value }: SpellRow,
  { columns }: Mapping,
  elements: Elements
): Set<Role> {
  const taken = new Set<Role>();
  const has = (role: Role) => columns[role] !== undefined;
  const offer = (role: Role, details: Partial<SheetValue>) => {
    const slot = spell?.slot<string>(role);
    const words = fieldWords(merge.world, slot?.field, '');
    const usual = { id, place: role, label: roleLabel(role) ?? role, value: value(role), held: heldIn(slot), words };
    if (merge.takes({ ...usual, ...details })) taken.add(role);
  };
  const isShared = has('kind') && (has('damage') || has('healing'));
  for (const role of ['damage', 'healing'] as const) {
    if (!has(role) && !isShared) continue;
    offer(role, { place: `@${role}`, held: [resolved(spell && amountSlot(spell, role, value(role)))] });
  }
  if (has('element')) {
    const name = value('element');
    const element = name === undefined ? undefined : elements.idOf(String(name));
    const words = (each: Json) => merge.world.instance(String(each))?.name ?? humanise(String(each));
    offer('element', { value: element, words });
  }
  const { pool } = merge;
  if (pool) {
    const held = heldIn(spell?.slot('costs')?.entry(pool));
    offer('cost', { place: `costs/${pool}`, held, isNew: !merge.world.instance(pool) });
  }
  for (const role of ['cooldown', 'castTime', 'range'] as const) if (has(role)) offer(role, {});
  if (has('area')) {
    const { size, shape } = asObject(value('area'));
    const area = size ? compact({ size, shape }) : undefined;
    offer('area', { value: area, held: heldArea(spell?.slot('area')), words: areaWords });
  }
  // A blank target changes nothing.
  if (value('target') !== undefined) offer('target', {});
  return taken;
}
