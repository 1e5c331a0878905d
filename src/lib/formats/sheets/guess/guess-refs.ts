import { groupBy } from '../../../model/change/change';
import { packOf } from '../../../model/data/ids';
import type { World } from '../../../model/resolve/world';
import { cellKey, cellText, dataRows, isBlank, isPlaceholder } from '../table/cells';
import { counted, countsOf, itemsOf, listItems, partRows } from '../table/lists';
import { classLookup, Lookup, referredColumn } from '../table/lookup';
import { singular } from '../table/names';
import type { Cell, ColumnPlan, DataRow, RefTarget, Sheet, SheetPlan } from '../table/plan';
import { isUndecided, itemType } from '../table/values';
import { columnCells } from './guess-column';

interface Candidate {
  name: string;
  ref: RefTarget;
  lookup: () => Lookup<unknown>;
}

const WAYS = ['id', 'name', 'code'] as const;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function candidates(sheets: Sheet[], plans: SheetPlan[], world: World): Candidate[] {
  const fromSheets = sheets.flatMap((sheet, index) =>
    WAYS.flatMap((by) => {
      const at = referredColumn(plans[index], by);
      if (at === undefined || plans[index].skip || plans[index].columns[at].exported) return [];
      const lookup = once(() => new Lookup(dataRows(sheet, plans[index]).map((row) => [row.cells[at], row] as const)));
      return [{ name: sheet.name, ref: { sheet: index, by }, lookup }];
    })
  );
  const classes = [...world.schema.classes.values()].filter(({ id }) => packOf(id) !== 'core' || world.countOf(id));
  const fromClasses = classes.flatMap(({ id, name }) =>
    WAYS.map((by) => ({ name, ref: { classId: id, by }, lookup: once(() => classLookup(world, id, by)) }))
  );
  return [...fromSheets, ...fromClasses];
}

const subject = ({ field }: ColumnPlan) => singular(field.replace(/(_id|Id|ID|_name|_key)s?$/, ''));

/** A sheet's columns, or the keys of the objects in one of them. */
interface Scope {
  all: Candidate[];
  /** The position of the sheet. */
  own: number;
  columns: ColumnPlan[];
  isFaultless?: boolean;
}

/** 1, 2 and 3 match the ids of almost any sheet, so numbers are a reference only if the header names that sheet. */
function isWorthTrying(column: ColumnPlan, { own, columns }: Scope, { name, ref }: Candidate, different: number) {
  const kind = singular(name);
  const isOwn = 'sheet' in ref && ref.sheet === own;
  const isWhole = itemType(column) === 'integer';
  if (subject(column) === kind || (isOwn && subject(column) === 'parent')) return 'named';
  // Beside "type_id", "contest_type_id" is some other kind of type.
  const isQualified = subject(column).endsWith(kind) && !columns.some((other) => subject(other) === kind);
  if (kind && isQualified && (!isWhole || /ids?$/i.test(column.field))) return 'named';
  return !isWhole && 'sheet' in ref && different > 1 ? 'alike' : undefined;
}

/** The ways to read a column that may name records: as guessed, and text also as a list or as counts. */
function readings(column: ColumnPlan, cells: Cell[]): ColumnPlan[] {
  if (!['text', 'enum', 'integer'].includes(itemType(column)) || column.unit) return [];
  if (column.type !== 'text' && column.type !== 'enum') return [column];
  const items = cells.flatMap((cell) => listItems(cell, column));
  const isCounted = items.some(counted) && cells.every(countsOf);
  const types = [...(items.length > cells.length ? ['list' as const] : []), ...(isCounted ? ['counts' as const] : [])];
  return [column, ...types.map((type) => ({ ...column, type, item: column.type }))];
}

/** `repeatsKey` says whether the column only repeats what a reference would be matched with. */
function guessRef(
  scope: Scope,
  column: ColumnPlan,
  rows: DataRow[],
  at: number,
  repeatsKey?: (ref: RefTarget) => boolean
) {
  const values = column.parts && partRows(rows, at, column);
  for (const part of column.parts ?? [])
    guessRef({ ...scope, columns: column.parts ?? [] }, part, values?.get(part.header) ?? [], 0);
  const cells = columnCells(rows, at).filter((cell) => !isUndecided(cell) || !isPlaceholder(cell));
  // An export writes a reference as an id, so words are text, even if a record has them as its name.
  if (scope.isFaultless && cells.flat().some((cell) => /\s/.test(cellText(cell)))) return;
  let nearly: Partial<ColumnPlan> | undefined;
  for (const reading of readings(column, cells)) {
    const items = cells.flatMap((cell) => itemsOf(cell, reading));
    const uses = [...groupBy(items, cellKey).values()];
    for (const candidate of items.length ? scope.all : []) {
      const why = isWorthTrying(reading, scope, candidate, uses.length);
      if (!why || repeatsKey?.(candidate.ref)) continue;
      const lookup = candidate.lookup();
      const missing = uses.filter(([item]) => lookup.find(item) === undefined).flat();
      const isMany = reading.type === 'list' || reading.type === 'counts';
      const asRef = { type: isMany ? reading.type : 'ref', item: 'ref', ref: candidate.ref, doubt: undefined } as const;
      if (!missing.length) return void Object.assign(column, asRef);
      // One misspelt name is a problem on its cell.
      if (missing.length === 1 && uses.length > (why === 'named' ? 2 : 3) && itemType(reading) !== 'integer')
        nearly ??= asRef;
      else if (why === 'named' && missing.length < items.length / 2)
        column.doubt = `It is not a reference to ${candidate.name}, because that has no "${cellText(missing[0])}".`;
    }
  }
  if (!scope.isFaultless) Object.assign(column, nearly);
}

/** Turns each column whose cells name rows of a sheet, or instances of a class, into references. */
export function guessRefs(sheets: Sheet[], plans: SheetPlan[], world: World): void {
  const all = candidates(sheets, plans, world);
  for (const [own, plan] of plans.entries()) {
    const rows = dataRows(sheets[own], plan);
    const cls = plan.target.kind === 'existing' ? world.schema.classes.get(plan.target.classId) : undefined;
    for (const [at, column] of plan.columns.entries()) {
      if (column.skip || column.exported || at === plan.keyColumn || cls?.fields.has(column.field)) continue;
      // A column that repeats its own row's key says nothing about other rows.
      const repeatsKey = (ref: RefTarget) => {
        const key = 'sheet' in ref && ref.sheet === own ? referredColumn(plan, ref.by) : undefined;
        if (key === undefined) return false;
        const filled = rows.filter(({ cells }) => !isBlank(cells[at]));
        return filled.filter(({ cells }) => cellKey(cells[at]) === cellKey(cells[key])).length > filled.length / 2;
      };
      guessRef({ all, own, columns: plan.columns, isFaultless: sheets[own].isFaultless }, column, rows, at, repeatsKey);
    }
  }
}
