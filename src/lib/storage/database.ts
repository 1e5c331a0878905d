import { Dexie, type Table } from 'dexie';
import type { PackHeader } from '../model/pack';
import type { PageText, ProjectText } from '../model/page-text';
import type { Settings } from '../model/project';

export interface ProjectRow {
  id: string;
  settings: Settings;
  headers: PackHeader[];
  /** When it was last opened, in milliseconds since 1970. */
  opened: number;
}

export interface PageRow extends PageText {
  project: string;
}

export interface VersionRow {
  number?: number;
  project: string;
  pack: string;
  /** It was exported, imported, or what the project started from. */
  how: 'sent' | 'received' | 'first';
  text: ProjectText;
}

export type PageKey = [project: string, pack: string, section: string, page: number];

export class Database extends Dexie {
  declare projects: Table<ProjectRow, string>;
  declare pages: Table<PageRow, PageKey>;
  declare versions: Table<VersionRow, number>;

  constructor(name = 'spellwright') {
    // By default, Chromium reports a commit before it has reached the disk.
    super(name, { chromeTransactionDurability: 'strict' });
    this.version(1).stores({
      projects: 'id',
      pages: '[project+pack+section+page], project',
      versions: '++number, project, [project+pack], [project+pack+how]'
    });
  }
}
