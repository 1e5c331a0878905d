import type { CoreClass } from '../../../model/core/types';
import type { Draft } from '../../../model/editing/draft';
import { joinWords } from '../../../model/wording/words';
import type { SheetMerge } from '../memory/merge';
import type { Kind, Mapping } from '../table/mapping';
import type { Cell, Sheet, SheetPlan, SheetResult } from '../table/plan';
import { gridColumn, gridPairs, missingChartRoles } from './chart-grid';
import { importChart } from './element-chart';
import { chartReader, type Reading, type SheetSet } from './read-row';
import { roleRecords, roleResult } from './records';
import { givesEffects } from './spells/effects';
import { SPELL } from './spells/feeds';
import { spellReader } from './spells/read-rows';
import { applyRoles } from './spells/spells';
import { BASES, isStatSheet, type StatSheetKind } from './units/guess';
import { writeItems, writeStatuses } from './units/items-and-statuses';
import { statSheetReader } from './units/read-rows';
import { RowWriter } from './units/row-writer';
import { writeUnits } from './units/units';

/** How a sheet of one kind is imported: first as plain records, and then role by role. */
interface SheetKind {
  /** What the sheet needs to be of this kind and does not have, as in "a column of damage". */
  lacks(mapping: Mapping): string | undefined;
  /** The sheet and plan for the first step. Without it, the sheet gives no records. */
  records?(sheetSet: SheetSet, index: number, mapping: Mapping): [Sheet, SheetPlan];
  apply(
    draft: Draft,
    pack: string,
    sheetSet: SheetSet,
    index: number,
    mapping: Mapping,
    records: SheetResult,
    merge: SheetMerge,
    /** What each sheet of the import has given so far. */
    results: SheetResult[]
  ): SheetResult;
}

function statSheet(kind: StatSheetKind, needs: string, write: (writer: RowWriter) => void): SheetKind {
  return {
    lacks: ({ columns }) =>
      (kind === 'units' ? 'health' in columns : Object.keys(columns).some((role) => role !== 'name'))
        ? undefined
        : `a column with a title such as ${needs}`,
    records: (sheetSet, index, mapping) =>
      roleRecords(sheetSet, index, mapping, BASES[kind], statSheetReader(sheetSet, index, mapping)),
    apply(draft, pack, sheetSet, index, mapping, records, merge, results) {
      const plan = sheetSet.plans[index];
      if (plan.target.kind === 'new')
        draft.update('classes', records.classId, (cls) => ({ ...cls, extends: BASES[kind] }));
      const writer = new RowWriter(draft, pack, sheetSet, index, mapping, results, merge);
      write(writer);
      return roleResult(draft, pack, plan, writer.rows, { ...records, notes: writer.notes }, merge);
    }
  };
}

/** In the order in which their roles are applied, so that each can name the records of those before it. */
export const SHEET_KINDS: Record<Exclude<Kind, 'records'>, SheetKind> = {
  chart: {
    lacks(mapping) {
      const missing = missingChartRoles(mapping);
      return missing.length ? `a column for the ${joinWords(missing)}` : undefined;
    },
    apply: (draft, pack, sheetSet, index, mapping, _, merge) =>
      importChart(draft, pack, sheetSet, index, mapping, merge)
  },
  statuses: statSheet('statuses', 'Duration', writeStatuses),
  spells: {
    lacks: ({ columns }) =>
      givesEffects({ columns }) ? undefined : 'a column with a title such as Damage, Healing, Status or Block',
    records: (sheetSet, index, mapping) =>
      roleRecords(sheetSet, index, mapping, SPELL, spellReader(sheetSet, index, mapping)),
    apply: applyRoles
  },
  items: statSheet('items', 'Slot or Attack', writeItems),
  units: statSheet('units', 'Health or HP', writeUnits)
};

/** The built-in class that a sheet's records build on. */
export const baseOfKind = (as: Kind): CoreClass | undefined =>
  as === 'spells' ? SPELL : isStatSheet(as) ? BASES[as] : undefined;

/** Reads the cells of a row that have roles, whatever the sheet is. */
export function readerFor(sheetSet: SheetSet, index: number, mapping: Mapping): (cells: Cell[]) => Reading[] {
  if (gridColumn(mapping) === undefined)
    return (isStatSheet(mapping.as) ? statSheetReader : mapping.as === 'spells' ? spellReader : chartReader)(
      sheetSet,
      index,
      mapping
    );
  const pairs = gridPairs(sheetSet, index, mapping);
  return (cells) => pairs(cells).flatMap((readings) => readings.filter(({ role }) => role === 'factor'));
}
