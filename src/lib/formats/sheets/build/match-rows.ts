import { bareId, compareNames, idFromName, isId, packOf } from '../../../model/data/ids';
import { isObject } from '../../../model/data/json';
import { isNumber } from '../../../model/data/numbers';
import type { Draft } from '../../../model/editing/draft';
import type { Entity } from '../../../model/resolve/entity';
import type { SheetMerge } from '../memory/merge';
import { RowMatcher, type KeyedRow } from '../memory/recognise-rows';
import { cellKey, cellText, cellValue, isBlank } from '../table/cells';
import { nameText } from '../table/lists';
import { referredColumn } from '../table/lookup';
import { squashed } from '../table/names';
import { rowName } from '../table/outline';
import type { DataRow, Sheet, SheetPlan } from '../table/plan';
import type { Report } from '../table/report';
import { hashCells } from '../table/row-hashes';
import { fieldOf } from './build-class';

/** The instances that a sheet may update: the pack's own, and those that came with the class. */
function candidates(draft: Draft, pack: string, { target }: SheetPlan): Entity[] {
  if (target.kind === 'new') return [];
  const packs = [pack, packOf(target.classId)].filter((id) => id !== 'core');
  return draft.world
    .instancesOf(target.classId)
    .filter(({ id }) => packs.includes(packOf(id)))
    .sort((a, b) => Number(packOf(b.id) === pack) - Number(packOf(a.id) === pack) || compareNames(a.id, b.id));
}

export interface Table {
  sheet: Sheet;
  plan: SheetPlan;
  rows: DataRow[];
  report: Report;
  merge: SheetMerge;
}

export const hasRepeatedKeys = ({ plan: { keyColumn }, rows }: Table): boolean =>
  keyColumn !== undefined && new Set(rows.map(({ cells }) => cellKey(cells[keyColumn]))).size < rows.length;

type Row = KeyedRow & { stem: string };

/** Each row's key, and the id that a new record for it would start from. */
function keyedRows({ sheet, plan, rows, report }: Table): Row[] {
  const { keyColumn = -1 } = plan;
  const column = keyColumn < 0 ? undefined : plan.columns[keyColumn];
  const nameColumn = referredColumn(plan, 'name');
  // A class that is still called Sheet1 has records that were numbered after that name.
  const isAsTab =
    plan.target.kind === 'existing' && squashed(bareId(plan.target.classId)) === squashed(sheet.tabName ?? '');
  const sheetName = isAsTab ? sheet.tabName : sheet.name;
  const seen = new Set<string>();
  return rows.map(({ index, cells }, position) => {
    const cell =
      column &&
      (isObject(cells[keyColumn])
        ? nameText(cells[keyColumn])
        : (cellValue(cells[keyColumn], column) ?? cells[keyColumn]));
    const text = cell === undefined || isBlank(cell) ? undefined : cellText(cell);
    const key = text === undefined ? '' : cellKey(text);
    if (key && seen.has(key))
      report.note('Repeated keys', `${rowName(sheet, index)} repeats the key "${text}". It is an instance of its own.`);
    seen.add(key);
    const name = nameColumn === undefined ? '' : nameText(cells[nameColumn]);
    // A title may be reworded, so it names a numbered row without giving it its id.
    const isTitle =
      nameColumn !== undefined && plan.columns[nameColumn].names && plan.columns[nameColumn].field !== 'identifier';
    const label = column && !column.skip && text !== undefined && !isTitle && name;
    const isWord = text !== undefined && !isNumber(text) && /\p{L}/u.test(text);
    const words = isWord ? text : label || `${sheetName} ${text ?? position + 1}`;
    const stem = isWord && isId(text) && column?.type !== 'name' ? text : idFromName(words.slice(0, 60), () => false);
    const hashes = hashCells(sheet.asRead?.rows[index] ?? cells);
    return { key, stem, hashes, title: name || text || rowName(sheet, index) };
  });
}

/** A record's plain values, as the cells of its row would be. */
const cellsOf = (entity: Entity, { columns }: SheetPlan) =>
  columns.map((column) =>
    column.skip || column.type === 'ref' ? undefined : (entity.text(fieldOf(column)) ?? entity.number(fieldOf(column)))
  );

/**
 * The instance id for each row: the one that it had last time, or of the one with its key, or else a new one.
 * `used` holds the ids that rows have claimed.
 */
export function matchRows(draft: Draft, pack: string, table: Table, used: Set<string>): string[] {
  const { sheet, plan, report, merge } = table;
  const column = plan.keyColumn === undefined ? undefined : plan.columns[plan.keyColumn];
  const field = column && !column.skip ? fieldOf(column) : '';
  const rows = keyedRows(table);
  const headers = sheet.asRead?.headers ?? plan.columns.map(({ header }) => header);
  const matcher = new RowMatcher(merge, rows, headers, plan.keyColumn, used);
  matcher.matchByKey();

  const known = candidates(draft, pack, plan).filter(({ id }) => !used.has(id));
  const byKey = new Map<string, string[]>();
  /** Records with no key, which can only be matched by their id. */
  const keyless = new Set<string>();
  for (const entity of known) {
    const key = entity.text(field) ?? entity.number(field);
    if (key === undefined || column?.type === 'ref') keyless.add(entity.id);
    else if (!byKey.get(cellKey(key))?.push(entity.id)) byKey.set(cellKey(key), [entity.id]);
  }
  for (const row of rows) {
    // A record that seems deleted may be there under another id, as after a teammate's rename.
    const id = row.key && !merge.world.instance(row.id) ? byKey.get(row.key)?.shift() : undefined;
    if (id) matcher.claim(row, id);
  }

  // If the last import is remembered, a record that it did not write cannot be this sheet's.
  const strangers = merge.memory ? [] : known.filter(({ id }) => !used.has(id) && !keyless.has(id));
  matcher.matchRenamed(
    () => strangers.map((entity) => ({ id: entity.id, hashes: hashCells(cellsOf(entity, plan)) })),
    (row) => `${pack}:${row.stem}`
  );

  const counts = new Map<string, number>();
  const isTaken = (id: string) =>
    used.has(id) || (!keyless.has(id) && (!!draft.get('instances', id) || merge.earlier.has(id)));
  for (const row of rows.filter(({ id }) => id === undefined)) {
    const { stem } = row;
    const theirs = plan.target.kind === 'existing' ? `${packOf(plan.target.classId)}:${stem}` : '';
    let count = counts.get(stem) ?? 1;
    let id = keyless.has(theirs) && !keyless.has(`${pack}:${stem}`) ? theirs : `${pack}:${stem}`;
    while (isTaken(id)) id = `${pack}:${stem}_${++count}`;
    counts.set(stem, count);
    matcher.claim(row, id);
  }
  return matcher.finish(
    report,
    known.map(({ id }) => id)
  );
}
