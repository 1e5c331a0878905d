import { KEYWORDS } from '../../formula/tokens';

export const ID_PATTERN = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const ID = new RegExp(`^${ID_PATTERN}$`, 'u');

export const isId = (text: string): boolean => ID.test(text);

const NAMED_RECORD = new RegExp(`@(${ID_PATTERN}(?::${ID_PATTERN})?)`, 'gu');

/** The ids that a formula names with `@`, as they are written. */
export const recordsNamedIn = (formula: string): string[] => Array.from(formula.matchAll(NAMED_RECORD), ([, id]) => id);

export const qualify = (id: string, pack: string): string => (id.includes(':') ? id : `${pack}:${id}`);
export const packOf = (qualified: string): string => qualified.slice(0, Math.max(0, qualified.indexOf(':')));
export const bareId = (id: string): string => id.slice(id.indexOf(':') + 1);

/** An id as `pack` writes it. */
export const localId = (qualified: string, pack: string): string =>
  packOf(qualified) === pack ? bareId(qualified) : qualified;

export type IdStyle = 'snake' | 'pascal';

/** Makes an id from a name, adding a number if it is taken. */
export function idFromName(name: string, taken: (id: string) => boolean, style: IdStyle = 'snake'): string {
  const words = name.replace(/['’]/g, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['untitled'];
  const joined = style === 'snake' ? words.join('_').toLowerCase() : words.map(capitalise).join('');
  // "d6" and "and" could never be read in a formula.
  const stem = isId(joined) && !KEYWORDS.includes(joined) && !/^d\d+$/i.test(joined) ? joined : `_${joined}`;
  let id = stem;
  for (let count = 2; taken(id); count++) id = style === 'snake' ? `${stem}_${count}` : `${stem}${count}`;
  return id;
}

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "critChance" and "crit_chance" both read as "Crit chance". */
export function humanise(id: string): string {
  const spaced = bareId(id)
    .replace(/(\p{Ll})(\p{Lu})/gu, (_, lower: string, upper: string) => `${lower} ${upper.toLowerCase()}`)
    .replaceAll('_', ' ');
  return capitalise(spaced.trim()) || id;
}

/** Code-unit order, which is the same in every locale. */
export const compareIds = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The order people expect of names: "Bolt 2" before "bolt 10". */
export const compareNames = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;

/** Text that sorts by plain comparison as people expect: without case or accents, and with 2 before 10. */
export function naturalKey(text: string): string {
  const lower = text.toLowerCase();
  // eslint-disable-next-line no-control-regex
  const plain = /[^\x00-\x7f]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
  return plain.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`);
}

/** FNV-1a. Stored pages and random streams depend on it, so it must never change. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
