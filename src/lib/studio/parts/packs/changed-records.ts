import { groupBy } from '$lib/model/change/change';
import { nameOfPack, type Project } from '$lib/model/change/project';
import { humanise } from '$lib/model/data/ids';
import type { Pack } from '$lib/model/data/pack';
import { idAfter, isMember, OWNERS, RECORD_SECTIONS, type Rename } from '$lib/model/data/renames';
import { Table } from '$lib/model/data/table';
import { Refusal, tryOut } from '$lib/model/editing/draft';
import type { World } from '$lib/model/resolve/world';
import { packAfterRenames } from '$lib/model/sharing/apply-renames';
import { diffPacks, type Difference } from '$lib/model/sharing/diff';
import { whereOf, type RecordKey } from '$lib/model/sharing/parts';
import { Wording } from '$lib/model/sharing/wording';

/** The differences in one record, and how to word them. */
export interface ChangedRecord {
  differences: Difference[];
  wording: Wording;
}

export const ID_LABEL = 'Name in formulas and files';

const KINDS: Record<RecordKey['section'], string | undefined> = {
  pack: 'Pack',
  instances: undefined,
  classes: 'Class',
  enums: 'Set of choices',
  rules: 'Rule',
  patches: 'Patch',
  $translations: 'Translation'
};

export const kindOf = ({ differences: [first], wording }: ChangedRecord): string | undefined =>
  KINDS[first.section] ?? wording.classOf(first)?.name;

/** A patch that only `other` has is compared with an empty one, so that the values that it sets are listed. */
const withEmptyPatches = (pack: Pack, other: Pack): Pack => ({
  ...pack,
  patches: Table.of(Object.fromEntries([...Array.from(other.patches, ([key]) => [key, {}]), ...pack.patches]))
});

function changedInPack(world: World, before: Pack, after: Pack, more: Difference[] = []): ChangedRecord[] {
  const wording = new Wording(world, [after, before]);
  const records = groupBy(
    [...diffPacks(withEmptyPatches(before, after), after), ...more],
    ({ section, key }) => `${section} ${key}`
  );
  return Array.from(records.values(), (differences) => ({ differences, wording }));
}

/** A renamed thing is shown as itself with another id, and not as one removed and one added. */
export function changedInUpdate(world: World, before: Pack, after: Pack, renames: Rename[]): ChangedRecord[] {
  const renamed = tryOut(world, () => packAfterRenames(world.project, before, renames));
  if (renamed instanceof Refusal) return changedInPack(world, before, after);
  const ids = renames.flatMap(({ kind, of = '', from, to }): Difference[] => {
    const owner = isMember(kind) ? OWNERS[kind] : kind;
    const key = isMember(kind) ? (idAfter(renames, owner, of) ?? of) : to;
    const record = { section: RECORD_SECTIONS[owner], key };
    const raw = after[record.section].get(key);
    const words = [isMember(kind) ? `${humanise(to)} › ${ID_LABEL}` : ID_LABEL];
    return raw ? [{ ...whereOf(record, raw), path: ['$id'], words, before: from, after: to }] : [];
  });
  return changedInPack(world, renamed, after, ids);
}

/** What has changed from `older` to the world's project. A pack that only one of them has is one record. */
export function changedSince(world: World, older: Project): ChangedRecord[] {
  const { project } = world;
  return [...new Map([...older.packs, ...project.packs])].flatMap(([key, pack]) => {
    const [before, after] = [older.packs.get(key), project.packs.get(key)];
    if (before && after) return changedInPack(world, before, after);
    const where = whereOf({ section: 'pack', key }, { name: nameOfPack(after ? project : older, key) });
    const differences = [{ ...where, before: before?.header, after: after?.header }];
    return { differences, wording: new Wording(world, [pack]) };
  });
}
