import { isFieldWord, isLabel, isSeries, isTypeRow, isValue } from '../guess/layout';
import { cellText, cellTruth, folded, isBlank, isPlaceholder } from '../table/cells';
import { KEY_FIELDS } from '../table/names';
import type { Cell, DataRow } from '../table/plan';
import { isCaption, MOST_FLIPPED, transposed } from './lines';

const MOST_SAMPLED = 60;

/** A corner that says what is under it, and not what is beside it. */
export const LISTS_FIELDS = /^(stat(istic)?s?|attributes?|propert(y|ies)|param(eter)?s?)$/;

/** The share of cells whose kind, such as number or text, is not the commonest in their line. */
function mixture(lines: Cell[][]): number {
  let [odd, all] = [0, 0];
  for (const line of lines) {
    const cells = line.filter((cell) => !isBlank(cell) && !isPlaceholder(cell));
    const truths = cells.filter((cell) => cellTruth(cell) !== undefined).length;
    const amounts = cells.filter(
      (cell) => cellTruth(cell) === undefined && /^[-+.]?\d|^d\d/i.test(cellText(cell))
    ).length;
    odd += cells.length - Math.max(truths, amounts, cells.length - truths - amounts);
    all += cells.length;
  }
  return all ? odd / all : 0;
}

const knownShare = (cells: Cell[]) => cells.filter(isFieldWord).length / cells.length;

/** Whether the labels run down the first column, and each further column is a record. */
export function isSideways(lines: DataRow[]): boolean {
  const [head, ...rest] = lines;
  const body = rest.filter((line) => !isCaption(line));
  if (body.length < 2 || lines.length > MOST_FLIPPED || head.cells.length < 3) return false;
  const labels = body.map(({ cells }) => cells[0]);
  const names = head.cells.slice(1).filter((cell) => !isBlank(cell));
  if (!labels.every(isLabel) || new Set(labels.map(folded)).size < labels.length * 0.8) return false;
  // A first row with gaps, or one above known headers, names groups of columns.
  if (names.length < (head.cells.length - 1) * 0.8 || knownShare(body[0].cells.slice(1)) > 0.5) return false;
  if (lines.some(isTypeRow) || knownShare(names) > 0.25) return false;
  const corner = folded(head.cells[0]);
  const isNamed = KEY_FIELDS.includes(corner);
  // Levels across the top are a header.
  if (isSeries(head) && !isNamed) return false;
  const known = knownShare(labels);
  const cells = body.map((line) => line.cells.slice(1, MOST_SAMPLED));
  const [across, down] = [mixture(cells), mixture(transposed(cells))];
  if (known >= 0.6 && across <= down && (isNamed || !corner || LISTS_FIELDS.test(corner))) return true;
  // Words only above the numbers may be further rows of the header, and one row of them an odd record.
  const hasValues = body.map((line) => line.cells.some(isValue));
  const isWordsFirst = !hasValues[0] && hasValues.lastIndexOf(false) < hasValues.indexOf(true);
  const isOneOdd =
    body.filter((line) => line.cells.every((cell) => !isValue(cell) || cellTruth(cell) !== undefined)).length === 1;
  return down >= 0.1 && across <= down / 4 && (known >= 0.3 || (!isWordsFirst && !isOneOdd));
}
