import { escapeXml } from '../../files/escape-xml';
import type { TranslatorRow } from '../../strings/rows';

function unit({ key, source, notes, text, olderSource, stamp }: TranslatorRow): string[] {
  const state = !text ? 'needs-translation' : olderSource === undefined ? 'translated' : 'needs-review-translation';
  const all = [...notes, ...(olderSource ? [`Translated from: ${olderSource}`] : []), ...(stamp ? [stamp] : [])];
  return [
    `      <trans-unit id="${escapeXml(key)}" resname="${escapeXml(key)}" xml:space="preserve">`,
    `        <source>${escapeXml(source)}</source>`,
    `        <target state="${state}">${escapeXml(text)}</target>`,
    ...all.map((note) => `        <note>${escapeXml(note)}</note>`),
    '      </trans-unit>'
  ];
}

export const writeXliff = (project: string, rows: TranslatorRow[], from: string, to?: string): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    `  <file original="${escapeXml(project)}" datatype="plaintext" source-language="${from}"${to ? ` target-language="${to}"` : ''}>`,
    '    <body>',
    ...rows.flatMap(unit),
    '    </body>',
    '  </file>',
    '</xliff>\n'
  ].join('\n');
