import gt from 'semver/functions/gt.js';
import valid from 'semver/functions/valid.js';
import { asObject, isObject, sameJson, type Json } from '../json';
import { buildPack, type Pack, type PackHeader } from '../pack';
import { Table } from '../table';
import { diffPacks, recordKeys } from './diff';
import { comparable, partsOf, sameOrder, stepInto, storable, whereOf, type Where } from './parts';

export type Side = 'ours' | 'theirs';

/** Something that both sides changed, each in its own way. */
export interface Conflict extends Where {
  id: string;
  base?: Json;
  ours?: Json;
  theirs?: Json;
}

type Version = Json | undefined;
type Parts = Map<string, Json>;

/** The keys of `lead` in their order, with each of the other's own keys after the one that it follows. */
function interleave(lead: Parts, other: Parts): string[] {
  const keys = [...lead.keys()];
  let at = 0;
  for (const key of other.keys()) at = lead.has(key) ? keys.indexOf(key) + 1 : (keys.splice(at, 0, key), at + 1);
  return keys;
}

/** Two things that each side made by itself, and that merely share an id, must not be blended. */
function areOneThing(base: Version, ours: Version, theirs: Version): boolean {
  const [mine, other] = [asObject(ours), asObject(theirs)];
  return mine.$class === other.$class && (base !== undefined || mine.name === other.name);
}

class Merger {
  readonly conflicts: Conflict[] = [];

  constructor(private readonly choices: ReadonlyMap<string, Side>) {}

  merge(where: Where, base: Version, ours: Version, theirs: Version): Version {
    if (sameJson(ours, theirs) || sameJson(base, theirs)) return ours;
    if (sameJson(base, ours)) return theirs;
    if (where.section === 'pack' && where.path.join() === 'version' && valid(String(ours)) && valid(String(theirs)))
      return gt(String(ours), String(theirs)) ? ours : theirs;
    const isList = Array.isArray(ours);
    const mayBlend = areOneThing(base, ours, theirs) || (where.section === 'pack' && !where.path.length);
    const parts = mayBlend && partsOf([base ?? (isList ? [] : {}), ours, theirs]);
    if (!parts) return this.settle(where, base, ours, theirs);

    const [was, mine, other] = parts;
    const keys = isList ? this.order(where, was, mine, other) : interleave(mine, other);
    const entries = keys.flatMap((key): [string, Json][] => {
      const inner = stepInto(where, key, isList ? (mine.get(key) ?? other.get(key)) : undefined);
      const value = this.merge(inner, was.get(key), mine.get(key), other.get(key));
      return value === undefined ? [] : [[key, value]];
    });
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  private order(where: Where, base: Parts, ours: Parts, theirs: Parts): string[] {
    const [mine, other] = [interleave(ours, theirs), interleave(theirs, ours)];
    if (sameOrder(ours, theirs)) return mine;
    if (sameOrder(base, ours) !== sameOrder(base, theirs)) return sameOrder(base, ours) ? other : mine;
    const place = { ...where, words: [...where.words, 'Order'] };
    return this.settle(place, [...base.keys()], mine, other) as string[];
  }

  private settle(where: Where, base: Version, ours: Version, theirs: Version): Version {
    const id = JSON.stringify([where.section, where.key, ...where.path]);
    this.conflicts.push({ ...where, id, base, ours, theirs });
    return this.choices.get(id) === 'theirs' ? theirs : ours;
  }
}

/**
 * Both sides' edits since `base`. A conflict with no choice keeps ours. Without a base, nothing counts as deleted,
 * and each value that differs is a conflict.
 */
export function mergePacks(
  base: Pack | undefined,
  ours: Pack,
  theirs: Pack,
  choices: ReadonlyMap<string, Side> = new Map()
): { pack: Pack; conflicts: Conflict[] } {
  const merger = new Merger(choices);
  const [header, ...records] = recordKeys([ours, theirs]).map((record) => {
    const [was, mine, other] = [base, ours, theirs].map((pack) => comparable(pack, record));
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

/**
 * The version that `theirs` most likely grew from, of those shared. The latest may have been a backup
 * that they never saw, and merging against it would read our edits as theirs undone. A tie goes to the first.
 */
export function commonVersion(shared: Pack[], theirs: Pack): Pack | undefined {
  if (shared.length < 2) return shared.at(0);
  const distances = shared.map((pack) => diffPacks(pack, theirs).length);
  return shared[distances.indexOf(Math.min(...distances))];
}

/** Both sides' edits of one value. Where they conflict, ours stands. */
export const mergeValues = (base: Version, ours: Version, theirs: Version): Version =>
  new Merger(new Map()).merge(whereOf({ section: 'instances', key: '' }, undefined), base, ours, theirs);
