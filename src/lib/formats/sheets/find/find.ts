import { isExportedHeader, isLabel, isValue } from '../guess/layout';
import { cellText, folded, isBlank } from '../table/cells';
import { KEY_FIELDS, squashed } from '../table/names';
import type { Outline } from '../table/outline';
import type { DataRow, Sheet } from '../table/plan';
import {
  areConstants,
  filledRows,
  firstText,
  isAboutTheFile,
  isCaption,
  isPair,
  trimmed,
  undecorated,
  wholeSheet
} from './lines';
import { filledDown } from './merges';
import { isSideways } from './sideways';
import { band, isProse, splitSheet } from './split';

/** JSON has its tables already, and Spellwright's own exports have one to a sheet. */
export const isOneTable = ({ format, rows }: Sheet): boolean =>
  format === 'json' || rows.every((cells) => cells.every(isBlank)) || rows.slice(0, 60).some(isExportedHeader);

/** "Spells", or "Spells 2" if that is taken. */
export function freeName(name: string, taken: string[]): string {
  const isTaken = (each: string) => taken.some((other) => squashed(other) === squashed(each));
  let [free, count] = [name, 1];
  while (isTaken(free)) free = `${name} ${++count}`;
  return free;
}

/** A title, or else a first header that says what the rows are, as "Cannon" does and "Name" does not. */
export function nameOf(lines: DataRow[], start: number, isConstants: boolean): string | undefined {
  const titles = lines.slice(0, start).map((line) => undecorated(firstText(line)));
  const title = titles.findLast((text) => squashed(text) && text.length <= 40 && text.split(' ').length <= 4);
  if (title || isConstants) return title ?? 'Constants';
  const [corner] = lines[start].cells;
  const isTelling = isLabel(corner) && !lines[start].cells.some(isValue) && !KEY_FIELDS.includes(folded(corner));
  return isTelling && squashed(cellText(corner)) && cellText(corner).length <= 40 ? cellText(corner) : undefined;
}

/** A guess at where a sheet's tables are. There is always at least one. */
export function findTables(sheet: Sheet): Outline[] {
  const whole = { ...wholeSheet(sheet.rows), name: sheet.name, dropped: sheet.hidden };
  const rows = filledDown(sheet);
  // Luban and its like mark their header, and keep one table to a sheet.
  const isMarked = /^##\w*$/.test(cellText(rows[0]?.[0] ?? ''));
  if (isMarked) return [whole];
  const pieces = splitSheet(rows).flatMap((box) => {
    const lines = filledRows(rows, box);
    const start = lines.findIndex((line) => !isCaption(line));
    if (start >= 0 && lines.slice(start).every(isAboutTheFile) && !areConstants(lines.slice(start))) return [];
    const isList = start < 0 && box.left === box.right && band(lines, 0, 3).length > 2 && !lines.some(isProse);
    return (start >= 0 && (lines.length > 1 || isPair(lines[0]))) || isList
      ? { box, lines, start: Math.max(0, start) }
      : [];
  });
  if (!pieces.length) return [whole];
  const names: string[] = [];
  return pieces.map(({ box, lines, start }) => {
    const table = lines.slice(start);
    const isConstants = pieces.length > 1 && areConstants(table);
    const flipped = isConstants || isSideways(table);
    const name = freeName((pieces.length > 1 && nameOf(lines, start, isConstants)) || sheet.name, names);
    names.push(name);
    if (flipped) return { ...whole, ...trimmed(rows, { ...box, top: table[0].index }), name, flipped };
    // Columns without a header are named by their place, which a blank first column is part of.
    const isAlone = pieces.length === 1 && !trimmed(rows, { ...box, left: 0, right: box.left - 1 });
    return { ...whole, ...box, left: isAlone ? 0 : box.left, name };
  });
}
