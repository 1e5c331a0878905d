import { isBlank } from '../table/cells';
import type { Box } from '../table/outline';
import type { Cell, Sheet } from '../table/plan';

type Merged = Pick<Sheet, 'rows' | 'merges'>;

/** The rows with each merge's value repeated down its first column. The rows that change are copies. */
export function filledDown({ rows, merges = [] }: Merged): Cell[][] {
  const result = [...rows];
  // A sheet's merges never overlap. This bounds the work for a damaged one whose do.
  let room = rows.length * (rows[0]?.length ?? 0);
  for (const { top, left, bottom } of merges) {
    const value = rows[top]?.[left] ?? '';
    if (isBlank(value)) continue;
    for (let row = top + 1; row <= bottom && row < rows.length && room-- > 0; row++) {
      if (result[row] === rows[row]) result[row] = [...rows[row]];
      result[row][left] = value;
    }
  }
  return result;
}

/** Repeats each merge's value to its right, in the rows of a table that `isData`. */
export function fillAcross(rows: Cell[][], merges: Box[], isData: (row: number) => boolean): void {
  let room = rows.length * (rows[0]?.length ?? 0);
  for (const { top, left, bottom, right } of merges.filter(({ left, right }) => left >= 0 && right > left)) {
    for (let row = top; row <= bottom && row < rows.length && room > 0; row++, room -= right - left) {
      if (isData(row) && left < rows[row].length) rows[row] = [...rows[row]].fill(rows[row][left], left, right + 1);
    }
  }
}
