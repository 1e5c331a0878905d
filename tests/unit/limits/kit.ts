import fc from 'fast-check';
import { FileError } from '../../../src/lib/formats/files/file-error';
import { isObject, type Json } from '../../../src/lib/model/data/json';
import { Refusal } from '../../../src/lib/model/editing/draft';

/** The result, or nothing for a clean refusal. Any other error is thrown on. */
export async function unlessRefused<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileError || error instanceof Refusal) return undefined;
    throw error;
  }
}

export const AWKWARD_IDS = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'valueOf', 'prototype'];

export const WORDS = [
  ...AWKWARD_IDS,
  ...['', ' ', ':', 'a:b:c', 'core:', 'core:Spell', 'core:Effect', 'core:health', '$class', '$base', '$id', '$add'],
  ...['$append', '$edit', '$remove', 'extends', 'includes', 'list', 'keys', 'computed', 'default', 'object', 'ref'],
  ...['1d0', '99999d6', '1/0', '((', '@', '1e999', '-0', '1,5', '50%', 'NaN', 'true', '{', '[1]', '"', '\ud800', '火']
];

const ODD_VALUES: Json[] = [null, true, 0, -1, 0.5, 1e308, 2 ** 32, [], {}, [null], [[]], [{}], { $add: 1 }, ...WORDS];

type Holder = Record<string, Json>;

function placesIn(value: Json): [Holder, string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    [value as Holder, key] as [Holder, string],
    ...placesIn(item)
  ]);
}

const pick = fc.noBias(fc.nat());
const edits = (kinds: number) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(kinds - 1)), pick, pick), { minLength: 1, maxLength: 6 });

/** Sound data with a few things wrong, which gets much further than random data does. */
export const damagedJson = (sound: Json): fc.Arbitrary<Json> =>
  edits(6).map((steps) => {
    const copy = JSON.parse(JSON.stringify(sound)) as Json;
    for (const [kind, here, there] of steps) {
      const places = placesIn(copy);
      if (!places.length) break;
      const [[holder, key], [other, otherKey]] = [places[here % places.length], places[there % places.length]];
      const put = (name: string, value: Json) =>
        Object.defineProperty(holder, name, {
          value: structuredClone(value),
          enumerable: true,
          writable: true,
          configurable: true
        });
      if (kind === 0) put(key, other[otherKey]);
      else if (kind === 1) put(key, otherKey);
      else if (kind === 2 && isObject(holder)) Reflect.deleteProperty(holder, key);
      else if (kind === 3 && isObject(holder)) put(WORDS[there % WORDS.length], holder[key]);
      else put(key, ODD_VALUES[there % ODD_VALUES.length]);
    }
    return copy;
  });

export const damagedText = (sound: string, scraps: string[]): fc.Arbitrary<string> =>
  edits(4).map((steps) =>
    steps.reduce((text, [cut, here, which]) => {
      const at = here % (text.length + 1);
      return text.slice(0, at) + (cut === 3 ? '' : scraps[which % scraps.length]) + text.slice(at + cut);
    }, sound)
  );

export const damagedBytes = (sound: Uint8Array): fc.Arbitrary<Uint8Array> =>
  edits(12).map((steps) =>
    steps.reduce((bytes, [kind, here, value]) => {
      const at = here % (bytes.length + 1);
      return kind ? bytes.fill(kind === 1 ? 255 : value % 256, at, at + (kind === 1 ? 4 : 1)) : bytes.slice(0, at);
    }, sound.slice())
  );
