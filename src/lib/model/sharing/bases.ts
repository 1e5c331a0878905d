import { sameJson } from '../data/json';
import type { Pack } from '../data/pack';
import { diffPacks, type Difference } from './diff';
import { sameContent } from './fingerprint';
import { latestOf, localRenames, renamesFrom, stamp, versionId, versionsOf } from './history';
import { membersOf } from './members';
import { idAfter, isMember, RECORD_SECTIONS, renamesSince, type Rename } from '../data/renames';

/** A version of a pack that was exported or imported, stamped. */
export interface KeptVersion extends Pack {
  isSent: boolean;
  /**
   * Whether the project's pack descends from it. False for a version exported after an import that was later undone.
   */
  isAncestor: boolean;
}

/** A version that both sides may have grown from, and what each has renamed since. */
interface Base {
  pack: Pack;
  ours: Rename[];
  theirs: Rename[];
}

/** The two versions of a pack to merge, each with a version id, and the common ancestors that are known. */
export interface MergeInputs {
  ours: Pack;
  theirs: Pack;
  bases: Base[];
  /**
   * `recorded`: both grew from all the bases. `possible`: they grew from one of them.
   * `missing`: they grew from a version that is not kept, so the bases only say what was renamed.
   */
  certainty: 'recorded' | 'possible' | 'missing';
  /** Ours holds no work of this project's, and is simply replaced. */
  isUnedited: boolean;
  /** Theirs is an export of ours that came back. Its changes count as edits made here, and add no version. */
  isOwnExport?: boolean;
}

export interface MergeContext {
  /** Imported versions first, and within each group the newest first. */
  kept: KeptVersion[];
  isLocked?: boolean;
  /** What this project last wrote to the file, if it is a linked folder's. */
  written?: Pack;
  /** What the file was exported from, if it says. */
  exported?: Pack;
}

/** Whether `theirs` has any value as `older` had it, where `newer` changed it. */
function takesBack(older: Pack, newer: Pack, theirs: Pack): boolean {
  const placeOf = ({ section, key, path }: Difference) => JSON.stringify([section, key, path]);
  const changed = new Map(diffPacks(older, newer).map((each) => [placeOf(each), each.before]));
  return diffPacks(newer, theirs).some(
    (each) => changed.has(placeOf(each)) && sameJson(changed.get(placeOf(each)), each.after)
  );
}

/** The renames that came after a pack that has no history. One that gives an id that the pack has came before it. */
function renamesAfter(pack: Pack, renames: Rename[]): Rename[] {
  const earlier = renames.findLastIndex(({ kind, of, to }, at) => {
    const ids = isMember(kind) ? membersOf(pack, kind, of) : pack[RECORD_SECTIONS[kind]];
    return ids.has(to) && idAfter(renames.slice(0, at), kind, to, of) === to;
  });
  return earlier < 0 ? renames : renamesAfter(pack, renames.slice(earlier + 1));
}

export function findBases(own: Pack, incoming: Pack, { kept, isLocked, written, exported }: MergeContext): MergeInputs {
  if (exported) {
    const base = { pack: exported, ours: renamesAfter(exported, localRenames(own.header)), theirs: [] };
    return { ours: own, theirs: incoming, bases: [base], certainty: 'recorded', isUnedited: false, isOwnExport: true };
  }
  const ancestors = kept.filter(({ isAncestor }) => isAncestor).map(({ header }) => header);
  const [ours, theirs] = [stamp(own, ancestors), stamp(incoming)];
  const [mine, other] = [versionsOf(ours.header), versionsOf(theirs.header)];
  const baseOf = (pack: Pack): Base => {
    const id = versionId(pack.header);
    return { pack, ours: renamesFrom(mine, id), theirs: renamesFrom(other, id) };
  };
  const outside = kept.filter(({ isSent }) => !isSent);
  const cameFromOutside = (pack: Pack) => outside.some((each) => sameContent(each, pack));
  const isAsItCame = outside.length > 0 && sameContent(outside[0], ours);
  const hasRecord = versionsOf(incoming.header).size > 0;
  const common = hasRecord ? [...other.keys()].filter((id) => mine.has(id)) : [];

  if (common.length) {
    const copies = new Map([...kept, ours, theirs].map((pack) => [versionId(pack.header), pack]));
    const latest = latestOf(other, common);
    const isKept = latest.every((id) => copies.has(id));
    const bases = (isKept ? latest : common).flatMap((id) => copies.get(id) ?? []).map(baseOf);
    return { ours, theirs, bases, certainty: isKept ? 'recorded' : 'missing', isUnedited: isAsItCame && !!isLocked };
  }
  // A first version has no history, so an old copy of it looks like an update that reverts every later change.
  const mayBeOld = isAsItCame && versionsOf(outside[0].header).has(versionId(theirs.header));
  if (isAsItCame && (isLocked || (!written && !mayBeOld && kept.every(cameFromOutside))))
    return { ours, theirs, bases: [baseOf(ours)], certainty: 'recorded', isUnedited: true };

  const sides = { ours, theirs, isUnedited: false };
  if (written && !hasRecord) {
    const base = {
      pack: written,
      ours: renamesSince(localRenames(written.header), localRenames(own.header)),
      theirs: []
    };
    // Git merges our edits into the file. If the file lacks one, it may instead have been overwritten by an older copy.
    const older = outside.slice(0, 1).filter((pack) => takesBack(pack, written, theirs));
    return { ...sides, bases: [...older.map(baseOf), base], certainty: 'possible' };
  }
  return { ...sides, bases: kept.map(baseOf), certainty: kept.length && !hasRecord ? 'possible' : 'missing' };
}
