import { Dexie, type Table } from 'dexie';
import type { PackHeader } from '../model/pack';
import type { PageText } from '../model/page-text';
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

export type PageKey = [project: string, pack: string, section: string, page: number];

export class Database extends Dexie {
  declare projects: Table<ProjectRow, string>;
  declare pages: Table<PageRow, PageKey>;

  constructor(name = 'spellwright') {
    // By default, Chromium reports a commit before it has reached the disk.
    super(name, { chromeTransactionDurability: 'strict' });
    this.version(1).stores({ projects: 'id', pages: '[project+pack+section+page], project' });
  }
}
