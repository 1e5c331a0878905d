import type { Version } from '$lib/lab/impact/version';
import { packFromText, projectToText } from '$lib/model/change/page-text';
import { nameOfPack, type Project } from '$lib/model/change/project';
import type { Pack } from '$lib/model/data/pack';
import type { SnapshotRow } from '$lib/storage/database';
import { migrateProject } from '$lib/storage/projects';
import type { Snapshots } from '$lib/storage/snapshots';
import type { StoredProject } from '$lib/storage/stored-project';
import type { Studio } from '../../state/studio.svelte';
import { changedSince } from './changed-records';

/** What the project is compared with. */
export interface Older {
  /** A snapshot's number, or something new for each file that is opened. */
  key: string;
  name: string;
  /** When the snapshot was taken, if it has no name of its own. */
  time?: number;
  project: Project;
  version: Version;
}

type Source = Omit<Older, 'version'>;

/** An older version that is kept in the browser. */
export interface Kept {
  key: string;
  name: string;
  time?: number;
  read(): Promise<Source>;
}

export async function olderOf(studio: Studio, source: Source): Promise<Older> {
  const text = projectToText(source.project);
  return { ...source, version: await studio.analyst.ask(async (api) => api.olderVersion(text)) };
}

const withPack = (project: Project, pack: Pack): Project => ({
  ...project,
  packs: new Map(project.packs).set(pack.header.id, pack)
});

function keptSnapshot(snapshots: Snapshots, row: SnapshotRow): Kept {
  const [key, { name, time, named }] = [String(row.number), row];
  const read = async () => ({
    key,
    name,
    time: named ? undefined : time,
    project: migrateProject(await snapshots.read(row))
  });
  return { key, name, time, read };
}

export const fromSnapshot = async (studio: Studio, snapshots: Snapshots, row: SnapshotRow): Promise<Older> =>
  olderOf(studio, await keptSnapshot(snapshots, row).read());

/** The project as it is, with the file in place of the pack of the same id. */
export async function fromFile(studio: Studio, file: File): Promise<Older> {
  const read = await studio.analyst.ask(async (api) => api.readFile(file));
  if (read.kind !== 'pack') throw new Error(`${file.name} is not a pack file.`);
  const pack = packFromText(read.text);
  const { project } = studio.world;
  const { id } = pack.header;
  if (!project.packs.has(id))
    throw new Error(
      `${file.name} holds the pack “${id}”, which this project does not have. Open an older copy of one that it has.`
    );
  return olderOf(studio, { key: `file ${Date.now()}`, name: file.name, project: withPack(project, pack) });
}

/**
 * What patch notes can start from. `likely` has the best starts first: the latest named snapshot, the last export, and
 * then the oldest snapshot, since one is taken just before the first edit.
 */
export async function keptVersions(
  studio: Studio,
  { snapshots, versions }: StoredProject
): Promise<{ all: Kept[]; likely: Kept[] }> {
  const { project } = studio.world;
  const { home } = project.settings;
  const rows = await snapshots.list();
  const sent = (await versions.list(home, project.settings)).findLast(({ isSent }) => isSent);
  const about = { key: 'export', name: `the last export of ${nameOfPack(project, home)}` };
  const exported = sent ? [{ ...about, read: async () => ({ ...about, project: withPack(project, sent) }) }] : [];
  const kept = (some: SnapshotRow[]) => some.map((row) => keptSnapshot(snapshots, row));
  return {
    all: [...exported, ...kept(rows)],
    likely: [...kept(rows.filter(({ named }) => named).slice(0, 1)), ...exported, ...kept(rows.slice(-1))]
  };
}

/** The first of these that differs from the project, or else the first. */
export async function firstChanged(studio: Studio, kept: Kept[]): Promise<Source | undefined> {
  for (const each of kept) {
    const source = await each.read();
    if (changedSince(studio.world, source.project).length) return source;
  }
  return kept.at(0)?.read();
}
