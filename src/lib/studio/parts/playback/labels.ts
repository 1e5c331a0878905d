import type { Point } from '$lib/engine/trace/types';

/** Text that floats over the field, centred on where it would like to be, in pixels. */
export interface Label extends Point {
  text: string;
}

const LINE = 18;
/** Of a bold letter, at the most. */
const LETTER = 11;
/** Upwards first, then downwards for a unit at the top of the field. */
const SHIFTS = [0, -1, -2, -3, -4, -5, 1, 2, 3, 4, 5];

const touches = (a: Label, b: Label) =>
  Math.abs(a.y - b.y) < LINE - 0.01 && Math.abs(a.x - b.x) < ((a.text.length + b.text.length) * LETTER) / 2;

/**
 * Moves labels apart, given oldest first. The newest keeps its place and the older make way. One that finds no room is
 * left out: the log has them all.
 */
export function spreadLabels<T extends Label>(labels: T[]): T[] {
  const placed: T[] = [];
  for (const label of labels.toReversed()) {
    const free = SHIFTS.map((lines) => ({ ...label, y: Math.max(LINE, label.y) + lines * LINE })).find(
      (moved) => moved.y >= LINE && !placed.some((other) => touches(moved, other))
    );
    if (free) placed.push(free);
  }
  return placed.reverse();
}
