import gt from 'semver/functions/gt.js';
import valid from 'semver/functions/valid.js';
import { asObject, isObject, sameJson, type Json } from '../data/json';
import { buildPack, type Pack, type PackHeader } from '../data/pack';
import { Table } from '../data/table';
import { recordKeys } from './diff';
import { lineUp } from './list-items';
import { comparable, itemsById, partsOf, sameOrder, stepInto, storable, whereOf, type Where } from './parts';

export type Side = 'ours' | 'theirs';
/** `both` and `one` answer whether two things under one id are the same thing. */
export type Choice = Side | 'both' | 'one';
export type Choices = ReadonlyMap<string, Choice>;

/** Something that both sides changed, each in its own way, or of which it is not known which side changed it. */
export interface Conflict extends Where {
  id: string;
  /** A `value`, the `id` of something that both renamed, or the `identity` of two things under one id. */
  about: 'value' | 'id' | 'identity';
  /** Absent too where the possible bases disagree. */
  base?: Json;
  ours?: Json;
  theirs?: Json;
}

type Version = Json | undefined;
type Parts = Map<string, Json>;

/** The keys of `lead` in order, with each key that only `other` has inserted after its predecessor there. */
function interleave(lead: Parts, other: Parts): string[] {
  const keys = [...lead.keys()];
  let at = 0;
  for (const key of other.keys()) at = lead.has(key) ? keys.indexOf(key) + 1 : (keys.splice(at, 0, key), at + 1);
  return keys;
}

/** Two things that each side made by itself, and that merely share an id, must not be blended. */
function areOneThing(bases: Version[], ours: Version, theirs: Version): boolean {
  const [mine, other] = [asObject(ours), asObject(theirs)];
  const isNew = bases.length > 0 && bases.every((base) => base === undefined);
  return mine.$class === other.$class && (!isNew || mine.name === other.name);
}

/** The parts of ours, of theirs and of each base. */
function partsIn(bases: Version[], ours: Version, theirs: Version): Parts[] | undefined {
  const versions = [ours, theirs, ...bases.map((base) => base ?? (Array.isArray(ours) ? [] : {}))];
  if (!versions.every((version) => Array.isArray(version))) return partsOf(versions);
  const byId = itemsById(versions);
  const [mine, other, base, ...rest] = versions;
  if (byId || !base || !rest.every((each) => sameJson(each, base))) return byId;
  const lists = lineUp(base, mine, other);
  return lists && [lists[1], lists[2], lists[0]];
}

class Merger {
  readonly conflicts: Conflict[] = [];

  constructor(private readonly choices: Choices) {}

  /** Takes one side's value without a conflict only if the other side is unchanged from every base. */
  merge(where: Where, bases: Version[], ours: Version, theirs: Version): Version {
    const isUntouched = (side: Version) => bases.length > 0 && bases.every((base) => sameJson(base, side));
    if (sameJson(ours, theirs) || isUntouched(theirs)) return ours;
    if (isUntouched(ours)) return theirs;
    if (where.section === 'pack' && where.path.join() === 'version' && valid(String(ours)) && valid(String(theirs)))
      return gt(String(ours), String(theirs)) ? ours : theirs;
    const isList = Array.isArray(ours);
    const mayBlend = areOneThing(bases, ours, theirs) || (where.section === 'pack' && !where.path.length);
    // A translation and the text that it was made from must stay together.
    const parts = mayBlend && where.section !== '$translations' && partsIn(bases, ours, theirs);
    if (!parts) return this.settle(where, bases, ours, theirs);

    const [mine, other, ...was] = parts;
    const keys = isList ? this.order(where, was, mine, other) : interleave(mine, other);
    const entries = keys.flatMap((key): [string, Json][] => {
      const inner = stepInto(where, key, isList ? (mine.get(key) ?? other.get(key)) : undefined);
      const earlier = was.map((base) => base.get(key));
      const value = this.merge(inner, earlier, mine.get(key), other.get(key));
      return value === undefined ? [] : [[key, value]];
    });
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  private order(where: Where, bases: Parts[], ours: Parts, theirs: Parts): string[] {
    const [mine, other] = [interleave(ours, theirs), interleave(theirs, ours)];
    if (sameOrder(ours, theirs)) return mine;
    const onlyMoved = (side: Parts, still: Parts) =>
      bases.length > 0 && bases.every((base) => sameOrder(base, still) && !sameOrder(base, side));
    if (onlyMoved(ours, theirs)) return mine;
    if (onlyMoved(theirs, ours)) return other;
    const place = { ...where, words: [...where.words, 'Order'] };
    const orders = bases.map((base) => [...base.keys()]);
    return this.settle(place, orders, mine, other) as string[];
  }

  private settle(where: Where, bases: Version[], ours: Version, theirs: Version): Version {
    const id = JSON.stringify([where.section, where.key, ...where.path]);
    const base = bases.every((each) => sameJson(each, bases[0])) ? bases[0] : undefined;
    this.conflicts.push({ ...where, id, about: 'value', base, ours, theirs });
    return this.choices.get(id) === 'theirs' ? theirs : ours;
  }
}

/**
 * Both sides' edits since the `bases`, which are all the versions that they may have grown from. With none, each
 * difference is a conflict. A conflict with no choice keeps ours.
 */
export function mergePacks(
  bases: Pack[],
  ours: Pack,
  theirs: Pack,
  choices: Choices = new Map()
): { pack: Pack; conflicts: Conflict[] } {
  const merger = new Merger(choices);
  const [header, ...records] = recordKeys([ours, theirs]).map((record) => {
    const [mine, other, ...was] = [ours, theirs, ...bases].map((pack) => comparable(pack, record));
    return { ...record, merged: merger.merge(whereOf(record, mine ?? other), was, mine, other) };
  });
  const pack = buildPack(header.merged as PackHeader, (wanted) =>
    Table.empty.with(
      records.flatMap(({ section, key, merged }) =>
        section === wanted && isObject(merged) ? [[key, storable(wanted, merged)] as const] : []
      )
    )
  );
  return { pack, conflicts: merger.conflicts };
}

/** Both sides' edits of one value. Where they conflict, ours stands. */
export const mergeValues = (base: Version, ours: Version, theirs: Version): Version =>
  new Merger(new Map()).merge(whereOf({ section: 'instances', key: '' }, undefined), [base], ours, theirs);
