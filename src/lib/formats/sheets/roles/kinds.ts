import type { Draft } from '../../../model/editing/draft';
import { joinWords } from '../../../model/wording/words';
import type { SheetMerge } from '../memory/merge';
import { CHART_ROLES, type Kind, type Mapping } from '../table/mapping';
import type { Sheet, SheetPlan, SheetResult } from '../table/plan';
import { importChart } from './element-chart';
import type { SheetSet } from './read-row';
import { givesEffects } from './spell-effects';
import { applyRoles, spellRecords } from './spells';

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
    merge: SheetMerge
  ): SheetResult;
}

/** In the order in which their roles are applied, so that each can name the records of those before it. */
export const SHEET_KINDS: Record<Exclude<Kind, 'records'>, SheetKind> = {
  chart: {
    lacks({ columns }) {
      const missing = Object.keys(CHART_ROLES).filter((role) => !(role in columns));
      return missing.length ? `a column for the ${joinWords(missing)}` : undefined;
    },
    apply: (draft, pack, sheetSet, index, mapping, _, merge) =>
      importChart(draft, pack, sheetSet, index, mapping, merge)
  },
  spells: {
    lacks: ({ columns }) =>
      givesEffects({ columns }) ? undefined : 'a column with a title such as Damage, Healing, Status or Block',
    records: spellRecords,
    apply: applyRoles
  }
};
