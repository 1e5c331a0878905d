import { basicType } from '../../../model/data/field-types';
import { isId, packOf } from '../../../model/data/ids';
import { isObject } from '../../../model/data/json';
import type { DecimalMark } from '../../../model/data/numbers';
import { isSingle, type Field } from '../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo, type Schema } from '../../../model/schema/schema';
import { cellText, isPlaceholder } from '../table/cells';
import { COLUMNS, DEFINITION_COLUMNS } from '../table/exported-cells';
import { listItems, partRows, textKey } from '../table/lists';
import { fieldId, squashed } from '../table/names';
import type { Cell, ColumnPlan, ColumnType, DataRow, Sheet } from '../table/plan';
import { itemType } from '../table/values';
import { columnCells, guessColumn, sheetMark } from './guess-column';
import { guessNested, isShortName } from './guess-list';
import { areFew, type Guess } from './guess-value';
import type { Layout } from './layout';

const WIDER: ColumnType[] = ['integer', 'number', 'formula'];
const DEEPEST_PART = 8;

/** How a column is read for this field. Owned parts are raw data, unless `isParts` says that their keys are planned. */
function shapeOf(field: Field, isParts: boolean): Pick<ColumnPlan, 'type' | 'item'> {
  if (field.owner === ROOT_CLASS && (field.id === 'name' || field.id === 'description' || field.id === 'tags'))
    return { type: field.id };
  const basic = basicType(field.type);
  if (field.keys) {
    const isCounts = !field.list && WIDER.some((each) => each === basic);
    return isCounts ? { type: 'counts', item: field.keys.kind === 'enum' ? 'enum' : 'ref' } : { type: 'json' };
  }
  if (basic === 'object' && !isParts) return { type: 'json' };
  const type = basic === 'object' ? 'part' : basic;
  return isSingle(field) ? { type } : { type: 'list', item: type };
}

/** The part of a column's plan that sends it to this field. */
export function intoField(field: Field, column?: ColumnPlan): Partial<ColumnPlan> & Pick<ColumnPlan, 'type'> {
  const shape = shapeOf(field, !!column?.parts && packOf(field.of ?? '') !== 'core');
  const isRef = (shape.item ?? shape.type) === 'ref';
  const ref = isRef ? { classId: field.keys?.id ?? field.of ?? ROOT_CLASS, by: 'name' as const } : undefined;
  return { field: field.id, ...shape, ref, unit: field.unit ?? column?.unit };
}

export function fieldFor(cls: ClassInfo | undefined, header: string): Field | undefined {
  const fields = [...(cls?.fields.values() ?? [])];
  const named = (key: 'id' | 'name') => fields.find((field) => squashed(field[key]) === squashed(header));
  return cls?.fields.get(header) ?? named('id') ?? named('name');
}

/** The sheet, or the objects in one of its columns, whose columns are being planned. */
interface Scope {
  sheet: Sheet;
  schema: Schema;
  /** The class that they go to, if it exists. */
  cls?: ClassInfo;
  mark?: DecimalMark;
  depth: number;
  /** The fields that earlier columns go to. */
  taken: Set<string>;
}

/** A plan for each key of the objects in a column. */
export function planParts(
  scope: Pick<Scope, 'sheet' | 'schema' | 'cls' | 'depth'>,
  rows: DataRow[],
  at: number,
  column: ColumnPlan
): ColumnPlan[] {
  const inner = {
    ...scope,
    sheet: { ...scope.sheet, format: 'json' as const, delimiter: undefined },
    depth: scope.depth + 1,
    taken: new Set<string>()
  };
  return [...partRows(rows, at, column)].map(([key, values]) =>
    planColumn({ ...inner, mark: undefined }, key, values, 0)
  );
}

/** Whether a column can be the name, description or tags that every record has. */
function fitsOwn(field: string, cells: Cell[], guess: Guess): field is 'name' | 'description' | 'tags' {
  if (field === 'tags') {
    const items = cells.flatMap((cell) => (isPlaceholder(cell) ? [] : listItems(cell, { decimal: '.' })));
    return guess.type !== 'counts' && areFew(items.filter((item) => !isShortName(item)).length, items.length);
  }
  const isWords = (cell: Cell) =>
    isObject(cell) ? Object.keys(cell).length === 1 && textKey(cell) !== undefined : !Array.isArray(cell);
  return (field === 'name' || field === 'description') && cells.every(isWords);
}

