import type { Json } from '../../../model/data/json';
import { checkCount, checkNesting, FileError } from '../../files/file-error';

/** The parts of Godot's small built-in types, by the type's name without its `i`. */
const PARTS = new Map([
  ['Vector2', ['x', 'y']],
  ['Vector3', ['x', 'y', 'z']],
  ['Vector4', ['x', 'y', 'z', 'w']],
  ['Rect2', ['x', 'y', 'width', 'height']]
]);

const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }));
const WORDS = new Map<string, Json>(
  Object.entries({
    true: true,
    false: false,
    null: null,
    nil: null,
    inf: 'Infinity',
    inf_neg: '-Infinity',
    '-inf': '-Infinity',
    nan: 'NaN'
  })
);

/** "#ff8000", unless the colour is brighter than that can say. */
function colour(channels: Json[]): Json {
  const shares = channels.map(Number);
  if (!shares.every((share) => share >= 0 && share <= 1)) return channels;
  const bytes = shares.map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, '0')
  );
  return `#${bytes.slice(0, shares[3] === 1 ? 3 : 4).join('')}`;
}

function built(type: string, items: Json[]): Json {
  if (type === 'Color') return colour(items);
  if (['Array', 'Dictionary', 'NodePath', 'StringName', 'Resource'].includes(type)) return items[0] ?? null;
  const [, element] = /^(?:Packed|Pool)(.*)Array$/.exec(type) ?? [];
  const parts = PARTS.get((element ?? type).replace(/i$/, ''));
  if (!parts) return items;
  const from = (start: number) => Object.fromEntries(parts.map((part, at) => [part, items[start + at] ?? 0]));
  return element ? Array.from({ length: items.length / parts.length }, (_, at) => from(at * parts.length)) : from(0);
}

/** Reads values as Godot 3 and 4 write them in a text resource, one after another. */
export class GodotValues {
  private at = 0;
  private count = 0;
  private objects = 0;

  constructor(
    private readonly text: string,
    /** Gives the value of `ExtResource(id)` or `SubResource(id)`, or nothing if there is no such resource. */
    private readonly resolve: (type: 'ExtResource' | 'SubResource', id: string) => Json | undefined
  ) {}

  get isDone(): boolean {
    this.skip();
    return this.at >= this.text.length;
  }

  refuse(cause: string): never {
    const line = this.text.slice(0, this.at).split('\n').length;
    throw new FileError(`It is not a valid Godot resource: at line ${line}, ${cause}.`);
  }

  /** Moves past `mark` if it comes next. */
  takes(mark: string): boolean {
    this.skip();
    if (!this.text.startsWith(mark, this.at)) return false;
    this.at += mark.length;
    return true;
  }

  expect(mark: string): void {
    if (!this.takes(mark)) this.refuse(`a ${mark} is missing`);
  }

  /** The name of a section, an attribute or a property. */
  name(): string {
    return this.takes('"') ? this.string() : (this.match(/[^\s=[\]"]+/y) ?? this.refuse('a name is missing'));
  }

  value(depth = 1): Json {
    checkNesting(depth);
    checkCount('values', ++this.count);
    if (this.takes('"') || this.takes('&"') || this.takes('^"') || this.takes('@"')) return this.string();
    if (this.takes('[')) return this.until(']', () => this.value(depth + 1));
    if (this.takes('{')) return this.dictionary('}', depth);
    const digits = this.match(/-?\d+(\.\d*)?(e[+-]?\d+)?/iy);
    if (digits)
      return Math.abs(Number(digits)) > Number.MAX_SAFE_INTEGER && !/[.e]/i.test(digits) ? digits : Number(digits);
    const word = this.match(/-?[A-Za-z_]\w*/y) ?? this.refuse('a value is missing');
    if (WORDS.has(word)) return WORDS.get(word) ?? null;
    // The types in `Array[int]([1, 2])` say nothing that the items do not.
    if (this.takes('[')) this.match(/[^\]\n]*\]/y);
    this.expect('(');
    if (word === 'Object') {
      this.match(/\w+,?/y);
      return this.dictionary(')', depth);
    }
    const items = this.until(')', () => this.value(depth + 1));
    if (word !== 'ExtResource' && word !== 'SubResource') return built(word, items);
    const id = typeof items[0] === 'object' ? '' : String(items[0]);
    return this.resolve(word, id) ?? this.refuse(`${word}("${id}") is not defined above`);
  }

  private dictionary(end: string, depth: number): Json {
    checkCount('objects', ++this.objects);
    const entries = this.until(end, () => {
      const key = this.value(depth + 1);
      this.expect(':');
      const parts = key && typeof key === 'object' ? Object.values(key) : [key];
      // A key such as Vector2i(1, 2) is "1, 2".
      if (parts.some((part) => part && typeof part === 'object')) this.refuse('a key holds lists or resources');
      return [parts.join(', '), this.value(depth + 1)];
    });
    return Object.fromEntries(entries);
  }

  private until<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.takes(end)) {
      items.push(read());
      if (this.takes(end)) break;
      this.expect(',');
    }
    return items;
  }

  /** The rest of a string whose opening quote has been read. It may run over lines. */
  private string(): string {
    const { text, at: start } = this;
    let end = start;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) this.refuse('a closing quote is missing');
    this.at = end + 1;
    return text
      .slice(start, end)
      .replaceAll('\r\n', '\n')
      .replace(/\\(u[\da-fA-F]{4}|U0[\da-fA-F]{5}|[^])/g, (_, code: string) =>
        code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? code)
      );
  }

  /** Moves past spaces and comments. */
  private skip(): void {
    do this.match(/\s*/y);
    while (this.match(/;.*/y));
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }
}
