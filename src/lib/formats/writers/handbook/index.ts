import { sha256 } from '@noble/hashes/sha2.js';
import { nameOfPack } from '../../../model/change/project';
import { asText } from '../../../model/data/json';
import { languagesOf, originalLanguage } from '../../../model/translation/stored';
import { formatNumber } from '../../../model/wording/words';
import { loadIconSet } from '../../files/icon-set';
import { textFile } from '../../files/source-file';
import type { Writer } from '../writer';
import { Book } from './book';
import { cardsPage } from './cards-page';
import { chapterPage } from './chapter-page';
import { homePage, ICON_CREDIT } from './home-page';
import { Looks } from './looks';
import { isolated, Markup, markup, note } from './markup';
import { recordPage } from './record-page';

const sourcesOf = (files: Record<string, string>) => Object.values(files).join('\n').replaceAll('\r', '');
const STYLES = sourcesOf(import.meta.glob<string>('./page/*.css', { query: '?raw', import: 'default', eager: true }));
const SCRIPT = sourcesOf(import.meta.glob<string>('./page/*.js', { query: '?raw', import: 'default', eager: true }));

const hashOf = (text: string) => `'sha256-${btoa(String.fromCharCode(...sha256(new TextEncoder().encode(text))))}'`;

/** Only this very script and style sheet may run, and nothing may be fetched. */
const policyFor = (styles: string) =>
  `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(styles)}; img-src data:; base-uri 'none'; form-action 'none'`;

function directionOf(language: string): string {
  try {
    const { script = '' } = new Intl.Locale(language).maximize();
    return ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'].includes(script) ? 'rtl' : 'ltr';
  } catch {
    return 'ltr';
  }
}

function navigation({ chapters, looks }: Book, title: string, hasCards: boolean): Markup {
  const links = chapters.map(
    ({ cls, title, anchor, records }) =>
      markup`<a href="#${anchor}">${looks.icon(cls.inherited('icon'))}${isolated(title)}<small>${formatNumber(records.length)}</small></a>`
  );
  return markup`<aside>
    <a class="title" href="#home">${looks.icon('spell-book')}${isolated(title)}</a>
    <input id="search" type="search" dir="auto" placeholder="Search" aria-label="Search the handbook" autocomplete="off">
    <nav>${links}${hasCards && markup`<a href="#cards">${looks.icon('card-draw')}Cards to print</a>`}</nav>
  </aside>`;
}

export const write: Writer = async ({ world, id, options }) => {
  const original = originalLanguage(world).code;
  const code = options?.language ?? original;
  const language = code === original ? undefined : code;
  if (language && !languagesOf(world).some((each) => each.code === language))
    throw new Error(`The project has no language "${language}".`);
  const looks = new Looks(world, await loadIconSet());
  const book = new Book(world, looks, language);
  const title = nameOfPack(world.project, id);
  const spells = book.records.filter(({ cls }) => cls.is('core:Spell'));
  const body = markup`
    ${navigation(book, title, spells.length > 0)}
    <main>
      <section id="results" hidden><h1 role="status"></h1><div class="panel"></div></section>
      ${homePage(book, title, asText(world.project.packs.get(id)?.header.description))}
      ${book.chapters.map((chapter) => chapterPage(book, chapter))}
      ${spells.length > 0 && cardsPage(book, spells)}
      ${book.chapters.map((chapter) => chapter.records.map((record) => recordPage(book, chapter, record)))}
      <footer>${note(`Made with Spellwright. ${ICON_CREDIT}`)}</footer>
    </main>`;
  const styles = STYLES + looks.styles;
  const page = markup`<!doctype html>
    <html lang="${code}" dir="${directionOf(code)}">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policyFor(styles)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title} · Handbook</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(styles)}</style>
    </head>
    <body>${looks.sprites}${body}<script type="module">${new Markup(SCRIPT)}</script></body>
    </html>`;
  return [textFile(`${id}-handbook${language ? `-${language}` : ''}.html`, `${page.html}\n`)];
};
