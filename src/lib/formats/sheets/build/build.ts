import { bareId, localId, packOf } from '../../../model/data/ids';
import { sameJson, type Json } from '../../../model/data/json';
import { Refusal, type Draft } from '../../../model/editing/draft';
import type { World } from '../../../model/resolve/world';
import { toJson } from '../../../model/scope/plain';
import { shorten } from '../../../model/wording/words';
import { exportedPack, importDefinitions, isDefinitions, isExported } from '../exported/exported';
import { importExported } from '../exported/exported-rows';
import { fieldWords, SheetMerge } from '../memory/merge';
import { cellText, dataRows, isBlank } from '../table/cells';
import { classLookup, Lookup, referredColumn } from '../table/lookup';
import { rowName } from '../table/outline';
import type { Cell, ColumnPlan, Sheet, SheetPlan, SheetResult } from '../table/plan';
import { Report } from '../table/report';
import { derivedName, namingColumn } from '../table/values';
import { addFields, checkPlan, chooseClass, fieldOf, keptColumns } from './build-class';
import { notePlan, whyLeftOut } from './build-notes';
import type { FieldSource } from './field-source';
import { hasRepeatedKeys, matchRows, type Table } from './match-rows';
import { tagMaker } from './read-choice';
import { fieldReader } from './read-field';

interface Job extends Table {
  classId: string;
  ids: string[];
}

/** By the position of their sheets. */
type Jobs = Map<number, Job>;

/** Looks in the sheets that are being imported first, and then in the project. */
function finder(world: World, jobs: Jobs, of: string, { ref }: ColumnPlan): (cell: Cell) => string | undefined {
  const ways = [...new Set([ref?.by ?? 'id', 'id', 'name', 'code'] as const)];
  const named = ref && 'sheet' in ref ? jobs.get(ref.sheet) : undefined;
  const fitting = [...(named ? [named] : jobs.values())].filter(({ classId }) =>
    world.schema.classes.get(classId)?.is(of)
  );
  const lookups = ways.flatMap((by) => [
    ...fitting.map(({ plan, rows, ids }) => {
      const at = referredColumn(plan, by) ?? -1;
      return new Lookup(rows.map(({ cells }, row) => [cells[at], ids[row]] as const));
    }),
    classLookup(world, of, by)
  ]);
  return (cell) => lookups.reduce<string | undefined>((found, lookup) => found ?? lookup.find(cell), undefined);
}

function localIds(json: Json | undefined, pack: string): Json | undefined {
  if (Array.isArray(json)) return json.map((item) => localIds(item, pack) ?? null);
  return typeof json === 'string' ? localId(json, pack) : json;
}

/** `world` has the classes, but not yet the rows. */
function writeRows(
  draft: Draft,
  pack: string,
  world: World,
  jobs: Jobs,
  job: Job,
  newTag: FieldSource['newTag']
): void {
  const { sheet, plan, rows, report, merge, classId, ids } = job;
  const cls = world.schema.classes.get(classId);
  let rowIndex = 0;
  const misfit: FieldSource['misfit'] = (place, cell, fault) => {
    const where = `${rowName(sheet, rowIndex)}, ${place}: "${shorten(cellText(cell), 30)}"`;
    if (fault) report.note('Kept as written', `${where} ${fault}, and shows as a problem.`);
    else report.note('Left unset', `${where} is not a value.`);
  };
  const nameColumn = namingColumn(plan);
  const readers = keptColumns(plan).flatMap(([at, column]) => {
    const field = cls?.fields.get(fieldOf(column));
    if (!field || field.computed !== undefined) {
      report.note('Left out', `${column.header} is computed, so its column was not read.`);
      return [];
    }
    const read = fieldReader(field, {
      draft,
      schema: world.schema,
      pack,
      isExact: sheet.format === 'json',
      column,
      place: column.header,
      rows,
      at,
      finder: (of, from) => finder(world, jobs, of, from),
      newTag,
      note: (message) => report.note('Spelling', `${column.header}: ${message}`),
      misfit,
      words: merge.words
    });
    const isNew = !draft.world.schema.classes.get(classId)?.fields.has(field.id);
    return [{ at, field, read, isNew, words: fieldWords(world, field, pack) }];
  });

  for (const [position, { index, cells }] of rows.entries()) {
    rowIndex = index;
    const id = ids[position];
    const entity = world.instance(id);
    const isKnown = !!entity && merge.earlier.has(id);
    // Another pack's instance is changed by a patch, which leaves that pack as it came.
    const isPatch = packOf(id) !== pack;
    const [section, key] = isPatch ? (['patches', id] as const) : (['instances', bareId(id)] as const);
    const before = draft.read(pack, section, key) ?? (isPatch ? {} : undefined);
    const record = new Map<string, Json>(Object.entries(before ?? {}));
    if (!entity || (!isKnown && !entity.cls.is(classId) && cls?.is(entity.cls.id)))
      record.set('$class', draft.mention(classId, pack));
    // A record that an earlier import left without a name is not asked about.
    if (nameColumn !== undefined && (!entity || merge.earlier.get(id)?.values.has('name'))) {
      const value = derivedName((sheet.asRead?.rows[index] ?? cells)[nameColumn], plan.columns[nameColumn]);
      const offer = { id, place: 'name', label: 'Name', value, held: [record.get('name')] };
      if (merge.takes(offer) && value !== undefined) record.set('name', value);
    }
    for (const { at, field, read, isNew, words } of readers) {
      // The studio has moved it to a class without this field.
      if (isKnown && !isNew && !entity.cls.fields.has(field.id)) continue;
      const cell = cells[at];
      const value = isBlank(cell) ? undefined : read(cell);
      const had = entity?.get(field.id);
      const resolved = had === undefined ? undefined : toJson(had, ({ layer }) => layer.raw);
      const current = field.type === 'ref' ? localIds(resolved, pack) : resolved;
      const held = isPatch && !record.has(field.id) ? [current] : [current, record.get(field.id)];
      const offer = { id, place: field.id, label: field.name, value, held, words };
      // What it has already is not written again, so a variant keeps following its base.
      if (!merge.takes({ ...offer, isNew: isNew && had === undefined }) || sameJson(current, value)) continue;
      if (value === undefined && !isPatch) record.delete(field.id);
      else record.set(field.id, value ?? null);
    }
    if (merge.isLeftOut(id)) continue;
    const after = Object.fromEntries(record);
    if (report.count(before, after)) draft.write(pack, section, isPatch ? draft.mention(id, pack) : key, after);
  }
}

