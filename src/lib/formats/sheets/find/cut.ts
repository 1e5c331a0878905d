import { shorten } from '../../../model/wording/words';
import { filled, guessLayout, isTypeRow, isValue } from '../guess/layout';
import { cellText, folded, isBlank } from '../table/cells';
import { KEY_FIELDS } from '../table/names';
import { overlaps, rowName, transposedBox, upright, type Box, type Outline } from '../table/outline';
import type { Cell, DataRow, Sheet, TableOrigin } from '../table/plan';
import { freeName } from './find';
import { columnGroups, joinedHeaders } from './groups';
import { filledRows, firstText, isLone, rowsIn, sameLabels, transposed, undecorated, wholeSheet } from './lines';
import { fillAcross, filledDown } from './merges';
import { hiddenNotes, linesName, lineText, MOST_QUOTED, outsideNotes, placeNotes } from './notes';
import { commentRows, emptyRows, sectionRows } from './sections';
import { LISTS_FIELDS } from './sideways';
import { possibleTables } from './split';
import { calledTotal, summaryRows } from './totals';

// Makes a Sheet of each outline. Blank rows stand in for what is above it, so that its rows keep the file's numbers.

type Aside = TableOrigin['aside'];

function boxedRows(rows: Cell[][], outline: Outline): Cell[][] {
  const inside = rowsIn(rows, outline).map(({ cells }) => cells);
  const lines = outline.flipped ? transposed(inside) : inside;
  const blank = lines[0].map(() => '');
  return [...Array<Cell[]>(upright(outline).top).fill(blank), ...lines];
}

/** The merges that touch a table, with columns counted from its own first. */
function mergesIn({ merges = [] }: Sheet, outline: Outline): Box[] {
  const { left } = upright(outline);
  return merges
    .filter((merge) => overlaps(merge, outline))
    .map((merge) => (outline.flipped ? transposedBox(merge) : merge))
    .map((merge) => ({ ...merge, left: merge.left - left, right: merge.right - left }));
}

function withColumn(rows: Cell[][], cellOf: (index: number) => Cell): Cell[][] {
  const blank = [...rows[0], ''].fill('');
  return rows.map((cells, index) => (cells.every(isBlank) ? blank : [...cells, cellOf(index)]));
}

