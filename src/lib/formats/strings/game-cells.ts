import { guardText } from '../delimited/clipboard';

const INVISIBLE = '\u200b';

/** A spreadsheet would work "=1+1" out. The usual apostrophe would show in the game, and a zero-width space does not. */
export const guardCell = (text: string): string => (guardText(text) === text ? text : INVISIBLE + text);

export const unguardCell = (cell: string): string =>
  cell.startsWith(INVISIBLE) && guardCell(cell.slice(1)) === cell ? cell.slice(1) : cell;

/** Godot reads backslash escapes in its CSV. */
export const escapeForGodot = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export const unescapeGodot = (cell: string): string =>
  cell.replace(/\\([nrt\\"'])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
