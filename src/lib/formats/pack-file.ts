import { compareIds, isId } from '../model/ids';
import { isObject, own, type Json, type JsonObject, type Path } from '../model/json';
import { PACK_FORMAT, SECTIONS, type PackDocument } from '../model/pack';
import { shorten } from '../model/words';
import { checkCount, FileError } from './file-error';
import { isKnownFormat, migratePack } from './migrations';

const show = (value: Json) => shorten(JSON.stringify(value), 40);

/** Checks just enough for a pack to be stored and written back whole. Faults in its content are problems, not refusals. */
export function asPackDocument(json: Json): PackDocument {
  if (!isObject(json)) {
    throw new FileError(
      `It is not a Spellwright pack: it holds ${Array.isArray(json) ? 'a list' : show(json)}, where a pack is an object.`
    );
  }
  const { format, id, version } = json;
  if (format === undefined) throw new FileError('It is not a Spellwright pack: it has no "format".');
  if (typeof format === 'number' && Number.isInteger(format) && format > PACK_FORMAT) {
    throw new FileError(
      `It is in pack format ${format}, which needs a newer Spellwright. This one reads format ${PACK_FORMAT}.`
    );
  }
  if (!isKnownFormat(format))
    throw new FileError(`It is not a Spellwright pack: its "format" is ${show(format)}, not ${PACK_FORMAT}.`);
  if (id === undefined) throw new FileError('The pack has no "id".');
  if (typeof id !== 'string' || !isId(id)) {
    throw new FileError(
      `The pack's "id" is ${show(id)}, but must be letters, digits and _, and not start with a digit.`
    );
  }
  if (id === 'core') throw new FileError('The pack\'s "id" is "core", which is the built-in pack\'s.');
  if (typeof version !== 'string') throw new FileError('The pack needs a "version" in quotes, such as "1.0.0".');
  let count = 0;
  for (const section of SECTIONS) {
    const records = own(json, section);
    if (records === undefined) continue;
    if (!isObject(records)) throw new FileError(`"${section}" must be an object, from ids to records.`);
    for (const key of Object.keys(records)) {
      checkCount('records', ++count);
      if (!isObject(records[key]))
        throw new FileError(`"${key}" in "${section}" must be an object, but is ${show(records[key])}.`);
    }
  }
  return migratePack(json as PackDocument);
}

const HEADER_ORDER = ['$schema', 'format', 'id', 'name', 'version', 'description', 'requires', ...SECTIONS];
const RECORD_ORDER = ['$class', '$base', '$id', 'id', 'name', 'type', 'of', 'class', 'extends'];

type Line = [key: string, text: string];

function inOrder(lines: Line[], path: Path): Line[] {
  // The order of a class's fields is content: it is the order of its form.
  if (path.length === 3 && path[0] === 'classes' && path[2] === 'fields') return lines;
  const first = path.length === 0 ? HEADER_ORDER : path.length === 1 ? [] : RECORD_ORDER;
  const rank = (key: string) => (first.includes(key) ? first.indexOf(key) : first.length);
  return lines.sort((a, b) => rank(a[0]) - rank(b[0]) || compareIds(a[0], b[0]));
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
  // Written before they are sorted, since a large pack is read much faster in the order in which it lies in memory.
  const entries = (object: JsonObject) =>
    Object.keys(object).map((key): Line => [key, `${JSON.stringify(key)}: ${nested(object[key], key)}`]);
  const [open, close, lines] = Array.isArray(value)
    ? ['[', ']', value.map(nested)]
    : ['{', '}', inOrder(entries(value), path).map(([, text]) => text)];
  return lines.length ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
}

/** The canonical text of a pack: the same content always gives the same bytes, with one value a line. */
export function writePack(document: PackDocument): string {
  const isEmptySection = (key: string, value: Json) =>
    SECTIONS.some((section) => section === key) && !Object.keys(value ?? {}).length;
  return `${write(Object.fromEntries(Object.entries(document).filter(([key, value]) => !isEmptySection(key, value))), [], '')}\n`;
}
