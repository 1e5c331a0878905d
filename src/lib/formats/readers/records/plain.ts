import type { Json } from '../../../model/data/json';
import { checkCount, checkNesting } from '../../files/file-error';

/**
 * A copy of parsed data as JSON, within the limits of a JSON file. Shared parts count each time that they are used,
 * since nine lines of YAML aliases can stand for a billion values.
 */
export function plainJson(data: unknown): Json {
  let [values, objects, characters] = [0, 0, 0];
  const text = (value: string) => {
    checkCount('characters', (characters += value.length));
    return value;
  };
  function copy(value: unknown, depth: number): Json {
    checkCount('values', ++values);
    if (value === null || value === undefined) return null;
    if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) return value;
    // Infinity, and whole numbers too large to be exact, stay as text.
    if (typeof value !== 'object') return text(String(value));
    if (value instanceof Date) return value.toISOString().replace('.000', '');
    checkNesting(depth);
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    checkCount('objects', ++objects);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [text(key), copy(item, depth + 1)]));
  }
  return copy(data, 1);
}
