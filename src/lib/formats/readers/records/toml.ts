import { parse, TomlError } from 'smol-toml';
import { checkCount, FileError } from '../../files/file-error';
import type { Reader } from '../reader';
import { plainJson } from './plain';
import { readRecords } from './tables';

/** Counts what the parser would build, before it does. */
function checkExtent(text: string): void {
  let [values, objects] = [0, 0];
  for (const [mark] of text.matchAll(/#.*|"[^"\n]*"|'[^'\n]*'|\[\[?|[{,=]|\.(?=\D)/g)) {
    if (mark === ',' || mark === '=') checkCount('values', ++values);
    else if ('[{.'.includes(mark[0])) checkCount('objects', ++objects);
  }
}

function parseToml(text: string): unknown {
  checkExtent(text);
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    throw new FileError(`It is not valid TOML: at line ${error.line}, column ${error.column}, ${cause}.`);
  }
}

export const reader: Reader = { read: (file) => readRecords(file, plainJson(parseToml(file.text))) };
