import { escapeXml } from '../../files/escape-xml';

/** HTML that is safe to put in the page. Anything else is escaped on its way in. */
export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[];

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(htmlOf).join('');
  return content === false || content === undefined ? '' : escapeXml(String(content));
}

/** A template of HTML. Its line breaks and indentation are dropped, since a big game repeats them thousands of times. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, at) => part.replace(/\n\s*/g, '') + htmlOf(contents[at])).join(''));

export const joined = (items: Content[], separator: string): Content[] =>
  items.flatMap((item, at) => (at ? [separator, item] : [item]));

/** Keeps a text in its own direction, so that "2d6 + 1" is not turned round in an Arabic page. */
export const isolated = (text: Content): Markup => markup`<bdi>${text}</bdi>`;

/** A paragraph of the handbook's own words. */
export const note = (text: Content, kind = 'note'): Markup =>
  markup`<p class="${kind}" lang="en" dir="ltr">${text}</p>`;

export const panel = (title: Content, body: Content): Markup =>
  markup`<section class="panel"><h2>${isolated(title)}</h2>${body}</section>`;
