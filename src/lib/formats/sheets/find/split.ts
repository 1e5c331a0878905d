import {
  filled,
  findHeader,
  isFieldWord,
  isLabel,
  isSeries,
  isTypeRow,
  isValue,
  TOTAL,
  valueColumns
} from '../guess/layout';
import { folded, isBlank, isPlaceholder } from '../table/cells';
import { KEY_FIELDS, singular } from '../table/names';
import { span, type Box } from '../table/outline';
import type { Cell, DataRow } from '../table/plan';
import {
  ABOUT_THE_FILE,
  areConstants,
  filledRows,
  firstText,
  isAboutTheFile,
  isCaption,
  isComment,
  isLone,
  MOST_FLIPPED,
  rowsIn,
  sameLabels,
  trimmed,
  wholeSheet
} from './lines';

// Cuts a sheet into boxes. A gap alone never cuts: what lies beyond it must look like a table of its own.

const SAMPLE_ROWS = 60;
/** A sheet that would fall into more pieces is something else, such as a form or a map, and stays whole. */
const MOST_PIECES = 40;

const NO_AMOUNT = /^(any|all|none|x|varies|variable|special|free|self|touch|instant|tbd|todo)$/;

const headerOf = (lines: DataRow[]): DataRow | undefined => {
  const sample = lines.slice(0, SAMPLE_ROWS).filter((line) => !isComment(line));
  const { headerRow } = sample.length ? findHeader(sample) : { headerRow: undefined };
  return sample.find(({ index }) => index === headerRow);
};

/** Whether the first column names each row, as that of a table would. */
function hasOwnKey(label: string, lines: DataRow[]): boolean {
  const keys = lines.map(({ cells }) => cells[0]);
  if (keys.some(isBlank) || new Set(keys.map(folded)).size < keys.length) return false;
  return keys.every(isLabel) || /^(id|level|lvl?|rank|tier|wave|roll|d\d+)$/.test(label);
}

/** The columns that follow a blank one and start like a table, with a name for each row and then figures. */
export function possibleTables({ cells }: DataRow, body: DataRow[]): number[] {
  return [...cells.keys()].filter((at) => {
    if (at < 3 || isBlank(cells[at]) || !isBlank(cells[at - 1]) || cells.slice(0, at).every(isBlank)) return false;
    const beyond = body.map((line) => ({ ...line, cells: line.cells.slice(at) }));
    const isGap = body.every((line) => isBlank(line.cells[at - 1]));
    return isGap && body.length > 1 && hasOwnKey(folded(cells[at]), beyond) && valueColumns(beyond).length > 0;
  });
}

/** Whether the columns beyond a blank one are another table, and not more fields of the rows on their left. */
function standsApart(rows: Cell[][], left: Box, right: Box): boolean {
  const [ours, theirs] = [filledRows(rows, left), filledRows(rows, right)];
  const used = new Set(ours.map(({ index }) => index));
  const header = headerOf(ours);
  const body = theirs.filter(({ index }) => index > (header?.index ?? -1));
  const alone = body.filter(({ index }) => !used.has(index));
  const isWide = right.right > right.left;
  // Rows that are only on the right would be records with no name.
  if (alone.filter((line) => !line.cells.some(isValue) || filled(line).length > 1 || !isWide).length > 1) return true;
  if (!isWide || !header) return false;
  const level = theirs.find(({ index }) => index === header.index);
  if (!level) return body.some((line) => filled(line).length > 1);
  if (areConstants(theirs.filter((line) => !isCaption(line)))) return true;
  if (!body.length) return false;
  if (isLone(level) && body.length > 1 && !body[0].cells.some(isValue) && headerOf(body) === body[0])
    return valueColumns(body.slice(1)).length > 0;
  const label = folded(level.cells[0]);
  const isGrouped = theirs[0].index < header.index && filled(theirs[0]).length > 0;
  if (label === folded(firstText(header)) && (hasOwnKey(label, body) || !isGrouped)) return true;
  if (!hasOwnKey(label, body)) return false;
  if (alone.length) return true;
  // Of two tables of one length, the second repeats a header such as Price, or has a title such as Potions over Potion.
  const repeats = filled(level).some((cell) => header.cells.some((ours) => folded(ours) === folded(cell)));
  if (isGrouped ? singular(firstText(theirs[0])) === singular(label) : repeats) return true;
  // A shorter table is full from its header to its end, where optional fields would be filled here and there.
  const last = body[body.length - 1].index;
  const isFull = body.every((line) => filled(line).length === filled(level).length);
  const isUnbroken = last - header.index === body.length;
  const beyond = ours.filter((line) => line.index > last && !TOTAL.test(folded(firstText(line))));
  const hasValues = valueColumns(body).length > 0;
  return body.length > 1 && isFull && isUnbroken && hasValues && beyond.length > 0 && !/^(note|comment)/.test(label);
}

