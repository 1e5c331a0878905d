import { tidy } from '../formula/rounding';

/** A number as people type it, with a decimal point or comma. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  // "1,000" could be one or a thousand, so it is neither.
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(plain) || !/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(plain))
    return undefined;
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

const ANSWERS = new Map([
  ...['yes', 'true', 'y', 'on', '1', '✓'].map((word) => [word, true] as const),
  ...['no', 'false', 'n', 'off', '0'].map((word) => [word, false] as const)
]);

export const readBoolean = (text: string): boolean | undefined => ANSWERS.get(text.trim().toLowerCase());

/** A formula as it is typed out of spreadsheet habit: with = before it, or as a percentage. Offsets in it stay the same. */
export function plainFormula(typed: string): string {
  const percent = /%\s*$/.test(typed) ? readNumber(typed.replace(/%\s*$/, '')) : undefined;
  return percent === undefined ? typed.replace(/^(\s*)=(?!=)/, '$1 ') : String(tidy(percent / 100));
}
