import { sameJson } from '../../model/data/json';
import type { World } from '../../model/resolve/world';
import { anchored, followOutlines } from './find/anchors';
import { cutTables } from './find/cut';
import { findTables, isOneTable } from './find/find';
import { wholeSheet } from './find/lines';
import { guessTarget, headerNames, planSheets } from './guess/guess';
import { guessLayout, type Layout } from './guess/layout';
import { memoriesOf, type Memory } from './memory/memory';
import type { AnchoredOutline, TablePlace } from './memory/outlines';
import { hasRowsOf, memoryOfRows } from './recall';
import { cellKey, dataRows, isBlank } from './table/cells';
import { rangeName, upright, type Outline } from './table/outline';
import type { ColumnPlan, Sheet, SheetPlan } from './table/plan';

// From the sheets of a file to the tables that are imported, each a Sheet of its own.

/** Whether a table, read as it is found now, has the columns and rows that a whole sheet had. */
function continues(table: Sheet, grid: Sheet, memory: Memory): boolean {
  const layout = guessLayout(table);
  const headers = headerNames(table, layout);
  if (
    table.name !== grid.name ||
    memory.columns.some(({ header }) => !headers.includes(header) && headerNames(grid, memory).includes(header))
  )
    return false;
  const keysIn = (sheet: Sheet, rows: Layout) => {
    const at = headerNames(sheet, rows).indexOf(memory.columns[memory.keyColumn ?? -1]?.header);
    return new Set(dataRows(sheet, rows).map(({ cells, index }) => (at < 0 ? String(index) : cellKey(cells[at]))));
  };
  const [ours, all] = [
    keysIn(table, layout),
    keysIn(grid, { ...guessLayout(grid), headerRow: memory.headerRow, firstDataRow: memory.firstDataRow })
  ];
  if (memory.keyColumn === undefined) return ours.size === all.size;
  return memory.rows.every(({ key }) => ours.has(key) || !all.has(key));
}

/** The tables as they were outlined at the latest import of this sheet, if the project remembers where they were. */
function recallTables(world: World, grid: Sheet, found: Outline[]): Sheet[] | undefined {
  // The tables of one sheet each remember all of its outlines.
  const cuts = new Map<string, Sheet[]>();
  const cut = (remembered: AnchoredOutline[]) => {
    const outlines = remembered.length ? followOutlines(grid, remembered, found) : found;
    return outlines ? cutTables(grid, outlines, remembered.length > 0) : [];
  };
  for (const memory of memoriesOf(world)) {
    const { place } = memory;
    if (!place || (!place.outlines.length && place.sheet !== grid.name)) continue;
    const key = JSON.stringify(place.outlines);
    const tables = cuts.get(key) ?? cut(place.outlines);
    cuts.set(key, tables);
    // Many sheets are called Sheet1, and a browser may have saved the file under another name.
    const isSame = (table: Sheet) =>
      table.name === memory.name &&
      !!memoryOfRows(world, table, guessLayout(table), (each) => each === memory) &&
      (place.sheet === grid.name || hasRowsOf(table, memory));
    if (tables.some(isSame)) return tables;
  }
  return undefined;
}

/**
 * Whether a class that has no memory was made from this sheet read whole, as the first release read every sheet, and
 * has records or fields that these tables would leave behind.
 */
function wasReadWhole(world: World, grid: Sheet, tables: Sheet[]): boolean {
  const layout = guessLayout(grid);
  const target = guessTarget(grid, headerNames(grid, layout), world);
  if (target.kind === 'new' || memoriesOf(world).some(({ classId }) => classId === target.classId)) return false;
  const [whole, ...plans] = planSheets([grid, ...tables], world);
  const { keyColumn = whole.columns.findIndex(({ skip }) => !skip) } = whole;
  const key = whole.columns[keyColumn]?.field ?? '';
  const keys = new Set(
    world.instancesOf(target.classId).map((each) => cellKey(each.text(key) ?? each.number(key) ?? ''))
  );
  const known = dataRows(grid, whole).filter(
    ({ cells }) => !isBlank(cells[keyColumn]) && keys.has(cellKey(cells[keyColumn]))
  );
  if (!known.length) return false;
  const at = plans.findIndex((plan) => sameJson(plan.target, target));
  const outline = tables[at]?.origin?.outline;
  if (!outline) return true;
  const fields = world.schema.classes.get(target.classId)?.fields;
  const isLeft = ({ field, skip }: ColumnPlan) =>
    !skip && fields?.has(field) && !plans[at].columns.some((each) => each.field === field);
  return whole.columns.some(isLeft) || known.some(({ index }) => index < outline.top || index > outline.bottom);
}

