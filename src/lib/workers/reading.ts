import type { Imported, ImportNote } from '../formats/files/imported';
import type { SourceFile } from '../formats/files/source-file';
import { joinParts, readSource } from '../formats/import-file';
import type { FilePart, SheetsSource } from '../formats/readers/reader';
import type { StringsSource } from '../formats/strings/strings-file';
import { packToText, type PackText } from '../model/change/page-text';
import { packFromDocument, type PackDocument } from '../model/data/pack';

/** A pack as JSON text, which passes from the worker to the page much faster than its objects would. */
export interface ReadPack {
  kind: 'pack' | 'converted';
  text: PackText;
  notes: ImportNote[];
  exported?: PackText;
}

export type ReadSheets = SheetsSource & { file: SourceFile };

export type ReadFile = ReadPack | FilePart | ReadSheets | StringsSource;

const textOf = (document: PackDocument) => packToText(packFromDocument(document));

const asText = ({ document, notes, exported }: Imported) => ({
  text: textOf(document),
  notes,
  exported: exported && textOf(exported)
});

export async function readFile(chosen: File, companions?: string[]): Promise<ReadFile> {
  const file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) };
  const source = await readSource(file, { companions });
  if (source.kind === 'sheets') return { ...source, file };
  return source.kind === 'part' || source.kind === 'strings'
    ? source
    : { kind: source.kind, ...asText(source.imported) };
}

/** `from` holds the positions of the parts that a pack was made from. */
export async function readParts(all: FilePart[]): Promise<(ReadPack & { from: number[] })[]> {
  const positions = new Map(all.map((part, at) => [part, at]));
  return (await joinParts(all)).map(({ parts, imported }) => ({
    kind: 'converted',
    from: parts.flatMap((part) => positions.get(part) ?? []),
    ...asText(imported)
  }));
}
