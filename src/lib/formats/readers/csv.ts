import Papa from 'papaparse';
import { unguardText } from '../delimited/clipboard';
import { checkCount, FileError, OtherKindError } from '../files/file-error';
import { rectangle } from '../sheets/table/grid';
import type { Cell } from '../sheets/table/plan';
import type { Reader } from './reader';

/** Of two that fit equally well the earlier wins, since commas are also found in numbers and prose. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Papa Parse takes one kind of line end, and quotes only where they wrap a whole cell exactly. */
function withRegularQuotes(text: string, delimiter: string, unclosed: (offset: number) => void): string {
  const ends = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n`;
  const quoted = `("[^"]*(?:""[^"]*)*") *(?![^${ends}])`;
  const pattern = new RegExp(`(?<![^${ends}]) *(?:${quoted}|("[^${ends}]*))|\\r\\n?`, 'g');
  return text.replace(pattern, (_, whole: string | undefined, stray: string | undefined, offset: number) => {
    if (stray === undefined) return whole ?? '\n';
    if (!stray.includes('"', 1)) unclosed(offset);
    return `"${stray.replaceAll('"', '""')}"`;
  });
}

const parse = (text: string, delimiter: string) => Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data;

/** The delimiter that cuts the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 100_000);
  const scores = DELIMITERS.map((delimiter) => {
    let faults = 0;
    const rows = parse(
      withRegularQuotes(sample, delimiter, () => faults++),
      delimiter
    ).filter((row) => row.join('').trim());
    const counts = new Map<number, number>();
    for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    const cut = rows.filter(({ length }) => length > 1).length;
    // A single column may hold any of these here and there, but its header does not.
    if (rows[0]?.length === 1 && !rows.some((row) => row.length > 1 && row.every((cell) => /^\s*\D/.test(cell))))
      return 0;
    if (rows[0]?.length === 1 && cut * 2 < rows.length && delimiter !== ',') return 0;
    return (cut + Math.max(0, ...counts.values())) / (rows.length + faults);
  });
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  // One column: "1,5" stays whole, unless it is quoted as a comma-separated file would have it.
  return /^[^"\r\n]*,/m.test(sample) ? ';' : ',';
}

/** Counts cells and rows before any are made. Empty ones cost memory too, so they count. */
function checkExtent(text: string, delimiter: string): void {
  let [cells, rows, start, quoted, starts] = [1, 1, 0, false, true];
  for (let at = 0; at < text.length - 1; at++) {
    const letter = text[at];
    if (letter === '"' && (quoted || starts)) [quoted, starts] = [!quoted, true];
    else if (quoted) checkCount('characters in a quoted cell', at - start);
    else if (letter === delimiter || letter === '\n' || (letter === '\r' && text[at + 1] !== '\n')) {
      checkCount('cells', ++cells);
      if (letter !== delimiter && text[at + 1] > '\r') checkCount('rows', ++rows);
      [start, starts] = [at + 1, true];
    } else if (letter !== ' ') starts = false;
  }
}

/** CSV, TSV and the like. */
export function readDelimited(source: string): { rows: Cell[][]; delimiter: string } {
  const declared = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i.exec(source);
  const text = source.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  checkExtent(text, delimiter);
  const tidied = withRegularQuotes(text, delimiter, (offset) => {
    const line = text.slice(0, offset).split(/\r\n?|\n/).length + (declared ? 1 : 0);
    throw new FileError(`On line ${line}, a cell opens a quote that is not closed at the cell's end.`);
  });
  return { rows: rectangle(parse(tidied, delimiter).map((row) => row.map(unguardText))), delimiter };
}

/** Whether nearly every line has as many cells as the others, and more than one. Code and prose do not. */
function isTable(text: string): boolean {
  const [sample, delimiter] = [text.slice(0, 100_000).replace(/^sep=.*\s+/i, ''), guessDelimiter(text)];
  const rows = parse(
    withRegularQuotes(sample, delimiter, () => {}),
    delimiter
  ).filter((row) => row.join('').trim());
  const usual = rows.map(({ length }) => length).sort((a, b) => a - b)[rows.length >> 1];
  const even = rows.filter((row) => row.length === usual && (usual > 2 || row[1]?.trim()));
  return usual > 1 && even.length >= rows.length * 0.8;
}

export const reader: Reader = {
  read(file) {
    const ending = /\.\w+$/.exec(file.name)?.[0].toLowerCase();
    if (ending && !['.csv', '.tsv', '.tab', '.txt'].includes(ending) && !isTable(file.text))
      throw new OtherKindError(`Files that end in ${ending} are not read. If it is a table, end its name with .csv.`);
    return file.sheets('csv', [{ name: file.stem, ...readDelimited(file.text) }]);
  }
};
