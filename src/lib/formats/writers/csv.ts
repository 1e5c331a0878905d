import Papa from 'papaparse';
import { bareId } from '../../model/data/ids';
import type { World } from '../../model/resolve/world';
import { writeCsv, type CsvCell } from '../delimited/csv';
import { textFile } from '../files/source-file';
import { packTables } from '../sheets/exported/tables';
import { COLUMNS } from '../sheets/table/exported-cells';
import type { Writer } from './writer';

/** A file for each class that has instances, then `_pack.csv` with the rest of the pack. */
export const exportCsv = (world: World, packId: string): { name: string; text: string }[] =>
  packTables(world, packId, 'csv').map(({ name, rows }) => ({
    name: `${name}.csv`,
    text: writeCsv(rows as CsvCell[][])
  }));

/** Whether a file is one class's from an export of this pack: it has the class's name, and no row that was added by hand. */
export function isClassCsv(name: string, text: string, packId: string): boolean {
  const { data } = Papa.parse<Record<string, string | undefined>>(text, { header: true, skipEmptyLines: true });
  return (
    data.every((row) => row[COLUMNS.id] && row[COLUMNS.pack] === packId) &&
    data.some(({ $class }) => $class && `${bareId($class)}.csv` === name)
  );
}

export const write: Writer = ({ world, id }) => exportCsv(world, id).map(({ name, text }) => textFile(name, text));
