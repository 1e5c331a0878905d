import { asText } from '../../../model/data/json';
import { packName } from '../../../model/data/pack';
import { translatableTexts } from '../../../model/languages/texts';
import { translationOf } from '../../../model/languages/translate';
import { originalLanguage } from '../../../model/translation/stored';
import { formatNumber, plural } from '../../../model/wording/words';
import type { Book } from './book';
import { isolated, joined, markup, note, panel, type Content, type Markup } from './markup';

const PREVIEWED = 6;

export const ICON_CREDIT =
  'Icons by Lorc, Delapouite and the other artists of game-icons.net, under CC BY 3.0 (creativecommons.org/licenses/by/3.0).';

function languageNote({ world, language }: Book): Content {
  if (!language) return undefined;
  const texts = translatableTexts(world);
  const left = texts.filter((text) => translationOf(world, text, language).state !== 'done').length;
  const untranslated = `Of the game’s ${plural(texts.length, 'text')}, ${formatNumber(left)} ${left === 1 ? 'has' : 'have'} no up-to-date translation, and ${left === 1 ? 'is' : 'are'} in ${originalLanguage(world).name}. `;
  return note(
    `${left ? untranslated : ''}The handbook’s own headings and notes, units of measure, formulas, and the summary of effects beside a description are in English.`
  );
}

export function homePage(book: Book, title: string, about: string | undefined): Markup {
  const chapters = book.chapters.map(({ cls, title, anchor, records }) => {
    const links = records.slice(0, PREVIEWED).map(({ id }) => book.link(id));
    const more = records.length - PREVIEWED;
    return markup`<section class="panel">
      <h2><a href="#${anchor}">${book.looks.icon(cls.inherited('icon'))}${isolated(title)}<small>${formatNumber(records.length)}</small></a></h2>
      <span class="entries">${joined(links, ' ')}${more > 0 && markup` <a href="#${anchor}">${isolated(`and ${formatNumber(more)} more`)}</a>`}</span>
    </section>`;
  });
  const packs = book.world.packs.slice(1).map(({ header }) => {
    const texts = [header.description === about ? undefined : header.description, header.author, header.license];
    const lines = [`Version ${header.version}`, ...texts.flatMap((text) => asText(text) ?? [])];
    return markup`<div><dt>${isolated(packName(header))}</dt><dd>${lines.map((line) => markup`<p class="text">${isolated(line)}</p>`)}</dd></div>`;
  });
  const faulty = [...book.errors.keys()].map((id) => book.link(id));
  return markup`<section class="page" id="home">
    <div class="cover">
      <p class="kind">Handbook</p>
      <h1>${isolated(title)}</h1>
      ${!!about && markup`<p class="text">${isolated(about)}</p>`}
    </div>
    ${languageNote(book)}
    ${faulty.length > 0 && panel('Records with errors', markup`<span class="entries">${joined(faulty, ' ')}</span>`)}
    <div class="contents">${chapters}</div>
    ${panel('Packs', markup`<dl class="fields">${packs}</dl>`)}
  </section>`;
}
