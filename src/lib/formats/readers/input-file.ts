import type { Json } from '../../model/data/json';
import { decode, type Decoded } from '../files/decode';
import { FileError } from '../files/file-error';
import type { ImportNote } from '../files/imported';
import { readJson } from '../files/read-json';
import { fileStem, type SourceFile } from '../files/source-file';
import type { Sheet } from '../sheets/table/plan';
import type { SheetsSource } from './reader';

/** A sheet, before it is told which file it is from. */
export type Table = Omit<Sheet, 'file' | 'format' | 'notes'> & { notes?: ImportNote[] };

/** Text copied from a chat or a README comes inside a Markdown code fence. */
const unfenced = (text: string) => /^\s*```[\w-]*[ \t]*\r?\n([^]*\n)```\s*$/.exec(text)?.[1] ?? text;

/** A file as readers see it. It is decoded and parsed at most once, however many of them look at it. */
export class InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  private decoded?: Decoded;
  private parsed?: Json;

  constructor(
    { name, bytes }: SourceFile,
    /** The encoding that the user chose. Without one, it is guessed. */
    private readonly encoding?: string,
    /** What `companionsAmong` found among the files of its import. */
    readonly companions: string[] = []
  ) {
    this.name = name;
    this.bytes = bytes;
  }

  get stem(): string {
    return fileStem(this.name);
  }

  /** Throws a FileError if the file is empty or is not text. */
  get text(): string {
    if (!this.decoded) {
      const decoded = decode(this.bytes, this.encoding);
      const text = unfenced(decoded.text);
      if (!text.trim()) throw new FileError('It is empty.');
      this.decoded = { ...decoded, text };
    }
    return this.decoded.text;
  }

  /** Throws a FileError that gives the line of a syntax error. */
  get json(): Json {
    return (this.parsed ??= readJson(this.text));
  }

  /** What decoding the text had to assume. */
  get notes(): ImportNote[] {
    return this.decoded?.notes ?? [];
  }

  /** The one kind of XML that is read. */
  get isXliff(): boolean {
    return /\.(xlf|xliff)$/i.test(this.name) || /^\W*(<\?xml[^>]*>\s*)?<xliff\s/.test(this.head(1000));
  }

  /** Its first bytes, a character for each. Without its zeros, UTF-16 starts as UTF-8 does. */
  head(length: number): string {
    return String.fromCharCode(...this.bytes.subarray(0, length).filter(Boolean));
  }

  startsWith(...signature: number[]): boolean {
    return signature.every((byte, index) => this.bytes[index] === byte);
  }

  /** What a reader returns for the tables that it found in this file. */
  sheets(format: Sheet['format'], tables: Table[]): SheetsSource {
    const origin = { file: this.name, format, encoding: this.decoded?.encoding };
    return {
      kind: 'sheets',
      sheets: tables.map((table) => ({ ...origin, ...table, notes: [...this.notes, ...(table.notes ?? [])] }))
    };
  }
}
