import { filled, isFieldWord, isLabel, isTypeRow, isValue, valueColumns } from '../guess/layout';
import { folded, isBlank, isPlaceholder } from '../table/cells';
import type { Box } from '../table/outline';
import type { Cell, DataRow } from '../table/plan';
import { firstText, isComment, isLone } from './lines';

// The rows inside a table that are not records.

/** Comments, and records that have been switched off as `#sled` or `//sled`. */
export function commentRows(lines: DataRow[]): DataRow[] {
  const start = lines.findIndex((line) => !/^(#|\/\/)/.test(firstText(line)));
  if (start < 0) return [];
  const isSwitchedOff = (line: DataRow) =>
    /^#+(\p{L}|$)/u.test(firstText(line)) && !/^#([\da-f]{3,8}$|n\/a|\w+(\/0)?[!?])/i.test(firstText(line));
  const rest = lines.slice(start);
  const keys = lines.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => !isBlank(cell))
      ),
    Infinity
  );
  // `#,Card,Cost` is a header, also under a title.
  const isNumbering = (line: DataRow) =>
    firstText(line) === '#' && filled(line).length > 1 && !line.cells.some(isValue);
  const isMarked = (line: DataRow) => isComment(line) || (isSwitchedOff(line) && !isNumbering(line));
  const marked = rest.filter((line) => !isBlank(line.cells[keys]) && isMarked(line));
  // Where most rows start so, as with channels or hashtags, the mark is part of their names.
  const isCommon = marked.filter((line) => !isLone(line)).length * 2 > rest.length;
  // A header may start with the mark too: `#,Name`, `# id,name` or `##var,id`.
  const leading = lines.slice(0, start);
  const isFull = (line: DataRow) => filled(line).length > 1 && filled(line).length >= filled(rest[0]).length * 0.6;
  const below = rest.slice(1, 60);
  const isHeaded =
    filled(rest[0]).length > 1 &&
    valueColumns(below).some((at) => isLabel(rest[0].cells[at])) &&
    !rest[0].cells.some(isValue);
  const isNamed = isFieldWord(rest[0].cells[keys]) && !isTypeRow(rest[0]);
  // Other comments may list a column's choices, so the header is the one nearest the records in width.
  const width = Math.max(...rest.slice(0, 60).map((line) => filled(line).length));
  const misfit = (line: DataRow) => Math.abs(filled(line).length - width);
  const possible = leading.filter((line) => isFull(line) && !line.cells.some(isValue));
  const header = isHeaded || isNamed ? undefined : possible.sort((a, b) => misfit(b) - misfit(a)).at(-1);
  const isKept = (line: DataRow) => line === header || (/^(##\w*|#)$/.test(firstText(line)) && filled(line).length > 1);
  const isWordy = (line: DataRow) => isComment(line) || isLone(line) || isSwitchedOff(line);
  const isOneColumn = lines.every((line) => filled(line).length === 1);
  return [
    ...leading.filter((line) => !isKept(line) && (isOneColumn ? isComment(line) : isWordy(line))),
    ...(isCommon || isOneColumn ? marked.filter((line) => isLone(line) && isComment(line)) : marked)
  ];
}

const DECORATED = /^(--|==|\*\*|—|\[.*\]$)|[:：]$/;

/** "h#" for both h1 and h12. */
const shapeOf = (cell: Cell) => folded(cell).replace(/\d+/g, '#');

/**
 * The rows that name the records under them, such as "Boots". A record that has only its name yet looks the same, so
 * they must start at the top of the table and come again, or stand out in another way.
 */
export function sectionRows(header: DataRow, body: DataRow[], title: DataRow | undefined, merges: Box[]): DataRow[] {
  const records = body.filter((line) => !isLone(line));
  if (!records.length || records.length === body.length) return [];
  const last = records[records.length - 1].index;
  const first = header.cells.findIndex((cell) => !isBlank(cell));
  const wide = new Set(merges.filter(({ left, right }) => right > left).map(({ top }) => top));
  const sample = records.slice(0, 200);
  const shapes = new Set(sample.map(({ cells }) => shapeOf(cells[first])).filter((shape) => shape.includes('#')));
  const column = (line: DataRow) => line.cells.findIndex((cell) => !isBlank(cell));
  const lone = body.filter(
    (line) =>
      isLone(line) &&
      line.index < last &&
      (column(line) <= first || wide.has(line.index) || DECORATED.test(firstText(line))) &&
      !shapes.has(shapeOf(firstText(line)))
  );
  const numbered = valueColumns(sample);
  const isApart = (at: number) => numbered.includes(at) || sample.every(({ cells }) => isBlank(cells[at]));
  const standsOut = (line: DataRow) => wide.has(line.index) || DECORATED.test(firstText(line)) || isApart(column(line));
  const isDense = sample.filter((line) => filled(line).length > 2).length >= sample.length * 0.8;
  const opens = lone[0] === body[0];
  const isRegular = !!title || (opens && lone.length > 1 && (isDense || lone.length * 2 <= records.length));
  const sections = isRegular ? lone : lone.filter(standsOut);
  return title && sections.length ? [title, ...sections] : sections;
}

/** Rows with no name and only zeros or errors, as a formula leaves when it is filled down past the records. */
export function emptyRows(body: DataRow[]): DataRow[] {
  const isNothing = (cell: Cell) => isBlank(cell) || isPlaceholder(cell) || /^(0([.,]0+)?%?|false)$/.test(folded(cell));
  const empty = new Set(body.filter(({ cells }) => isBlank(cells[0]) && cells.every(isNothing)));
  const named = body.filter(({ cells }) => !isBlank(cells[0])).length;
  return named * 2 > body.length - empty.size ? [...empty] : [];
}
