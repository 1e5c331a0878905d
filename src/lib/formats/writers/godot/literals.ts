import { hashText } from '../../../model/data/ids';
import type { Json } from '../../../model/data/json';

// Values as GDScript and .tres files write them.

const ESCAPES = new Map(Object.entries({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t', '\r': '\\r' }));

/** Godot's strings cannot hold a NUL or half of a surrogate pair. */
const wellFormed = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\uFFFD');

/** It is text, since Godot may round a large number when it saves one. */
export const textHash = (text: string): string => hashText(wellFormed(text)).toString(16);

const escape = (character: string) =>
  ESCAPES.get(character) ??
  (character < ' ' ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : character);

export const quoted = (text: string): string => `"${wellFormed(text).replace(/["\\\p{Cc}]/gu, escape)}"`;

export const list = (items: string[]): string => `[${items.join(', ')}]`;

export const dictionary = (entries: [string, string][]): string =>
  `{${entries.map(([key, value]) => `${quoted(key)}: ${value}`).join(', ')}}`;

/** Every number is a float, so that 7 / 2 is 3.5. Godot reads 18 digits at most, leading zeros included. */
function float(value: number): string {
  const text = value !== 0 && Math.abs(value) < 0.01 && String(value).length > 18 ? value.toExponential() : `${value}`;
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function literal(value: Json): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number') return float(value);
  if (Array.isArray(value)) return list(value.map(literal));
  if (value === null || typeof value === 'boolean') return String(value);
  return dictionary(Object.entries(value).map(([key, item]) => [key, literal(item)]));
}