function sideBySide(rows: Cell[][], box: Box): Box[] {
  const lines = rowsIn(rows, box).filter((line) => !isComment(line) || filled(line).length === 1);
  const runs: Box[] = [];
  for (const left of span(box.left, box.right)) {
    if (lines.every(({ cells }) => isBlank(cells[left - box.left]))) continue;
    const last = runs.at(-1);
    if (last?.right === left - 1) last.right = left;
    else runs.push({ ...box, left, right: left });
  }
  if (runs.length < 2 || runs.length > MOST_PIECES) return [box];
  const pieces = [{ ...runs[0], left: box.left }];
  for (const run of runs.slice(1)) {
    const last = pieces[pieces.length - 1];
    if (standsApart(rows, last, run)) pieces.push(run);
    else last.right = run.right;
  }
  pieces[pieces.length - 1].right = box.right;
  return pieces;
}

/** The rows from this one to the next blank row. */
export function band(lines: DataRow[], from: number, most: number): DataRow[] {
  const some = lines.slice(from, from + most);
  const end = some.findIndex(({ index }, at) => index !== some[0].index + at);
  return end < 0 ? some : some.slice(0, end);
}

/** Whether a row heads another table. `isSetOff` says that a blank row or a title is above it. */
function isNewHeader(line: DataRow, below: DataRow[], above: DataRow[], header: DataRow, isSetOff: boolean): boolean {
  if (!below.length || sameLabels(line, header)) return false;
  if (isSeries(line)) return isSetOff && isLabel(line.cells[0]) && isFieldWord(line.cells[0]);
  if (line.cells.some((cell) => isValue(cell) || isPlaceholder(cell)) || isTypeRow(line)) return false;
  if (isSetOff && isTypeRow(below[0])) return true;
  const isKeyed = KEY_FIELDS.includes(folded(firstText(line))) || folded(firstText(line)) === folded(firstText(header));
  const labelled = (columns: number[]) => columns.filter((at) => isLabel(line.cells[at])).length > columns.length * 0.7;
  const [ourValues, theirValues] = [valueColumns(above), valueColumns(below)];
  if (isKeyed) return isSetOff || labelled(theirValues);
  if (!isSetOff) return false;
  // A record may have a word where the others have numbers, but then its other words are the table's too.
  const recurs = line.cells.some(
    (cell, at) => !isBlank(cell) && [...above, ...below].some(({ cells }) => folded(cells[at]) === folded(cell))
  );
  const known = filled(line).filter(isFieldWord).length;
  if (known * 2 > filled(line).length && !recurs) return true;
  const wordsOf = (lines: DataRow[]) =>
    lines.flatMap(({ cells }) => cells.flatMap((cell, at) => (at && isLabel(cell) ? `${at} ${folded(cell)}` : [])));
  const ours = new Set(wordsOf(above));
  const isAlike = ourValues.join() === theirValues.join() && wordsOf(below).some((word) => ours.has(word));
  if (!known && (isAlike || ourValues.some((at) => NO_AMOUNT.test(folded(line.cells[at]))))) return false;
  return !recurs && (labelled(theirValues) || (!theirValues.length && ourValues.length > 1 && labelled(ourValues)));
}

