import { basicType } from '../../../model/data/field-types';
import { bareId, humanise, isId, packOf, qualify } from '../../../model/data/ids';
import type { World } from '../../../model/resolve/world';
import { isSingle, type Field } from '../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { exportedClass, exportedPack } from '../exported/exported';
import { cellKey, cellText, dataRows, isBlank } from '../table/cells';
import { COLUMNS, DEFINITION_COLUMNS } from '../table/exported-cells';
import { fieldId, KEY_FIELDS, singular, squashed } from '../table/names';
import type { ClassTarget, ColumnPlan, ColumnType, DataRow, Sheet, SheetPlan } from '../table/plan';
import { columnCells, guessColumn, sheetMark } from './guess-column';
import { guessRefs } from './guess-refs';
import { guessLayout, type Layout } from './layout';

/** A column that the header leaves blank may be named by a further row of it. */
function headers({ rows }: Sheet, { headerRow, firstDataRow }: Layout): (string | undefined)[] {
  const above = headerRow === undefined ? [] : rows.slice(headerRow, Math.max(firstDataRow, headerRow + 1));
  return (rows[0] ?? []).map((_, at) => above.map((row) => cellText(row[at])).find((text) => squashed(text)));
}

export const headerNames = (sheet: Sheet, layout: Layout): string[] =>
  headers(sheet, layout).map((name, at) => name ?? `Column ${at + 1}`);

/** The type of column that a field takes its values from. */
function columnType(field: Field): ColumnType {
  if (field.owner === ROOT_CLASS && (field.id === 'name' || field.id === 'description')) return field.id;
  const type = basicType(field.type);
  if (field.keys || type === 'object') return 'json';
  return isSingle(field) ? type : 'text';
}

/** The part of a column's plan that sends it to this field. */
export const intoField = (field: Field): Partial<ColumnPlan> => ({
  field: field.id,
  type: columnType(field),
  ref: field.type === 'ref' ? { classId: field.of ?? ROOT_CLASS, by: 'name' } : undefined
});

function fieldFor(cls: ClassInfo | undefined, header: string): Field | undefined {
  const fields = [...(cls?.fields.values() ?? [])];
  const named = (key: 'id' | 'name') => fields.find((field) => squashed(field[key]) === squashed(header));
  return cls?.fields.get(header) ?? named('id') ?? named('name');
}

