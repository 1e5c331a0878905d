import { CST, isAlias, isMap, isScalar, isSeq, Lexer, parseAllDocuments, type Scalar, type YAMLMap } from 'yaml';
import { checkCount, checkNesting, FileError } from '../../files/file-error';

/** The parser needs far more memory for a value than JSON's does, so they are counted first. */
function checkExtent(text: string): void {
  let [count, depth] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') checkNesting(++depth);
    else if (token === ']' || token === '}') depth--;
    if (token === CST.SCALAR || /^(?:[[{"'*#?]|-(?:--)?$)/.test(token)) checkCount('keys and values in YAML', ++count);
  }
}

/** A number that would lose its leading zeros or its last digits stays as it is written. */
function scalarValue({ value, source = '' }: Scalar): unknown {
  const isInexact =
    typeof value === 'number' && (/^0\d/.test(source) || (/^-?\d+$/.test(source) && !Number.isSafeInteger(value)));
  return isInexact ? source : value;
}

/**
 * The documents in a YAML text. An alias shares its anchor's value, so pass the result through `plainJson`.
 * With `asText`, every scalar is text. The library's own conversion refuses an anchor that is used 100 times.
 */
export function parseYaml(source: string, asText = false): unknown[] {
  const text = source.replace(/\r\n?/g, '\n');
  checkExtent(text);
  const refuse = (offset: number, cause: string): never => {
    throw new FileError(`It is not valid YAML: at line ${text.slice(0, offset).split('\n').length}, ${cause}.`);
  };
  const anchors = new Map<string, unknown>();
  let merged = 0;

  function objectOf({ items, tag, range }: YAMLMap, depth: number): object {
    const [entries, inherited] = [new Map<string, unknown>(), new Map<string, unknown>()];
    for (const pair of items) {
      const [written, value] = [valueOf(pair.key, depth), valueOf(pair.value, depth)];
      const offset = (isScalar(pair.key) ? pair.key.range : range)?.[0] ?? 0;
      if (written && typeof written === 'object') refuse(offset, 'a key is a list or a map');
      const key = isScalar(pair.key) ? (pair.key.source ?? '') : String(written);
      if (key === '<<') {
        for (const base of [value].flat())
          for (const [name, item] of Object.entries(base ?? {})) {
            checkCount('values', ++merged);
            if (!inherited.has(name)) inherited.set(name, item);
          }
      } else if (entries.has(key) && !asText) refuse(offset, `the key "${key}" is used a second time`);
      else entries.set(key, value);
    }
    // A game's own tag, as in `!Heal { amount: 3 }`, says what kind of thing this is.
    if (tag?.startsWith('!') && !entries.has('tag')) inherited.set('tag', tag.slice(1));
    return Object.fromEntries([...inherited, ...entries]);
  }

  function valueOf(node: unknown, depth: number): unknown {
    checkNesting(depth);
    if (isAlias(node))
      return anchors.has(node.source)
        ? anchors.get(node.source)
        : refuse(node.range?.[0] ?? 0, `*${node.source} has no anchor above it`);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
    const value = isScalar(node)
      ? scalarValue(node)
      : isSeq(node)
        ? node.items.map((item) => valueOf(item, depth + 1))
        : objectOf(node, depth + 1);
    if (node.anchor) anchors.set(node.anchor, value);
    return value;
  }

  const options = {
    schema: asText ? 'failsafe' : 'core',
    uniqueKeys: false,
    prettyErrors: false,
    merge: false,
    resolveKnownTags: false
  };
  try {
    return parseAllDocuments(text, options).map(({ errors: [error], contents }) => {
      if (!error) return valueOf(contents, 0);
      if (error.code === 'RESOURCE_EXHAUSTION') checkNesting(Infinity);
      return refuse(
        error.pos[0],
        error.message.replace(/^./, (first) => first.toLowerCase())
      );
    });
  } catch (error) {
    // The parser calls itself for each level.
    if (error instanceof RangeError) checkNesting(Infinity);
    throw error;
  }
}
