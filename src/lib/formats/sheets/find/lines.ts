import { isNumber } from '../../../model/data/numbers';
import { filled, isLabel } from '../guess/layout';
import { cellText, cellTruth, folded, isBlank, isDice } from '../table/cells';
import { span, type Box } from '../table/outline';
import type { Cell, DataRow } from '../table/plan';

// What a row of a sheet looks like, before it is known which table it is in.

export const rowsIn = (rows: Cell[][], { top, left, bottom, right }: Box): DataRow[] =>
  rows.slice(top, bottom + 1).map((cells, at) => ({
    index: top + at,
    cells: left === 0 && right === cells.length - 1 ? cells : cells.slice(left, right + 1)
  }));

export const filledRows = (rows: Cell[][], box: Box): DataRow[] =>
  rowsIn(rows, box).filter(({ cells }) => !cells.every(isBlank));

export const transposed = (rows: Cell[][]): Cell[][] => (rows[0] ?? []).map((_, at) => rows.map((row) => row[at]));

export const wholeSheet = (rows: Cell[][]): Box => ({
  top: 0,
  left: 0,
  bottom: rows.length - 1,
  right: (rows[0]?.length ?? 0) - 1
});

/** The smallest box around the filled cells of this one. */
export function trimmed(rows: Cell[][], box: Box): Box | undefined {
  const lines = filledRows(rows, box);
  if (!lines.length) return undefined;
  const used = span(0, box.right - box.left).filter((at) => lines.some(({ cells }) => !isBlank(cells[at])));
  const [first, last] = [box.left + used[0], box.left + used[used.length - 1]];
  return { top: lines[0].index, left: first, bottom: lines[lines.length - 1].index, right: last };
}

export const firstText = ({ cells }: DataRow): string => cellText(cells.find((cell) => !isBlank(cell)) ?? '');

/** `# out of stock` or `// old`, but not `#FF8800`, `#12` or `#N/A`. */
export const isComment = (row: DataRow): boolean => /^(#+\s+\S|\/\/)/.test(firstText(row));

/** One label and nothing else: a title, a section or a note. */
export const isLone = (row: DataRow): boolean => filled(row).length === 1 && isLabel(filled(row)[0]);

export const isCaption = (row: DataRow): boolean => isLone(row) || isComment(row);

export const sameLabels = (a: DataRow, b: DataRow): boolean =>
  a.cells.every((cell, at) => folded(cell) === folded(b.cells[at]));

/** "Boots", from "== Boots ==" or "Boots:". */
export const undecorated = (text: string): string => text.replace(/^[\s#/=*_~[<>—–-]+|[\s#/=*_~\]<>:：—–-]+$/g, '');

export const ABOUT_THE_FILE =
  /\b(version|rev(ision)?|date|year|updated|exported|page|rows|records|count|totals?|sum|average)\b/i;

/** A label and its value, such as `Crit multiplier, 1.5`. */
export function isPair(row: DataRow): boolean {
  const cells = filled(row);
  return cells.length === 2 && isLabel(cells[0]) && !isComment(row);
}

/** Such as `Last updated, 2024-03-01`. */
export const isAboutTheFile = (row: DataRow): boolean =>
  isPair(row) && ABOUT_THE_FILE.test(firstText(row)) && /^v?\d/.test(cellText(filled(row)[1]));

/** Whether rows are loose constants: labels with a value each, mostly numbers, and no header. */
export function areConstants(rows: DataRow[]): boolean {
  if (!rows.length || rows.length > MOST_FLIPPED || !rows.every(isPair)) return false;
  const isSetting = (row: DataRow) => {
    const [label, value] = filled(row);
    const isAmount = isNumber(value) || isDice(value) || cellTruth(value) !== undefined;
    return isAmount && !ABOUT_THE_FILE.test(cellText(label));
  };
  const isDistinct = new Set(rows.map((row) => folded(firstText(row)))).size === rows.length;
  return isDistinct && isSetting(rows[0]) && rows.filter(isSetting).length * 2 >= rows.length;
}

/** A table's rows become its columns when it is flipped, so a longer one cannot be. */
export const MOST_FLIPPED = 500;
