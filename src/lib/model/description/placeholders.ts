import { ID_PATTERN } from '../data/ids';
import { hasId, isSingle, type Field } from '../schema/field';

// Doubled braces, `{0}` and `{@dice 2d6}` belong to a game's own text system, and are left alone.
const PLACEHOLDER = new RegExp(String.raw`(?<!\{)\{(${ID_PATTERN}(?:\.${ID_PATTERN})*)\}(?!\})`, 'gu');

/** What stands between each pair of braces, in order and with repeats: `damage`, `burning.duration`. */
export const placeholdersIn = (text: string): string[] => [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);

/** Replaces each placeholder, braces and all. One for which `replace` gives nothing stays as it is. */
export const replacePlaceholders = (text: string, replace: (name: string) => string | undefined): string =>
  text.replace(PLACEHOLDER, (whole, name: string) => replace(name) ?? whole);

/** Whether braces in this field's text name values. */
export const takesPlaceholders = (field: Field | undefined): boolean =>
  !!field && hasId(field, 'description') && field.type === 'text' && isSingle(field);
