import { strFromU8, strToU8, zipSync } from 'fflate';
import { checkCount, FileError } from '../file-error';
import { unpackZip } from '../unpack';
import { checkCells, rectangle } from './grid';
import type { Cell, Sheet } from './plan';

/** Excel's cells hold 32,767 characters. Longer text runs on into columns with this header. */
const MORE = '$more';
const CELL_PARTS = /[^]{1,16000}/gu;
const NAME_LENGTH = 31;
const EXCEL_ROWS = 2 ** 20;

/** The reader fills the whole grid, however few of its cells are written. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/ r="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  checkCells(rows, columns);
  const cell = /<(?:\w+:)?c[\s/>]/g;
  for (let count = 1; cell.test(xml); count++) checkCount('cells', count);
  // It also makes every row up to the last that is numbered, even an empty one.
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row [^<>]*?\br="(\d+)"/g))
    if (Number(row) > EXCEL_ROWS) checkCount('rows', Number(row));
}

/** The reader takes an error such as #DIV/0!, and a formula that was never worked out, for a blank. */
const withFaultsAsText = (xml: string) =>
  xml
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f>([^<]+)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=$2</v></c>'
    )
    .replace(/(<c [^<>]*)t="e"/g, '$1t="str"');

/** The parts that hold data, stored without compression, so that the reader meets no more than was counted here. */
function unpack(bytes: Uint8Array): Uint8Array {
  const parts = Object.fromEntries(unpackZip(bytes, (name) => /\.xml(\.rels)?$/.test(name)));
  if (!Object.hasOwn(parts, 'xl/workbook.xml'))
    throw new FileError('It is a ZIP archive, but not an XLSX workbook. Save it as .xlsx or CSV.');
  for (const [name, part] of Object.entries(parts)) {
    if (!name.startsWith('xl/worksheets/')) continue;
    const xml = strFromU8(part);
    checkExtent(xml);
    const shown = withFaultsAsText(xml);
    if (shown !== xml) parts[name] = strToU8(shown);
  }
  return zipSync(parts, { level: 0 });
}

function asCell(value: unknown): Cell {
  if (value instanceof Date) return (value.toJSON() ?? '').replace(/(T00:00:00)?\.000Z$/, '');
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : '';
}

function joinLong(rows: Cell[][]): Cell[][] {
  const [header] = rows;
  if (!header?.includes(MORE, 1)) return rows;
  return rows.map((row, index) =>
    row.reduce<Cell[]>((cells, cell, at) => {
      if (!at || header[at] !== MORE) cells.push(cell);
      else if (index && cell !== '') cells.push(`${cells.pop()}${cell}`);
      return cells;
    }, [])
  );
}

function splitLong(rows: Cell[][]): Cell[][] {
  const parts = rows.map((row) => row.map((cell) => (typeof cell === 'string' && cell.match(CELL_PARTS)) || [cell]));
  const widths = rows[0].map((_, at) => parts.reduce((most, row) => Math.max(most, row[at].length), 1));
  return parts.map((row, index) =>
    row.flatMap((cells, at) => Array.from({ length: widths[at] }, (_, part) => cells[part] ?? (index ? '' : MORE)))
  );
}

/** A formula gives the value that was saved with it, and a date its ISO text. */
export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Sheet[]> {
  const { default: read } = await import('read-excel-file/universal');
  try {
    const sheets = await read(unpack(bytes).slice().buffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      file,
      format: 'xlsx',
      rows: joinLong(rectangle(data.map((row) => row.map(asCell)))),
      notes: []
    }));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(`The workbook is damaged, or was cut short (${(error as Error).message}).`);
  }
}

/** The writer files its strings in a plain object, so "constructor" has its first letter in the format's own escape. */
const writable = (text: string) =>
  text in Object.prototype ? `_x00${text.charCodeAt(0).toString(16).toUpperCase()}_${text.slice(1)}` : text;

/** The first row of each table is its header. Text is stored as text, so none of it runs as a formula. */
export async function writeWorkbook(tables: { name: string; rows: Cell[][] }[]): Promise<Uint8Array> {
  const { default: write } = await import('write-excel-file/universal');
  const taken = new Set(['history']);
  const sheets = tables.map(({ name, rows }) => {
    let sheet = name.slice(0, NAME_LENGTH);
    for (let count = 2; taken.has(sheet.toLowerCase()); count++) sheet = `${name.slice(0, NAME_LENGTH - 5)}_${count}`;
    taken.add(sheet.toLowerCase());
    const data = splitLong(rows).map((row, index) =>
      row.map((cell) => {
        if (cell === '' || typeof cell === 'object') return null;
        const value = typeof cell === 'string' ? writable(cell) : cell;
        return index ? value : { value, fontWeight: 'bold' as const };
      })
    );
    return { sheet, data, stickyRowsCount: 1, columns: data[0].map(() => ({ width: 18 })) };
  });
  return new Uint8Array(await (await write(sheets).toBlob()).arrayBuffer());
}
