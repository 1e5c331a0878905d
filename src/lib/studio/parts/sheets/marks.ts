import { readerFor } from '$lib/formats/sheets/roles/kinds';
import { referredName, type Reading, type SheetSet } from '$lib/formats/sheets/roles/read-row';
import { hasParts } from '$lib/formats/sheets/roles/units/guess';
import { withStats } from '$lib/formats/sheets/roles/units/stats';
import { cellText, dataRows, folded, isBlank, isPlaceholder } from '$lib/formats/sheets/table/cells';
import { isEmpty } from '$lib/formats/sheets/table/lists';
import { roleAt } from '$lib/formats/sheets/table/mapping';
import type { Cell, ColumnPlan, DataRow } from '$lib/formats/sheets/table/plan';
import { termsOf } from '$lib/formats/sheets/table/units';
import { itemValue } from '$lib/formats/sheets/table/values';
import { packOf } from '$lib/model/data/ids';
import { itemsMarker } from './item-marks';
import type { SheetJob } from './job.svelte';
import { readingWords } from './reading-words';

/** How a cell will be taken. */
interface Mark {
  /** What it becomes, where that does not show in its text. */
  becomes?: string;
  /** Why it does not fit. */
  why?: string;
}

export interface MarkedRow extends DataRow {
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

function marker(job: SheetJob, column: ColumnPlan): (cell: Cell) => Mark {
  if (column.emptyIsBlank && column.type !== 'json') {
    const mark = marker(job, { ...column, emptyIsBlank: false });
    return (cell) => (isEmpty(cell) ? { becomes: 'unset' } : mark(cell));
  }
  const several = itemsMarker(column, (item) => marker(job, item));
  if (several) return several;
  const { sheetSet, plan } = job;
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
      return name === undefined ? misfit(cell, `one ${kindOf(sheetSet, column)}`) : { becomes: unlessSame(cell, name) };
    };
  }
  // Only the home pack's own choices can be added to.
  const fixed =
    field?.type === 'enum' && !field.list && packOf(field.of ?? '') !== sheetSet.world.project.settings.home;
  const choices = fixed
    ? schema.enums.get(field.of ?? '')?.values.flatMap(({ id, name }) => [id, name].map(folded))
    : undefined;
  return (cell) => {
    if (choices && !choices.includes(folded(cell))) return misfit(cell, 'one of the choices');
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
  ref && 'sheet' in ref ? `row of ${sheets[ref.sheet].name}` : `record of ${world.schema.className(ref?.classId)}`;

/** How many of a column's cells would not fit if it were read in this way. */
export function misfitsIn(job: SheetJob, at: number, column: ColumnPlan): number {
  const mark = marker(job, column);
  return dataRows(job.sheet, job.plan).filter(({ cells }) => !isBlank(cells[at]) && mark(cells[at]).why).length;
}

function roleMark(reading: Reading, { mapping, sheetSet }: SheetJob, cell: Cell): Mark {
  const { role, column, value, why, shown } = reading;
  if (why) return { why };
  if (value === undefined) return { becomes: 'kept as text' };
  if (hasParts(mapping.as)) return { becomes: shown && unlessSame(cell, shown) };
  if (role === 'factor') return { becomes: `× ${String(value)}` };
  const text = unlessSame(cell, readingWords(sheetSet.world, reading));
  if (roleAt(mapping, column) === role) return { becomes: text };
  return { becomes: `${text ?? ''} ${/healing|block|damage/i.exec(role)?.[0].toLowerCase()}` };
}

/** Every row of data in the sheet on show, with a mark for each cell. */
export function markRows(job: SheetJob): MarkedRow[] {
  const { sheet, plan, mapping } = job;
  const read = readerFor(withStats(job.sheetSet, job.mappings), job.index, mapping);
  const markers = plan.columns.map((column, at) =>
    column.skip || column.exported || roleAt(mapping, at) || mapping.as === 'chart' ? undefined : marker(job, column)
  );
  return dataRows(sheet, plan).map((row) => {
    const marks = row.cells.map((cell, at): Mark => (isBlank(cell) ? {} : (markers[at]?.(cell) ?? {})));
    for (const reading of read(row.cells)) marks[reading.column] = roleMark(reading, job, row.cells[reading.column]);
    return { ...row, marks };
  });
}
