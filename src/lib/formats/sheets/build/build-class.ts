import { humanise, isId, packOf } from '../../../model/data/ids';
import { asObject, compact, own, sameJson, type JsonObject } from '../../../model/data/json';
import { Refusal, type Draft } from '../../../model/editing/draft';
import { addRecord } from '../../../model/editing/records';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { cellText } from '../table/cells';
import { singular } from '../table/names';
import type { ColumnPlan, Sheet, SheetPlan } from '../table/plan';
import { isNumeric, itemType } from '../table/values';

const WIDER = ['integer', 'number', 'formula'];

export const fieldOf = ({ type, field }: ColumnPlan): string =>
  type === 'name' || type === 'description' || type === 'tags' ? type : field;

/** The columns that are imported, with their positions. */
export const keptColumns = ({ columns }: SheetPlan): [number, ColumnPlan][] =>
  [...columns.entries()].filter(([, { skip }]) => !skip);

/** Every class has an icon and tags, but a new one may hold something else under those names. */
function isNew(column: ColumnPlan, cls: ClassInfo | undefined): boolean {
  if (column.type === 'name' || column.type === 'description' || column.type === 'tags') return false;
  return !cls?.fields.has(column.field);
}

export function checkPlan(sheet: Sheet, plan: SheetPlan): void {
  const seen = new Map<string, string>();
  for (const [, column] of keptColumns(plan)) {
    const [field, place] = [fieldOf(column), `In ${sheet.name}, the column "${column.header}"`];
    if (!isId(field))
      throw new Refusal(`${place} needs a field id of letters, digits and _, not starting with a digit.`);
    if (seen.has(field)) throw new Refusal(`${place} goes to the same field as "${seen.get(field)}".`);
    if (itemType(column) === 'ref' && !column.ref) throw new Refusal(`${place} does not say what it refers to.`);
    seen.set(field, column.header);
  }
}

/** The class for a sheet's rows. One of another pack's cannot take new fields, so it gets a subclass for them. */
export function chooseClass(draft: Draft, pack: string, sheet: Sheet, plan: SheetPlan): string {
  const { target } = plan;
  if (target.kind === 'new') return addRecord(draft, 'classes', target.name.trim() || sheet.name, () => ({}), pack);
  const { schema } = draft.world;
  const cls = schema.classes.get(target.classId);
  if (!cls) throw new Refusal(`The class for ${sheet.name} is no longer there.`);
  const extra = keptColumns(plan).find(([, column]) => isNew(column, cls));
  if (!cls.abstract && (packOf(cls.id) === pack || !extra)) return cls.id;
  if (cls.final)
    throw new Refusal(`${cls.name} cannot be built on, and has no field for "${extra?.[1].header}". Skip that column.`);
  const plain = humanise(sheet.name.replaceAll(':', ' '));
  const name = singular(plain) === singular(cls.name) ? `Imported ${cls.name.toLowerCase()}` : plain;
  const made = schema
    .fitting(cls.id)
    .find((each) => each.parent === cls && packOf(each.id) === pack && each.name === name);
  return made?.id ?? addRecord(draft, 'classes', name, (writer) => ({ extends: writer.id(cls.id) }), pack);
}

interface Builder {
  draft: Draft;
  /** The class that a column refers to. */
  referred: (column: ColumnPlan) => string;
}

/** The definition of a column's field, with the choices or the class of parts that it needs. */
function newField(builder: Builder, classId: string, column: ColumnPlan, description?: string): JsonObject {
  const { draft, referred } = builder;
  const { field, header } = column;
  const [pack, type] = [packOf(classId), itemType(column)];
  const isPlain = [field, humanise(field)].some((each) => each.toLowerCase() === header.toLowerCase());
  const name = isPlain || header.startsWith('#') || field.endsWith('_details') ? undefined : header || undefined;
  const title = `${draft.get('classes', classId)?.name ?? humanise(classId)} ${humanise(field).toLowerCase()}`;
  let target = type === 'ref' ? referred(column) : undefined;
  if (type === 'enum') target = addRecord(draft, 'enums', title, () => ({ values: [] }), pack);
  if (type === 'part') {
    target = addRecord(draft, 'classes', title, () => ({}), pack);
    extend(builder, target, undefined, column.parts ?? []);
  }
  const of = target && draft.mention(target, pack);
  if (column.type === 'counts') return compact({ type: 'number', keys: of, name, description });
  const [list, unit] = [column.type === 'list' || undefined, isNumeric(type) ? column.unit : undefined];
  return compact({ type: type === 'part' ? 'object' : type, of, list, unit, name, description });
}

/** `cls` is what the class had before the import, or what it builds on. */
function extend(
  builder: Builder,
  classId: string,
  cls: ClassInfo | undefined,
  columns: ColumnPlan[],
  describe?: (at: number) => string | undefined
): void {
  const { draft } = builder;
  const raw = draft.get('classes', classId) ?? {};
  const fields = columns.flatMap((column, at): [string, JsonObject][] => {
    if (column.skip) return [];
    const { field } = column;
    const type = itemType(column);
    const current = asObject(own(asObject(raw.fields), field));
    const rank = current.keys ? -1 : WIDER.indexOf(String(current.type));
    if (rank >= 0 && isNumeric(type)) {
      const wider = WIDER[Math.max(rank, WIDER.indexOf(type))];
      const changed = compact({ ...current, type: wider, unit: current.unit ?? column.unit });
      return sameJson(changed, current) ? [] : [[field, changed]];
    }
    if (isNew(column, cls?.id === ROOT_CLASS ? undefined : cls))
      return [[field, newField(builder, classId, column, describe?.(at))]];
    const inner = type === 'part' ? draft.world.schema.classes.get(cls?.fields.get(field)?.of ?? '') : undefined;
    if (inner && packOf(inner.id) === packOf(classId)) extend(builder, inner.id, inner, column.parts ?? []);
    return [];
  });
  if (fields.length)
    draft.update('classes', classId, (now) => ({
      ...now,
      fields: { ...asObject(now.fields), ...Object.fromEntries(fields) }
    }));
}

/** Gives a class a field for each column that it lacks, and widens its own numbers where the sheet needs it. */
export function addFields(
  draft: Draft,
  classId: string,
  sheet: Sheet,
  plan: SheetPlan,
  referred: Builder['referred']
): void {
  const { classes } = draft.world.schema;
  const cls = classes.get(classId) ?? (plan.target.kind === 'existing' ? classes.get(plan.target.classId) : undefined);
  const subheaders = plan.headerRow === undefined ? [] : sheet.rows.slice(plan.headerRow + 1, plan.firstDataRow);
  const describe = (at: number) =>
    [...new Set(subheaders.map((row) => cellText(row[at])))].filter((text) => !/^(#.*)?$/.test(text)).join('\n') ||
    undefined;
  extend({ draft, referred }, classId, cls, plan.columns, describe);
}
