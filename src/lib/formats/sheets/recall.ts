import type { World } from '../../model/resolve/world';
import type { Field } from '../../model/schema/field';
import { ROOT_CLASS } from '../../model/schema/schema';
import { exportedName, isExported } from './exported/exported';
import { headerNames, replan } from './guess/guess';
import { arePercentCells, columnCells } from './guess/guess-column';
import { guessLayout } from './guess/layout';
import { intoField } from './guess/plan-columns';
import { memoriesOf, type Memory, type RememberedField, type StoredMemory } from './memory/memory';
import { cellKey, dataRows } from './table/cells';
import { isPlainRole, type Mapping } from './table/mapping';
import { upright } from './table/outline';
import type { ColumnPlan, Sheet, SheetPlan } from './table/plan';
import { hashCells } from './table/row-hashes';

// A sheet that comes again is read as it was the last time, corrections included.

type Rows = Pick<SheetPlan, 'headerRow' | 'firstDataRow' | 'lastDataRow'>;

/** Where the header and data were last time, unless a fresh guess finds more of the remembered columns. */
function layoutFor(sheet: Sheet, guess: Rows, memory: Memory): Rows & { headers: string[]; shared: number } {
  const moved = memory.place && sheet.origin ? upright(sheet.origin.outline).top - memory.place.top : 0;
  const headerRow = memory.headerRow === undefined ? undefined : memory.headerRow + moved;
  const firstDataRow = memory.firstDataRow + moved;
  const [remembered, guessed] = [{ ...guess, headerRow, firstDataRow }, guess].map((rows) => {
    const headers = headerNames(sheet, rows);
    return { ...rows, headers, shared: memory.columns.filter(({ header }) => headers.includes(header)).length };
  });
  return guessed.shared > remembered.shared ? guessed : remembered;
}

/** Whether most rows of one are in the other, as when a browser has saved the file under another name. */
function hasSameRows(sheet: Sheet, layout: Rows & { headers: string[] }, memory: Memory): boolean {
  if (memory.as === 'chart') return layout.headers.join() === memory.columns.map(({ header }) => header).join();
  const at = layout.headers.indexOf(memory.columns[memory.keyColumn ?? -1]?.header);
  const known = new Set(memory.rows.map(({ key, hashes }) => (at < 0 ? hashes : key)));
  const rows = dataRows(sheet, layout);
  const shared = rows.filter(({ cells }) => known.has(at < 0 ? hashCells(cells) : cellKey(cells[at]))).length;
  return shared > Math.min(rows.length, known.size) / 2;
}

export const hasRowsOf = (sheet: Sheet, memory: Memory): boolean =>
  hasSameRows(sheet, layoutFor(sheet, guessLayout(sheet), memory), memory);

/** What the project remembers of this sheet, of the memories that `fits` allows. */
export function findMemory(
  world: World,
  sheet: Sheet,
  plan: SheetPlan,
  fits: (memory: Memory) => boolean = () => true
): StoredMemory | undefined {
  if (!isExported(plan)) return memoryOfRows(world, sheet, plan, fits);
  const name = exportedName(sheet, plan, world.project.settings.home);
  return memoriesOf(world).find((memory) => memory.as === 'exported' && memory.name === name);
}

/** The same, for a sheet that Spellwright did not export. */
export function memoryOfRows(
  world: World,
  sheet: Sheet,
  plan: Rows,
  fits: (memory: Memory) => boolean
): StoredMemory | undefined {
  const alike = memoriesOf(world)
    .filter((memory) => memory.as !== 'exported' && world.schema.classes.has(memory.classId) && fits(memory))
    .map((memory) => ({ memory, layout: layoutFor(sheet, plan, memory) }))
    .filter(({ memory, layout }) => layout.shared > Math.min(memory.columns.length, layout.headers.length) / 2);
  const found =
    alike.find(({ memory }) => memory.name === sheet.name) ??
    alike.find(({ memory }) => memory.name === sheet.tabName) ??
    alike.find(({ memory, layout }) => hasSameRows(sheet, layout, memory));
  return found?.memory;
}

/** A column that goes to this field, with each key of its parts going to the field that it went to. */
function recalledField(world: World, column: ColumnPlan, field: Field, was: RememberedField): ColumnPlan {
  const into = field.id === column.field ? column : { ...column, ...intoField(field, column), doubt: undefined };
  const cls = world.schema.classes.get(field.of ?? '');
  const parts = into.parts?.map((part) => {
    const earlier = was.parts?.find(({ header }) => header === part.header);
    const inner = earlier && cls?.fields.get(earlier.field);
    return earlier && inner ? recalledField(world, part, inner, earlier) : part;
  });
  return parts ? { ...into, parts } : into;
}

/** The plan and mapping that the project remembers, with each column going to the field that it went to. */
export function recallSheet(
  world: World,
  sheet: Sheet,
  guess: SheetPlan
): { plan: SheetPlan; mapping: Mapping } | undefined {
  const memory = findMemory(world, sheet, guess);
  if (!memory || memory.as === 'exported') return undefined;
  const { as, classId, meanings, percent } = memory;
  const { headerRow, firstDataRow, headers } = layoutFor(sheet, guess, memory);
  const target = as === 'chart' ? guess.target : ({ kind: 'existing', classId } as const);
  const fresh = replan(sheet, { ...guess, headerRow, firstDataRow, target }, world);
  const cls = world.schema.classes.get(as === 'chart' ? ROOT_CLASS : classId);
  const earlier = headers.map((header, at) =>
    memory.columns[at]?.header === header ? memory.columns[at] : memory.columns.find((each) => each.header === header)
  );
  const rows = dataRows(sheet, fresh);
  const columns = fresh.columns.map((column, at): ColumnPlan => {
    const was = earlier[at];
    if (!was) return column;
    const kept = {
      ...column,
      skip: was.skip,
      decimal: arePercentCells(sheet, columnCells(rows, at)) ? column.decimal : was.decimal,
      hours: was.hours,
      names: was.names ?? column.names
    };
    if (was.skip || as === 'chart' || (was.role && !isPlainRole(was.role))) return kept;
    const field = cls?.fields.get(was.field);
    // The field was deleted in the studio.
    if (!field) return { ...kept, skip: true };
    return recalledField(world, kept, field, was);
  });
  const key = earlier.indexOf(memory.columns[memory.keyColumn ?? -1]);
  const keyColumn = memory.keyColumn === undefined ? undefined : key < 0 ? fresh.keyColumn : key;
  const roles = Object.fromEntries(earlier.flatMap((was, at) => (was?.role ? [[was.role, at]] : [])));
  const pool = world.instance(memory.pool)?.name ?? 'Mana';
  return { plan: { ...fresh, keyColumn, columns }, mapping: { as, columns: roles, pool, meanings, percent } };
}
