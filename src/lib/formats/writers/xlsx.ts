import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsx from 'write-excel-file/universal';
import type { World } from '../../model/resolve/world';
import { packTables } from '../sheets/exported/tables';
import { MORE } from '../sheets/table/exported-cells';
import type { Cell } from '../sheets/table/plan';
import type { WorkbookTable } from '../sheets/workbook/write';
import type { Writer } from './writer';

const CELL_PARTS = /[^]{1,16000}/gu;
const NAME_LENGTH = 31;

function splitLong(rows: Cell[][]): Cell[][] {
  const parts = rows.map((row) => row.map((cell) => (typeof cell === 'string' && cell.match(CELL_PARTS)) || [cell]));
  const widths = rows[0].map((_, at) => parts.reduce((most, row) => Math.max(most, row[at].length), 1));
  return parts.map((row, index) =>
    row.flatMap((cells, at) => Array.from({ length: widths[at] }, (_, part) => cells[part] ?? (index ? '' : MORE)))
  );
}

/** The library keys its strings in a plain object and would trip on "constructor", so the first letter is escaped. */
const writable = (text: string) =>
  text in Object.prototype ? `_x00${text.charCodeAt(0).toString(16).toUpperCase()}_${text.slice(1)}` : text;

const LOOKS = {
  header: { fontWeight: 'bold' },
  editable: { fontWeight: 'bold', backgroundColor: '#E8E6F5', wrap: true, alignVertical: 'center', height: 32 },
  muted: { textColor: '#767676', fontStyle: 'italic' }
} as const;

/** Wide enough for most cells of a column, and for its header on two lines. */
function widthOf(rows: Cell[][], at: number): number {
  const [header, ...cells] = rows.slice(0, 200).map((row) => String(row[at]));
  const words = header.split(' ').map((word) => word.length);
  return Math.min(42, Math.max(7, header.length * 0.65, ...words, ...cells.map((cell) => cell.length)) + 2);
}

/** The library cannot hide a sheet or a column. */
function withHidden(bytes: Uint8Array, tables: WorkbookTable[]): Uint8Array {
  if (!tables.some(({ hidden }) => hidden)) return bytes;
  const parts = unzipSync(bytes);
  const edit = (name: string, change: (xml: string) => string) =>
    (parts[name] = strToU8(change(strFromU8(parts[name]))));
  let at = 0;
  edit('xl/workbook.xml', (xml) =>
    xml.replace(/<sheet /g, (tag) => (tables[at++].hidden ? `${tag}state="hidden" ` : tag))
  );
  for (const [index, { muted }] of tables.entries())
    if (muted)
      edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) => xml.replace(/<col (?=[^<]*<\/cols>)/, '<col hidden="1" '));
  return zipSync(parts);
}

/** The first row of each table is its header. Text is stored as text, so none of it runs as a formula. */
export async function writeWorkbook(tables: WorkbookTable[]): Promise<Uint8Array> {
  const taken = new Set(['history']);
  const sheets = tables.map(({ name, rows, muted }) => {
    let sheet = name.slice(0, NAME_LENGTH);
    for (let count = 2; taken.has(sheet.toLowerCase()); count++) sheet = `${name.slice(0, NAME_LENGTH - 5)}_${count}`;
    taken.add(sheet.toLowerCase());
    const data = splitLong(rows).map((row, index) =>
      row.map((cell, at) => {
        if (cell === '' || typeof cell === 'object') return null;
        const value = typeof cell === 'string' ? writable(cell) : cell;
        if (!index) return { value, ...(muted ? LOOKS.editable : LOOKS.header) };
        return muted?.[index].has(at) ? { value, ...LOOKS.muted } : value;
      })
    );
    const columns = data[0].map((_, at) => ({ width: muted ? widthOf(rows, at) : 18 }));
    return { sheet, data, stickyRowsCount: 1, ...(muted && { stickyColumnsCount: 1 }), columns };
  });
  return withHidden(new Uint8Array(await (await writeXlsx(sheets).toBlob()).arrayBuffer()), tables);
}

export const exportXlsx = (world: World, packId: string): Promise<Uint8Array> =>
  writeWorkbook(packTables(world, packId, 'xlsx'));

export const write: Writer = async ({ world, id }) => [{ name: `${id}.xlsx`, bytes: await exportXlsx(world, id) }];
