import { FileError } from '../../files/file-error';
import { unescapeGodot, unguardCell } from '../../strings/game-cells';
import { stampIn } from '../../strings/strings-file';
import { readDelimited } from '../csv';
import type { Reader } from '../reader';

/** Godot's "pt_BR", or Unity's "Portuguese (Brazil)(pt-BR)". */
const LANGUAGE = /^([a-z]{2,3}(?:[-_][A-Za-z\d]{2,8})*)$|\(([a-z]{2,3}(?:-[A-Za-z\d]{2,8})*)\)$/;

export const reader: Reader = {
  read(file) {
    const [header = [], ...rows] = readDelimited(file.text).rows.map((row) => row.map((cell) => String(cell ?? '')));
    const columns = header.flatMap((title, at) => {
      const [, bare, bracketed] = (at > 0 && LANGUAGE.exec(title.trim())) || [];
      return bare || bracketed ? { at, language: bare ?? bracketed, isGodot: !!bare } : [];
    });
    if (!columns.length) throw new FileError('It holds translations, but no column is named like fr or French(fr).');
    const comments = header.findIndex((title) => title === '_exported' || title === 'Shared Comments');
    const entries = rows.flatMap((row) =>
      columns.map(({ at, language, isGodot }) => ({
        key: row[0].trim(),
        language,
        text: isGodot ? unescapeGodot(unguardCell(row[at])) : unguardCell(row[at]),
        stamp: stampIn(row[comments] ?? '', language)
      }))
    );
    return { kind: 'strings', file: file.name, isFinished: true, entries };
  }
};