/** Takes out the rows that are not records, and puts what they say into the header or a column. Changes `rows`. */
function setAsideNonRecords(table: Sheet, outline: Outline, merges: Box[], aside: Aside): void {
  const { rows } = table;
  const blank = rows[0].map(() => '');
  const linesNow = () => filledRows(rows, wholeSheet(rows));
  const setAside = (lines: DataRow[], as: Aside[number]) => {
    for (const { index } of lines) [rows[index], aside[index]] = [blank, as];
  };
  const note = (heading: string, message: string) => table.notes.push({ heading, message });
  const quote = (line: DataRow) => `${rowName(table, line.index)} ("${shorten(lineText(line.cells), 40)}")`;
  const noteEach = (heading: string, lines: DataRow[], what: string, plural: string) => {
    for (const line of lines.slice(0, MOST_QUOTED)) note(heading, `${quote(line)} is ${what}.`);
    const more = lines.slice(MOST_QUOTED).map(({ index }) => index);
    if (more.length) note(heading, `Further ${plural}: ${linesName(more, !!outline.flipped)}.`);
  };

  const comments = commentRows(linesNow());
  setAside(comments, 'comment');
  noteEach('Left out', comments, 'a comment', 'comments');

  const { headerRow, firstDataRow, lastDataRow = Infinity } = guessLayout(table);
  const lines = linesNow();
  const at = lines.findIndex(({ index }) => index === headerRow);
  const [above, header] = [lines[at - 1] as DataRow | undefined, lines[at] as DataRow | undefined];
  const isData = (row: number) => row >= firstDataRow && !aside[row];
  if (!header) return fillAcross(rows, merges, isData);

  const empty = emptyRows(lines.filter(({ index }) => isData(index)));
  setAside(empty, 'empty');
  if (empty.length)
    note(
      'Left out',
      `There is no name, and nothing but zeros or errors, in ${linesName(
        empty.map(({ index }) => index),
        !!outline.flipped
      )}.`
    );

  const body = lines.filter(({ index }) => isData(index) && index <= lastDataRow);
  const totals = outline.flipped ? [] : summaryRows(header, body);
  setAside(totals, 'total');
  noteEach('Left out', totals, 'a summary of the rows above it', 'summaries');
  const doubtful = calledTotal(body.filter(({ index }) => !aside[index]));
  noteEach('Guessed', doubtful, 'a record, since the rows above it do not give its figures', 'such rows');
  if (outline.flipped && LISTS_FIELDS.test(folded(header.cells[0]))) rows[header.index] = header.cells.with(0, 'Name');

  for (const at of outline.flipped ? [] : possibleTables(header, body))
    note(
      'Guessed',
      `The columns from "${cellText(header.cells[at])}" on are read as more of the same rows. If they are a table of their own, outline them in the studio.`
    );

  const under = lines.slice(at + 1).filter(({ index }) => !aside[index]);
  const repeats = new Set(
    filled(header).length > 1 ? under.filter((line) => isData(line.index) && sameLabels(line, header)) : []
  );
  const title = repeats.size && above && isLone(above) ? above : undefined;
  const sections = sectionRows(
    header,
    under.filter((line) => !repeats.has(line)),
    title,
    merges
  );
  setAside([...repeats], 'header');
  noteEach('Header', [...repeats], 'the header again', 'repeats of the header');
  setAside(sections, 'section');
  fillAcross(rows, merges, isData);

  if (above?.index === header.index - 1 && !aside[above.index] && !above.cells.some(isValue) && !isTypeRow(above)) {
    const groups = columnGroups(above, header, merges);
    // One label in the first column is the table's title.
    const joined = filled(above).length > 1 || isBlank(above.cells[0]) ? joinedHeaders(header, groups) : header.cells;
    const changed = joined.findIndex((cell, column) => cell !== header.cells[column]);
    if (changed >= 0) {
      note('Header', `${quote(above)} names groups of columns, as in "${cellText(joined[changed])}".`);
      rows[header.index] = joined;
      setAside([above], 'header');
    }
  }

  if (sections.length) {
    const name = freeName('Section', header.cells.map(cellText));
    const names = new Map(sections.map((line) => [line.index, undecorated(firstText(line))]));
    let current = '';
    const values = rows.map((_, index) => (current = names.get(index) ?? current));
    const layout = guessLayout(table);
    const isRecord = (index: number) => index >= layout.firstDataRow;
    table.rows = withColumn(rows, (index) => (index === header.index ? name : isRecord(index) ? values[index] : ''));
    noteEach('Sections', sections, `a section. The rows under it have it in the column ${name}`, 'sections');
  } else if (
    outline.flipped &&
    under.length === 1 &&
    !rows[header.index].some((cell) => KEY_FIELDS.includes(folded(cell)))
  ) {
    // Constants are one record, which needs a key that stays the same when their values change.
    table.rows = withColumn(rows, (index) => (index === header.index ? 'Name' : outline.name));
  }
}

function cutTable(grid: Sheet, rows: Cell[][], outline: Outline, isDrawn: boolean): Sheet {
  const { file, format, encoding, delimiter, decimal } = grid;
  const origin: TableOrigin = { grid, outline, isDrawn, aside: {} };
  const boxed = boxedRows(outline.plain ? grid.rows : rows, outline);
  const tabName = outline.name === grid.name ? grid.tabName : undefined;
  const table = {
    name: outline.name,
    tabName,
    file,
    format,
    encoding,
    delimiter,
    decimal,
    rows: boxed,
    notes: [],
    origin
  };
  if (!outline.plain) setAsideNonRecords(table, outline, mergesIn(grid, outline), origin.aside);
  return table;
}

/** A sheet for each outline. The first that is kept has the notes on the whole grid, such as what no outline holds. */
export function cutTables(grid: Sheet, outlines: Outline[], isDrawn = false): Sheet[] {
  const rows = filledDown(grid);
  const tables = outlines.map((outline) => cutTable(grid, rows, outline, isDrawn));
  const first = outlines.findIndex(({ dropped }) => !dropped);
  return tables.map((table, at) => {
    const general = at === Math.max(0, first) ? [...grid.notes, ...outsideNotes(grid, outlines)] : [];
    const own = [...placeNotes(outlines[at], outlines.length), ...hiddenNotes(grid, outlines[at])];
    return { ...table, notes: [...general, ...own, ...table.notes] };
  });
}