/** The designer's own class that has the sheet's name and some of its columns, or else nearly all of them. */
function guessTarget(sheet: Sheet, names: string[], world: World): ClassTarget {
  const scored = [...world.schema.classes.values()].flatMap((cls) => {
    if (packOf(cls.id) === 'core' || cls.abstract) return [];
    const fields = names.map((name) => fieldFor(cls, name));
    const shared = fields.filter((field) => field && field.owner !== ROOT_CLASS).length;
    const share = fields.filter(Boolean).length / names.length;
    const isNamed = [cls.name, bareId(cls.id)].some(
      (name) => singular(name) === singular(sheet.name) || squashed(name) === squashed(sheet.tabName ?? sheet.name)
    );
    const isAlike = shared > 2 && share >= 0.8 && shared >= cls.ownFields.length * 0.8 && !/^Column \d/.test(names[0]);
    return (isNamed && share >= 0.5) || isAlike ? [{ classId: cls.id, score: share + Number(isNamed) }] : [];
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best
    ? { kind: 'existing', classId: best.classId }
    : { kind: 'new', name: humanise(sheet.name.replaceAll(':', ' ')) };
}

function guessKey(columns: ColumnPlan[], rows: DataRow[]): number | undefined {
  const isKey = (at: number) =>
    at >= 0 &&
    ['text', 'name', 'integer', 'enum'].includes(columns[at].type) &&
    rows.every(({ cells }) => !isBlank(cells[at])) &&
    new Set(rows.map(({ cells }) => cellKey(cells[at]))).size === rows.length;
  const named = KEY_FIELDS.map((id) => columns.findIndex(({ field }) => field.toLowerCase() === id));
  const first = columns.findIndex(({ skip }) => !skip);
  // Numbers that merely differ, such as prices, would change with the next edit. Those that count up are ids.
  const countsUp = rows.every(({ cells }, row) => !row || Number(cells[first]) > Number(rows[row - 1].cells[first]));
  const isAmount = first >= 0 && columns[first].type === 'integer' && !/id$/i.test(columns[first].field) && !countsUp;
  return [...named, isAmount ? columns.findIndex(({ type }) => type === 'text') : first].find(isKey);
}

const WIDER: ColumnType[] = ['integer', 'number', 'formula'];

function planColumns(sheet: Sheet, layout: Layout, rows: DataRow[], cls: ClassInfo | undefined): ColumnPlan[] {
  const names = headers(sheet, layout);
  const exported = names.includes(COLUMNS.id) || names.includes(DEFINITION_COLUMNS[0]) ? sheet.format : undefined;
  const mark = sheetMark(rows);
  const taken = new Set<string>();
  return names.map((name, at): ColumnPlan => {
    const header = name ?? `Column ${at + 1}`;
    const guess = guessColumn(sheet, rows, at, mark);
    const skip = name === undefined && !columnCells(rows, at).length;
    const match = fieldFor(cls, header);
    const known = match && !taken.has(match.id) ? match : undefined;
    if (exported) {
      // An id is taken as it is written, whatever its letters.
      const written = String(sheet.rows[layout.headerRow ?? 0][at]).trim();
      const field = written.startsWith('$') || isId(written) ? written : fieldId(header, () => false);
      const type = cls?.fields.has(field) && known && known.type !== 'ref' ? columnType(known) : guess.type;
      return { header, skip, field, type, exported, decimal: sheet.delimiter === ';' ? (mark ?? ',') : '.' };
    }
    const field = known?.id ?? fieldId(header, (id) => taken.has(id));
    taken.add(field);
    if (!known || known.owner === ROOT_CLASS) {
      const isOwn = (field === 'name' || field === 'description') && guess.type !== 'json';
      return isOwn ? { header, skip, field, type: field, decimal: guess.decimal } : { header, skip, field, ...guess };
    }
    const own = columnType(known);
    const type = WIDER.includes(own) && WIDER.indexOf(guess.type) > WIDER.indexOf(own) ? guess.type : own;
    const ref = type === 'ref' ? { classId: known.of ?? ROOT_CLASS, by: 'id' as const } : undefined;
    const doubt = type === guess.type ? guess.doubt : undefined;
    return { header, skip: known.computed !== undefined, field, type, ref, decimal: guess.decimal, doubt };
  });
}

function planFor(sheet: Sheet, layout: Layout, target: ClassTarget, world: World): SheetPlan {
  const rows = dataRows(sheet, layout);
  const cls = target.kind === 'existing' ? world.schema.classes.get(target.classId) : undefined;
  const columns = planColumns(sheet, layout, rows, cls);
  const id = columns.findIndex(({ field }) => field === COLUMNS.id);
  const { headerRow, firstDataRow, lastDataRow } = layout;
  const keyColumn = id >= 0 ? id : guessKey(columns, rows);
  return { skip: !columns.length, headerRow, firstDataRow, lastDataRow, keyColumn, target, columns };
}

function planSheet(sheet: Sheet, world: World): SheetPlan {
  const layout = guessLayout(sheet);
  const names = headerNames(sheet, layout);
  if (!names.includes(COLUMNS.id)) return planFor(sheet, layout, guessTarget(sheet, names, world), world);
  const plan = planFor(sheet, layout, { kind: 'new', name: sheet.name }, world);
  const classId = qualify(exportedClass(sheet, plan), exportedPack(sheet, plan) ?? world.project.settings.home);
  return world.schema.classes.has(classId) ? planFor(sheet, layout, { kind: 'existing', classId }, world) : plan;
}

/** Whether a sheet is just a few lines of notes, in a workbook that also has tables. */
function isReadMe({ name, file, rows, origin }: Sheet, sheets: Sheet[]): boolean {
  if (rows.length > 50 || origin?.isDrawn || (origin && origin.grid.name !== name)) return false;
  const lines = rows.map((row) => row.map(cellText).filter(Boolean));
  if (lines.some((line) => line.length > 1)) return false;
  const hasTables = sheets.some((other) => other.file === file && other.rows !== rows && other.rows[0]?.length > 1);
  const isNamed = /^(readme|notes?|about|info|instructions)$/.test(squashed(name));
  return hasTables && (isNamed || lines.flat().some((text) => text.split(' ').length > 4));
}

/** A plan for each sheet. Every part of it is a guess, which can be corrected by editing it. */
export function planSheets(sheets: Sheet[], world: World): SheetPlan[] {
  const plans = sheets.map((sheet) => ({
    ...planSheet(sheet, world),
    ...((sheet.origin?.outline.dropped || isReadMe(sheet, sheets)) && { skip: true })
  }));
  guessRefs(sheets, plans, world);
  return plans;
}

/** Guesses the columns and the key again, once the header row, the data rows or the target class has been changed. */
export function replan(sheet: Sheet, plan: SheetPlan, world: World): SheetPlan {
  const firstDataRow = Math.max(plan.firstDataRow, (plan.headerRow ?? -1) + 1);
  const fresh = planFor(sheet, { ...plan, firstDataRow }, plan.target, world);
  const cls = plan.target.kind === 'existing' ? world.schema.classes.get(plan.target.classId) : undefined;
  // The other sheets are not known here, so references to them are carried over.
  const columns = fresh.columns.map((column, at) => {
    const before = plan.columns.at(at);
    const stays = before?.type === 'ref' && before.header === column.header && !cls?.fields.has(column.field);
    return stays ? { ...column, type: before.type, ref: before.ref } : column;
  });
  return { ...fresh, skip: plan.skip, columns };
}
