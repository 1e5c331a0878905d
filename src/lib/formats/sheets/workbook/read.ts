import { idFromName } from '../../../model/data/ids';
import { asArray, asObject, asText, isObject, type Json, type JsonObject } from '../../../model/data/json';
import { ROOT_CLASS } from '../../../model/schema/schema';
import { readData } from '../../../model/sheet/cells';
import { shorten } from '../../../model/wording/words';
import { FileError } from '../../files/file-error';
import { recordTable } from '../exported/tables';
import { cellText, folded, isBlank } from '../table/cells';
import { COLUMNS, DEFINITION_COLUMNS, writeExported } from '../table/exported-cells';
import type { Cell, Sheet } from '../table/plan';
import { Report } from '../table/report';
import { editRecord, type CellEdit } from './edit-record';
import { ID_HEADER, LAYOUT_COLUMNS, LAYOUT_VERSION, MORE_HEADER, ROW_OF, STAND_IN } from './layout';
import type { Named, RecordLayout, SheetLayout } from './layout';
import { Names } from './names';
import { isUnchanged, readPlain } from './plain-cells';

const isMarker = (cell: Cell) => typeof cell === 'string' && cell.startsWith(ROW_OF);
const startsWith = ({ rows }: Sheet, header: string[]) => header.every((name, at) => rows[0]?.[at] === name);
/** The designer may have put a title above it. */
const headerRow = ({ rows }: Sheet) => {
  const at = rows
    .slice(0, 20)
    .findIndex((row) => row.some(isMarker) || row.includes(COLUMNS.id) || row.includes(DEFINITION_COLUMNS[0]));
  // In a table of whole records, that text is only a value.
  return rows[at]?.some(isMarker) ? at : -1;
};
/** The text of a cell that `writeExported` wrote. */
const keyText = (cell: Cell = '') => {
  const text = String(cell).trim();
  return (text.startsWith('"') ? asText(readData(text)) : undefined) ?? text;
};

const damaged = () => new FileError('Its hidden sheet has been changed or damaged. Export the workbook again.');

/** What the hidden sheet holds. */
class Layout {
  readonly pack: string;
  private readonly entries = new Map<string, Map<string, Json>>();
  readonly names: Map<string, Names>;

  constructor({ rows }: Sheet) {
    for (const [kind, of, json] of rows.slice(1)) {
      const entries = this.entries.get(String(kind)) ?? new Map<string, Json>();
      this.entries.set(String(kind), entries.set(keyText(of), readData(String(json))));
    }
    const [[pack, about] = []] = this.all('workbook');
    if (pack === undefined) throw damaged();
    if (asObject(about).version !== LAYOUT_VERSION)
      throw new FileError('It was exported by a newer Spellwright. Update this one to read it.');
    this.pack = pack;
    const named = (json: Json) => asArray(json).map((pair) => asArray(pair).map(String) as Named);
    this.names = new Map([...this.all('names')].map(([of, json]) => [of, new Names(named(json))]));
  }

  all(kind: string): Map<string, Json> {
    return this.entries.get(kind) ?? new Map();
  }

  sheet(name: string): SheetLayout {
    const json = asObject(this.all('sheet').get(name));
    const isColumn = (column: Json) => isObject(column) && asText(column.header) && Array.isArray(column.path);
    if (![json.kinds, json.defaults, json.keys, json.columns].every(Array.isArray)) throw damaged();
    if (!asArray(json.columns).every(isColumn)) throw damaged();
    return json as unknown as SheetLayout;
  }

  record(id: string, sheet: string): RecordLayout | undefined {
    const json = this.all('record').get(id);
    if (json === undefined) return undefined;
    if (!isObject(json) || ![json.record, json.parts, json.cells].every(isObject)) throw damaged();
    return json.sheet === sheet ? (json as unknown as RecordLayout) : undefined;
  }
}

interface Row {
  index: number;
  cells: Cell[];
  id: string;
  name: string;
  /** The record that it was exported as, or copied from. */
  source?: RecordLayout;
}

/** One sheet of plain cells. */
class EditedSheet {
  readonly name: string;
  readonly rows: Row[];
  private readonly layout: SheetLayout;
  private readonly report: Report;
  private readonly header: Cell[];
  /** Where each of the layout's columns now is, or -1 if it was deleted. */
  private readonly places: number[];
  private readonly known: Set<number>;

  constructor(
    private readonly sheet: Sheet,
    private readonly workbook: Layout
  ) {
    const top = headerRow(sheet);
    this.header = sheet.rows[top];
    this.report = new Report(sheet);
    const marker = this.header.findIndex(isMarker);
    this.name = String(this.header[marker]).slice(ROW_OF.length);
    this.layout = workbook.sheet(this.name);
    const headers = this.header.map(folded);
    const { columns } = this.layout;
    this.places = columns.map(({ header }) => headers.indexOf(folded(header)));
    const [idAt, moreAt] = [ID_HEADER, MORE_HEADER].map((header) => headers.indexOf(folded(header)));
    this.known = new Set([...this.places, idAt, moreAt, marker]);
    const nameAt = columns.findIndex(({ part, path }) => !part && path[0] === 'name');
    this.rows = sheet.rows.flatMap((cells, index) => {
      const isEmpty = [...this.places, idAt].every((at) => isBlank(cells[at] ?? ''));
      if (index <= top || isEmpty) return [];
      const id = keyText(cells[idAt < 0 ? marker : idAt]);
      const source = workbook.record(id, this.name) ?? workbook.record(keyText(cells[marker]), this.name);
      return { index, cells, id, source, name: cellText(cells[this.places[nameAt]] ?? '') };
    });
    // Of rows that share an id, the one that still has the exported name keeps it.
    const isRenamed = ({ source, name }: Row) => Number(!source || !isUnchanged(name, source.cells[nameAt] ?? ''));
    const seen = new Set<string>();
    for (const row of this.rows.toSorted((a, b) => isRenamed(a) - isRenamed(b))) {
      if (seen.has(row.id)) row.id = '';
      seen.add(row.id);
    }
  }

