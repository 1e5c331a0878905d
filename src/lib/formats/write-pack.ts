import { compareIds } from '../model/ids';
import type { Json, JsonObject } from '../model/json';
import { headerOf, recordsOf, SECTIONS } from '../model/pack';
import type { Pack, PackDocument, PackHeader, Section } from '../model/pack';
import { TextBytes } from './text-bytes';

const HEADER_ORDER = ['$schema', 'format', 'id', 'name', 'version', 'description', 'requires', ...SECTIONS];
const RECORD_ORDER = ['$class', '$base', '$id', 'id', 'name', 'type', 'of', 'class', 'extends'];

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

function bytesOf(header: PackHeader, recordsIn: (section: Section) => Iterable<[string, JsonObject]>): Uint8Array {
  const sections = SECTIONS.map((section) => ({ section, records: new Map(recordsIn(section)) })).filter(
    ({ records }) => records.size
  );
  const out = new TextBytes(sections.reduce((sum, { records }) => sum + records.size, 0));
  const facts = Object.entries(header).map(([key, value]): [string, () => void] => [
    key,
    () => out.add(`${JSON.stringify(key)}: ${write(value, [key], '  ')}`)
  ]);
  const tables = sections.map(({ section, records }): [string, () => void] => [
    section,
    () => {
      [...records.keys()].sort().forEach((key, at) => {
        const record = write(records.get(key) as JsonObject, [section, key], '    ');
        out.add(`${at ? ',' : `"${section}": {`}\n    ${JSON.stringify(key)}: ${record}`);
      });
      out.add('\n  }');
    }
  ]);
  inOrder([...facts, ...tables], HEADER_ORDER).forEach((member, at) => {
    out.add(at ? ',\n  ' : '{\n  ');
    member();
  });
  out.add('\n}\n');
  return out.bytes;
}

/** The canonical file of a pack: the same content always gives the same bytes, with one value a line. */
export const packBytes = (pack: Pack): Uint8Array => bytesOf(pack.header, (section) => pack[section]);

/** As `packBytes`. */
export const writePack = (document: PackDocument): string =>
  new TextDecoder().decode(bytesOf(headerOf(document), (section) => recordsOf(document, section)));
