import { own } from '../../model/data/json';
import { shorten } from '../../model/wording/words';
import { rankCodePages } from './code-pages';
import { FILE_LIMITS, FileError, OtherKindError } from './file-error';
import type { ImportNote } from './imported';

/** The encodings to offer, with their names. Any other label that TextDecoder knows works too. */
export const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16 (big-endian)',
  'windows-1252': 'Windows-1252 (Western)',
  'windows-1250': 'Windows-1250 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  shift_jis: 'Shift-JIS (Japanese)',
  gbk: 'GBK (Simplified Chinese)',
  big5: 'Big5 (Traditional Chinese)',
  'euc-kr': 'EUC-KR (Korean)'
};

export interface Decoded {
  text: string;
  encoding: string;
  notes: ImportNote[];
}

const SAMPLE_BYTES = 2 ** 16;
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 still shows in the empty half of its first character.
  if (first !== 0 && second === 0) return 'utf-16le';
  return first === 0 && second > 0 ? 'utf-16be' : undefined;
}

export function checkSize(bytes: number): void {
  if (bytes > FILE_LIMITS.bytes)
    throw new FileError(`It is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MB.`);
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no € or curly quotes.
    return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
  } catch {
    return undefined;
  }
}

/** For text that must say what it is in: nothing is guessed. */
export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const text = decodeAs(bytes, markedEncoding(bytes) ?? 'utf-8');
  if (text === undefined) throw new FileError('It is not text in UTF-8 or UTF-16.');
  return text;
}

function asCharacters(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** UTF-8 into which some Windows-1252 was pasted. */
function decodeMixed(bytes: Uint8Array): string {
  return asCharacters(bytes)
    .replace(new RegExp(`${UTF8_CHARACTER.source}|[\\x80-\\xff]`, 'g'), (found) => {
      const part = Uint8Array.from(found, (each) => each.charCodeAt(0));
      return decodeAs(part, 'utf-8') ?? decodeAs(part, 'windows-1252') ?? '\ufffd';
    })
    .replace(/^\ufeff/, '');
}

function assumed(text: string, encoding: string, how: string): Decoded {
  const example = /[\p{L} ]{0,12}\P{ASCII}[^\r\n\t,;"]{0,20}/u.exec(text)?.[0].trim() ?? '';
  const message = `${how}, which gives "${shorten(example, 30)}". If that looks wrong, choose another encoding.`;
  return { text, encoding, notes: [{ heading: 'Encoding', message }] };
}

function guess(bytes: Uint8Array): Decoded | undefined {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = asCharacters(bytes.subarray(start, start + SAMPLE_BYTES));
  const valid = sample.match(UTF8_CHARACTER)?.length ?? 0;
  const stray = sample.replace(UTF8_CHARACTER, '').match(/[\x80-\xff]/g)?.length ?? 0;
  for (const { encoding, score } of rankCodePages(sample)) {
    const text = decodeAs(bytes, encoding);
    if (text === undefined) continue;
    if (valid >= stray && (score < 0.9 || encoding === 'windows-1252'))
      return assumed(decodeMixed(bytes), 'utf-8', 'It is UTF-8 but for a few bytes. Those were read as Windows-1252');
    const why = 'It is not UTF-8, and does not say what it is. Its characters are likeliest in';
    return assumed(text, encoding, `${why} ${ENCODINGS[encoding]}`);
  }
  return undefined;
}

function decodeChosen(bytes: Uint8Array, label: string): Decoded {
  let encoding: string;
  try {
    encoding = new TextDecoder(
      label
        .replace(/^cp-?932$/i, 'shift_jis')
        .replace(/^cp-?936$/i, 'gbk')
        .replace(/^cp-?949$/i, 'euc-kr')
    ).encoding;
  } catch {
    throw new FileError(`There is no encoding "${label}". Try ${Object.keys(ENCODINGS).join(', ')}.`);
  }
  const text = decodeAs(bytes, encoding);
  if (text === undefined) throw new FileError(`It is not text in ${own(ENCODINGS, encoding) ?? encoding}.`);
  return { text, encoding, notes: [] };
}

/** Text in the encoding given, or the one that it marks, or else the likeliest, with a note that says so. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  checkSize(bytes.length);
  if (chosen) return decodeChosen(bytes, chosen);
  const marked = markedEncoding(bytes);
  const text = decodeAs(bytes, marked ?? 'utf-8');
  const decoded = text === undefined ? !marked && guess(bytes) : { text, encoding: marked ?? 'utf-8', notes: [] };
  const start = decoded ? decoded.text.slice(0, 2000) : '';
  const controls = start.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  if (!decoded || controls > 2 + start.length / 50)
    throw new OtherKindError('It is not text, nor an XLSX or ODS workbook.');
  return decoded;
}