  /** Gives each new row an id, and lets other cells name it. */
  nameRows(taken: Set<string>): void {
    for (const row of this.rows) {
      row.id ||= idFromName(row.name || this.name, (id) => taken.has(id));
      taken.add(row.id);
      for (const kind of row.name ? this.layout.kinds : []) this.workbook.names.get(kind)?.add([row.id, row.name]);
    }
  }

  /** The sheet as a table of whole records. */
  read(): Sheet {
    const { sheet, layout, report } = this;
    const records = this.rows.map((row): [string, JsonObject] => [row.id, this.record(row)]);
    for (const [at, header] of this.header.entries()) {
      if (this.known.has(at) || this.rows.every(({ cells }) => isBlank(cells[at]))) continue;
      const column = isBlank(header) ? `Column ${at + 1}` : `The column "${cellText(header)}"`;
      report.note('Left out', `${column} was not in the export. Add a field in the studio, and export again.`);
    }
    const added = records
      .flatMap(([, record]) => Object.keys(record))
      .filter((key) => key === '$base' || layout.columns.some(({ part, path }) => (part?.field ?? path[0]) === key));
    const { header, rows } = recordTable(this.workbook.pack, [...new Set([...layout.keys, ...added])], records);
    const shown = [...this.known].filter((at) => at >= 0 && !isMarker(this.header[at])).sort((a, b) => a - b);
    return {
      name: this.name,
      file: sheet.file,
      format: 'xlsx',
      rows: [header, ...rows.map((row) => row.map((value) => writeExported(value, 'xlsx')))],
      shown: [this.header, ...this.rows.map(({ cells }) => cells)].map((cells) => shown.map((at) => cells[at])),
      notes: report.result('', []).notes
    };
  }

  private record({ index, cells, source }: Row): JsonObject {
    const { layout, places, report } = this;
    const from = source ?? { sheet: this.name, record: {}, parts: {}, cells: {} };
    const baseAt = places[layout.columns.length - 1];
    const isVariant = baseAt < 0 ? '$base' in from.record : !isBlank(cells[baseAt]);
    const edits = layout.columns.flatMap((column, at): CellEdit[] => {
      const cell = cells[places[at]];
      if (places[at] < 0 || cell === STAND_IN || isUnchanged(cell, from.cells[at] ?? '')) return [];
      if (isBlank(cell)) return [{ at, value: undefined }];
      const place = `Row ${index + 1}, ${column.header}: "${shorten(cellText(cell), 30)}"`;
      const doubt = (why: string) => report.note('Kept as written', `${place} ${why}.`);
      const isNamed = column.type === 'ref' || column.type === 'enum';
      const names = isNamed ? this.workbook.names.get(column.of ?? ROOT_CLASS) : undefined;
      return [{ at, value: readPlain(cell, column, { names, isVariant, doubt }) }];
    });
    const record = editRecord(layout, from, edits, ({ header }, why) =>
      report.note('Left out', `Row ${index + 1}, ${header}: ${why}.`)
    );
    const needsClass = !('$class' in record || '$base' in record) && (!source || '$base' in source.record);
    return needsClass ? { $class: layout.cls, ...record } : record;
  }
}

/**
 * If these are the sheets of a workbook for editing, turns each into a table of whole records, which is imported as any
 * exported sheet is. Sheets that the designer added stay as they are. Throws a FileError.
 */
export function readEditedWorkbook(sheets: Sheet[]): Sheet[] {
  const [hidden, plain] = [
    sheets.find((sheet) => startsWith(sheet, LAYOUT_COLUMNS)),
    sheets.filter((sheet) => headerRow(sheet) >= 0)
  ];
  if (!hidden && !plain.length) return sheets;
  if (!hidden)
    throw new FileError(
      'It is part of an exported workbook, without the hidden sheets that it needs. Import the whole workbook.'
    );
  const workbook = new Layout(hidden);
  const edited = new Map(plain.map((sheet) => [sheet, new EditedSheet(sheet, workbook)]));
  const tables = [...edited.values()];
  const twice = tables.find(({ name }, at) => tables.findIndex((other) => other.name === name) < at);
  if (twice) throw new FileError(`It has two copies of the sheet ${twice.name}. Delete the one that is not wanted.`);
  const taken = new Set([...workbook.all('record').keys(), ...tables.flatMap(({ rows }) => rows.map(({ id }) => id))]);
  for (const table of tables) table.nameRows(taken);
  return sheets.flatMap((sheet) => {
    if (sheet === hidden) return [];
    return edited.get(sheet)?.read() ?? (startsWith(sheet, DEFINITION_COLUMNS) ? { ...sheet, hidden: false } : sheet);
  });
}
