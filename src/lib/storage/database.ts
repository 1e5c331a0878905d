import { Dexie, type DBCore, type DexieOptions, type Table } from 'dexie';
import { DATABASE_VERSIONS } from '../formats/pack/migrations';
import type { ExportFormat } from '../formats/writers';
import type { PageText, ProjectText } from '../model/change/page-text';
import type { Settings } from '../model/change/project';
import type { PackHeader } from '../model/data/pack';
import { abortOnFreeze } from './abort-on-freeze';

/** A file in a linked folder, as it was last written or looked at. */
export interface FileMark {
  modified: number;
  hash: number;
}

/** An export that a linked folder keeps up to date. */
export interface FolderExport {
  format: ExportFormat;
  /** With `/` between its parts, or empty for the folder itself. */
  subfolder: string;
  language?: string;
}

/** Times are in milliseconds since 1970. */
export interface ProjectRow {
  id: string;
  settings: Settings;
  headers: PackHeader[];
  /** Goes up with each write, so that a tab can tell what another has done. */
  revision: number;
  opened: number;
  /** Set if the browser erased the project and an open tab saved it again: its revision `from`, as `revision`. */
  writtenBack?: { from: number; revision: number };
  deleted?: number;
  /** When each pack was last written to a file. */
  copied?: [pack: string, time: number][];
  folder?: { handle: FileSystemDirectoryHandle; files: Map<string, FileMark>; exports?: FolderExport[] };
  /** Only Spellwright 0.1 writes this: see `SharedVersions.addOwed`. */
  owed?: Required<Pick<VersionRow, 'number' | 'pack' | 'how'>>[];
}

export interface PageRow extends PageText {
  project: string;
  revision: number;
}

export interface VersionRow {
  number?: number;
  project: string;
  pack: string;
  /** It was exported, imported, or what the project started from. */
  how: 'sent' | 'received' | 'first';
  text: ProjectText;
}

export interface SnapshotRow {
  number: number;
  project: string;
  name: string;
  /** The designer asked for it, so it is never dropped to make room. */
  named: boolean;
  time: number;
  /** In characters. */
  size: number;
}

export type DamagedRow = PageRow & { number: number; isNew: boolean };

export type PageKey = [project: string, pack: string, section: string, page: number];

export const DATABASE_NAME = 'spellwright';

/**
 * Makes every write lock one table, so that no two overlap, in any tab. After a crash with two under way,
 * Chromium finds the database corrupt, and erases it.
 */
const oneWriteAtATime = (core: DBCore): DBCore => ({
  ...core,
  transaction: (tables, mode, options) =>
    core.transaction(mode === 'readwrite' ? [...new Set([...tables, 'projects'])] : tables, mode, options)
});

export class Database extends Dexie {
  declare projects: Table<ProjectRow, string>;
  declare pages: Table<PageRow, PageKey>;
  declare versions: Table<VersionRow, number>;
  declare snapshots: Table<SnapshotRow, number, Omit<SnapshotRow, 'number'>>;
  /** A large snapshot has several rows. Those of snapshot 7 are numbered 7, 7.25, 7.5 and so on. */
  declare snapshotTexts: Table<{ number: number; project: string; text: ProjectText }, number>;
  declare damaged: Table<DamagedRow, number, Omit<DamagedRow, 'number'>>;

  /** Whether it was there before this visit. */
  existed = false;
  /** Whether the browser says that it erased it, having found it corrupt. */
  wasWiped = false;

  constructor(name = DATABASE_NAME, options?: DexieOptions) {
    // By default, Chromium reports a commit before it has reached the disk.
    // Dexie's cache serves only live queries, and would add its work to every write.
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled', ...options });
    DATABASE_VERSIONS.forEach((stores, index) => this.version(index + 1).stores(stores));
    this.use({ stack: 'dbcore', name: 'One write at a time', create: oneWriteAtATime });
    this.use({ stack: 'dbcore', name: 'Abort on freeze', create: abortOnFreeze });
  }
}
