import { compareNames, localId, qualify } from '../../../model/data/ids';
import { asText, sameJson, type Json } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import { isBuiltIn, isField } from '../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { classTables, definitionsTable, type ClassTable } from '../exported/tables';
import { folded } from '../table/cells';
import { writeExported } from '../table/exported-cells';
import type { Cell } from '../table/plan';
import { ID_HEADER, LAYOUT_COLUMNS, LAYOUT_SHEET, LAYOUT_VERSION, MORE_HEADER, ROW_OF, STAND_IN } from './layout';
import type { ColumnLayout, Named, RecordLayout, SheetLayout } from './layout';
import { Names } from './names';
import { writePlain } from './plain-cells';
import { RecordValues, type RecordValue } from './record-values';

export interface WorkbookTable {
  name: string;
  /** The first is the header. */
  rows: Cell[][];
  hidden?: boolean;
  /** Set in a sheet for editing: for each row, the columns to show in grey. Its last column is hidden. */
  muted?: Set<number>[];
}

/** The most columns for one field. A pack of many spells has hundreds of ways to place an effect's field. */
const MOST_COLUMNS = 60;
const FIRST_SHEETS = ['core:Spell', 'core:Unit', 'core:Status', 'core:Item'] as const;

const isHeadline = ({ column, field, top, order }: RecordValue) =>
  column.part
    ? !!column.isMain && top.id === 'effects' && order[0] < 2 && order[1] === 1
    : isField(field, 'core:Spell.costs') || (top.id === 'stats' && !!field.keys);

/** It has a column even if no record writes it. */
const isUsual = (value: RecordValue) =>
  value.field === value.top
    ? value.field.id === 'name' || !isBuiltIn(value.field) || isField(value.field, 'core:Spell.cooldown')
    : isHeadline(value);

function chooseColumns(cls: ClassInfo, all: RecordValue[]): RecordValue[] {
  const found = new Map<string, { value: RecordValue; uses: number }>();
  for (const value of all) {
    const entry = found.get(value.key) ?? { value, uses: isHeadline(value) || isUsual(value) ? all.length : 0 };
    found.set(value.key, entry);
    entry.uses += Number(value.isOwn);
  }
  const counts = new Map<string, number>();
  const chosen = [...found.values()]
    .sort((a, b) => b.uses - a.uses)
    .filter(({ value: { top }, uses }) => {
      const count = (counts.get(top.id) ?? 0) + 1;
      counts.set(top.id, count);
      return uses > 0 && count <= MOST_COLUMNS;
    })
    .map(({ value }) => value);
  const fields = [...cls.fields.keys()];
  const rank = (value: RecordValue) => {
    const { top, column, order } = value;
    if (top.id === 'name') return [0];
    if (isHeadline(value)) return [1, Number(!column.part), ...order];
    return [top.owner === ROOT_CLASS ? 4 : column.part ? 3 : 2, fields.indexOf(top.id), ...order];
  };
  return chosen.sort((a, b) => {
    const [x, y] = [rank(a), rank(b)];
    const at = x.findIndex((each, index) => each !== y[index]);
    return at < 0 ? compareNames(a.column.header, b.column.header) : x[at] - (y[at] ?? -1);
  });
}

class WorkbookWriter {
  readonly layout: [kind: string, of: string, json: unknown][] = [];
  readonly names = new Map<string, Names>();

  constructor(
    private readonly world: World,
    private readonly pack: string
  ) {}

