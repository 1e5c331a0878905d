import type { Draft } from '../../model/draft';
import { bareId, idFromName, isId, packOf, qualify } from '../../model/ids';
import { asObject, asText, isObject, own, sameJson, type Json, type JsonObject } from '../../model/json';
import { isAdjustment, LIST_OPERATORS } from '../../model/merge';
import { requirementsOf, SECTIONS } from '../../model/pack';
import { ROOT_CLASS } from '../../model/schema';
import { cellText, cellValue, dataRows } from './cells';
import { COLUMNS, DEFINITION_COLUMNS } from './exported-cells';
import type { Sheet, SheetPlan, SheetResult } from './plan';
import { Report } from './report';

// Sheets that Spellwright exported hold records as they are written, and are read back without guessing.

export const isExported = (plan: SheetPlan): boolean => plan.columns.some(({ exported }) => exported);

export const isDefinitions = (plan: SheetPlan): boolean =>
  DEFINITION_COLUMNS.every((name) => plan.columns.some(({ field }) => field === name));

function values(sheet: Sheet, plan: SheetPlan, field: string): (Json | undefined)[] {
  const at = plan.columns.findIndex((column) => column.field === field);
  return at < 0 ? [] : dataRows(sheet, plan).map(({ cells }) => cellValue(cells[at], plan.columns[at]));
}

function definitions(sheet: Sheet, plan: SheetPlan): [string, string, JsonObject][] {
  const [sections, keys, records] = DEFINITION_COLUMNS.map((name) => values(sheet, plan, name));
  return sections.map((section, row) => [String(section), String(keys[row]), asObject(records[row])]);
}

/** The header of the pack that a sheet of definitions is from. */
export const exportedHeader = (sheet: Sheet, plan: SheetPlan): JsonObject | undefined =>
  isDefinitions(plan) ? definitions(sheet, plan).find(([section]) => section === 'pack')?.[2] : undefined;

export const exportedPack = (sheet: Sheet, plan: SheetPlan): string | undefined =>
  asText(exportedHeader(sheet, plan)?.id ?? values(sheet, plan, COLUMNS.pack).find(Boolean));

export const exportedClass = (sheet: Sheet, plan: SheetPlan): string =>
  asText(values(sheet, plan, '$class').find(Boolean)) ??
  (isId(sheet.name) ? sheet.name : idFromName(sheet.name, () => false, 'pascal'));

/** Adds the classes, choices, rules and patches that the pack lacks. It never undoes a later change to one. */
export function importDefinitions(draft: Draft, pack: string, sheet: Sheet, plan: SheetPlan): SheetResult {
  const report = new Report(sheet);
  for (const [name, key, record] of definitions(sheet, plan)) {
    const section = SECTIONS.find((each) => each === name);
    const header = draft.header(pack);
    const current = section && draft.read(pack, section, key);
    if (name === 'pack' && header) {
      const others = Object.entries(asObject(record.requires)).filter(([id]) => id !== pack);
      const requires = { ...Object.fromEntries(others), ...requirementsOf(header) };
      if (!sameJson(requires, requirementsOf(header))) draft.setHeader(pack, { ...header, requires });
    } else if (!section) report.note('Left out', `There is no section "${name}" in a pack.`);
    else if (!current) draft.write(pack, section, key, record);
    else if (!sameJson(current, record))
      report.note('Left out', `"${key}" in ${section} differs from the project's, which was kept.`);
  }
  return report.result('', []);
}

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

export function importExported(draft: Draft, pack: string, sheet: Sheet, plan: SheetPlan): SheetResult {
  const report = new Report(sheet);
  const world = draft.current;
  const columns = [...plan.columns.entries()].filter(([, { skip, field }]) => !skip && field !== COLUMNS.pack);
  const base = asText(values(sheet, plan, '$base').find(Boolean));
  const named = qualify(exportedClass(sheet, plan), pack);
  const hasClass = values(sheet, plan, '$class').some(Boolean);
  const classId = (!hasClass && base && world.instance(qualify(base, pack))?.cls.id) || named;
  const cls = world.schema.classes.get(classId);
  const used = new Set<string>();

  const ids = dataRows(sheet, plan).map(({ index, cells }) => {
    const row = new Map(columns.map(([at, column]) => [column.field, cellValue(cells[at], column)]));
    const given = row.get(COLUMNS.id);
    let key = given === undefined ? '' : typeof given === 'string' ? given : cellText(given);
    if (!key || used.has(key)) {
      // A row that was added in the spreadsheet, or copied there.
      if (key) report.note('Repeated keys', `Row ${index + 1} repeats the id "${key}", so it was given another.`);
      const label = key || cellText(row.get('name') ?? `${sheet.name} ${index + 1}`);
      const isOther = (id: string) => !key && draft.read(pack, 'instances', id)?.name !== row.get('name');
      key = idFromName(label, (id) => used.has(id) || (!!draft.read(pack, 'instances', id) && isOther(id)));
    }
    used.add(key);
    const before = draft.read(pack, 'instances', key);
    const record = new Map(Object.entries(before ?? {}));
    for (const [field, value] of row) {
      if (field === COLUMNS.id || field === COLUMNS.other) continue;
      const isTypedIn = typeof value !== 'object' && value !== own(before, field);
      if (value === undefined) record.delete(field);
      else record.set(field, isTypedIn && cls?.fields.get(field)?.type === 'text' ? String(value) : value);
    }
    for (const [field, value] of Object.entries(asObject(row.get(COLUMNS.other)))) record.set(field, value);
    if (!record.has('$class') && !record.has('$base')) {
      const wasWhole = !before || '$class' in before || '$base' in before;
      if (wasWhole) record.set('$class', draft.mention(classId, pack));
    }
    const after = Object.fromEntries(record);
    if (report.count(before, after)) draft.write(pack, 'instances', key, after);
    return `${pack}:${key}`;
  });

  const known = cls ?? world.schema.root;
  const added = columns.flatMap(([, { field }]) => {
    if (field.startsWith('$') || (known.fields.has(field) && (cls || field !== 'tags'))) return [];
    const written = values(sheet, plan, field).filter((value) => value !== undefined);
    // A key that the class never had is work in progress, and stays so.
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
