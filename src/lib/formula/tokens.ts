import type { Span } from './syntax';

type TokenKind = 'dice' | 'number' | 'text' | 'instance' | 'word' | 'symbol' | 'stray';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
}

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;

const PATTERNS: Record<TokenKind, string> = {
  // Only the "d6kh3" part: the count before it is an ordinary number or bracket.
  dice: String.raw`[dD](?:\d+(?:[kK][hHlL]\d+)?(?![\p{L}\p{M}\p{N}_])|(?=\())`,
  number: String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`,
  text: String.raw`'[^']*'|"[^"]*"`,
  instance: `@${WORD}(?::${WORD})?`,
  word: WORD,
  symbol: String.raw`[=!<>]=|[-+*/%^<>(),.]`,
  stray: String.raw`\S`
};

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'gu');

/** Never fails, so half-typed text can be coloured: what fits nothing is a `stray`. */
export function tokenize(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), (match) => ({
    kind: KINDS.find((_, index) => match[index + 1] !== undefined) ?? 'stray',
    text: match[0],
    from: match.index,
    to: match.index + match[0].length
  }));
}

/** The names that stand alone: not fields after a dot, nor functions. */
export const bareWords = (source: string): Token[] =>
  tokenize(source).filter(
    ({ kind }, index, all) => kind === 'word' && all[index - 1]?.text !== '.' && all[index + 1]?.text !== '('
  );

/** Replaces spans that do not overlap, and leaves the rest as it was typed. */
export function splice(source: string, edits: (Span & { text: string })[]): string {
  return edits
    .toSorted((a, b) => b.from - a.from)
    .reduce((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), source);
}

export const KEYWORDS = ['and', 'or', 'not', 'true', 'false'];
