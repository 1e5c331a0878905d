import type { TranslatorRow } from '../../strings/rows';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string) => text.replace(/[&<>"]/g, (letter) => ENTITIES[letter]);

function unit({ key, source, notes, text, olderSource, stamp }: TranslatorRow): string[] {
  const state = !text ? 'needs-translation' : olderSource === undefined ? 'translated' : 'needs-review-translation';
  const all = [...notes, ...(olderSource ? [`Translated from: ${olderSource}`] : []), ...(stamp ? [stamp] : [])];
  return [
    `      <trans-unit id="${escaped(key)}" resname="${escaped(key)}" xml:space="preserve">`,
    `        <source>${escaped(source)}</source>`,
    `        <target state="${state}">${escaped(text)}</target>`,
    ...all.map((note) => `        <note>${escaped(note)}</note>`),
    '      </trans-unit>'
  ];
}

export const writeXliff = (project: string, rows: TranslatorRow[], from: string, to?: string): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    `  <file original="${escaped(project)}" datatype="plaintext" source-language="${from}"${to ? ` target-language="${to}"` : ''}>`,
    '    <body>',
    ...rows.flatMap(unit),
    '    </body>',
    '  </file>',
    '</xliff>\n'
  ].join('\n');
