import { groupBy } from '$lib/model/change';
import type { Pack } from '$lib/model/pack';
import { diffPacks, type Difference } from '$lib/model/sharing/diff';
import { whereOf, type RecordKey } from '$lib/model/sharing/parts';
import { Wording } from '$lib/model/sharing/wording';
import { nameOfPack, type Project } from '$lib/model/project';
import type { World } from '$lib/model/world';

/** The differences in one record, and how to word them. */
export interface ChangedRecord {
  differences: Difference[];
  wording: Wording;
}

const KINDS: Record<RecordKey['section'], string | undefined> = {
  pack: 'Pack',
  instances: undefined,
  classes: 'Class',
  enums: 'Set of choices',
  rules: 'Rule',
  patches: 'Patch'
};

export const kindOf = ({ differences: [first], wording }: ChangedRecord): string | undefined =>
  KINDS[first.section] ?? wording.classOf(first)?.name;

export function changedInPack(world: World, before: Pack, after: Pack): ChangedRecord[] {
  const wording = new Wording(world, [after, before]);
  const records = groupBy(diffPacks(before, after), ({ section, key }) => `${section} ${key}`);
  return Array.from(records.values(), (differences) => ({ differences, wording }));
}

/** What would change if the world's project became `other`. A pack that only one of them has is one record. */
export function changedInProject(world: World, other: Project): ChangedRecord[] {
  const { project } = world;
  return [...new Map([...project.packs, ...other.packs])].flatMap(([key, pack]) => {
    const [before, after] = [project.packs.get(key), other.packs.get(key)];
    if (before && after) return changedInPack(world, before, after);
    const where = whereOf({ section: 'pack', key }, { name: nameOfPack(before ? project : other, key) });
    const differences = [{ ...where, before: before?.header, after: after?.header }];
    return { differences, wording: new Wording(world, [pack]) };
  });
}
