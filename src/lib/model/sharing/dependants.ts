import { changeBetween } from '../change/between';
import { recordEdits, type RecordEdit } from '../change/change';
import { isLocked, projectOfPacks, type Project, type Settings } from '../change/project';
import { bareId, packOf } from '../data/ids';
import { asObject, sameJson, withKey, type JsonObject } from '../data/json';
import { packName, type Pack } from '../data/pack';
import { idAfter, type Rename } from '../data/renames';
import { Refusal, type Draft } from '../editing/draft';
import { World } from '../resolve/world';
import { joinWords } from '../wording/words';
import { afterRenames } from './apply-renames';

/** A patch that would stop applying, in whole or in part, once the pack that it patches is updated. */
interface StrandedPatch {
  pack: string;
  record: string;
  cause: string;
  /** Whether applying the update's renames makes the whole patch apply again. */
  isMendable: boolean;
}

/** What an update does to the packs that are built on the updated one. */
export interface UpdateImpact {
  patches: StrandedPatch[];
  /** What following the renames writes in the packs that can be edited: patches, variants, references and formulas. */
  edits: RecordEdit[];
  /** The saved views and what is remembered of sheets, with the new ids. */
  settings: Pick<Settings, 'views' | 'sheets'>;
}

/**
 * Infers renames for a file with no history: a patched record is gone, and exactly one new record has the same
 * content, or the same name and class.
 */
function likelyRenames(project: Project, before: Pack, after: Pack, known: Rename[]): Rename[] {
  const patched = new Set([...project.packs.values()].flatMap(({ patches }) => [...patches].map(([id]) => id)));
  const unnamed = (raw: JsonObject) => withKey(raw, 'name', undefined);
  const isGone = (key: string) => !after.instances.has(key) && idAfter(known, 'instance', key) === key;
  const gone = [...before.instances].filter(([key]) => isGone(key) && patched.has(`${before.header.id}:${key}`));
  const isNew = (key: string) => !before.instances.has(key) && !known.some(({ to }) => to === key);
  const added = gone.length ? [...after.instances].filter(([key]) => isNew(key)) : [];
  const likely = gone.flatMap(([from, raw]): Rename[] => {
    const doubles = added.filter(
      ([, other]) =>
        sameJson(unnamed(raw), unnamed(other)) || (!!raw.name && raw.name === other.name && raw.$class === other.$class)
    );
    return doubles.length === 1 ? [{ kind: 'instance', from, to: doubles[0][0] }] : [];
  });
  return likely.filter((rename) => likely.every((other) => other === rename || other.to !== rename.to));
}

/** The parts of a pack's patch that have nothing to apply to, in words. */
function lostParts(before: World, after: World, pack: string, id: string, was = id): string[] {
  const [old, now] = [before.instance(was), after.instance(id)];
  if (!old || !now) return [];
  const faults = (entity: typeof old, key: string) =>
    [...entity.stack()]
      .flatMap(({ layer }) => (layer.site.pack === pack && layer.faults) || [])
      .filter((fault) => fault.key === key).length;
  return Object.keys(asObject(after.project.packs.get(pack)?.patches.get(id))).flatMap((key) => {
    const field = old.cls.fields.get(key);
    return field && (!now.cls.fields.has(key) || faults(now, key) > faults(old, key)) ? field.name : [];
  });
}

/** `renames` lead from the project's version of the pack to `next`. */
export function impactOfUpdate(project: Project, next: Pack, known: Rename[]): UpdateImpact {
  const { id } = next.header;
  const ours = project.packs.get(id) as Pack;
  if (project.packs.size === 1 && !known.length) return { patches: [], edits: [], settings: {} };
  const renames: Rename[] = [];
  let renamed: Project = { ...project, settings: { ...project.settings, locked: [], off: [] } };
  for (const rename of [...known, ...likelyRenames(project, ours, next, known)]) {
    try {
      renamed = afterRenames(renamed, id, [rename]);
      renames.push(rename);
    } catch (error) {
      // The patches that needed this rename are reported as stranded.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  const followed = renamed.packs;
  const { views, sheets } = renamed.settings;
  const settings = { ...(views && { views }), ...(sheets && { sheets }) };
  const edits = recordEdits(changeBetween(project, { ...project, packs: followed })).filter(
    ({ pack }) => pack !== id && !isLocked(project, pack)
  );
  const worldOf = (packs: Project['packs'], pack: Pack) =>
    new World(projectOfPacks('', [...new Map(packs).set(id, pack).values()]));
  const [before, left, mended] = [worldOf(project.packs, ours), worldOf(project.packs, next), worldOf(followed, next)];

  const patches = [...project.packs].flatMap(([pack, { header, patches }]) =>
    [...patches].flatMap(([target]): StrandedPatch[] => {
      if (packOf(target) !== id || !before.instance(target)) return [];
      const key = idAfter(renames, 'instance', bareId(target));
      const moved = `${id}:${key}`;
      const entry = { pack: packName(header), record: before.nameOf(target) };
      if (!key || !next.instances.has(key)) return [{ ...entry, cause: 'The record is removed.', isMendable: false }];
      const lost = lostParts(before, mended, pack, moved, target);
      const isRewritten = moved !== target || !sameJson(patches.get(target), followed.get(pack)?.patches.get(moved));
      const renamedFields = lostParts(before, left, pack, target).filter((name) => !lost.includes(name));
      const causes = [
        moved !== target &&
          `It is renamed to ${asObject(next.instances.get(key)).name ?? mended.nameOf(moved)} (${key}).`,
        moved === target && isRewritten && `${joinWords(renamedFields) || 'Something that it uses'} is renamed.`,
        lost.length > 0 && `What it changes in ${joinWords(lost)} is removed.`
      ].filter(Boolean);
      const isMendable = !lost.length && !isLocked(project, pack);
      return causes.length ? [{ ...entry, cause: causes.join(' '), isMendable }] : [];
    })
  );
  return { patches: patches.sort((a, b) => a.record.localeCompare(b.record)), edits, settings };
}

export function writeImpact(draft: Draft, { edits, settings }: UpdateImpact, inOtherPacks = true): void {
  draft.updateSettings(settings);
  for (const { pack, section, key, after } of inOtherPacks ? edits : []) draft.write(pack, section, key, after);
}
