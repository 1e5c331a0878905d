import { FileError } from '../formats/files/file-error';
import type { SourceFile } from '../formats/files/source-file';
import { readSource } from '../formats/import-file';
import { recallCorrections } from '../formats/sheets/corrections';
import { planSheets, replan } from '../formats/sheets/guess/guess';
import { importMapped, planFor, withoutLooseRefs, type MergedSheet } from '../formats/sheets/mapped-import';
import { misfitsOf, type Misfits } from '../formats/sheets/marks';
import type { Choices } from '../formats/sheets/memory/merge';
import { recallSheet } from '../formats/sheets/recall';
import { guessMapping, mappingAs } from '../formats/sheets/roles/guess-roles';
import type { SheetSet } from '../formats/sheets/roles/read-row';
import type { Mapping } from '../formats/sheets/table/mapping';
import type { Sheet, SheetPlan } from '../formats/sheets/table/plan';
import { movedPlan, tablesOf } from '../formats/sheets/tables';
import type { Change } from '../model/change/change';
import { projectFromText, type ProjectText } from '../model/change/page-text';
import { Draft, Refusal } from '../model/editing/draft';
import { World } from '../model/resolve/world';

/** How each sheet is to be read. */
export interface SheetSettings {
  plans: SheetPlan[];
  mappings: Mapping[];
}

export interface SheetGuess {
  plan: SheetPlan;
  mapping: Mapping;
}

export type Tried = { results: MergedSheet[] } | { refusal: string };

/** The worker behind the import preview. It holds a copy of the project and of the sheets, and changes neither. */
export class SheetImporter {
  private world!: World;
  private maker = '';
  private sheets: Sheet[] = [];
  /** The last trial, since the import that follows it is usually the same. */
  private last?: { key: string; tried: Tried; change?: Change };

  setProject(project: ProjectText, maker: string): void {
    [this.world, this.maker, this.last] = [new World(projectFromText(project)), maker, undefined];
  }

  setSheets(sheets: Sheet[]): void {
    [this.sheets, this.last] = [sheets, undefined];
  }

  /** The tables in the sheets of each file. */
  tables(files: Sheet[][]): Sheet[][] {
    return files.map((sheets) => tablesOf(this.world, sheets));
  }

  /** A file's tables in another encoding, or why it cannot be read in that. */
  async reread(file: SourceFile, encoding: string): Promise<Sheet[] | string> {
    try {
      const source = await readSource(file, { encoding });
      if (source.kind === 'sheets' && source.sheets.length) return tablesOf(this.world, source.sheets);
      return 'It does not hold the same sheets in that encoding.';
    } catch (error) {
      if (error instanceof FileError) return error.message;
      throw error;
    }
  }

  /**
   * `from` has the position in `earlier` of each sheet that keeps its corrections. The others are guessed, with what
   * the browser has `stored` for them.
   */
  guess(earlier: SheetSettings, from: number[], stored: (string | undefined)[]): SheetGuess[] {
    const { world, sheets } = this;
    const guessed = { world, sheets, plans: planSheets(sheets, world) };
    return sheets.map((sheet, index) => {
      const [was, plan] = [from[index] ?? -1, guessed.plans[index]];
      if (was >= 0) return { plan: movedPlan(earlier.plans[was], plan, from), mapping: earlier.mappings[was] };
      const recalled = recallSheet(world, sheet, plan) ?? recallCorrections(world, stored[index], sheet, plan);
      if (recalled) return recalled;
      const mapping = guessMapping(guessed, index);
      return { plan: planFor(guessed, index, mapping), mapping };
    });
  }

  importAs({ plans, mappings }: SheetSettings, index: number, as: Mapping['as']): SheetGuess {
    const mapping = mappingAs(this.sheetSet({ plans, mappings }), index, as);
    const sheetSet = this.sheetSet({ plans, mappings: mappings.with(index, mapping) });
    return { plan: planFor(sheetSet, index, mapping), mapping };
  }

  reshape({ plans, mappings }: SheetSettings, index: number, change: Partial<SheetPlan>): SheetGuess {
    const followed = this.sheetSet({ plans, mappings }).plans[index];
    const plan = replan(this.sheets[index], { ...followed, ...change }, this.world);
    if (!('headerRow' in change)) return { plan, mapping: mappings[index] };
    const sheetSet = this.sheetSet({ plans: plans.with(index, plan), mappings });
    return { plan, mapping: mappingAs(sheetSet, index, mappings[index].as) };
  }

  misfits(settings: SheetSettings, index: number): Misfits {
    const sheetSet = this.sheetSet(settings);
    const { mappings } = settings;
    const [sheet, plan, mapping] = [this.sheets[index], sheetSet.plans[index], mappings[index]];
    return misfitsOf({ sheetSet, mappings, index, sheet, plan, mapping });
  }

  /** What importing would do, or why it cannot be done. */
  tryOut(settings: SheetSettings, choices: Choices): Tried {
    return this.attempt(settings, choices).tried;
  }

  /** The edits that importing makes, as JSON text, which reaches the page much faster than its objects would. */
  edits(settings: SheetSettings, choices: Choices): string {
    return JSON.stringify(this.attempt(settings, choices).change?.edits ?? []);
  }

  private attempt(settings: SheetSettings, choices: Choices) {
    const key = JSON.stringify([settings, [...choices]]);
    if (this.last?.key === key) return this.last;
    try {
      const draft = new Draft(this.world, this.maker);
      const results = importMapped(draft, this.sheetSet(settings), settings.mappings, choices);
      return (this.last = { key, tried: { results }, change: draft.finish('') });
    } catch (error) {
      if (error instanceof Refusal) return { tried: { refusal: error.message }, change: undefined };
      throw error;
    }
  }

  private sheetSet({ plans, mappings }: SheetSettings): SheetSet {
    return withoutLooseRefs({ world: this.world, sheets: this.sheets, plans }, mappings);
  }
}
