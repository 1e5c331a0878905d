import { FILE_LIMITS, FileError } from '../file-error';
import { checkCells, rectangle } from './grid';
import type { Cell, Sheet } from './plan';

/** Excel's cells hold 32,767 characters. Longer text runs on into columns with this header. */
const MORE = '$more';
const CELL_PARTS = /[^]{1,16000}/gu;
const NAME_LENGTH = 31;

/** The parts that hold data, stored without compression, so that the reader meets no more than was counted here. */
async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  const { unzipSync, zipSync, strFromU8 } = await import('fflate');
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.xml(\.rels)?$/.test(name)) return false;
      size += originalSize;
      if (size <= FILE_LIMITS.unpackedBytes) return true;
      throw new FileError(`Unpacked, it is larger than the limit of ${FILE_LIMITS.unpackedBytes / 2 ** 20} MB.`);
    }
  });
  if (!Object.hasOwn(parts, 'xl/workbook.xml'))
    throw new FileError('It is a ZIP archive, but not an XLSX workbook. Save it as .xlsx or CSV.');
  // The reader fills the whole grid, however few of its cells are written.
  for (const [name, part] of Object.entries(parts)) {
    if (!name.startsWith('xl/worksheets/')) continue;
    let [rows, columns] = [0, 0];
    for (const [, letters, row] of strFromU8(part).matchAll(/ r="([A-Z]+)(\d+)"[^>]*[^/]>/g)) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
      );
    }
    checkCells(rows, columns);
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
    const sheets = await read((await unpack(bytes)).slice().buffer, { trim: false });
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
        return index ? cell : { value: cell, fontWeight: 'bold' as const };
      })
    );
    return { sheet, data, stickyRowsCount: 1, columns: data[0].map(() => ({ width: 18 })) };
  });
  return new Uint8Array(await (await write(sheets).toBlob()).arrayBuffer());
}
