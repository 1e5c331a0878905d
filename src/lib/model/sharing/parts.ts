import { humanise } from '../data/ids';
import { asObject, asText, isObject, type Json, type JsonObject } from '../data/json';
import { isAdjustment, NUMBER_OPERATORS } from '../resolve/merge';
import { withoutHistory, type Pack, type Section } from '../data/pack';
import { shorten } from '../wording/words';

/** A record of a pack, or with the section `pack` its header. */
export interface RecordKey {
  section: Section | 'pack';
  key: string;
}

/** A place in a record. An item of a list is named by its id where it has one. */
export interface Where extends RecordKey {
  /** The record's name. */
  name: string;
  path: string[];
  /** The path in the designer's words. */
  words: string[];
}

const OPERATOR_WORDS: Record<string, string> = { $base: 'Variant of', $class: 'Class', $edit: '', $append: 'Added' };

export function stepInto(where: Where, step: string, item?: Json): Where {
  const { name, $class } = asObject(item);
  const known = Object.hasOwn(OPERATOR_WORDS, step) ? OPERATOR_WORDS[step] : undefined;
  const word = known ?? (asText(name) || humanise(asText($class) ?? step.replace(/^\$/, '')));
  return { ...where, path: [...where.path, step], words: word ? [...where.words, word] : where.words };
}

export function whereOf({ section, key }: RecordKey, record: Json | undefined): Where {
  const { name, source } = asObject(record);
  const translated =
    section === '$translations' && asText(source) && `${shorten(String(source))} (${key.split('/')[0]})`;
  return { section, key, name: translated || asText(name) || humanise(key), path: [], words: [] };
}

/** The order of a class's fields is content, so they are compared as a list. */
export function comparable(pack: Pack | undefined, { section, key }: RecordKey): JsonObject | undefined {
  const record = section === 'pack' ? pack && withoutHistory(pack.header) : pack?.[section].get(key);
  if (section !== 'classes' || !record || !isObject(record.fields)) return record;
  const fields = Object.entries(record.fields);
  if (!fields.every(([, field]) => isObject(field))) return record;
  return { ...record, fields: fields.map(([$id, field]) => ({ ...asObject(field), $id })) };
}

export function storable(section: Section, record: JsonObject): JsonObject {
  if (section !== 'classes' || !Array.isArray(record.fields)) return record;
  const fields = record.fields.map(asObject);
  if (!fields.every(({ $id }) => typeof $id === 'string')) return record;
  return { ...record, fields: Object.fromEntries(fields.map(({ $id, ...field }) => [$id, field])) };
}

export const identityOf = (item: Json): string | undefined =>
  isObject(item) ? asText(item.$id ?? item.id) : asText(item);

/** The items of several versions of a list, if each has an id of its own. */
export function itemsById(lists: Json[][]): Map<string, Json>[] | undefined {
  const byIdentity = lists.map((list) => new Map(list.map((item) => [identityOf(item), item])));
  const isSound = byIdentity.every((map, side) => map.size === lists[side].length && !map.has(undefined));
  return isSound ? (byIdentity as Map<string, Json>[]) : undefined;
}

/** Matches items by position. Good enough to show a difference, but not to merge, since an item may have moved. */
function itemsByPlace(lists: Json[][]): Map<string, Json>[] | undefined {
  const linesUp = (list: Json[]) =>
    list.length === lists[0].length &&
    list.every((item, index) => isObject(item) && item.$class === asObject(lists[0][index]).$class);
  if (!lists.every(linesUp)) return undefined;
  return lists.map((list) => new Map(list.map((item, index) => [String(index + 1), item])));
}

const isSum = (value: JsonObject) => isAdjustment(value) && NUMBER_OPERATORS.some((key) => key in value);

/** The parts of several versions of one value, if they can be lined up with each other. */
export function partsOf(versions: (Json | undefined)[]): Map<string, Json>[] | undefined {
  if (versions.every((version) => Array.isArray(version))) return itemsById(versions) ?? itemsByPlace(versions);
  if (!versions.every(isObject) || versions.some(isSum)) return undefined;
  const filled = versions.filter((version) => Object.keys(version).length);
  if (filled.some((version) => isAdjustment(version) !== isAdjustment(filled[0]))) return undefined;
  return versions.map((version) => new Map(Object.entries(version)));
}

/** Whether the keys that both have come in the same order. */
export function sameOrder(a: Map<string, Json>, b: Map<string, Json>): boolean {
  const shared = [...b.keys()].filter((key) => a.has(key));
  return [...a.keys()].filter((key) => b.has(key)).every((key, index) => key === shared[index]);
}
