import type { Remote } from 'comlink';
import { FileError } from '$lib/formats/files/file-error';
import type { SourceFile } from '$lib/formats/files/source-file';
import { correctionsText } from '$lib/formats/sheets/corrections';
import { withoutLooseRefs, type MergedSheet } from '$lib/formats/sheets/mapped-import';
import { sideOf, type Choices, type Difference, type Side } from '$lib/formats/sheets/memory/merge';
import { completeMapping } from '$lib/formats/sheets/roles/guess-roles';
import type { SheetSet } from '$lib/formats/sheets/roles/read-row';
import { withRole, type Mapping, type Role } from '$lib/formats/sheets/table/mapping';
import type { Outline } from '$lib/formats/sheets/table/outline';
import type { ColumnPlan, Sheet, SheetPlan } from '$lib/formats/sheets/table/plan';
import { redrawn } from '$lib/formats/sheets/tables';
import type { Edit } from '$lib/model/change/change';
import type { SheetImporter, SheetSettings } from '$lib/workers/sheet-importer';
import { SheetWorker } from '$lib/workers/sheet-worker';
import { WorkerLost } from '$lib/workers/supervisor';
import type { Studio } from '../../state/studio.svelte';
import { readPreference, writePreference } from '../../ui/preferences';
import { toasts } from '../../ui/toasts.svelte';
import { Answer } from './answer.svelte';

export interface SheetSource {
  file: SourceFile;
  sheets: Sheet[];
}

function report(error: unknown): undefined {
  if (!(error instanceof WorkerLost && error.cancelled)) toasts.fail(error);
}

/**
 * An import while it is being corrected. Every change is to the sheet that is on show. A worker does the guessing and
 * the importing, and a correction that is made while it is guessing waits its turn.
 */
export class SheetJob {
  index = $state(0);
  mappings = $state.raw<Mapping[]>([]);
  choices = $state.raw<Choices>(new Map());
  private sources: SheetSource[] = [];
  private plans = $state.raw<SheetPlan[]>([]);
  sheets = $state.raw<Sheet[]>([]);
  readonly sheetSet: SheetSet = $derived.by(() =>
    withoutLooseRefs({ world: this.studio.world, sheets: this.sheets, plans: this.plans }, this.mappings)
  );
  readonly sheet = $derived(this.sheets[this.index]);
  readonly plan = $derived(this.sheetSet.plans[this.index]);
  readonly mapping = $derived(this.mappings[this.index]);

  /** What importing would do, or why it cannot be done. */
  readonly trial = new Answer(
    () => [this.sheets, this.studio.world, this.plans, this.mappings, this.choices],
    () => this.ask(async (api, settings, choices) => api.tryOut(settings, choices))
  );
  /** The cells of the sheet on show that do not fit. */
  readonly misfits = new Answer(
    () => [this.sheet, this.sheets, this.studio.world, this.plans, this.mappings],
    () => {
      const { index } = this;
      return this.ask((api, settings) => api.misfits(settings, index));
    }
  );

  /** Settles when the corrections so far have been made. Unset if none is waiting. */
  private correcting = $state.raw<Promise<void>>();
  /** What a table has become since it was cut from its sheet again. */
  private readonly successors = new WeakMap<Sheet, Sheet>();
  private readonly worker: SheetWorker;

  constructor(private readonly studio: Studio) {
    this.worker = new SheetWorker(studio.id);
  }

  get isGuessing(): boolean {
    return !!this.correcting;
  }

  /** Finds the tables in these files, guesses how to read them, and tries that out. */
  async open(sources: SheetSource[]): Promise<void> {
    const tables = await this.ask((api) => api.tables(sources.map(({ sheets }) => sheets)));
    await this.guess(
      sources.map(({ file }, at) => ({ file, sheets: tables[at] })),
      []
    );
    const firstKept = this.plans.findIndex(({ skip }) => !skip);
    this.index = Math.max(0, firstKept);
    await Promise.all([this.misfits.refresh(), this.trial.refresh()]);
  }

  close(): void {
    this.worker.stop();
  }

  /** Imports, unless the last corrections have raised a question or a refusal, or the job is closed first. */
  async run(label: string): Promise<{ results: MergedSheet[]; hasChanged: boolean } | undefined> {
    for (;;) {
      await this.correcting;
      await this.trial.refresh();
      if (this.correcting) continue;
      const tried = this.trial.current;
      if (!tried || 'refusal' in tried || tried.results.some((result) => this.unanswered(result))) return undefined;
      const text = await this.ask((api, settings, choices) => api.edits(settings, choices)).catch(report);
      if (text === undefined) return undefined;
      // The project or the settings may have changed meanwhile, and these edits would then undo that.
      if (this.correcting || this.trial.current !== tried) continue;
      const { studio, sheetSet, mappings } = this;
      const edits = JSON.parse(text) as Edit[];
      if (edits.length) studio.apply({ label, edits }, `Before: ${label}`);
      for (const [index, { classId }] of tried.results.entries()) {
        const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
        if (classId) writePreference(this.keyOf(sheet.name), correctionsText(sheet, plan, mappings[index], classId));
      }
      return { results: tried.results, hasChanged: edits.length > 0 };
    }
  }

  choose(differences: Difference[], side: Side): void {
    this.choices = new Map([...this.choices, ...differences.map(({ id }) => [id, side] as const)]);
  }

  /** How many of a sheet's differences still need a choice. */
  unanswered({ differences }: MergedSheet): number {
    return differences.filter((difference) => !sideOf(difference, this.choices)).length;
  }

