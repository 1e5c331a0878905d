import { Refusal, type Draft } from '../../model/editing/draft';
import { joinWords } from '../../model/wording/words';
import { importSheets } from './build/build';
import { exportedPack, isExported } from './exported/exported';
import { replan } from './guess/guess';
import { guessColumn } from './guess/guess-column';
import { guessRefs } from './guess/guess-refs';
import { storeMemories } from './memory/memory';
import { SheetMerge, type Choices, type Difference } from './memory/merge';
import { findMemory } from './recall';
import { memoryOf } from './remember';
import { missingChartRoles } from './roles/chart-grid';
import { baseOfKind, SHEET_KINDS } from './roles/kinds';
import type { SheetSet } from './roles/read-row';
import { targetUnder } from './roles/records';
import { withStats } from './roles/units/stats';
import { dataRows } from './table/cells';
import { namesElements, roleAt, type Mapping } from './table/mapping';
import type { ColumnPlan, SheetPlan, SheetResult } from './table/plan';
import { itemType } from './table/values';
import { placeOf } from './tables';

/** A sheet's plan, adjusted to suit what the sheet is to become. */
export function planFor({ world, sheets, plans }: SheetSet, index: number, { as }: Mapping): SheetPlan {
  const plan = plans[index];
  if (as === 'chart' && plan.keyColumn !== undefined) {
    // A short chart may name each attacker once, and a key is never guessed to be a reference.
    const keyless = structuredClone(plans.with(index, { ...plan, keyColumn: undefined }));
    guessRefs(sheets, keyless, world);
    return { ...keyless[index], keyColumn: plan.keyColumn };
  }
  const base = baseOfKind(as);
  const target = base ? targetUnder(world, base, plan.target) : plan.target;
  const hasSameFields = target === plan.target || (target.kind === 'new' && plan.target.kind === 'new');
  return hasSameFields ? { ...plan, target } : replan(sheets[index], { ...plan, target }, world);
}

/** References in lists and parts become plain values too. */
function withoutLooseItems(column: ColumnPlan, givesNoRecords: (sheet: number) => boolean): ColumnPlan {
  const { type, ref, parts } = column;
  if (itemType(column) === 'ref' && ref && 'sheet' in ref && givesNoRecords(ref.sheet))
    return type === 'ref' ? { ...column, type: 'text' } : { ...column, item: 'enum' };
  return parts ? { ...column, parts: parts.map((part) => withoutLooseItems(part, givesNoRecords)) } : column;
}

/** The plans as they will be followed: a column that refers to a sheet that gives no records is plain values. */
export function withoutLooseRefs(sheetSet: SheetSet, mappings: Mapping[]): SheetSet {
  const givesNoRecords = (sheet: number) => sheetSet.plans[sheet].skip || mappings[sheet].as === 'chart';
  const plans = sheetSet.plans.map((plan, index) => {
    const columns = plan.columns.map((column, at) => {
      if (column.type !== 'ref') return withoutLooseItems(column, givesNoRecords);
      const other = column.ref && 'sheet' in column.ref ? column.ref.sheet : undefined;
      if (other === undefined || namesElements(roleAt(mappings[index], at))) return column;
      if (!givesNoRecords(other)) return column;
      const sheet = sheetSet.sheets[index];
      return { ...column, ...guessColumn(sheet, dataRows(sheet, plan), at, column.decimal) };
    });
    return { ...plan, columns };
  });
  return { ...sheetSet, plans };
}

function checkChart(name: string, mapping: Mapping): void {
  const missing = missingChartRoles(mapping);
  if (missing.length) throw new Refusal(`Choose the column of ${name} that holds the ${joinWords(missing)}.`);
}

export interface MergedSheet extends SheetResult {
  differences: Difference[];
}

/** The memory of the sheet's last import, unless it is now imported as something else. */
function memoryFor({ world, sheets, plans }: SheetSet, index: number, { as }: Mapping) {
  const { target, skip } = plans[index];
  const fits = (memory: { as: string; classId: string }) =>
    memory.as === as &&
    (as === 'chart' || (target.kind === 'existing' && !!world.schema.classes.get(memory.classId)?.is(target.classId)));
  return skip ? undefined : findMemory(world, sheets[index], plans[index], fits);
}

/**
 * Imports each sheet as what its mapping says, into the home pack, and remembers what it said.
 * A difference that needs a choice and has none keeps the studio's value. With null for `choices` the sheet always
 * wins. Throws a Refusal.
 */
export function importMapped(
  draft: Draft,
  given: SheetSet,
  mappings: Mapping[],
  choices: Choices | null = new Map()
): MergedSheet[] {
  const { home } = draft.settings;
  const sheetSet = withStats(given, mappings, draft);
  const kinds = mappings.map(({ as }, index) => (sheetSet.plans[index].skip ? undefined : as));
  const tables = sheetSet.sheets.map((sheet, index) => {
    const kind = kinds[index];
    const records = kind && kind !== 'records' && SHEET_KINDS[kind].records?.(sheetSet, index, mappings[index]);
    if (records) return records;
    if (kinds[index] === 'chart') checkChart(sheet.name, mappings[index]);
    return [sheet, { ...sheetSet.plans[index], skip: kinds[index] !== 'records' }] as const;
  });
  const memories = mappings.map((mapping, index) => memoryFor(sheetSet, index, mapping));
  const merges = memories.map(
    (memory, index) => new SheetMerge(draft.world, memory, choices ?? undefined, String(index))
  );
  const results = importSheets(
    draft,
    home,
    tables.map(([sheet]) => sheet),
    tables.map(([, plan]) => plan),
    merges
  );
  for (const [kind, { apply }] of Object.entries(SHEET_KINDS)) {
    for (const [index, result] of results.entries())
      if (kinds[index] === kind)
        results[index] = apply(draft, home, sheetSet, index, mappings[index], result, merges[index], results);
  }
  const imported = [...results.entries()].filter(([, { classId }]) => classId);
  const fresh = imported.map(([index, { classId }]) => {
    const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
    const pack = (isExported(plan) && exportedPack(sheet, plan)) || home;
    const memory = memoryOf(sheet, plan, tables[index][1], mappings[index], merges[index], { pack, classId });
    return { ...memory, place: placeOf(sheetSet, index) };
  });
  storeMemories(
    draft,
    fresh,
    imported.flatMap(([index]) => memories[index]?.key ?? [])
  );
  return results.map((result, index) => ({ ...result, differences: merges[index].differences }));
}
