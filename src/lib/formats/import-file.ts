import { groupBy } from '../model/change/change';
import { checkSize } from './files/decode';
import { FileError, OtherKindError } from './files/file-error';
import type { SourceFile } from './files/source-file';
import { hasEnding, READERS } from './readers';
import { InputFile } from './readers/input-file';
import type { FilePart, Joined, Source } from './readers/reader';
import { refusalOf } from './readers/refused';
import { readEditedWorkbook } from './sheets/workbook/read';

/** Reads a file with the first reader that takes it. Throws a FileError that names the cause if it cannot be read. */
export async function readSource(
  given: SourceFile,
  options: { encoding?: string; companions?: string[] } = {}
): Promise<Source | FilePart> {
  checkSize(given.bytes.length);
  const file = new InputFile(given, options.encoding, options.companions);
  const refusal = refusalOf(file);
  if (refusal) throw new OtherKindError(refusal);

  for (const [format, { matches, endings, load }] of Object.entries(READERS)) {
    if (!(matches ? matches(file) : hasEnding(file.name, endings))) continue;
    const { reader } = await load();
    if ('join' in reader) {
      const data = reader.readPart(file);
      if (data !== undefined) return { kind: 'part', format, file: file.name, data, notes: file.notes };
    } else {
      const source = await reader.read(file);
      if (source?.kind === 'sheets') return { ...source, sheets: readEditedWorkbook(source.sheets) };
      if (source?.kind === 'strings') return source;
      source?.imported.notes.unshift(...file.notes);
      if (source) return source;
    }
  }
  throw new FileError('It is in no format that Spellwright reads.');
}

/** Makes packs of the parts that `readSource` returned, once all the files of an import have been read. */
export async function joinParts(parts: FilePart[]): Promise<Joined[]> {
  const joined: Joined[] = [];
  for (const [format, group] of groupBy(parts, (part) => part.format)) {
    const { reader } = await READERS[format].load();
    if ('join' in reader) joined.push(...reader.join(group));
  }
  for (const { parts, imported } of joined) imported.notes.unshift(...parts.flatMap(({ notes }) => notes));
  return joined;
}
