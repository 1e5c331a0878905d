import { sameJson } from '../../model/data/json';
import { SECTIONS } from '../../model/data/pack';
import type { Draft } from '../../model/editing/draft';
import { fieldOf } from './build/build-class';
import { definitionId, exportedName, isExported } from './exported/exported';
import { followFields } from './exported/exported-rows';
import { classTables } from './exported/tables';
import {
  memoriesOf,
  storeMemories,
  type Memory,
  type RememberedColumn,
  type RememberedField,
  type RememberedRow
} from './memory/memory';
import type { SheetMerge } from './memory/merge';
import { COLUMNS } from './table/exported-cells';
import { roleAt, type Mapping } from './table/mapping';
import type { ColumnPlan, Sheet, SheetPlan } from './table/plan';
import { hashCells, reorderer } from './table/row-hashes';

const headersOf = (columns: { header: string }[] = []) => columns.map(({ header }) => header);

const partsOf = ({ parts }: ColumnPlan): RememberedField[] | undefined =>
  parts?.map((part) => ({ header: part.header, field: fieldOf(part), parts: partsOf(part) }));

/** What to remember of a sheet that has just been imported. `followed` is the plan with the fields that were written. */
export function memoryOf(
  sheet: Sheet,
  plan: SheetPlan,
  followed: SheetPlan,
  mapping: Mapping,
  merge: SheetMerge,
  { pack, classId }: Pick<Memory, 'pack' | 'classId'>
): Memory {
  const exported = isExported(plan);
  const written = (exported ? followFields(plan, merge) : followed).columns;
  const columns = plan.columns.map(({ header, skip, decimal, hours, names = false }, at) => {
    const field = exported ? written[at].field : fieldOf(written[at]);
    return {
      header,
      field,
      skip,
      decimal,
      hours: hours || undefined,
      names,
      role: roleAt(mapping, at),
      parts: partsOf(written[at])
    };
  });
  return {
    name: exported ? exportedName(sheet, plan, pack) : sheet.name,
    as: exported ? 'exported' : mapping.as,
    pack,
    classId,
    headerRow: plan.headerRow,
    firstDataRow: plan.firstDataRow,
    keyColumn: plan.keyColumn,
    columns,
    meanings: mapping.meanings,
    percent: mapping.percent,
    pool: merge.pool,
    words: merge.words,
    rows: merge.rememberedRows(reorderer(headersOf(merge.memory?.columns), headersOf(columns)))
  };
}

/**
 * Remembers what a pack's exported sheets say. An earlier export may be the one that comes back, so a value in which
 * the two differ is forgotten, and will be asked about.
 */
export function rememberExport(draft: Draft, pack: string): void {
  const { world } = draft;
  const replaced: string[] = [];
  const remember = (name: string, classId: string, header: string[], rows: RememberedRow[]): Memory => {
    const before = memoriesOf(world).find((memory) => memory.as === 'exported' && memory.name === name);
    if (before) replaced.push(before.key);
    const fields = new Set(before?.columns.map(({ field }) => field));
    const earlier = new Map(before?.rows.map((row) => [row.id, row]));
    for (const { id, values } of rows) {
      const was = earlier.get(id)?.values;
      earlier.delete(id);
      for (const [place, value] of values)
        if (was && fields.has(place) && !(was.has(place) && sameJson(was.get(place), value))) values.delete(place);
    }
    // The earlier export may come back with columns and records that have since been renamed or deleted.
    const columns = [
      ...header.map((field): RememberedColumn => ({ header: field, field, skip: false, decimal: '.' })),
      ...(before?.columns ?? []).filter((column) => !header.includes(column.header))
    ];
    const under = (from: string[], some: RememberedRow[]) => {
      const reorder = reorderer(from, headersOf(columns));
      return some.map((row) => ({ ...row, hashes: reorder(row.hashes) }));
    };
    return {
      name,
      as: 'exported',
      pack,
      classId,
      headerRow: 0,
      firstDataRow: 1,
      keyColumn: 0,
      columns,
      meanings: {},
      percent: false,
      words: new Map(),
      rows: [...under(header, rows), ...under(headersOf(before?.columns), [...earlier.values()])]
    };
  };
  const tables = classTables(world, pack).map(({ cls, header, rows }) => {
    const places = [...header.entries()].filter(([, place]) => !Object.values(COLUMNS).includes(place));
    const remembered = rows.map((cells) => ({
      id: `${pack}:${String(cells[0])}`,
      key: String(cells[0]),
      hashes: hashCells(cells.map((cell) => cell ?? '')),
      values: new Map(places.map(([at, place]) => [place, cells[at]]))
    }));
    return remember(`${pack}/${cls.id}`, cls.id, header, remembered);
  });
  const definitions = SECTIONS.filter((section) => section !== 'instances').flatMap((section) =>
    [...(world.project.packs.get(pack)?.[section] ?? [])].map(([key]) => definitionId(pack, section, key))
  );
  const rows = definitions.map((id) => ({ id, key: '', hashes: '', values: new Map() }));
  storeMemories(draft, [...tables, remember(`${pack}/`, '', [], rows)], replaced);
}
