import { readSource } from '../../../src/lib/formats/import-file';
import { planSheets } from '../../../src/lib/formats/sheets/guess';
import { importMapped, planFor, withoutLooseRefs } from '../../../src/lib/formats/sheets/mapped-import';
import type { SheetPlan } from '../../../src/lib/formats/sheets/plan';
import { guessMapping } from '../../../src/lib/formats/sheets/spell-mapping-guess';
import type { Mapping } from '../../../src/lib/formats/sheets/spell-mapping-plan';
import { Draft } from '../../../src/lib/model/draft';
import type { World } from '../../../src/lib/model/world';
import { Validator } from '../../../src/lib/validation/validator';
import { pack, worldOf } from '../kit';

interface Options {
  into?: World;
  correct?: (mappings: Mapping[], plans: SheetPlan[]) => unknown;
}

/** Imports CSV files, given by name, as the preview would. */
export async function importing(files: Record<string, string>, { into = worldOf(pack({})), correct }: Options = {}) {
  const sources = await Promise.all(
    Object.entries(files).map(([name, text]) =>
      readSource({ name: `${name}.csv`, bytes: new TextEncoder().encode(text) })
    )
  );
  const sheets = sources.flatMap((source) => (source.kind === 'sheets' ? source.sheets : []));
  const guessed = { world: into, sheets, plans: planSheets(sheets, into) };
  const mappings = sheets.map((_, index) => guessMapping(guessed, index));
  const plans = mappings.map((mapping, index) => planFor(guessed, index, mapping));
  correct?.(mappings, plans);
  const draft = new Draft(into);
  const results = importMapped(draft, withoutLooseRefs({ ...guessed, plans }, mappings), mappings);
  const world = draft.current;
  return {
    world,
    mappings,
    result: results[0],
    change: draft.finish('Import'),
    problems: new Validator(world).problems()
  };
}
