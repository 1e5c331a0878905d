import type { TranslatorRow } from '../../strings/rows';

const quoted = (text: string) => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`;

/** A text of several lines has a string for each. */
function field(keyword: string, text: string, prefix = ''): string[] {
  const lines = text.split(/(?<=\n)/).map(quoted);
  return (lines.length > 1 ? [`${keyword} ""`, ...lines] : [`${keyword} ${quoted(text)}`]).map((line) => prefix + line);
}

/** msgfmt refuses a translation that differs from its original in starting or ending with a line break. */
const hasOtherEnds = ({ source, text }: TranslatorRow) =>
  !!text && [/^\n/, /\n$/].some((end) => end.test(source) !== end.test(text));

function message(row: TranslatorRow): string[] {
  const { key, source, notes, text, olderSource, stamp } = row;
  return [
    // msgmerge keeps a translator's comments, and replaces the extracted ones.
    ...(stamp ? [`# ${stamp}`] : []),
    ...notes.map((note) => `#. ${note}`),
    ...(olderSource !== undefined || hasOtherEnds(row) ? ['#, fuzzy'] : []),
    ...(olderSource ? field('msgid', olderSource, '#| ') : []),
    ...field('msgctxt', key),
    ...field('msgid', source),
    ...field('msgstr', text)
  ];
}

/** With no language, a template. It has no date, so that the same content gives the same file. */
export function writePo(project: string, rows: TranslatorRow[], language = ''): string {
  const header = [
    `Project-Id-Version: ${project}`,
    `Language: ${language.replaceAll('-', '_')}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit'
  ];
  const first = [...field('msgid', ''), ...field('msgstr', `${header.join('\n')}\n`)];
  return [first, ...rows.map(message)].map((lines) => `${lines.join('\n')}\n`).join('\n');
}
