import { createScanner, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type { Json } from '../model/json';
import { FILE_LIMITS, FileError } from './file-error';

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
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

const tooDeep = () => new FileError(`It nests deeper than the limit of ${FILE_LIMITS.nesting} levels.`);

/** Refuses what later steps could not cope with, or could not write back. */
function checkValues(value: Json, depth: number): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new FileError('It holds a number that is too large.');
  if (typeof value !== 'object' || value === null) return;
  if (depth >= FILE_LIMITS.nesting) throw tooDeep();
  for (const item of Array.isArray(value) ? value : Object.values(value)) checkValues(item, depth + 1);
}

/** The text as strict JSON: without comments and trailing commas. */
function strictText(text: string): string {
  const scanner = createScanner(text, true);
  const tokens: string[] = [];
  let depth = 0;
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if ((token === '{' || token === '[') && ++depth > FILE_LIMITS.nesting) throw tooDeep();
    if (token === '}' || token === ']') {
      depth -= 1;
      if (tokens.at(-1) === ',') tokens.pop();
    }
    tokens.push(token);
  }
  return tokens.join(' ');
}

function parseLeniently(text: string): Json {
  const strict = strictText(text);
  const errors: ParseError[] = [];
  parseTree(text, errors, { allowTrailingComma: true });
  if (!errors.length) return JSON.parse(strict) as Json;
  const [{ error, offset, length }] = errors;
  const cause =
    CAUSES[printParseErrorCode(error)] ??
    `${JSON.stringify(text.slice(offset, offset + Math.min(length, 20)))} does not belong here`;
  throw new FileError(`It is not valid JSON: at ${position(text, offset)}, ${cause}.`);
}

/** Reads JSON as people edit it, comments and trailing commas included. */
export function readJson(source: string): Json {
  const text = source.replace(/^\uFEFF/, '');
  if (!text.trim()) throw new FileError('It is empty.');
  let value: Json;
  try {
    value = JSON.parse(text) as Json;
  } catch {
    value = parseLeniently(text);
  }
  checkValues(value, 0);
  return value;
}
