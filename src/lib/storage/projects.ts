import { groupBy, recordEdits, type Change } from '../model/change';
import { pageFromText, projectFromText, projectToText } from '../model/page-text';
import type { Project } from '../model/project';
import { pageOf } from '../model/table';
import type { Database, PageKey, ProjectRow } from './database';
import { SharedVersions } from './shared-versions';

export interface ProjectSummary {
  id: string;
  name: string;
}

/** The projects kept in this browser. */
export class ProjectStore {
  constructor(private readonly db: Database) {}

  /** The most recently opened comes first. */
  async list(): Promise<ProjectSummary[]> {
    const rows = await this.db.projects.toArray();
    return rows.sort((a, b) => b.opened - a.opened).map(({ id, settings }) => ({ id, name: settings.name }));
  }

  async create(project: Project): Promise<string> {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
    const { pages, ...row } = projectToText(project);
    await this.writing(async () => {
      await this.db.projects.add({ ...row, id, opened: Date.now() });
      await this.db.pages.bulkAdd(pages.map((page) => ({ ...page, project: id })));
      for (const pack of project.packs.values()) await this.versions(id).add(pack, 'first');
    });
    return id;
  }

  versions(id: string): SharedVersions {
    return new SharedVersions(this.db, id);
  }

  async open(id: string): Promise<Project> {
    const { projects, pages } = this.db;
    const text = await this.writing(async () => {
      const row = await this.row(id);
      await projects.update(id, { opened: Date.now() });
      return { ...row, pages: await pages.where({ project: id }).toArray() };
    });
    return projectFromText(text);
  }

  remove(id: string): Promise<void> {
    return this.writing(async () => {
      await this.db.projects.delete(id);
      await this.db.pages.where({ project: id }).delete();
      await this.db.versions.where({ project: id }).delete();
    });
  }

  /** Commits all of a change or none. Each page is read again first, so that another tab's records in it survive. */
  save(id: string, change: Change): Promise<void> {
    const groups = [
      ...groupBy(recordEdits(change), ({ pack, section, key }) => `${pack}/${section}/${pageOf(key)}`).values()
    ];
    const keys = groups.map(([{ pack, section, key }]): PageKey => [id, pack, section, pageOf(key)]);
    return this.writing(async () => {
      await this.db.projects.put(withEdits(await this.row(id), change));
      const stored = await this.db.pages.bulkGet(keys);
      const rows = groups.map((edits, index) => {
        const records = new Map(pageFromText(stored[index]?.text ?? '[]'));
        for (const { key, after } of edits) {
          if (after) records.set(key, after);
          else records.delete(key);
        }
        const [{ pack, section, key }] = edits;
        return { project: id, pack, section, page: pageOf(key), text: JSON.stringify([...records]) };
      });
      await this.db.pages.bulkPut(rows.filter(({ text }) => text !== '[]'));
      await this.db.pages.bulkDelete(keys.filter((_, index) => rows[index].text === '[]'));
    });
  }

  private async row(id: string): Promise<ProjectRow> {
    const row = await this.db.projects.get(id);
    if (!row) throw new Error('This project is no longer stored in the browser.');
    return row;
  }

  private writing<T>(work: () => Promise<T>): Promise<T> {
    return this.db.transaction('rw', this.db.tables, work);
  }
}

function withEdits(row: ProjectRow, { edits }: Change): ProjectRow {
  let { settings, headers } = row;
  for (const edit of edits) {
    if (edit.kind === 'settings') settings = edit.after;
    if (edit.kind === 'header')
      headers = [...headers.filter(({ id }) => id !== edit.pack), ...(edit.after ? [edit.after] : [])];
  }
  return { ...row, settings, headers };
}