  sheet({ name, cls, keys, records }: ClassTable): WorkbookTable {
    const { world, pack } = this;
    const read = records.map(([id, raw]) => new RecordValues(world, pack, cls, raw, world.instance(`${pack}:${id}`)));
    const blank = new RecordValues(world, pack, cls, {});
    if (cls.is('core:Spell')) blank.withEffect('effects', 'core:Damage').withEffect('effects', 'core:Heal');
    const chosen = chooseColumns(
      cls,
      [blank, ...read].flatMap(({ values }) => values)
    );
    const positions = new Map(chosen.map(({ key }, at) => [key, at]));
    const base: ColumnLayout = { header: 'Based on', type: 'ref', of: cls.id, path: ['$base'] };
    const taken = new Set([ID_HEADER, MORE_HEADER].map(folded));
    const columns = [...chosen.map(({ column }) => column), base].map((column) => {
      const stem =
        column.header
          .replace(/^[\s$]+|[\p{C}\ufffd]/gu, '')
          .slice(0, 200)
          .trim() || 'Value';
      let header = stem;
      for (let count = 2; taken.has(folded(header)); count++) header = `${stem} (${count})`;
      taken.add(folded(header));
      return { ...column, header };
    });
    const defaults = [...cls.fields.keys()].filter((id) => world.defaults(cls).list(id).length);
    const kinds = cls.lineage.map(({ id }) => id);
    const layout: SheetLayout = { cls: localId(cls.id, pack), kinds, defaults, keys, columns };
    this.layout.push(['sheet', name, layout]);
    for (const column of columns) this.namesFor(column);

    const muted = [new Set<number>()];
    const rows = records.map(([id, record], index) => {
      const { values, parts, omitted } = read[index];
      const entry: RecordLayout = { sheet: name, record, parts, cells: {} };
      const grey = new Set([columns.length, columns.length + 1]);
      const show = (at: number, value: Json) => {
        const cell = writePlain(value, columns[at], this.namesFor(columns[at]));
        if (cell !== '') entry.cells[at] = cell ?? STAND_IN;
        return cell !== undefined;
      };
      for (const { key, value, isOwn, top, path } of values) {
        const at = positions.get(key);
        if (at === undefined && isOwn) omitted.add(top);
        if (at === undefined || value === undefined) continue;
        if (!show(at, value) || !isOwn) grey.add(at);
        if (!sameJson([...path], [...columns[at].path])) entry.paths = { ...entry.paths, [at]: path };
      }
      const written = asText(record.$base);
      if (written) show(columns.length - 1, localId(qualify(written, pack), pack));
      this.layout.push(['record', id, entry]);
      muted.push(grey);
      const more = writePlain([...omitted].map((field) => field.name).join(', '), { type: 'text' });
      const idCell = writeExported(id, 'xlsx');
      return [...columns.map((_, at) => entry.cells[at] ?? ''), idCell, more ?? STAND_IN, idCell];
    });
    const header = [...columns.map((column) => column.header), ID_HEADER, MORE_HEADER, ROW_OF + name];
    return { name, rows: [header, ...rows], muted };
  }

  private namesFor({ type, of = ROOT_CLASS }: ColumnLayout): Names | undefined {
    if (type !== 'ref' && type !== 'enum') return undefined;
    const { world, pack } = this;
    if (!this.names.has(of)) {
      const entries =
        type === 'enum'
          ? world.schema.enums.get(of)?.values.map(({ id, name }): Named => [id, name])
          : world.idsOf(of).map((id): Named => [localId(id, pack), world.nameOf(id)]);
      this.names.set(of, new Names(entries));
    }
    return this.names.get(of);
  }
}

/** A sheet of plain cells for each class that the pack has instances of, then the two hidden sheets. */
export function workbookTables(world: World, pack: string): WorkbookTable[] {
  const writer = new WorkbookWriter(world, pack);
  const rank = ({ cls }: ClassTable) => [...FIRST_SHEETS.map((id) => cls.is(id)), true].indexOf(true);
  const sheets = classTables(world, pack)
    .sort((a, b) => rank(a) - rank(b))
    .map((table) => writer.sheet(table));
  const layout = [
    ['workbook', pack, { version: LAYOUT_VERSION }],
    ...writer.layout,
    ...[...writer.names].map(([of, names]) => ['names', of, names.entries])
  ].map((row) => row.map((value) => writeExported(value as Json, 'xlsx')));
  // Excel cannot open a workbook whose sheets are all hidden.
  const definitions = { ...definitionsTable(world, pack, 'xlsx'), hidden: sheets.length > 0 };
  return [...sheets, definitions, { name: LAYOUT_SHEET, rows: [LAYOUT_COLUMNS, ...layout], hidden: true }];
}