function tablesIn(world: World, grid: Sheet): Sheet[] {
  const found = findTables(grid);
  const recalled = recallTables(world, grid, found);
  if (recalled) return recalled;
  // A memory with no place is of a sheet that was read whole. Cut up, its rows would go to other records.
  const whole = memoryOfRows(world, grid, guessLayout(grid), ({ place }) => !place);
  const asWritten = () => cutTables(grid, [{ ...wholeSheet(grid.rows), name: grid.name, plain: true }], true);
  if (!whole) {
    const tables = cutTables(grid, found);
    return wasReadWhole(world, grid, tables) ? asWritten() : tables;
  }
  const shown = found.map((outline) => ({ ...outline, dropped: false }));
  const tables = cutTables(grid, shown, grid.hidden);
  if (tables.length === 1 && continues(tables[0], grid, whole)) return tables;
  return asWritten();
}

/** Each sheet's tables: as the designer outlined them last time, or else as they are found. */
export const tablesOf = (world: World, sheets: Sheet[]): Sheet[] =>
  sheets.flatMap((sheet) => (isOneTable(sheet) ? sheet : tablesIn(world, sheet)));

type Tables = { sheets: Sheet[]; plans: SheetPlan[] };

/** The tables that are in the same sheet as this one, with their outlines as they stand. */
export function siblings({ sheets, plans }: Tables, index: number): { index: number; outline: Outline }[] {
  const grid = sheets[index].origin?.grid;
  return sheets.flatMap(({ origin }, at) =>
    origin && origin.grid === grid ? { index: at, outline: { ...origin.outline, dropped: plans[at].skip } } : []
  );
}

/** What to remember of where a table is. */
export function placeOf(tables: Tables, index: number): TablePlace | undefined {
  const { origin } = tables.sheets[index];
  if (!origin) return undefined;
  const { grid, outline, isDrawn } = origin;
  const all = siblings(tables, index);
  const isChanged = all.some((each) => each.outline.dropped !== !!tables.sheets[each.index].origin?.outline.dropped);
  const outlines = isDrawn || isChanged ? all.map((each) => anchored(grid, each.outline)) : [];
  return { sheet: grid.name, top: upright(outline).top, outlines };
}

const isAlike = (a: Outline, b: Outline) =>
  rangeName(a) === rangeName(b) && a.name === b.name && !a.flipped === !b.flipped && !a.plain === !b.plain;

/**
 * The tables once the sheet of the one at `index` has these outlines, or those that are found if none are given.
 * `from` has each one's earlier position, or -1 if it has to be guessed anew.
 */
export function redrawn(sheets: Sheet[], index: number, outlines?: Outline[]): { sheets: Sheet[]; from: number[] } {
  const grid = sheets[index].origin?.grid ?? sheets[index];
  const isOurs = ({ origin }: Sheet) => origin?.grid === grid;
  const found = () => findTables(grid).map((outline) => ({ ...outline, dropped: false }));
  const tables = cutTables(grid, outlines ?? found(), !!outlines || !!grid.hidden);
  const first = sheets.findIndex(isOurs);
  const after = sheets.flatMap((sheet, at) => (at === first ? tables : isOurs(sheet) ? [] : sheet));
  const from = after.map((sheet) => {
    const { origin } = sheet;
    if (!origin || !isOurs(sheet)) return sheets.indexOf(sheet);
    return sheets.findIndex((old) => isOurs(old) && old.origin && isAlike(old.origin.outline, origin.outline));
  });
  return { sheets: after, from };
}

/** A plan after `redrawn` has moved the tables. A column that referred to one that has changed takes its new `guess`. */
export function movedPlan(plan: SheetPlan, guess: SheetPlan, from: number[]): SheetPlan {
  const columns = plan.columns.map((column, at) => {
    if (!column.ref || !('sheet' in column.ref)) return column;
    const sheet = from.indexOf(column.ref.sheet);
    return sheet < 0 ? { ...guess.columns[at], skip: column.skip } : { ...column, ref: { ...column.ref, sheet } };
  });
  return { ...plan, columns };
}