  setPlan(change: Partial<SheetPlan>): void {
    this.correct((index) => this.put(index, { plan: change }));
  }

  setColumn(at: number, change: Partial<ColumnPlan>): void {
    this.correct((index) => {
      const { columns } = this.plans[index];
      this.put(index, { plan: { columns: columns.with(at, { ...columns[at], ...change }) } });
    });
  }

  setMapping(change: Partial<Mapping>): void {
    this.correct((index) => this.put(index, { mapping: change }));
  }

  setRole(at: number, role: Role | undefined): void {
    this.correct((index) => {
      const mapping = withRole(this.mappings[index], at, role);
      this.put(index, { mapping: role ? completeMapping(this.sheetSet, index, mapping, role) : mapping });
    });
  }

  importAs(as: Mapping['as']): void {
    this.correct(async (index) => {
      this.put(index, { plan: { skip: false } });
      if (as !== this.mappings[index].as)
        this.put(index, await this.ask((api, settings) => api.importAs(settings, index, as)));
    });
  }

  /** Changes the rows or the class, on which the guess for each column depends. */
  reshape(change: Partial<SheetPlan>): void {
    this.correct(async (index) =>
      this.put(index, await this.ask((api, settings) => api.reshape(settings, index, change)))
    );
  }

  /** Reads the file again. Throws a FileError if it is not text in this encoding. */
  async setEncoding(encoding: string): Promise<void> {
    let fault: string | undefined;
    this.correct(async (index) => {
      const at = this.sources.findIndex(({ sheets }) => sheets.includes(this.sheets[index]));
      const { file } = this.sources[at];
      const sheets = await this.ask(async (api) => api.reread(file, encoding));
      if (typeof sheets === 'string') return void (fault = sheets);
      const sources = this.sources.with(at, { file, sheets });
      await this.guess(
        sources,
        sources.flatMap((source) => source.sheets.map((sheet) => this.sheets.indexOf(sheet)))
      );
    });
    await this.correcting;
    if (fault) throw new FileError(fault);
  }

  /** Gives the sheet on show other outlines, or those that are found in it, and shows the table at `shown` of them. */
  redraw(outlines: Outline[] | undefined, shown: number): void {
    this.correct(async (index) => {
      const { sheets, from } = redrawn(this.sheets, index, outlines);
      const was = this.sheets[index];
      const tables = sheets.filter(({ origin }) => origin?.grid === was.origin?.grid);
      const sources = this.sources.map(({ file, sheets: own }) => ({
        file,
        sheets: sheets.filter((sheet) => own.includes(sheet) || (own.includes(was) && tables.includes(sheet)))
      }));
      await this.guess(sources, from, tables[shown]);
    });
  }

  /** Makes a correction to the sheet on show: at once, or after those that are still with the worker. */
  private correct(make: (index: number) => void | Promise<void>): void {
    const { sheet } = this;
    const start = () => {
      const index = this.positionOf(sheet);
      return index < 0 ? undefined : make(index);
    };
    const made = this.correcting ? this.correcting.then(start) : start();
    if (!made) return;
    const correcting = made.catch(report).then(() => {
      if (this.correcting === correcting) this.correcting = undefined;
    });
    this.correcting = correcting;
  }

  /** -1 if the table is no longer in the import. */
  private positionOf(sheet: Sheet): number {
    const next = this.successors.get(sheet);
    return next ? this.positionOf(next) : this.sheets.indexOf(sheet);
  }

  private put(index: number, { plan, mapping }: { plan?: Partial<SheetPlan>; mapping?: Partial<Mapping> }): void {
    if (plan) this.plans = this.plans.with(index, { ...this.plans[index], ...plan });
    if (mapping) this.mappings = this.mappings.with(index, { ...this.mappings[index], ...mapping });
  }

  /** Asks the worker about things as they are at this moment. */
  private ask<T>(
    work: (api: Remote<SheetImporter>, settings: SheetSettings, choices: Choices) => Promise<T>,
    sheets = this.sheets
  ): Promise<T> {
    const { plans, mappings, choices } = this;
    return this.worker.ask(this.studio.world, sheets, (api) => work(api, { plans, mappings }, choices));
  }

  /** Takes these sheets. `from` has the earlier position of each that keeps its corrections. The others are guessed. */
  private async guess(sources: SheetSource[], from: number[], shown?: Sheet): Promise<void> {
    const sheets = sources.flatMap((source) => source.sheets);
    const stored = sheets.map(
      (sheet) =>
        readPreference(this.keyOf(sheet.name)) ?? readPreference(this.keyOf(sheet.tabName ?? sheet.name)) ?? undefined
    );
    const guesses = await this.ask((api, settings) => api.guess(settings, from, stored), sheets);
    for (const [index, was] of from.entries())
      if (was >= 0 && this.sheets[was] !== sheets[index]) this.successors.set(this.sheets[was], sheets[index]);
    this.sources = sources;
    this.sheets = sheets;
    this.plans = guesses.map(({ plan }) => plan);
    this.mappings = guesses.map(({ mapping }) => mapping);
    this.index = shown ? sheets.indexOf(shown) : Math.min(this.index, sheets.length - 1);
    // Choices are kept by a sheet's position.
    if (from.some((was, index) => was >= 0 && was !== index)) this.choices = new Map();
  }

  private keyOf(name: string): string {
    return `sheet.${this.studio.id}.${name}`;
  }
}
