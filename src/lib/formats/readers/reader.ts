import type { Json, JsonObject } from '../../model/data/json';
import type { Imported, ImportNote } from '../files/imported';
import type { Sheet } from '../sheets/table/plan';
import type { StringsSource } from '../strings/strings-file';
import type { InputFile } from './input-file';

/** `pack` is a Spellwright pack, `converted` another program's data made into one, and `sheets` still need a plan. */
export type Source = { kind: 'pack' | 'converted'; imported: Imported } | SheetsSource | StringsSource;

/** Pass all of an import's through `joinRecords`, which makes tables of the files that hold one record each. */
export interface SheetsSource {
  kind: 'sheets';
  sheets: Sheet[];
  record?: RecordFile;
  /** From a Unity .meta file: the guid by which assets refer to a file, and that file's stem. */
  guid?: { id: string; name: string };
}

export interface RecordFile {
  file: string;
  values: JsonObject;
  engine?: 'unity' | 'godot';
  /** Spellwright's Godot export wrote it. */
  isExported?: boolean;
  /** `isClass` if it is known to be a kind of record, and not just this record's behaviour. */
  script?: { id: string; name?: string; isClass: boolean };
  /** The texts among the values that stand for other files, each with what to write if that file is not imported. */
  links?: Record<string, string>;
  notes: ImportNote[];
}

/** Reads a format in which each file stands alone. */
export interface Reader {
  /** Returns nothing to pass the file to the next reader. Throws a FileError if it is this format, but faulty. */
  read(file: InputFile): Source | undefined | Promise<Source | undefined>;
}

/** Reads a format in which several files make one pack, such as a file of spells and a file of monsters. */
export interface MultiFileReader {
  /** Returns what `join` needs from the file, or nothing to pass the file to the next reader. */
  readPart(file: InputFile): Json | undefined;
  /** Is given all of an import's files in this format. Each must be among the `parts` of a result. */
  join(parts: FilePart[]): Joined[];
}

/** A file that a MultiFileReader has read. Plain data, which can pass between the page and a worker. */
export interface FilePart {
  kind: 'part';
  /** Its reader's key in READERS. */
  format: string;
  file: string;
  data: Json;
  notes: ImportNote[];
}

/** A pack and the files that made it. Among the other files of the import, it takes the place of `parts[0]`. */
export interface Joined {
  parts: FilePart[];
  imported: Imported;
}