function skipped(sheet: Sheet): SheetResult {
  const report = new Report(sheet);
  report.note('Left out', whyLeftOut(sheet));
  return report.result('', []);
}

function importTables(draft: Draft, pack: string, sheets: Sheet[], plans: SheetPlan[], merges: SheetMerge[]): Jobs {
  const jobs: Jobs = new Map();
  const used = new Set<string>();
  for (const [index, sheet] of sheets.entries()) {
    const plan = plans[index];
    if (plan.skip || isExported(plan)) continue;
    checkPlan(sheet, plan);
    const table = { sheet, plan, rows: dataRows(sheet, plan), report: new Report(sheet), merge: merges[index] };
    notePlan(sheet, plan, table.report);
    jobs.set(index, { ...table, classId: chooseClass(draft, pack, sheet, plan), ids: [] });
  }
  // A sheet whose keys repeat chooses its ids last, so that a list of translations does not take `pound` from the move.
  const repeating = [...jobs.values()].filter(hasRepeatedKeys);
  const others = [...jobs.values()].filter((job) => !repeating.includes(job));
  for (const job of [...others, ...repeating]) job.ids = matchRows(draft, pack, job, used);
  const referred = ({ ref, header }: ColumnPlan) => {
    const classId = ref && ('sheet' in ref ? jobs.get(ref.sheet)?.classId : ref.classId);
    if (!classId) throw new Refusal(`The column "${header}" refers to a sheet that is not imported.`);
    return classId;
  };
  for (const { classId, sheet, plan } of jobs.values()) {
    if (packOf(classId) === pack) addFields(draft, classId, sheet, plan, referred);
  }
  const world = draft.current;
  const newTag = tagMaker(draft, pack, used);
  for (const job of jobs.values()) writeRows(draft, pack, world, jobs, job, newTag);
  return jobs;
}

/**
 * Writes each sheet's class, choices and instances into `pack`, and gives a result for each sheet. A row updates the
 * instance with its key. A sheet that was exported from a pack of this project goes back to that pack.
 * Without `merges`, the sheets' values replace the project's. Throws a Refusal.
 */
export function importSheets(
  draft: Draft,
  pack: string,
  sheets: Sheet[],
  plans: SheetPlan[],
  merges = sheets.map(() => new SheetMerge(draft.world))
): SheetResult[] {
  const results = new Map<number, SheetResult>();
  const exported = [...plans.entries()].filter(([, plan]) => !plan.skip && isExported(plan));
  // Definitions come first, since the rows need their classes.
  for (const [index, plan] of exported.sort(([, a], [, b]) => Number(isDefinitions(b)) - Number(isDefinitions(a)))) {
    const from = exportedPack(sheets[index], plan);
    const into = from !== undefined && draft.header(from) ? from : pack;
    const read = isDefinitions(plan) ? importDefinitions : importExported;
    results.set(index, read(draft, into, sheets[index], plan, merges[index]));
  }
  for (const [index, { report, classId, ids }] of importTables(draft, pack, sheets, plans, merges)) {
    results.set(index, report.result(classId, ids));
  }
  return sheets.map((sheet, index) => results.get(index) ?? skipped(sheet));
}
