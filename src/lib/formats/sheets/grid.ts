import { FILE_LIMITS, FileError } from '../file-error';
import type { Cell } from './plan';

export function checkCells(rows: number, columns: number): void {
  if (rows * columns > FILE_LIMITS.cells)
    throw new FileError(`A sheet has more than the limit of ${FILE_LIMITS.cells / 1e6} million cells.`);
}

/** Fills short rows, and drops the empty rows and columns at the end. */
export function rectangle(rows: Cell[][]): Cell[][] {
  const ends = rows.map((row) => row.findLastIndex((cell) => typeof cell !== 'string' || cell.trim()) + 1);
  const width = ends.reduce((most, end) => Math.max(most, end), 0);
  const kept = rows.slice(0, ends.findLastIndex(Boolean) + 1);
  checkCells(kept.length, width);
  return kept.map((row) => (row.length === width ? row : Array.from({ length: width }, (_, at) => row[at] ?? '')));
}