/** A guess for a field that is there already: the field decides, but its numbers may widen. */
function knownColumn(known: Field, guess: ColumnPlan, cells: Cell[]): ColumnPlan {
  // Objects in the form that packs have, and those for built-in classes, are taken as they are.
  const isWritten = (cell: Cell) => /"\$(class|base|id|append|remove|edit)"/.test(cellText(cell));
  const isParts = known.type === 'object' && !cells.some(isWritten);
  const into = { ...guess, ...intoField(known, { ...guess, parts: isParts ? [] : undefined }) };
  const [own, guessed] = [itemType(into), itemType(guess)];
  const widens = WIDER.includes(own) && WIDER.indexOf(guessed) > WIDER.indexOf(own);
  const isAsGuessed = widens || own === guessed || (WIDER.includes(own) && WIDER.includes(guessed));
  return {
    ...into,
    ...(widens && (into.type === 'list' ? { item: guessed } : { type: guessed })),
    ...(!isAsGuessed && { doubt: undefined }),
    strict: guess.strict && isAsGuessed && known.type !== 'formula',
    skip: known.computed !== undefined,
    ref: into.ref && { ...into.ref, by: 'id' }
  };
}

function planColumn(scope: Scope, header: string, rows: DataRow[], at: number): ColumnPlan {
  const { sheet, schema, cls, mark, depth, taken } = scope;
  const match = fieldFor(cls, header);
  const known = match && !taken.has(match.id) ? match : undefined;
  const guess = guessColumn(sheet, rows, at, mark, { header, unit: known?.unit });
  const cells = columnCells(rows, at);
  const isTag = squashed(header) === 'tag' && !taken.has('tags') && fitsOwn('tags', cells, guess) && !cls;
  const usual = known?.id ?? (isTag && guess.type === 'list' ? 'tags' : fieldId(header, (id) => taken.has(id)));
  const isRoots = !known || known.owner === ROOT_CLASS;
  if (isRoots && fitsOwn(usual, cells, guess)) {
    taken.add(usual);
    return { header, skip: false, field: usual, type: usual, decimal: guess.decimal };
  }
  // A name in several languages is kept whole, beside the record's own name.
  const isDetails = isRoots && (usual === 'name' || usual === 'description');
  const field = isDetails ? fieldId(`${usual}_details`, (id) => taken.has(id)) : usual;
  taken.add(field);
  const fresh: ColumnPlan = { header, skip: false, field, ...guess };
  if (isDetails && guess.type === 'text') Object.assign(fresh, guessNested(cells, { header, decimal: guess.decimal }));
  const target = isDetails ? cls?.fields.get(field) : isRoots ? undefined : known;
  const column = target ? knownColumn(target, fresh, cells) : fresh;
  if (itemType(column) !== 'part') return column;
  if (depth >= DEEPEST_PART)
    return { ...column, type: 'json', doubt: 'It is raw data, because it is nested too deeply.' };
  const inner = { ...scope, cls: schema.classes.get(target?.of ?? '') };
  return { ...column, parts: planParts(inner, rows, at, column) };
}

/** In an exported sheet an id is taken as it is written, whatever its letters. */
function exportedColumn({ sheet, cls, mark }: Scope, header: string, written: string, rows: DataRow[], at: number) {
  const field = written.startsWith('$') || isId(written) ? written : fieldId(header, () => false);
  const known = cls?.fields.get(field);
  const { type } = known && known.type !== 'ref' ? shapeOf(known, false) : guessColumn(sheet, rows, at, mark);
  const decimal = sheet.delimiter === ';' ? (mark ?? ',') : '.';
  return { header, field, type, exported: sheet.format, decimal } as const;
}

/** `names` are the headers, where the sheet has them. */
export function planColumns(
  sheet: Sheet,
  { headerRow = 0 }: Layout,
  names: (string | undefined)[],
  rows: DataRow[],
  schema: Schema,
  cls: ClassInfo | undefined
): ColumnPlan[] {
  const isExported = names.includes(COLUMNS.id) || names.includes(DEFINITION_COLUMNS[0]);
  const scope = { sheet, schema, cls, mark: sheetMark(rows), depth: 0, taken: new Set<string>() };
  return names.map((name, at): ColumnPlan => {
    const header = name ?? `Column ${at + 1}`;
    const skip = name === undefined && !columnCells(rows, at).length;
    if (isExported)
      return { skip, ...exportedColumn(scope, header, String(sheet.rows[headerRow][at]).trim(), rows, at) };
    const column = planColumn(scope, header, rows, at);
    return { ...column, skip: skip || column.skip };
  });
}
