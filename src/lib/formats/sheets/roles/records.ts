import type { CoreClass } from '../../../model/core/types';
import { capitalise, idFromName } from '../../../model/data/ids';
import { sameJson } from '../../../model/data/json';
import { Draft } from '../../../model/editing/draft';
import type { World } from '../../../model/resolve/world';
import type { ImportNote } from '../../files/imported';
import type { SheetMerge } from '../memory/merge';
import { dataRows } from '../table/cells';
import { isPlainRole, roleAt, wordsOf, type Mapping } from '../table/mapping';
import { singular } from '../table/names';
import type { Cell, ClassTarget, ColumnPlan, Sheet, SheetPlan, SheetResult } from '../table/plan';
import type { Reading, SheetSet } from './read-row';

// A sheet with roles is imported in two steps: as records of a subclass of a built-in class, and then role by role.

const asideTitle = ({ header }: ColumnPlan) => `${capitalise(header)} in the sheet`;

/** A subclass of `base` that can hold the sheet's other columns: the one that it went into before, or a new one. */
export function targetUnder(world: World, base: CoreClass, target: ClassTarget): ClassTarget {
  const cls = target.kind === 'existing' ? world.schema.classes.get(target.classId) : undefined;
  if (cls?.is(base)) return target;
  const noun = world.schema.className(base).toLowerCase();
  const wanted = target.kind === 'new' ? target.name : `${cls?.name} ${noun}`;
  const name = wanted.split(' ').every((word) => singular(word) === noun) ? `Imported ${noun}` : wanted;
  const earlier = world.schema.concrete(base).find((each) => each.name === name);
  return earlier ? { kind: 'existing', classId: earlier.id } : { kind: 'new', name };
}

/** The sheet and plan for the first step. A column with a role holds only the cells that the role could not use. */
export function roleRecords(
  sheetSet: SheetSet,
  index: number,
  mapping: Mapping,
  base: CoreClass,
  read: (cells: Cell[]) => Reading[]
): [Sheet, SheetPlan] {
  const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
  const { classes } = sheetSet.world.schema;
  const cls = plan.target.kind === 'existing' ? classes.get(plan.target.classId) : undefined;
  const rows = [...sheet.rows];
  const leftOver = new Set<number>();
  for (const row of dataRows(sheet, plan)) {
    const readings = read(row.cells);
    const used = readings.filter(({ value, why, column }) => value !== undefined && !why && column !== plan.keyColumn);
    for (const reading of readings) if (!used.includes(reading)) leftOver.add(reading.column);
    rows[row.index] = row.cells.map((cell, column) => (used.some((each) => each.column === column) ? '' : cell));
  }

  const columns = plan.columns.map((column, at): ColumnPlan => {
    const role = roleAt(mapping, at);
    if (role === 'name') return { ...column, skip: false, type: 'name' };
    const header = asideTitle(column);
    const aside = { header, field: idFromName(header, () => false) };
    if (role && !isPlainRole(role)) {
      const skip = !leftOver.has(at) && !cls?.fields.has(aside.field);
      return { ...aside, type: 'text', decimal: column.decimal, skip };
    }
    if (column.type === 'name') return { ...column, ...aside, type: 'text' };
    // A column called "speed" or "effects" must not overwrite the built-in field of that name.
    const clashes = classes.get(base)?.ownFields.some(({ id }) => wordsOf(id) === wordsOf(column.field));
    return clashes && !cls?.replaces(column.field) ? { ...column, ...aside } : column;
  });
  return [
    { ...sheet, rows, asRead: { headers: plan.columns.map(({ header }) => header), rows: sheet.rows } },
    { ...plan, columns }
  ];
}

/** The result once the roles are written: it notes the cells that did not fit, and counts the rows again. */
export function roleResult(
  draft: Draft,
  pack: string,
  { columns }: SheetPlan,
  rows: { id: string; readings: Reading[] }[],
  records: SheetResult,
  merge: SheetMerge,
  changedElsewhere = new Set<string>()
): SheetResult {
  const misfits = rows.flatMap(({ id, readings }) =>
    readings.flatMap(({ why, column }): ImportNote[] => {
      const heading = `Kept as text in “${asideTitle(columns[column])}”`;
      return why ? [{ heading, subject: draft.current.nameOf(id), message: why }] : [];
    })
  );
  const untouched = new Draft(draft.world);
  const written = (each: Draft, id: string) => [
    each.get('instances', id) ?? null,
    each.read(pack, 'patches', id) ?? null
  ];
  const present = rows.filter(({ id }) => !merge.isLeftOut(id));
  const unchanged = present.filter(
    ({ id }) => !changedElsewhere.has(id) && sameJson(written(draft, id), written(untouched, id))
  ).length;
  const updated = present.length - records.added - unchanged;
  return { ...records, notes: [...records.notes, ...misfits], unchanged, updated };
}
