import { contains, overlaps, type Box, type Outline } from '../table/outline';
import type { Cell, Sheet } from '../table/plan';
import { freeName, nameOf } from './find';
import { areConstants, filledRows, isCaption, MOST_FLIPPED, trimmed, wholeSheet } from './lines';
import { isSideways } from './sideways';

// The designer's changes to a sheet's outlines. Outlines never overlap, so no cell is read twice.

const area = ({ top, left, bottom, right }: Box) => (bottom - top + 1) * (right - left + 1);

/** What is left of an outline beside another box: the part with its header if there is one, or else the largest. */
export function remainder(rows: Cell[][], outline: Outline, box: Box): Outline | undefined {
  if (!overlaps(outline, box)) return outline;
  const parts = [{ bottom: box.top - 1 }, { right: box.left - 1 }, { top: box.bottom + 1 }, { left: box.right + 1 }]
    .map((edge) => ({ ...outline, ...edge }))
    .filter(({ top, left, bottom, right }) => top <= bottom && left <= right)
    .flatMap((part) => trimmed(rows, part) ?? [])
    .filter((part) => area(part) > 1)
    .sort((a, b) => area(b) - area(a));
  const part = parts.find((each) => contains(each, outline.top, outline.left)) ?? parts.at(0);
  return part && { ...outline, ...part };
}

export const canFlip = ({ top, bottom }: Box): boolean => bottom - top < MOST_FLIPPED;

/** The part of a box that the sheet has, unless it is all blank. */
export function withinSheet({ rows }: Sheet, box: Box): Box | undefined {
  const whole = wholeSheet(rows);
  const inside = { ...box, bottom: Math.min(box.bottom, whole.bottom), right: Math.min(box.right, whole.right) };
  return overlaps(box, whole) && trimmed(rows, inside) ? inside : undefined;
}

/** Moves the outline at `at` to a box, or adds one if there is none there. The others give way to it. */
export function withOutline(grid: Sheet, outlines: Outline[], at: number, box: Box): Outline[] {
  const others = outlines.map((outline, index) => (index === at ? undefined : remainder(grid.rows, outline, box)));
  const lines = filledRows(grid.rows, box);
  const start = Math.max(
    0,
    lines.findIndex((line) => !isCaption(line))
  );
  const isConstants = areConstants(lines);
  const taken = others.flatMap((other) => other?.name ?? []);
  const before = outlines.at(at) ?? {
    name: freeName(nameOf(lines, start, isConstants) ?? grid.name, taken),
    flipped: isConstants || isSideways(lines)
  };
  others[at] = { ...before, ...box, dropped: false, flipped: before.flipped && canFlip(box) };
  return others.filter((outline) => outline !== undefined);
}
