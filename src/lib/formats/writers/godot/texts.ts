import { asObject, type Json, type JsonObject, type Path } from '../../../model/data/json';
import { textsOf } from '../../../model/languages/texts';
import type { World } from '../../../model/resolve/world';

const partAt = (values: JsonObject, path: Path): JsonObject =>
  asObject(path.reduce<Json>((value, step) => (Array.isArray(value) ? value[+step] : asObject(value)[step]), values));

/** Notes, as `$keys` of a record and of each of its parts, the key by which Godot's `tr` finds each text. */
export function addTexts(world: World, id: string, values: JsonObject): void {
  for (const { key, fieldId, written } of textsOf(world, { section: 'instances', id })) {
    if (!fieldId || written?.entry.length) continue;
    const holder = partAt(values, written?.path ?? []);
    holder.$keys = { ...asObject(holder.$keys), [fieldId]: key };
  }
}
