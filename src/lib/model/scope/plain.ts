import type { Json, JsonObject } from '../data/json';
import { Entity, Formula, isList, isMap, Verbatim, type Value } from '../resolve/entity';
import type { World } from '../resolve/world';
import { hasId, type Field } from '../schema/field';
import { fieldValue } from './computed';

/** A resolved value as JSON. `object` says how to write an owned object. */
export function toJson(value: Value, object: (entity: Entity) => Json): Json {
  if (value instanceof Entity) return object(value);
  if (value instanceof Formula) return value.text;
  if (value instanceof Verbatim) return value.json;
  if (isList(value)) return value.map((item) => toJson(item, object));
  if (isMap(value)) return Object.fromEntries([...value].map(([key, item]) => [key, toJson(item, object)]));
  return value;
}

/** What a game reads: inherited, patched and computed, with every id qualified. `textOf` may replace a value. */
export function resolvedJson(
  world: World,
  entity: Entity,
  textOf?: (entity: Entity, field: Field) => string | undefined
): JsonObject {
  const entries: [string, Json][] = [['$class', entity.cls.id]];
  if (entity.key !== undefined) entries.push(['$id', entity.key]);
  for (const field of entity.cls.fields.values()) {
    const withClassTags = hasId(field, 'tags') && entity.cls.tags.length > 0;
    const value = withClassTags
      ? [...new Set([...entity.cls.tags, ...entity.texts('tags')])]
      : (textOf?.(entity, field) ?? fieldValue(world, entity, field));
    if (value !== undefined) entries.push([field.id, toJson(value, (child) => resolvedJson(world, child, textOf))]);
  }
  return Object.fromEntries(entries);
}

/** Every instance's qualified id, in load order. */
export const instanceIds = (world: World): string[] =>
  world.packs.flatMap(({ header, instances }) => [...instances].map(([key]) => `${header.id}:${key}`).sort());
