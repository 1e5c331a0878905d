import { escapeXml } from '../../files/escape-xml';

export interface NoteSection {
  heading: string;
  items: { name: string; lines: string[] }[];
  /** Sentences that follow the items. */
  remarks?: string[];
}

/** All of it is plain text, which each markup escapes. */
export interface PatchNotes {
  title: string;
  intro: string[];
  sections: NoteSection[];
}

/** With fewer runs of a fight, a few that happen to agree would pass for a change. */
export const FEWEST_RUNS = 100;

export type Markup = 'markdown' | 'html';

/** Leaves alone what cannot be markup, so that `2 * max_health` and `a < b` stay readable. */
const MARKDOWN =
  /[\\`[\]~|$]|(?<! )\*|\*(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?! )|&(?=#?\w+;)|^[-+>#=]|#$|(?<=^\d+)[.)](?= |$)/gu;

const md = (text: string) => text.replace(/\s+/g, ' ').trim().replace(MARKDOWN, '\\$&');

function asMarkdown({ title, intro, sections }: PatchNotes): string {
  const item = ({ name, lines }: NoteSection['items'][number]) =>
    `- **${md(name)}**:${lines.map((line) => `${lines.length > 1 ? '\n  -' : ''} ${md(line)}`).join('')}`;
  const blocks = sections.flatMap(({ heading, items, remarks = [] }) => [
    `## ${md(heading)}`,
    items.map(item).join('\n'),
    ...remarks.map(md)
  ]);
  return `${[`# ${md(title)}`, ...intro.map(md), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { line-height: 1.2 }
h2 { margin-top: 2rem; border-bottom: 1px solid #8886; font-size: 1.2rem }
ul { padding-left: 1.3rem }
li { margin: 0.2rem 0 }`;

function asHtml({ title, intro, sections }: PatchNotes): string {
  const tag = (name: string) => (text: string) => `<${name}>${escapeXml(text)}</${name}>`;
  const item = ({ name, lines }: NoteSection['items'][number]) =>
    `<li>${tag('strong')(name)}: ${lines.length > 1 ? `<ul>${lines.map(tag('li')).join('')}</ul>` : escapeXml(lines[0])}</li>`;
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    tag('title')(title),
    `<style>\n${STYLE}\n</style>`,
    tag('h1')(title),
    ...intro.map(tag('p')),
    ...sections.flatMap(({ heading, items, remarks = [] }) => [
      tag('h2')(heading),
      ...(items.length ? ['<ul>', ...items.map(item), '</ul>'] : []),
      ...remarks.map(tag('p'))
    ]),
    '</html>\n'
  ].join('\n');
}

export const notesText = (notes: PatchNotes, markup: Markup): string =>
  markup === 'html' ? asHtml(notes) : asMarkdown(notes);
