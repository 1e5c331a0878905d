import type { Project } from '../change/project';
import { asText, sameJson, withKey, type JsonObject } from '../data/json';
import type { Pack } from '../data/pack';
import { isMember, RECORD_SECTIONS, renamesSince, type Rename } from '../data/renames';
import { Refusal } from '../editing/draft';
import { afterRenames } from './apply-renames';
import { localRenames, renamesFrom, stamp, versionId, versionsOf } from './history';
import { membersOf } from './members';

function recorded(older: Pack, newer: Pack): Rename[] {
  const versions = versionsOf(newer.header);
  return [
    ...(versions.size ? renamesFrom(versions, versionId(stamp(older).header)) : []),
    ...renamesSince(localRenames(older.header), localRenames(newer.header))
  ];
}

function has(pack: Pack, { kind, of = '' }: Rename, id: string): boolean {
  return isMember(kind) ? membersOf(pack, kind, of).has(id) : !!pack[RECORD_SECTIONS[kind]].get(id);
}

/** For files without a history: a record that is gone and a new one are the same if only their ids or names tell them apart. */
function evident(older: Pack, newer: Pack): Rename[] {
  const onlyIn = (pack: Pack, other: Pack) => [...pack.instances].filter(([id]) => !other.instances.get(id));
  const [gone, added] = [onlyIn(older, newer), onlyIn(newer, older)];
  // A class and a name alone say too little: Sword is not Axe renamed.
  const values = (raw: JsonObject) => (Object.keys(raw).length > 2 ? withKey(raw, 'name', undefined) : undefined);
  const isSame = (a: JsonObject, b: JsonObject) =>
    (!!asText(a.name) && a.name === b.name && a.$class === b.$class) || (!!values(a) && sameJson(values(a), values(b)));
  if (gone.length * added.length > 1e5) return [];
  return gone.flatMap(([from, raw]) => {
    const found = added.filter(([, other]) => isSame(raw, other));
    const isOnly = found.length === 1 && gone.filter(([, other]) => isSame(other, found[0][1])).length === 1;
    return isOnly ? { kind: 'instance' as const, from, to: found[0][0] } : [];
  });
}

/**
 * An older version of a project with the ids that its things have in a newer one, so that the two can be compared.
 * `formerIds` gives the id that each renamed record had.
 */
export function followRenames(older: Project, newer: Project): { project: Project; formerIds: Map<string, string> } {
  let project = older;
  const formerIds = new Map<string, string>();
  for (const [id, now] of newer.packs) {
    if (!older.packs.has(id)) continue;
    const current = () => project.packs.get(id) as Pack;
    const follow = (rename: Rename) => {
      const { kind, from, to } = rename;
      // The older version may have come after the rename, or before the thing was made.
      if (!has(current(), rename, from) || has(current(), rename, to)) return;
      if (has(now, rename, from) && !has(now, rename, to)) return;
      try {
        project = afterRenames(project, id, [rename]);
      } catch (error) {
        if (error instanceof Refusal) return;
        throw error;
      }
      if (kind !== 'instance') return;
      formerIds.set(`${id}:${to}`, formerIds.get(`${id}:${from}`) ?? `${id}:${from}`);
      formerIds.delete(`${id}:${from}`);
    };
    recorded(older.packs.get(id) as Pack, now).forEach(follow);
    evident(current(), now).forEach(follow);
  }
  return { project, formerIds };
}
