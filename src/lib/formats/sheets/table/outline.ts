/** A rectangle of cells, inclusive and counted from 0. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Where a table is in its sheet, and how to read it. */
export interface Outline extends Box {
  name: string;
  /** Each column is a record, and the labels are down the left. */
  flipped?: boolean;
  /** Starts as left out. */
  dropped?: boolean;
  /** Sections, comments, groups and merged cells are not looked for. */
  plain?: boolean;
}

export const overlaps = (a: Box, b: Box): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

export const contains = (box: Box, row: number, column: number): boolean =>
  row >= box.top && row <= box.bottom && column >= box.left && column <= box.right;

export const transposedBox = ({ top, left, bottom, right }: Box): Box => ({
  top: left,
  left: top,
  bottom: right,
  right: bottom
});

/** The box with a row for each record: for a flipped table, as it is in the transposed sheet. */
export const upright = (outline: Outline): Box => (outline.flipped ? transposedBox(outline) : outline);

/** Both ends are included. */
export const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => from + at);

/** A, B, … Z, AA, as a spreadsheet has them. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

const cellName = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;

/** "A1:C4", or "B2" for one cell. */
export const rangeName = ({ top, left, bottom, right }: Box): string =>
  [...new Set([cellName(top, left), cellName(bottom, right)])].join(':');

/** The box between two cells, whichever corners they are. */
export const between = ([row, column]: number[], [otherRow, otherColumn]: number[]): Box => ({
  top: Math.min(row, otherRow),
  left: Math.min(column, otherColumn),
  bottom: Math.max(row, otherRow),
  right: Math.max(column, otherColumn)
});

/** Reads "A1:C4". */
export function readRange(text: string): Box | undefined {
  const match = /^([A-Z]{1,3})([1-9]\d*)(?:[:-]([A-Z]{1,3})([1-9]\d*))?$/.exec(
    text.toUpperCase().replace(/[\s$]/g, '')
  );
  if (!match) return undefined;
  const cell = (letters: string, row: string) => [
    Number(row) - 1,
    [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
  ];
  return between(cell(match[1], match[2]), cell(match[3] ?? match[1], match[4] ?? match[2]));
}

/** Where the file has a row of a table: "Row 7", or "Column G" if the table is flipped. */
export const rowName = ({ origin }: { origin?: { outline: Outline } }, index: number): string =>
  origin?.outline.flipped ? `Column ${columnLetters(index)}` : `Row ${index + 1}`;
