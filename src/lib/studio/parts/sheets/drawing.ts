import type { SheetSet } from '$lib/formats/sheets/roles/read-row';
import { contains, type Box, type Outline } from '$lib/formats/sheets/table/outline';

// What the drawing of a sheet says about each cell.

export const CELL = { width: 104, height: 22, gutter: 48 };

export type CellUse = 'header' | 'data' | 'section' | 'unused';

/** One of a sheet's tables, by its position in the import. */
export interface Drawn {
  index: number;
  outline: Outline;
}

export function cellUse({ sheets, plans }: SheetSet, tables: Drawn[], row: number, column: number): CellUse {
  const table = tables.find(({ outline }) => contains(outline, row, column));
  if (!table || table.outline.dropped) return 'unused';
  const { headerRow, firstDataRow, lastDataRow = Infinity } = plans[table.index];
  const line = table.outline.flipped ? column : row;
  const aside = sheets[table.index].origin?.aside[line];
  if (aside) return aside === 'header' || aside === 'section' ? aside : 'unused';
  if (line < (headerRow ?? firstDataRow) || line > lastDataRow) return 'unused';
  return line < firstDataRow ? 'header' : 'data';
}

export const boxStyle = ({ top, left, bottom, right }: Box): string =>
  `top: ${(top + 1) * CELL.height}px; left: ${CELL.gutter + left * CELL.width}px; ` +
  `height: ${(bottom - top + 1) * CELL.height}px; width: ${(right - left + 1) * CELL.width}px`;

const PAGE = 10;
const STEPS: Record<string, number[] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0]
};

/** Where a key takes the cursor, which may be beyond the sheet. With Ctrl, an arrow goes all the way. */
export function movedBy({ key, ctrlKey, metaKey }: KeyboardEvent, [row, column]: number[]): number[] | undefined {
  const isFar = ctrlKey || metaKey;
  if (key === 'Home') return [isFar ? 0 : row, 0];
  if (key === 'End') return [isFar ? Infinity : row, Infinity];
  const step = STEPS[key];
  const times = isFar ? Number.MAX_SAFE_INTEGER : 1;
  return step && [row + step[0] * times, column + step[1] * times];
}
