import { humanise } from '../../model/data/ids';
import type { World } from '../../model/resolve/world';
import { fieldOf } from './build/build-class';
import { replan } from './guess/guess';
import { intoField } from './guess/plan-columns';
import type { Mapping } from './table/mapping';
import type { ColumnPlan, Sheet, SheetPlan } from './table/plan';
import { itemType } from './table/values';

// The browser keeps a sheet's corrections too, for when the project has no memory of it: after an undo, for example.

interface Remembered {
  header: string;
  classId: string;
  plan: SheetPlan;
  mapping: Mapping;
}

const headerOf = ({ rows, delimiter }: Sheet, { headerRow }: SheetPlan) =>
  JSON.stringify([delimiter, headerRow === undefined ? rows[0]?.length : rows[headerRow]]);

export function correctionsText(sheet: Sheet, plan: SheetPlan, mapping: Mapping, classId: string): string {
  const entry: Remembered = { header: headerOf(sheet, plan), classId, plan, mapping };
  return JSON.stringify(entry);
}

export function recallCorrections(
  world: World,
  stored: string | undefined,
  sheet: Sheet,
  guess: SheetPlan
): Pick<Remembered, 'plan' | 'mapping'> | undefined {
  const entry: Remembered | null = JSON.parse(stored ?? 'null');
  if (!entry || entry.header !== headerOf(sheet, entry.plan)) return undefined;
  const { plan, mapping, classId } = entry;
  const cls = mapping.as === 'chart' ? undefined : world.schema.classes.get(classId);
  // If the import was undone, its class has to be made again.
  const anew = plan.target.kind === 'new' ? plan.target : ({ kind: 'new', name: humanise(classId) } as const);
  const target = cls ? ({ kind: 'existing', classId } as const) : anew;
  const { headerRow, firstDataRow, keyColumn } = plan;
  const fresh = replan(sheet, { ...guess, headerRow, firstDataRow, target }, world);
  const columns = fresh.columns.map((column, at): ColumnPlan => {
    const was = plan.columns[at];
    const kept = { ...column, skip: was.skip, decimal: was.decimal, hours: was.hours, names: was.names };
    const field = cls?.fields.get(fieldOf(was));
    if (field && field.id !== fieldOf(column)) return { ...kept, ...intoField(field, column) };
    // The rows may have changed, so numbers and references are guessed again.
    const isSettled = !cls && !['integer', 'number', 'formula', 'ref', 'part'].includes(itemType(was));
    return isSettled ? { ...kept, field: was.field, type: was.type, item: was.item } : kept;
  });
  return { plan: { ...fresh, keyColumn, columns }, mapping };
}
