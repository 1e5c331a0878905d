import { capitalise } from '../../../model/data/ids';
import type { Json } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import { cellText, dataRows, isDash, isPlaceholder } from '../table/cells';
import { classLookup, Lookup, referredColumn } from '../table/lookup';
import { namesElements, rolesOf, wordsOf, type Mapping, type Role } from '../table/mapping';
import type { Cell, ColumnPlan, RefTarget, Sheet, SheetPlan } from '../table/plan';
import { readFactor, type CellReader } from './read-cell';

/** The sheets of one import, with a plan for each, and the project that they go into. */
export interface SheetSet {
  world: World;
  sheets: Sheet[];
  plans: SheetPlan[];
}

/**
 * The result of reading a cell in its role. With no value, the cell is kept as plain data, and reported if there is a
 * `why`. A value of null is a cell that says "none".
 */
export interface Reading {
  role: Role;
  column: number;
  value?: Json;
  why?: string;
  /** The value in a designer's words, for the preview. */
  shown?: string;
}

/** `wanted` ends the note on a cell that does not fit: “soon” is not "a time such as 1.5 or 500 ms". */
export type RoleReader = [read: CellReader, wanted: string];

/** The column that says what people call each row. */
export function nameColumn({ columns }: SheetPlan): number | undefined {
  const tests: ((column: ColumnPlan) => boolean)[] = [
    ({ type }) => type === 'name',
    ({ header }) => /^((spell|ability|skill|move|card)( name)?|name|title|identifier|slug)$/.test(wordsOf(header)),
    ({ type }) => type === 'text'
  ];
  return tests.map((test) => columns.findIndex(test)).find((index) => index >= 0);
}

/** What the row or record that a cell refers to is called. */
export function referredName({ world, sheets, plans }: SheetSet, ref: RefTarget): (cell: Cell) => string | undefined {
  if ('classId' in ref) {
    const ids = classLookup(world, ref.classId, ref.by);
    return (cell) => {
      const entity = world.instance(ids.find(cell));
      // Without a name it is called after its id, which may have had a number added.
      return entity?.text('name') ?? entity?.text<string>('identifier') ?? entity?.text<string>('slug') ?? entity?.name;
    };
  }
  const plan = plans[ref.sheet];
  const key = referredColumn(plan, ref.by) ?? 0;
  const name = nameColumn(plan) ?? key;
  const names = new Lookup(
    dataRows(sheets[ref.sheet], plan).map(({ cells }) => [cells[key], cellText(cells[name])] as const)
  );
  return (cell) => names.find(cell);
}

export function elementReader(sheetSet: SheetSet, { type, ref }: ColumnPlan): RoleReader {
  const find = type === 'ref' && ref ? referredName(sheetSet, ref) : undefined;
  const read = (cell: Cell) => {
    const name = find?.(cell) ?? cellText(cell);
    return /\p{L}/u.test(name) && !/[,;/|]/.test(name) ? capitalise(name) : undefined;
  };
  return [
    read,
    find && ref && 'sheet' in ref ? `a row of ${sheetSet.sheets[ref.sheet].name}` : 'the name of one element'
  ];
}

/** Reads a row, given the reader of each role that has one. A blank cell gives no reading. */
export function rowReader(
  { world, plans }: SheetSet,
  sheet: number,
  mapping: Mapping,
  readerOf: (role: Role, column: number) => RoleReader | undefined
): (cells: Cell[]) => Reading[] {
  const readers = rolesOf(mapping).flatMap(([role, column]) => {
    const reader = readerOf(role, column);
    return reader ? [{ role, column, read: reader[0], wanted: reader[1] }] : [];
  });
  return (cells) =>
    readers.flatMap(({ role, column, read, wanted }): Reading[] => {
      const text = cellText(cells[column]);
      if (!text) return [];
      // A spell may have no cost, but a pair in a chart cannot have no factor.
      if (mapping.as === 'spells' && isDash(text)) return [{ role, column, value: null }];
      if (isPlaceholder(text)) return [{ role, column }];
      const value = read(cells[column], plans[sheet].columns[column], world);
      return [value === undefined ? { role, column, why: `“${text}” is not ${wanted}.` } : { role, column, value }];
    });
}

/** Reads the cells of a chart's row. */
export function chartReader(sheetSet: SheetSet, sheet: number, mapping: Mapping): (cells: Cell[]) => Reading[] {
  const factor: CellReader = (cell, column) => readFactor(cell, column, mapping.percent);
  return rowReader(sheetSet, sheet, mapping, (role, column) => {
    if (namesElements(role)) return elementReader(sheetSet, sheetSet.plans[sheet].columns[column]);
    return role === 'factor' ? [factor, 'a factor from 0 up'] : undefined;
  });
}
