import { isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import type { RuntimeData, RuntimeField } from '../../runtime/data';

function fits(data: RuntimeData, value: Json, field: RuntimeField): boolean {
  const all = (items: Json[], shape: RuntimeField) => items.every((item) => fits(data, item, shape));
  if (field.keys) return isObject(value) && all(Object.values(value), { ...field, keys: undefined });
  if (field.list) return Array.isArray(value) && all(value, { ...field, list: undefined });
  if (field.type === 'json') return true;
  if (field.type === 'object') return isObject(value) && dropMisfits(data, value);
  return typeof value !== 'object' || (isObject(value) && '$tree' in value && typeof value.$text === 'string');
}

/**
 * Content with errors may have a list where a part belongs, or the like, which no typed property can hold. This removes
 * those fields from a record and its parts. It gives false if the record is of no known class.
 */
export function dropMisfits(data: RuntimeData, values: JsonObject): boolean {
  const cls = own(data.classes, String(values.$class));
  for (const [id, field] of Object.entries(cls?.fields ?? {}))
    if (Object.hasOwn(values, id) && !fits(data, values[id], field)) Reflect.deleteProperty(values, id);
  return !!cls;
}
