import { packOf } from '../../model/data/ids';
import { choicesText } from '../../model/wording/words';
import { itemsMarker } from './item-marks';
import { readingWords } from './reading-words';
import { readerFor } from './roles/kinds';
import { referredName, type Reading, type SheetSet } from './roles/read-row';
import { isStatSheet } from './roles/units/guess';
import { withStats } from './roles/units/stats';
import { cellText, dataRows, folded, isBlank, isPlaceholder } from './table/cells';
import { isEmpty } from './table/lists';
import { roleAt, type Mapping } from './table/mapping';
import type { Cell, ColumnPlan, DataRow, Sheet, SheetPlan } from './table/plan';
import { termsOf } from './table/units';
import { itemValue } from './table/values';

/** One sheet of an import, and how it is to be read. */
interface SheetView {
  sheetSet: SheetSet;
  mappings: Mapping[];
  index: number;
  sheet: Sheet;
  plan: SheetPlan;
  mapping: Mapping;
}

/** How many rows the preview lists. */
export const SHOWN_ROWS = 50;

/** How a cell will be taken. */
interface Mark {
  /** What it becomes, where that does not show in its text. */
  becomes?: string;
  /** Why it does not fit. */
  why?: string;
}

interface MarkedRow extends DataRow {
  marks: Mark[];
}

const WANTED: Partial<Record<ColumnPlan['type'], string>> = {
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'yes or no',
  formula: 'dice or a number'
};

const unlessSame = (cell: Cell, text: string) => (folded(cell) === folded(text) ? undefined : text);

function marker(view: SheetView, column: ColumnPlan): (cell: Cell) => Mark {
  if (column.emptyIsBlank && column.type !== 'json') {
    const mark = marker(view, { ...column, emptyIsBlank: false });
    return (cell) => (isEmpty(cell) ? { becomes: 'unset' } : mark(cell));
  }
  const several = itemsMarker(column, (item) => marker(view, item));
  if (several) return several;
  const { sheetSet, plan } = view;
  const { schema } = sheetSet.world;
  const field =
    plan.target.kind === 'existing' ? schema.classes.get(plan.target.classId)?.fields.get(column.field) : undefined;
  const misfit = (cell: Cell, wanted = 'of this type'): Mark =>
    isPlaceholder(cell) ? { becomes: 'unset' } : { why: `“${cellText(cell)}” is not ${wanted}.` };
  if (column.type === 'ref' && column.ref) {
    const { ref } = column;
    const ways = (field || !column.field ? (['id', 'name'] as const) : [ref.by]).map((by) =>
      referredName(sheetSet, { ...ref, by })
    );
    return (cell) => {
      const name = ways.map((find) => find(cell)).find((each) => each !== undefined);
      return name === undefined ? misfit(cell, kindOf(sheetSet, column)) : { becomes: unlessSame(cell, name) };
    };
  }
  // Only the home pack's own choices can be added to.
  const fixed =
    field?.type === 'enum' && !field.list && packOf(field.of ?? '') !== sheetSet.world.project.settings.home;
  const values = fixed ? schema.enums.get(field.of ?? '')?.values : undefined;
  const choices = values?.flatMap(({ id, name }) => [id, name].map(folded));
  const listed = choicesText(values?.map(({ name }) => name) ?? []);
  return (cell) => {
    if (choices && !choices.includes(folded(cell))) return misfit(cell, listed);
    if (column.type === 'enum' && /^\?\?+$/.test(cellText(cell))) return misfit(cell, 'a choice');
    const value = itemValue(cell, column);
    if (value === undefined) return misfit(cell, WANTED[column.type]);
    return {
      becomes:
        typeof value === 'number'
          ? unlessSame(cell, `${value} ${typeof cell === 'string' && termsOf(cell, column) ? (column.unit ?? '') : ''}`)
          : undefined
    };
  };
}

const kindOf = ({ sheets, world }: SheetSet, { ref }: ColumnPlan) =>
  ref && 'sheet' in ref
    ? `one row of ${sheets[ref.sheet].name}`
    : `the name of one ${world.schema.className(ref?.classId).toLowerCase()}`;

/** How many of a column's cells would not fit if it were read in this way. */
export function misfitsIn(view: SheetView, at: number, column: ColumnPlan): number {
  const mark = marker(view, column);
  return dataRows(view.sheet, view.plan).filter(({ cells }) => !isBlank(cells[at]) && mark(cells[at]).why).length;
}

function roleMark(reading: Reading, { mapping, sheetSet }: SheetView, cell: Cell): Mark {
  const { role, column, value, why, shown } = reading;
  if (why) return { why };
  if (value === undefined) return { becomes: 'kept as text' };
  if (isStatSheet(mapping.as)) return { becomes: shown && unlessSame(cell, shown) };
  if (role === 'factor') return { becomes: `× ${String(value)}` };
  const text = unlessSame(cell, readingWords(sheetSet.world, reading));
  if (roleAt(mapping, column) === role) return { becomes: text };
  return { becomes: `${text ?? ''} ${/healing|block|damage/i.exec(role)?.[0].toLowerCase()}` };
}

/** These rows of the sheet, with a mark for each cell. */
export function markRows(view: SheetView, rows: DataRow[]): MarkedRow[] {
  const { sheetSet, plan, mapping } = view;
  const read = readerFor(withStats(sheetSet, view.mappings), view.index, mapping);
  const markers = plan.columns.map((column, at) =>
    column.skip || column.exported || roleAt(mapping, at) || mapping.as === 'chart' ? undefined : marker(view, column)
  );
  return rows.map((row) => {
    const marks = row.cells.map((cell, at): Mark => (isBlank(cell) ? {} : (markers[at]?.(cell) ?? {})));
    for (const reading of read(row.cells)) marks[reading.column] = roleMark(reading, view, row.cells[reading.column]);
    return { ...row, marks };
  });
}

/** The findings that need a pass over every row of a sheet. */
export interface Misfits {
  /** How many rows have a cell that does not fit, and the positions of the first of them. */
  total: number;
  first: number[];
  /** `hasDecimals` is set where the decimal mark could change what a cell means. */
  columns: { misfits: number; hasDecimals: boolean }[];
}

export function misfitsOf(view: SheetView): Misfits {
  const rows = dataRows(view.sheet, view.plan);
  const faulty = markRows(view, rows).filter(({ marks }) => marks.some(({ why }) => why));
  const columns = view.plan.columns.map((_, at) => ({
    misfits: faulty.filter(({ marks }) => marks[at].why).length,
    hasDecimals: rows.some(({ cells }) => typeof cells[at] === 'string' && /\d,\d|\d\.\d{3}\b/.test(cells[at]))
  }));
  return { total: faulty.length, first: faulty.slice(0, SHOWN_ROWS).map(({ index }) => index), columns };
}