/** Whether these rows under a table are constants, and not records that have only their first two cells. */
function areConstantsUnder(block: DataRow[], above: DataRow[], isTitled: boolean): boolean {
  if (!areConstants(block) || above.some((line) => filled(line).length === 2)) return false;
  const at = block[0].cells.findLastIndex((cell) => !isBlank(cell));
  const isLabelled = /[:：=]$/.test(firstText(block[0]));
  return block.length > 1 || isTitled || isLabelled || !valueColumns(above).includes(at);
}

export const isProse = (line: DataRow): boolean =>
  isCaption(line) && /^(\*|notes?\b)|(\S+\s+){4}/i.test(firstText(line));

/** The position in `lines` at which the first table ends, if something else follows it. */
function firstEnd(lines: DataRow[]): number | undefined {
  const start = lines.findIndex((line) => !isCaption(line));
  if (start < 0) return undefined;
  const isAfterGap = (at: number) => lines[at].index > lines[at - 1].index + 1;
  const about = lines.slice(start).findIndex((line) => !isAboutTheFile(line));
  if (about > 0 && areConstants(band(lines, start + about, MOST_FLIPPED + 1))) return start + about;
  const opening = band(lines, start, MOST_FLIPPED + 1);
  const next = lines.slice(start + opening.length);
  if (areConstants(opening) && next.length && (headerOf(next) || isCaption(next[0]))) return start + opening.length;

  // Only the first block can hold the header, unless it is too short to be a table.
  const hasRecord = opening.length > 1 && opening[1].cells.some(isValue) && !ABOUT_THE_FILE.test(firstText(opening[1]));
  const isTable = opening.length > 2 || (hasRecord && !opening[0].cells.some(isValue));
  const header = headerOf(isTable ? opening : lines) ?? lines[start];
  const first = lines.indexOf(header) + 1;
  const key = folded(firstText(header));
  const above: DataRow[] = [];
  for (let at = first; at < lines.length; at++) {
    const line = lines[at];
    if (isCaption(line)) continue;
    let title = at;
    while (title > first && isCaption(lines[title - 1]) && (title === at || !isAfterGap(title))) title--;
    const hasGap = isAfterGap(at) || isAfterGap(title);
    const isSetOff = hasGap || title < at;
    const word = folded(firstText(line));
    if (above.length && (isSetOff || word === key || KEY_FIELDS.includes(word))) {
      const block = band(lines, at, MOST_FLIPPED + 1);
      const below = block.slice(1, SAMPLE_ROWS).filter((each) => !isCaption(each));
      if (isNewHeader(line, below, above, header, isSetOff)) return title;
      if (hasGap && areConstantsUnder(block, above, title < at)) return title;
    }
    const isData = line.cells.some(isValue) || !isTypeRow(line);
    if (above.length < SAMPLE_ROWS && isData) above.push(line);
  }
  const end = lines.findLastIndex((line) => !isCaption(line)) + 1;
  const notes = lines.findIndex((line, at) => at >= end && isAfterGap(at) && isProse(line));
  return notes > 0 && above.length ? notes : undefined;
}

function stacked(rows: Cell[][], box: Box): Box[] {
  const pieces: Box[] = [];
  let lines = filledRows(rows, box);
  while (lines.length && pieces.length <= MOST_PIECES) {
    const end = firstEnd(lines) ?? lines.length;
    pieces.push({ ...box, top: lines[0].index, bottom: lines[end - 1].index });
    lines = lines.slice(end);
  }
  return pieces;
}

/** The boxes that hold every filled cell, in reading order. */
export function splitSheet(rows: Cell[][]): Box[] {
  const whole = trimmed(rows, wholeSheet(rows));
  const waiting = whole ? [whole] : [];
  const done: Box[] = [];
  for (let box = waiting.pop(); box; box = waiting.pop()) {
    const across = sideBySide(rows, box);
    const pieces = across.length > 1 ? across : stacked(rows, box);
    if (pieces.length === 1) done.push(box);
    else waiting.push(...pieces.flatMap((piece) => trimmed(rows, piece) ?? []));
    if (whole && done.length + waiting.length > MOST_PIECES) return [whole];
  }
  return done.sort((a, b) => a.top - b.top || a.left - b.left);
}
