import { bareId, humanise, packOf, qualify } from '../../../model/data/ids';
import type { World } from '../../../model/resolve/world';
import { ROOT_CLASS } from '../../../model/schema/schema';
import { exportedClass, exportedPack } from '../exported/exported';
import { cellText, dataRows } from '../table/cells';
import { COLUMNS } from '../table/exported-cells';
import { singular, squashed } from '../table/names';
import type { ClassTarget, Sheet, SheetPlan } from '../table/plan';
import { itemType } from '../table/values';
import { guessKey, withNames } from './guess-key';
import { guessRefs } from './guess-refs';
import { guessLayout, type Layout } from './layout';
import { fieldFor, planColumns } from './plan-columns';

/** A column that the header leaves blank may be named by a further row of it. */
function headers({ rows }: Sheet, { headerRow, firstDataRow }: Layout): (string | undefined)[] {
  const above = headerRow === undefined ? [] : rows.slice(headerRow, Math.max(firstDataRow, headerRow + 1));
  return (rows[0] ?? []).map((_, at) => above.map((row) => cellText(row[at])).find((text) => squashed(text)));
}

export const headerNames = (sheet: Sheet, layout: Layout): string[] =>
  headers(sheet, layout).map((name, at) => name ?? `Column ${at + 1}`);

/** The designer's own class that has the sheet's name and some of its columns, or else nearly all of them. */
export function guessTarget(sheet: Sheet, names: string[], world: World): ClassTarget {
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

function planFor(sheet: Sheet, layout: Layout, target: ClassTarget, world: World): SheetPlan {
  const rows = dataRows(sheet, layout);
  const cls = target.kind === 'existing' ? world.schema.classes.get(target.classId) : undefined;
  const planned = planColumns(sheet, layout, headers(sheet, layout), rows, world.schema, cls);
  const id = planned.findIndex(({ field }) => field === COLUMNS.id);
  const { headerRow, firstDataRow, lastDataRow } = layout;
  const keyColumn = id >= 0 ? id : guessKey(sheet, planned, rows);
  const columns = withNames(sheet, planned, rows, keyColumn);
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
    if (before?.header !== column.header || cls?.fields.has(column.field)) return column;
    if (itemType(before) === 'ref') return { ...column, type: before.type, item: before.item, ref: before.ref };
    return column;
  });
  return { ...fresh, skip: plan.skip, columns };
}
