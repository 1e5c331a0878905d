import { asObject, compact, mapValues, unlessEmpty, withKey, type JsonObject } from '../data/json';
import { HISTORY, type Pack, type PackHeader } from '../data/pack';
import { fingerprint } from './fingerprint';
import { readRenames, renamesSince, writeRenames, type Rename } from '../data/renames';

/** The versions that one grew from, each with the renames made since. */
type Parents = Map<string, Rename[]>;
/** A version and all its ancestors, by id. */
export type Versions = Map<string, Parents>;

export function versionsOf(header: PackHeader): Versions {
  const written = Object.entries(asObject(asObject(header[HISTORY]).versions));
  return new Map(
    written.map(([id, parents]) => [id, new Map(Object.entries(mapValues(asObject(parents), readRenames)))])
  );
}

/** Renames made in this project since the pack was last imported. An export moves them into its versions. */
export const localRenames = (header: PackHeader): Rename[] => readRenames(asObject(header[HISTORY]).renamed);

function withHistory(pack: Pack, versions: Versions, renamed: Rename[] = []): Pack {
  const written = [...versions].map(([id, parents]) => [id, mapValues(Object.fromEntries(parents), writeRenames)]);
  const history = compact({
    versions: unlessEmpty(Object.fromEntries(written) as JsonObject),
    renamed: unlessEmpty(writeRenames(renamed))
  });
  return { ...pack, header: withKey(pack.header, HISTORY, unlessEmpty(history)) as PackHeader };
}

export const withHistoryOf = (pack: Pack, { header }: Pack): Pack =>
  withHistory(pack, versionsOf(header), localRenames(header));

/** Those of `ids` that none of the others grew from. With each version, `ids` must hold its ancestors. */
export function latestOf(versions: Versions, ids = [...versions.keys()]): string[] {
  const parents = new Set(ids.flatMap((id) => [...(versions.get(id)?.keys() ?? [])]));
  return ids.filter((id) => !parents.has(id));
}

/** The version id of a pack that `stamp` returned. */
export const versionId = (header: PackHeader): string => latestOf(versionsOf(header))[0];

/**
 * Gives a pack a version id ("stamps" it). A pack that is unchanged since its latest version keeps that id; one that
 * was edited, even by hand, becomes a child of it. `ancestors` are stamped versions that it descends from, besides
 * those in its history.
 */
export function stamp(pack: Pack, ancestors: PackHeader[] = []): Pack {
  const versions: Versions = new Map([pack.header, ...ancestors].flatMap((header) => [...versionsOf(header)]));
  const latest = latestOf(versions);
  const renamed = localRenames(pack.header);
  const isUnchanged =
    latest.length === 1 && fingerprint(pack, [...(versions.get(latest[0])?.keys() ?? [])]) === latest[0];
  if (!isUnchanged) {
    const renamedBy = new Map(ancestors.map((header) => [versionId(header), localRenames(header)]));
    const parents = latest.map((id) => [id, renamesSince(renamedBy.get(id) ?? [], renamed)] as const);
    versions.set(fingerprint(pack, latest), new Map(parents));
  }
  return withHistory(pack, versions, renamed);
}

/** A stamped pack as its file holds it. A first version needs no history, since its id is a hash of its content. */
export function forExport(stamped: Pack): Pack {
  const versions = versionsOf(stamped.header);
  return withHistory(stamped, versions.size > 1 ? versions : new Map());
}

/** The renames on the way from an ancestor to the latest version. None if it is no ancestor. */
export function renamesFrom(versions: Versions, ancestor: string): Rename[] {
  const ways = new Map(latestOf(versions).map((id): [string, Rename[]] => [id, []]));
  for (const [id, later] of ways) {
    if (id === ancestor) return later;
    for (const [parent, renames] of versions.get(id) ?? [])
      if (!ways.has(parent)) ways.set(parent, [...renames, ...later]);
  }
  return [];
}

/** A merge's result, as a child of both stamped sides. Each comes with the renames that the merge made in it. */
export function stampMerge(merged: Pack, sides: [side: Pack, renames: Rename[]][]): Pack {
  const versions: Versions = new Map(sides.flatMap(([{ header }]) => [...versionsOf(header)]));
  const latest = latestOf(versions);
  const parents: Parents = new Map(sides.map(([{ header }, renames]) => [versionId(header), renames]));
  const isOneSide = sides.some(
    ([side]) => latest.join() === versionId(side.header) && fingerprint(side) === fingerprint(merged)
  );
  if (!isOneSide) versions.set(fingerprint(merged, [...parents.keys()]), parents);
  return withHistory(merged, versions);
}
