import { joinWords, plural, shorten } from '../../../model/wording/words';
import type { ImportNote } from '../../files/imported';
import { cellText, isBlank } from '../table/cells';
import { columnLetters, contains, rangeName, type Box, type Outline } from '../table/outline';
import type { Cell, Sheet } from '../table/plan';

export const MOST_QUOTED = 10;
const MOST_RUNS = 40;

export const lineText = (cells: Cell[]): string => cells.map(cellText).filter(Boolean).join(', ').replace(/\s+/g, ' ');

/** "rows 3 to 5 and 9", or "column C". */
export function linesName(lines: number[], areColumns: boolean): string {
  const name = (line: number) => (areColumns ? columnLetters(line) : String(line + 1));
  const starts = lines.filter((line, at) => lines[at - 1] !== line - 1);
  const ends = lines.filter((line, at) => lines[at + 1] !== line + 1);
  const runs = starts.slice(0, MOST_RUNS).map((start, at) => [...new Set([start, ends[at]])].map(name).join(' to '));
  const more = starts.length > MOST_RUNS ? [`others up to ${name(ends[ends.length - 1])}`] : [];
  return `${areColumns ? 'column' : 'row'}${lines.length > 1 ? 's' : ''} ${joinWords([...runs, ...more])}`;
}

/** The filled cells that are in no outline, a row at a time. */
export function outsideCells({ rows }: Sheet, outlines: Box[]): { row: number; columns: number[] }[] {
  return rows.flatMap((cells, row) => {
    const level = outlines.filter(({ top, bottom }) => top <= row && row <= bottom);
    if (level.some(({ left, right }) => left === 0 && right === cells.length - 1)) return [];
    const columns = [...cells.keys()].filter(
      (at) => !isBlank(cells[at]) && !level.some((box) => contains(box, row, at))
    );
    return columns.length ? { row, columns } : [];
  });
}

export function outsideNotes(grid: Sheet, outlines: Box[]): ImportNote[] {
  const outside = outsideCells(grid, outlines);
  const messages = outside.slice(0, MOST_QUOTED).map(({ row, columns }) => {
    const range = rangeName({ top: row, bottom: row, left: columns[0], right: columns[columns.length - 1] });
    return `${range} ("${shorten(lineText(columns.map((at) => grid.rows[row][at])), 40)}") is in no table.`;
  });
  const rest = outside.slice(MOST_QUOTED);
  const count = rest.reduce((sum, { columns }) => sum + columns.length, 0);
  if (count)
    messages.push(
      `In no table either: ${plural(count, 'cell')} of ${linesName(
        rest.map(({ row }) => row),
        false
      )}.`
    );
  return messages.map((message) => ({ heading: 'Left out', message }));
}

export function placeNotes(outline: Outline, count: number): ImportNote[] {
  if (count === 1 && !outline.flipped) return [];
  const place = `It is ${rangeName(outline)}${count > 1 ? `, one of ${count} tables in its sheet` : ''}`;
  return [
    { heading: 'Table', message: `${place}${outline.flipped ? ', read sideways: each column is a record' : ''}.` }
  ];
}

export function hiddenNotes({ hiddenRows = [], hiddenColumns = [] }: Sheet, box: Box): ImportNote[] {
  const rows = hiddenRows.filter((row) => contains(box, row, box.left));
  const columns = hiddenColumns.filter((column) => contains(box, box.top, column));
  return [rows, columns].flatMap((lines) =>
    lines.length
      ? {
          heading: 'Hidden',
          message: `The file hides ${linesName(lines, lines === columns)}. Hidden cells are read like the others.`
        }
      : []
  );
}
