import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import type { Json } from '../../model/data/json';
import { checkCount, checkNesting, FileError } from './file-error';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is never closed',
  InvalidNumberFormat: 'a number is not written correctly',
  InvalidEscapeCharacter: 'a backslash is followed by something that it cannot escape'
};

function position(text: string, offset: number): string {
  let [line, start] = [1, 0];
  for (const { 0: end, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g))
    [line, start] = [line + 1, index + end.length];
  return `line ${line}, column ${offset - start + 1}`;
}

const NUMBER = /[\d.]+(?:[eE][+-]?\d+)?/y;

/** The place of a number's last character. JSON.parse would read 1e999 as Infinity, which could not be written back. */
function numberEnd(text: string, start: number): number {
  NUMBER.lastIndex = start;
  NUMBER.test(text);
  if (Number(text.slice(start, NUMBER.lastIndex)) === Infinity)
    throw new FileError('It holds a number that is too large.');
  return NUMBER.lastIndex - 1;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2) return at;
  }
  return text.length;
}

/** Where the comment at `start` ends, or nothing if there is none or it is never closed. */
function commentEnd(text: string, start: number): number | undefined {
  let at = start + 2;
  if (text[start + 1] === '*') return (at = text.indexOf('*/', at)) < 0 ? undefined : at + 2;
  if (text[start + 1] !== '/') return undefined;
  while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
  return at;
}

/** The text without comments and trailing commas. It checks the limits too, before anything is built. */
function strictText(text: string): string {
  const cuts: [number, number][] = [];
  let [depth, values, objects, comma, previous] = [0, 0, 0, -1, ''];
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) <= 32) continue;
    const letter = text[at];
    if (letter === '/') {
      const end = commentEnd(text, at);
      if (end === undefined) break;
      checkCount('objects', ++objects);
      cuts.push([at, end]);
      at = end - 1;
      continue;
    }
    const closes = letter === '}' || letter === ']';
    if (closes) {
      depth--;
      if (previous === ',' && comma >= 0) cuts.push([comma, comma + 1]);
    } else if (letter === ',') comma = '[{,'.includes(previous) ? -1 : at;
    else if (letter === '"') at = closingQuote(text, at);
    else if (letter >= '0' && letter <= '9') at = numberEnd(text, at);
    else if (letter === '{' || letter === '[') {
      checkNesting(++depth);
      if (letter === '{') checkCount('objects', ++objects);
    }
    if (!closes && depth > 0 && (previous === ',' || previous === '[' || previous === '{'))
      checkCount('values', ++values);
    if (depth < 0) break;
    previous = letter;
  }
  if (!cuts.length) return text;
  cuts.sort(([a], [b]) => a - b).push([text.length, text.length]);
  return cuts.map(([from], index) => text.slice(index ? cuts[index - 1][1] : 0, from)).join(' ');
}

function refuse(text: string): never {
  const onError = (error: ParseErrorCode, offset: number, length: number) => {
    const cause =
      CAUSES[printParseErrorCode(error)] ??
      `${JSON.stringify(text.slice(offset, offset + Math.min(length, 20)))} does not belong here`;
    throw new FileError(`It is not valid JSON: at ${position(text, offset)}, ${cause}.`);
  };
  visit(text, { onError }, { allowTrailingComma: true });
  throw new FileError('It is not valid JSON.');
}

/** Reads JSON as people edit it, comments and trailing commas included. */
export function readJson(source: string): Json {
  const text = source.replace(/^\uFEFF/, '');
  if (!text.trim()) throw new FileError('It is empty.');
  const strict = strictText(text);
  try {
    return JSON.parse(strict) as Json;
  } catch {
    refuse(text);
  }
}
