import { bareId, humanise, idFromName, packOf, qualify } from '../../../model/data/ids';
import { asObject, asText, isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import type { Draft } from '../../../model/editing/draft';
import { isAdjustment, LIST_OPERATORS } from '../../../model/resolve/merge';
import { ROOT_CLASS } from '../../../model/schema/schema';
import { fieldWords, type SheetMerge } from '../memory/merge';
import { RowMatcher, type KeyedRow } from '../memory/recognise-rows';
import { cellText, cellValue, dataRows } from '../table/cells';
import { COLUMNS } from '../table/exported-cells';
import type { Sheet, SheetPlan, SheetResult } from '../table/plan';
import { Report } from '../table/report';
import { hashCells } from '../table/row-hashes';
import { exportedClass, values } from './exported';
import { mergedValue } from './merge-parts';

/** A field for these values, when their class did not come with them. */
function fieldFor(written: Json[]): JsonObject {
  const plain = written.filter((value) => value !== null && !isAdjustment(value));
  const adjustments = written.filter(isAdjustment).map(asObject);
  const kinds = new Set(plain.map((value) => (Array.isArray(value) ? 'list' : typeof value)));
  if (adjustments.some((each) => LIST_OPERATORS.some((key) => key in each))) return { type: 'json', list: true };
  if (adjustments.length) return { type: kinds.has('string') ? 'formula' : 'number' };
  if (kinds.size > 1 || kinds.has('list') || kinds.has('object')) return { type: 'json' };
  return { type: kinds.has('number') ? 'number' : kinds.has('boolean') ? 'boolean' : 'text' };
}

type Row = KeyedRow & { index: number; given: string; cells: Map<string, Json | undefined> };

function readRows(sheet: Sheet, plan: SheetPlan): Row[] {
  return dataRows(sheet, plan).map(({ index, cells: texts }) => {
    const all = plan.columns.map((column, at) => cellValue(texts[at], column));
    const cells = new Map(plan.columns.flatMap(({ skip, field }, at) => (skip ? [] : [[field, all[at]] as const])));
    const id = cells.get(COLUMNS.id);
    const given = id === undefined ? '' : typeof id === 'string' ? id : cellText(id);
    const title = cellText(cells.get('name') ?? '') || given || `${sheet.name} ${index + 1}`;
    return {
      index,
      given,
      cells,
      title,
      key: given || `name ${title}`,
      hashes: hashCells(all.map((value) => value ?? ''))
    };
  });
}

function matchRows(
  draft: Draft,
  pack: string,
  rows: Row[],
  plan: SheetPlan,
  merge: SheetMerge,
  report: Report
): string[] {
  const used = new Set<string>();
  const matcher = new RowMatcher(
    merge,
    rows,
    plan.columns.map(({ header }) => header),
    plan.keyColumn,
    used
  );
  matcher.matchByKey();
  const unmatched = () => rows.filter(({ id }) => id === undefined);
  for (const row of unmatched()) {
    const id = `${pack}:${row.given}`;
    if (row.given && !used.has(id) && draft.get('instances', id)) matcher.claim(row, id);
  }
  matcher.matchRenamed(
    () => [],
    () => ''
  );
  for (const row of unmatched()) {
    const { given, index, cells } = row;
    const isUsed = (key: string) => used.has(`${pack}:${key}`);
    let key = given;
    if (!key || isUsed(key)) {
      // A row that was added in the spreadsheet, or copied there.
      if (key) report.note('Repeated keys', `Row ${index + 1} repeats the id "${key}", so it was given another.`);
      const isOther = (id: string) => !given && draft.read(pack, 'instances', id)?.name !== cells.get('name');
      key = idFromName(given || row.title, (id) => isUsed(id) || (!!draft.read(pack, 'instances', id) && isOther(id)));
    }
    matcher.claim(row, `${pack}:${key}`);
  }
  return matcher.finish(report, []);
}

/** The plan, with each column going to the field that it was exported from. That may have been renamed or deleted. */
export function followFields(plan: SheetPlan, { memory, world }: SheetMerge): SheetPlan {
  const cls = world.schema.classes.get(memory?.classId ?? '');
  const columns = plan.columns.map((column) => {
    const field = memory?.columns.find(({ header }) => header === column.header)?.field;
    if (!cls || !field || column.field.startsWith('$')) return column;
    return { ...column, field, skip: column.skip || !cls.fields.has(field) };
  });
  return { ...plan, columns };
}

export function importExported(
  draft: Draft,
  pack: string,
  sheet: Sheet,
  given: SheetPlan,
  merge: SheetMerge
): SheetResult {
  const report = new Report(sheet);
  const world = draft.current;
  const plan = followFields(given, merge);
  const columns = [...plan.columns.entries()].filter(([, { skip, field }]) => !skip && field !== COLUMNS.pack);
  const base = asText(values(sheet, plan, '$base').find(Boolean));
  const written = exportedClass(sheet, plan);
  const hasClass = values(sheet, plan, '$class').some(Boolean);
  const renamed = world.schema.classes.get(merge.memory?.classId ?? '')?.id;
  const classId =
    renamed ?? ((!hasClass && base && world.instance(qualify(base, pack))?.cls.id) || qualify(written, pack));
  const cls = world.schema.classes.get(classId);
  const rows = readRows(sheet, plan);
  const ids = matchRows(draft, pack, rows, plan, merge, report);

  for (const [position, { cells }] of rows.entries()) {
    const id = ids[position];
    const before = draft.get('instances', id);
    const record = new Map(Object.entries(before ?? {}));
    const others = Object.entries(asObject(cells.get(COLUMNS.other)));
    for (const [place, cell] of [...cells].filter(([key]) => !Object.values(COLUMNS).includes(key)).concat(others)) {
      const [field, had] = [cls?.fields.get(place), own(before, place)];
      // A row needs no class, unless it is to become a variant.
      if (place === '$class' && cell === undefined && !cells.get('$base')) continue;
      const isTypedIn = cell !== undefined && typeof cell !== 'object' && cell !== had;
      let value = isTypedIn && field?.type === 'text' ? String(cell) : cell;
      if (place === '$class' && cell === written && qualify(written, pack) !== classId)
        value = draft.mention(classId, pack);
      const label = field?.name ?? humanise(place.replace('$', ''));
      const isNew = !field && had === undefined && !place.startsWith('$');
      const offer = { id, place, label, value, held: [had], isNew, words: fieldWords(world, field, pack) };
      value = mergedValue(merge, offer);
      if (value === undefined) record.delete(place);
      else record.set(place, value);
    }
    if (merge.isLeftOut(id)) continue;
    if (!record.has('$class') && !record.has('$base')) {
      const wasWhole = !before || '$class' in before || '$base' in before;
      if (wasWhole) record.set('$class', draft.mention(classId, pack));
    }
    const after = Object.fromEntries(record);
    if (report.count(before, after)) draft.set('instances', id, after);
  }
  // The studio has deleted the class and its records, and the import does not bring them back.
  if (!cls && ids.length && ids.every((id) => merge.isLeftOut(id))) return report.result('', ids);

  const known = cls ?? world.schema.root;
  const added = columns.flatMap(([, { field }]) => {
    if (field.startsWith('$') || (known.fields.has(field) && (cls || field !== 'tags'))) return [];
    const written = values(sheet, plan, field).filter((value) => value !== undefined);
    // A key that the class never declared is kept as it is, and no field is made for it.
    const isOld = ids.some((id) => own(world.instance(id)?.layer.raw, field) !== undefined);
    return cls && (isOld || !written.length) ? [] : [[field, fieldFor(written)] as const];
  });
  if (packOf(classId) === pack && (added.length || !cls)) {
    const raw = draft.get('classes', classId) ?? {};
    draft.set('classes', classId, {
      ...raw,
      fields: { ...(isObject(raw.fields) && raw.fields), ...Object.fromEntries(added) }
    });
    if (!cls)
      report.note(
        'Guessed',
        `The class ${bareId(classId)} did not come with it, so its fields were made from the values.`
      );
  } else if (!cls && classId !== ROOT_CLASS)
    report.note('Missing', `It needs the pack "${packOf(classId)}", for ${classId}.`);
  return report.result(classId, ids);
}
