import type { PackDocument } from '../../model/data/pack';

/** Something that an import could not carry over exactly, or had to assume. */
export interface ImportNote {
  /** Notes with the same heading are listed together. */
  heading: string;
  /** The name of the record that it is about, if it is about one. */
  subject?: string;
  message: string;
}

/** The notes grouped in the order of `headings`. One under any other heading is left out. */
export const inHeadingOrder = (notes: ImportNote[], headings: Record<string, string>): ImportNote[] =>
  Object.values(headings).flatMap((heading) => notes.filter((note) => note.heading === heading));

export interface Imported {
  document: PackDocument;
  notes: ImportNote[];
  /** If it is an export coming back, the pack as it was before the edits that were made to those files. */
  exported?: PackDocument;
}
