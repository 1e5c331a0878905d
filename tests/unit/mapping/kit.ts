import { readSource } from '../../../src/lib/formats/import-file';
import { planSheets } from '../../../src/lib/formats/sheets/guess/guess';
import { importMapped, planFor, withoutLooseRefs } from '../../../src/lib/formats/sheets/mapped-import';
import { sideOf, type Difference, type Side } from '../../../src/lib/formats/sheets/memory/merge';
import { recallSheet } from '../../../src/lib/formats/sheets/recall';
import { guessMapping } from '../../../src/lib/formats/sheets/roles/guess-roles';
import type { Mapping } from '../../../src/lib/formats/sheets/table/mapping';
import type { Sheet, SheetPlan } from '../../../src/lib/formats/sheets/table/plan';
import { tablesOf } from '../../../src/lib/formats/sheets/tables';
import { Draft } from '../../../src/lib/model/editing/draft';
import type { World } from '../../../src/lib/model/resolve/world';
import { Validator } from '../../../src/lib/validation/validator';
import { pack, worldOf } from '../kit';

interface Options {
  into?: World;
  /** The answer to every question, or a side for each difference that is to be changed. */
  choose?: Side | ((difference: Difference) => Side | undefined);
  /** Stands in for finding the tables. */
  cut?: (sheets: Sheet[]) => Sheet[];
  correct?: (mappings: Mapping[], plans: SheetPlan[]) => unknown;
}

/** Imports CSV files, given by name, as the preview would. */
export async function importing(
  files: Record<string, string>,
  { into = worldOf(pack({})), correct, choose, cut = (sheets) => tablesOf(into, sheets) }: Options = {}
) {
  const sources = await Promise.all(
    Object.entries(files).map(([name, text]) =>
      readSource({ name: `${name}.csv`, bytes: new TextEncoder().encode(text) })
    )
  );
  const sheets = cut(sources.flatMap((source) => (source.kind === 'sheets' ? source.sheets : [])));
  const guessed = { world: into, sheets, plans: planSheets(sheets, into) };
  const recalled = sheets.map((sheet, index) => recallSheet(into, sheet, guessed.plans[index]));
  const mappings = sheets.map((_, index) => recalled[index]?.mapping ?? guessMapping(guessed, index));
  const plans = mappings.map((mapping, index) => recalled[index]?.plan ?? planFor(guessed, index, mapping));
  correct?.(mappings, plans);
  const sheetSet = withoutLooseRefs({ ...guessed, plans }, mappings);
  const choices = new Map<string, Side>();
  for (const each of choose
    ? importMapped(new Draft(into), sheetSet, mappings).flatMap((sheet) => sheet.differences)
    : []) {
    const side = typeof choose === 'function' ? choose(each) : (sideOf(each, choices) ?? choose);
    if (side) choices.set(each.id, side);
  }
  const draft = new Draft(into);
  const results = importMapped(draft, sheetSet, mappings, choices);
  const world = draft.current;
  return {
    world,
    mappings,
    results,
    result: results[0],
    change: draft.finish('Import'),
    problems: new Validator(world).problems()
  };
}
