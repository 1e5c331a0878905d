import Papa from 'papaparse';
import { translationOf } from '../../../model/languages/translate';
import type { World } from '../../../model/resolve/world';
import { languagesOf, originalLanguage } from '../../../model/translation/stored';
import { textFile, type SourceFile } from '../../files/source-file';
import { escapeForGodot, guardCell } from '../../strings/game-cells';
import { gameRows, translatorRows } from '../../strings/rows';
import { stampText } from '../../strings/strings-file';
import type { Writer } from '../writer';
import { writePo } from './po';
import { writeXliff } from './xliff';

/** With no byte-order mark, which Godot does not take. */
const csvFile = (name: string, rows: string[][]) =>
  textFile(
    name,
    `${Papa.unparse(
      rows.map((row) => row.map(guardCell)),
      { newline: '\n' }
    )}\n`
  );

/** As Unity heads a locale's column: "Portuguese (Brazil)(pt-BR)". */
function unityColumn(code: string): string {
  try {
    return `${new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }).of(code)}(${code})`;
  } catch {
    return `${code}(${code})`;
  }
}

function gameFiles(world: World, original: string, languages: string[]): SourceFile[] {
  const codes = [original, ...languages];
  const rows = [...gameRows(world).values()].map((row) => {
    const cells = [row.in(), ...languages.map((code) => row.in(code))];
    const stored = (code: string) => row.text && translationOf(world, row.text, code).text;
    return { key: row.key, cells, stamps: codes.map((code, at) => stampText(code, cells[at], stored(code))).join(' ') };
  });
  return [
    csvFile('game/godot.csv', [
      ['keys', ...codes.map((code) => code.replaceAll('-', '_')), '_exported'],
      ...rows.map(({ key, cells, stamps }) => [key, ...cells.map(escapeForGodot), stamps])
    ]),
    csvFile('game/unity.csv', [
      ['Key', 'Id', 'Shared Comments', ...codes.map(unityColumn)],
      ...rows.map(({ key, cells, stamps }) => [key, '0', stamps, ...cells])
    ])
  ];
}

export const write: Writer = ({ world, id }) => {
  const [original, languages] = [originalLanguage(world).code, languagesOf(world).map(({ code }) => code)];
  const template = translatorRows(world);
  return [
    ...gameFiles(world, original, languages),
    textFile('translators/template.pot', writePo(id, template)),
    textFile('translators/template.xlf', writeXliff(id, template, original)),
    ...languages.flatMap((code) => {
      const rows = translatorRows(world, code);
      return [
        textFile(`translators/${code}.po`, writePo(id, rows, code)),
        textFile(`translators/${code}.xlf`, writeXliff(id, rows, original, code))
      ];
    })
  ];
};
