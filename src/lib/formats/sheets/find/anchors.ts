import type { AnchoredOutline } from '../memory/outlines';
import { folded, isBlank } from '../table/cells';
import { overlaps, transposedBox, upright, type Box, type Outline } from '../table/outline';
import type { Cell, DataRow, Sheet } from '../table/plan';
import { freeName } from './find';
import { filledRows, firstText, isCaption, transposed } from './lines';
import { canFlip, remainder } from './redraw';

// Outlines are remembered with the words at their edges, so that they follow rows and columns that are added later.

const MOST_WORDS = 12;

/** Short, since it is stored with the project. */
const wordOf = (cell: Cell | undefined) => folded(cell ?? '').slice(0, 40);

/** Tells a row from the others, even after its numbers have changed. */
const signOf = (line: DataRow) => wordOf(firstText(line));

export function anchored(grid: Sheet, outline: Outline): AnchoredOutline {
  const rows = outline.flipped ? transposed(grid.rows) : grid.rows;
  const box = upright(outline);
  const lines = filledRows(rows, box);
  const head = lines.find((line) => !isCaption(line)) ?? lines[0];
  const next = filledRows(rows, { ...box, top: box.bottom + 1, bottom: rows.length - 1 }).at(0);
  return {
    ...outline,
    headAt: head.index - box.top,
    head: head.cells.slice(0, MOST_WORDS).map(wordOf),
    beside: wordOf(rows[head.index][box.right + 1]),
    under: next ? signOf(next) : ''
  };
}

/** The cell at which the remembered header starts now: the best match, and of those the nearest to where it was. */
function findHead(rows: Cell[][], { head }: AnchoredOutline, top: number, left: number): number[] | undefined {
  const first = head.findIndex(Boolean);
  const words = head.filter(Boolean);
  let best: { place: number[]; shared: number; distance: number } | undefined;
  for (const [row, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      const start = column - first;
      if (start < 0 || ((row !== top || start !== left) && wordOf(cell) !== head[first])) continue;
      const here = cells.slice(start, start + head.length * 2).map(wordOf);
      const shared = words.filter((word) => here.includes(word)).length;
      const distance = Math.abs(row - top) + Math.abs(start - left);
      if (shared * 2 < words.length || !shared) continue;
      const isBetter = !best || shared > best.shared || (shared === best.shared && distance < best.distance);
      if (isBetter) best = { place: [row, start], shared, distance };
    }
  }
  return best?.place;
}

/** Where a remembered outline is now. It grows up to what was beside it and under it, or to one of the `found` tables. */
function follow(grid: Sheet, was: AnchoredOutline, found: Outline[]): Outline | undefined {
  const { name, flipped, dropped, plain } = was;
  const rows = flipped ? transposed(grid.rows) : grid.rows;
  const turned = (box: Box) => (flipped ? transposedBox(box) : box);
  const old = turned(was);
  const place = findHead(rows, was, old.top + was.headAt, old.left);
  if (!place) return undefined;
  const [headRow, left] = place;
  const labels = rows[headRow];
  let right = Math.min(left + old.right - old.left, labels.length - 1);
  const beside = was.beside ? labels.findIndex((cell, at) => at > left && wordOf(cell) === was.beside) : -1;
  if (beside > 0) right = beside - 1;
  else if (!was.beside) while (right + 1 < labels.length && !isBlank(labels[right + 1])) right++;

  const box = { top: Math.max(0, headRow - was.headAt), left, bottom: rows.length - 1, right };
  const lines = filledRows(rows, { ...box, top: headRow });
  const expected = box.top + old.bottom - old.top;
  const nearest = (some: number[]) => some.sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected)).at(0);
  const under = nearest(lines.slice(1).flatMap((line) => (was.under && signOf(line) === was.under ? line.index : [])));
  const tables = found.map(turned).filter((other) => overlaps(other, box) && other.top > expected);
  const end = under ?? Math.min(rows.length, ...tables.map(({ top }) => top));
  const bottom = lines.findLast(({ index }) => index < end)?.index ?? headRow;
  const now = turned({ ...box, bottom });
  return flipped && !canFlip(now) ? undefined : { ...now, name, flipped, dropped, plain };
}

/** The remembered outlines where they are now, and any table that is new. Nothing, if the sheet has none of them. */
export function followOutlines(grid: Sheet, remembered: AnchoredOutline[], found: Outline[]): Outline[] | undefined {
  let outlines: Outline[] = [];
  for (const was of remembered) {
    const now = follow(grid, was, found);
    if (now) outlines = [...outlines.flatMap((other) => remainder(grid.rows, other, now) ?? []), now];
  }
  if (!outlines.length) return undefined;
  for (const table of found.filter((each) => !outlines.some((outline) => overlaps(outline, each))))
    outlines.push({
      ...table,
      name: freeName(
        table.name,
        outlines.map(({ name }) => name)
      )
    });
  return outlines;
}
