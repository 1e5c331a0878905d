import { importSheets } from './build';
import { dataRows } from './cells';
import { importChart } from './element-chart';
import { replan } from './guess';
import { guessColumn } from './guess-column';
import { guessRefs } from './guess-refs';
import type { SheetPlan, SheetResult } from './plan';
import { applyRoles, spellRecords } from './spell-mapping';
import { spellTarget } from './spell-mapping-guess';
import { CHART_ROLES, namesElements, roleAt, type Mapping } from './spell-mapping-plan';
import type { Book } from './spell-mapping-rows';
import { Refusal, type Draft } from '../../model/draft';
import { joinWords } from '../../model/words';

/** A sheet's plan, adjusted to suit what the sheet is to become. */
export function planFor({ world, sheets, plans }: Book, index: number, { as }: Mapping): SheetPlan {
  const plan = plans[index];
  if (as === 'chart' && plan.keyColumn !== undefined) {
    // A short chart may name each attacker once, and a key is never guessed to be a reference.
    const keyless = structuredClone(plans.with(index, { ...plan, keyColumn: undefined }));
    guessRefs(sheets, keyless, world);
    return { ...keyless[index], keyColumn: plan.keyColumn };
  }
  const target = as === 'spells' ? spellTarget(world, plan.target) : plan.target;
  const hasSameFields = target === plan.target || (target.kind === 'new' && plan.target.kind === 'new');
  return hasSameFields ? { ...plan, target } : replan(sheets[index], { ...plan, target }, world);
}

/** The plans as they will be followed: a column that refers to a sheet that gives no records is plain values. */
export function withoutLooseRefs(book: Book, mappings: Mapping[]): Book {
  const plans = book.plans.map((plan, index) => {
    const columns = plan.columns.map((column, at) => {
      const other = column.type === 'ref' && column.ref && 'sheet' in column.ref ? column.ref.sheet : undefined;
      if (other === undefined || namesElements(roleAt(mappings[index], at))) return column;
      if (!book.plans[other].skip && mappings[other].as !== 'chart') return column;
      const sheet = book.sheets[index];
      return { ...column, ...guessColumn(sheet, dataRows(sheet, plan), at, column.decimal) };
    });
    return { ...plan, columns };
  });
  return { ...book, plans };
}

function checkChart(name: string, { columns }: Mapping): void {
  const missing = Object.keys(CHART_ROLES).filter((role) => !(role in columns));
  if (missing.length) throw new Refusal(`Choose the column of ${name} that holds the ${joinWords(missing)}.`);
}

/** Imports each sheet as records, spells or an element chart, into the home pack. Throws a Refusal. */
export function importMapped(draft: Draft, book: Book, mappings: Mapping[]): SheetResult[] {
  const { home } = draft.settings;
  const kinds = mappings.map(({ as }, index) => (book.plans[index].skip ? undefined : as));
  const tables = book.sheets.map((sheet, index) => {
    if (kinds[index] === 'spells') return spellRecords(book, index, mappings[index]);
    if (kinds[index] === 'chart') checkChart(sheet.name, mappings[index]);
    return [sheet, { ...book.plans[index], skip: kinds[index] !== 'records' }] as const;
  });
  const results = importSheets(
    draft,
    home,
    tables.map(([sheet]) => sheet),
    tables.map(([, plan]) => plan)
  );
  return results.map((result, index) => {
    if (kinds[index] === 'spells') return applyRoles(draft, home, book, index, mappings[index], result);
    return kinds[index] === 'chart' ? importChart(draft, home, book, index, mappings[index]) : result;
  });
}
