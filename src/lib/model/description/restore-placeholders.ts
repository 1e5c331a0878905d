import { placeholdersIn } from './placeholders';

const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Not as a piece of a longer word or number: the 4 of "4 s", and not of "14" or "4.5". */
const standingAlone = (words: string[]) =>
  new RegExp(
    String.raw`(?<![\p{Script=Latin}\p{N}{]|\p{N}[.,])(?:${words.map(literal).join('|')})(?![\p{Script=Latin}\p{N}}]|[.,]\p{N})`,
    'gu'
  );

/**
 * Puts the placeholders of `source` back in a text that was written from its finished form: "Inflige 30 dégâts" becomes
 * "Inflige {damage} dégâts". `readings` gives the ways in which one may have been filled. A value that two placeholders
 * share, or that stands more often than its placeholder does, is left as it is.
 */
export function restorePlaceholders(
  source: string,
  finished: string,
  readings: (placeholder: string) => string[]
): string {
  const used = placeholdersIn(source);
  const values = [...new Set(used)].map((name) => ({
    name,
    words: readings(`{${name}}`).toSorted((a, b) => b.length - a.length)
  }));
  const isAlone = (value: (typeof values)[number]) =>
    values.every((other) => other === value || !other.words.some((words) => value.words.includes(words)));
  // The longest first, since "6d6 + 3" holds "3".
  return values
    .filter(isAlone)
    .sort((a, b) => b.words[0].length - a.words[0].length)
    .reduce((result, { name, words }) => {
      const pattern = standingAlone(words);
      const isSure = result.match(pattern)?.length === used.filter((each) => each === name).length;
      return isSure && !result.includes(`{${name}}`) ? result.replace(pattern, () => `{${name}}`) : result;
    }, finished);
}
