import { bareId } from '../../../model/data/ids';
import { isObject } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import { cellKey, isBlank } from './cells';
import { nameText } from './lists';
import { KEY_FIELDS } from './names';
import type { Cell, RefTarget } from './plan';

const CODES = KEY_FIELDS.filter((id) => id !== 'name');

/** Finds the thing that a cell names. A key that two things share finds neither. */
export class Lookup<T> {
  private readonly found = new Map<string, T | undefined>();

  constructor(entries: Iterable<readonly [Cell | undefined, T]>) {
    for (const [cell, value] of entries) {
      if (cell === undefined || isBlank(cell)) continue;
      const key = cellKey(isObject(cell) ? nameText(cell) : cell);
      this.found.set(key, this.found.has(key) && this.found.get(key) !== value ? undefined : value);
    }
  }

  find(cell: Cell): T | undefined {
    return this.found.get(cellKey(cell));
  }
}

/** The instances of a class: by name, or by id and by the key that they were imported with. */
export function classLookup(world: World, classId: string, by: RefTarget['by']): Lookup<string> {
  const cls = world.schema.classes.get(classId);
  const first = cls?.ownFields[0]?.id ?? '';
  const key = KEY_FIELDS.find((id) => id !== 'name' && cls?.fields.has(id)) ?? (/id$/i.test(first) ? first : '');
  return new Lookup(
    world.instancesOf(classId).flatMap((entity) => {
      if (by === 'code') return CODES.map((id) => [entity.text(id), entity.id] as const);
      const names =
        by === 'name' ? [entity.name] : [entity.id, bareId(entity.id), entity.text(key) ?? entity.number(key)];
      return names.map((name) => [name, entity.id] as const);
    })
  );
}

/** The column whose cells a reference to a sheet is matched with. */
export function referredColumn(
  { keyColumn, columns }: { keyColumn?: number; columns: { type: string; field: string; names?: boolean }[] },
  by: RefTarget['by']
): number | undefined {
  if (by === 'id') return keyColumn;
  if (by === 'code') {
    const at = columns.findIndex(
      ({ type, field }, at) => at !== keyColumn && type === 'text' && CODES.includes(field.toLowerCase())
    );
    return at < 0 ? undefined : at;
  }
  const found = [
    columns.findIndex(({ type }) => type === 'name'),
    columns.findIndex(({ field }) => field === 'identifier'),
    columns.findIndex(({ names }) => names)
  ];
  return found.find((at) => at >= 0);
}
