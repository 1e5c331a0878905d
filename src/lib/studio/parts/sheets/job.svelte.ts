import { FileError } from '$lib/formats/files/file-error';
import type { SourceFile } from '$lib/formats/files/source-file';
import { readSource } from '$lib/formats/import-file';
import { planSheets, replan } from '$lib/formats/sheets/guess/guess';
import { importMapped, planFor, withoutLooseRefs, type MergedSheet } from '$lib/formats/sheets/mapped-import';
import { sideOf, type Choices, type Difference, type Side } from '$lib/formats/sheets/memory/merge';
import { recallSheet } from '$lib/formats/sheets/recall';
import { completeMapping, guessMapping, mappingAs } from '$lib/formats/sheets/roles/guess-roles';
import type { SheetSet } from '$lib/formats/sheets/roles/read-row';
import { withRole, type Mapping, type Role } from '$lib/formats/sheets/table/mapping';
import type { Outline } from '$lib/formats/sheets/table/outline';
import type { ColumnPlan, Sheet, SheetPlan } from '$lib/formats/sheets/table/plan';
import { movedPlan, redrawn, tablesOf } from '$lib/formats/sheets/tables';
import { tryOut, type Refusal } from '$lib/model/editing/draft';
import type { Studio } from '../../state/studio.svelte';
import { recall, remember } from './remembered';

export interface SheetSource {
  file: SourceFile;
  sheets: Sheet[];
}

/** An import while it is being corrected. Every change is to the sheet that is on show. */
export class SheetJob {
  index = $state(0);
  mappings = $state.raw<Mapping[]>([]);
  choices = $state.raw<Choices>(new Map());
  private sources = $state.raw<SheetSource[]>([]);
  private plans = $state.raw<SheetPlan[]>([]);
  readonly sheets = $derived(this.sources.flatMap(({ sheets }) => sheets));
  readonly sheetSet: SheetSet = $derived.by(() =>
    withoutLooseRefs({ world: this.studio.world, sheets: this.sheets, plans: this.plans }, this.mappings)
  );
  readonly sheet = $derived(this.sheets[this.index]);
  readonly plan = $derived(this.sheetSet.plans[this.index]);
  readonly mapping = $derived(this.mappings[this.index]);

  constructor(
    private readonly studio: Studio,
    sources: SheetSource[]
  ) {
    this.sources = sources.map(({ file, sheets }) => ({ file, sheets: tablesOf(studio.world, sheets) }));
    this.guess([]);
  }

  /** What importing would do, or why it cannot be done. */
  tryOut(): MergedSheet[] | Refusal {
    return tryOut(this.studio.world, (draft) => importMapped(draft, this.sheetSet, this.mappings, this.choices));
  }

  run(label: string): MergedSheet[] | undefined {
    const { sheetSet, mappings, choices, studio } = this;
    const results = studio.editAfterSnapshot(label, (draft) => importMapped(draft, sheetSet, mappings, choices));
    for (const [index, { classId }] of results?.entries() ?? []) {
      if (classId) remember(studio, sheetSet.sheets[index], sheetSet.plans[index], mappings[index], classId);
    }
    return results;
  }

  choose(differences: Difference[], side: Side): void {
    this.choices = new Map([...this.choices, ...differences.map(({ id }) => [id, side] as const)]);
  }

  /** How many of a sheet's differences still need a choice. */
  unanswered({ differences }: MergedSheet): number {
    return differences.filter((difference) => !sideOf(difference, this.choices)).length;
  }

  setPlan(change: Partial<SheetPlan>): void {
    this.plans = this.plans.with(this.index, { ...this.plans[this.index], ...change });
  }

  setColumn(at: number, change: Partial<ColumnPlan>): void {
    const { columns } = this.plans[this.index];
    this.setPlan({ columns: columns.with(at, { ...columns[at], ...change }) });
  }

  setMapping(change: Partial<Mapping>): void {
    this.mappings = this.mappings.with(this.index, { ...this.mapping, ...change });
  }

  setRole(at: number, role: Role | undefined): void {
    const mapping = withRole(this.mapping, at, role);
    this.setMapping(role ? completeMapping(this.sheetSet, this.index, mapping, role) : mapping);
  }

  importAs(as: Mapping['as']): void {
    this.setPlan({ skip: false });
    if (as === this.mapping.as) return;
    this.setMapping(mappingAs(this.sheetSet, this.index, as));
    this.setPlan(planFor(this.sheetSet, this.index, this.mapping));
  }

  /** Changes the rows or the class, on which the guess for each column depends. */
  reshape(change: Partial<SheetPlan>): void {
    this.setPlan(replan(this.sheet, { ...this.plan, ...change }, this.studio.world));
    if ('headerRow' in change) this.setMapping(mappingAs(this.sheetSet, this.index, this.mapping.as));
  }

  /** Reads the file again. Throws a FileError if it is not text in this encoding. */
  async setEncoding(encoding: string): Promise<void> {
    const at = this.sources.findIndex(({ sheets }) => sheets.includes(this.sheet));
    const { file } = this.sources[at];
    const source = await readSource(file, { encoding });
    if (source.kind !== 'sheets' || !source.sheets.length)
      throw new FileError('It does not hold the same sheets in that encoding.');
    const before = this.sheets;
    this.sources = this.sources.with(at, { file, sheets: tablesOf(this.studio.world, source.sheets) });
    this.guess(this.sheets.map((sheet) => before.indexOf(sheet)));
  }

  /** Gives the sheet on show other outlines, or those that are found in it, and shows the table at `shown` of them. */
  redraw(outlines: Outline[] | undefined, shown: number): void {
    const { sheets, from } = redrawn(this.sheets, this.index, outlines);
    const grid = this.sheet.origin?.grid;
    const tables = sheets.filter(({ origin }) => origin?.grid === grid);
    this.sources = this.sources.map(({ file, sheets: own }) => ({
      file,
      sheets: sheets.filter((sheet) => own.includes(sheet) || (own.includes(this.sheet) && tables.includes(sheet)))
    }));
    this.index = sheets.indexOf(tables[shown]);
    this.guess(from);
  }

  /** `from` has the earlier position of each sheet that keeps its corrections. The others are guessed. */
  private guess(from: number[]): void {
    const { studio, sheets } = this;
    const guessed = { world: studio.world, sheets, plans: planSheets(sheets, studio.world) };
    const settled = sheets.map((sheet, index) => {
      const was = from[index] ?? -1;
      if (was >= 0)
        return { plan: movedPlan(this.plans[was], guessed.plans[index], from), mapping: this.mappings[was] };
      const mapping = guessMapping(guessed, index);
      const plan = guessed.plans[index];
      return (
        recallSheet(studio.world, sheet, plan) ??
        recall(studio, sheet, plan) ?? { plan: planFor(guessed, index, mapping), mapping }
      );
    });
    this.plans = settled.map(({ plan }) => plan);
    this.mappings = settled.map(({ mapping }) => mapping);
    this.index = Math.min(this.index, sheets.length - 1);
    // Choices are kept by a sheet's position.
    if (from.some((was, index) => was >= 0 && was !== index)) this.choices = new Map();
  }
}
