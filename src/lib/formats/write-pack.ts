import { compareIds } from '../model/ids';
import type { Json, JsonObject } from '../model/json';
import { headerOf, recordsOf, SECTIONS } from '../model/pack';
import type { Pack, PackDocument, PackHeader, Section } from '../model/pack';

const HEADER_ORDER = ['$schema', 'format', 'id', 'name', 'version', 'description', 'requires', ...SECTIONS];
const RECORD_ORDER = ['$class', '$base', '$id', 'id', 'name', 'type', 'of', 'class', 'extends'];

const BUFFER_BYTES = 2 ** 16;
const encoder = new TextEncoder();

function inOrder<T>(entries: [string, T][], first: string[]): T[] {
  const rank = (key: string) => (first.includes(key) ? first.indexOf(key) : first.length);
  return entries.sort((a, b) => rank(a[0]) - rank(b[0]) || compareIds(a[0], b[0])).map(([, value]) => value);
}

function write(value: Json, path: (string | number)[], indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const nested = (item: Json, step: string | number) => {
    path.push(step);
    const text = write(item, path, inner);
    path.pop();
    return text;
  };
  const members = (object: JsonObject) => {
    const line = (key: string) => `${JSON.stringify(key)}: ${nested(object[key], key)}`;
    const keys = Object.keys(object);
    // The order of a class's fields is content: it is the order of its form.
    if (path.length === 3 && path[0] === 'classes' && path[2] === 'fields') return keys.map(line);
    return inOrder(
      keys.map((key) => [key, line(key)]),
      path.length === 1 ? [] : RECORD_ORDER
    );
  };
  const [open, close, lines] = Array.isArray(value) ? ['[', ']', value.map(nested)] : ['{', '}', members(value)];
  return lines.length ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
}

/** A JSON object of members that each begin with a comma. */
function enclosed(open: string, [first, ...rest]: Uint8Array[], close: string): Uint8Array[] {
  return [encoder.encode(open), first.subarray(1), ...rest, encoder.encode(close)];
}

/**
 * Records are written in the order in which they lie in memory, which is much faster, and sorted after. Each is
 * encoded at once: held as text, 100,000 of them cost the garbage collector more than in proportion.
 */
function sectionParts(section: Section, records: Iterable<[string, JsonObject]>): Uint8Array[] {
  const lines = new Map<string, Uint8Array>();
  let room = new Uint8Array();
  for (const [key, record] of records) {
    const text = `,\n    ${JSON.stringify(key)}: ${write(record, [section, key], '    ')}`;
    if (room.length < text.length * 3) room = new Uint8Array(BUFFER_BYTES + text.length * 3);
    const { written } = encoder.encodeInto(text, room);
    lines.set(key, room.subarray(0, written));
    room = room.subarray(written);
  }
  const sorted = [...lines.keys()].sort().map((key) => lines.get(key) as Uint8Array);
  return sorted.length ? enclosed(`,\n  "${section}": {`, sorted, '\n  }') : [];
}

function bytesOf(header: PackHeader, recordsIn: (section: Section) => Iterable<[string, JsonObject]>): Uint8Array {
  const facts = Object.entries(header).map(([key, value]): [string, Uint8Array[]] => [
    key,
    [encoder.encode(`,\n  ${JSON.stringify(key)}: ${write(value, [key], '  ')}`)]
  ]);
  const sections = SECTIONS.map((each): [string, Uint8Array[]] => [each, sectionParts(each, recordsIn(each))]);
  // Unlike `flat`, this copies each list in one go.
  const members = ([] as Uint8Array[]).concat(...inOrder([...facts, ...sections], HEADER_ORDER));
  const parts = enclosed('{', members, '\n}\n');
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

/** The canonical file of a pack: the same content always gives the same bytes, with one value a line. */
export const packBytes = (pack: Pack): Uint8Array => bytesOf(pack.header, (section) => pack[section]);

/** As `packBytes`. */
export const writePack = (document: PackDocument): string =>
  new TextDecoder().decode(bytesOf(headerOf(document), (section) => recordsOf(document, section)));
