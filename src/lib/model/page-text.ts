import type { JsonObject } from './json';
import { buildPack, SECTIONS, type PackHeader, type Section } from './pack';
import type { Project, Settings } from './project';
import { Table, type Page } from './table';

// Strings cross into IndexedDB and workers several times as fast as the objects in them.

export interface PageText {
  pack: string;
  section: Section;
  page: number;
  /** A JSON list of [id, record] pairs. */
  text: string;
}

export interface ProjectText {
  settings: Settings;
  headers: PackHeader[];
  pages: PageText[];
}

const texts = new WeakMap<Page, string>();

export function textOfPage(page: Page): string {
  const text = texts.get(page) ?? JSON.stringify([...page]);
  texts.set(page, text);
  return text;
}

export function pageFromText(text: string): Page {
  const page = new Map(JSON.parse(text) as [string, JsonObject][]);
  texts.set(page, text);
  return page;
}

export function projectToText({ settings, packs }: Project): ProjectText {
  const pages = [...packs].flatMap(([id, pack]) =>
    SECTIONS.flatMap((section) =>
      [...pack[section].pages].map(([page, records]) => ({ pack: id, section, page, text: textOfPage(records) }))
    )
  );
  return { settings, headers: [...packs.values()].map(({ header }) => header), pages };
}

export function projectFromText({ settings, headers, pages }: ProjectText): Project {
  const table = (id: string) => (wanted: Section) =>
    new Table(
      new Map(
        pages
          .filter(({ pack, section }) => pack === id && section === wanted)
          .map(({ page, text }) => [page, pageFromText(text)])
      )
    );
  return { settings, packs: new Map(headers.map((header) => [header.id, buildPack(header, table(header.id))])) };
}

/** The records whose JSON holds a word: a quick first cut, before a search that understands them. */
export function* recordsWith(table: Table, word: string): Generator<[string, JsonObject]> {
  for (const page of table.pages.values()) {
    if (!textOfPage(page).includes(word)) continue;
    for (const entry of page) if (JSON.stringify(entry).includes(word)) yield entry;
  }
}
