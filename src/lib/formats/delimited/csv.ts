import Papa from 'papaparse';
import { guardText } from './clipboard';

export type CsvCell = string | number | undefined;

/** With a byte-order mark, by which Excel knows UTF-8. Text that would run as a formula gets an apostrophe. */
export const writeCsv = (rows: CsvCell[][]): string =>
  `\ufeff${Papa.unparse(rows.map((row) => row.map((cell) => (typeof cell === 'string' ? guardText(cell) : (cell ?? '')))))}\r\n`;

/** Sums of many runs gather floating-point error in their last digits, and a difference of nothing comes out as 1e-16. */
const tidyFigure = (value: number) =>
  Number.isInteger(value) ? value : Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(12));

/** For measured figures: 0.7000000000000002 is written 0.7. Stored values go through `writeCsv`, which keeps every digit. */
export const writeFigures = (rows: CsvCell[][]): string =>
  writeCsv(rows.map((row) => row.map((cell) => (typeof cell === 'number' ? tidyFigure(cell) : cell))));
