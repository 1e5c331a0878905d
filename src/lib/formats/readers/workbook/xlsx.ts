import { checkCount, OtherKindError } from '../../files/file-error';
import type { Cell } from '../../sheets/table/plan';
import type { Reader } from '../reader';
import {
  builtInKind,
  dateText,
  DAY_SECONDS,
  formatKind,
  shortDate,
  timeText,
  toMilliseconds,
  type TimeKind
} from './times';
import { Workbook, type Grid } from './workbook';
import { attribute, damaged, isOn, unpackWorkbook, visitXml, type Attributes } from './xml';

type Kind = TimeKind | 'percent' | undefined;

/** `0.0%` multiplies by 100, and `0"%"` does not. */
const kindOf = (code: string): Kind =>
  code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*]./g, '')
    .includes('%')
    ? 'percent'
    : formatKind(code);

/** What a sheet's cells refer to. */
interface Shared {
  strings: string[];
  /** By the number of a cell's style. */
  kinds: Kind[];
  from1904: boolean;
}

const unescaped = (text: string) =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Collects the text of one string, without the readings (`rPh`) that Japanese Excel keeps beside it. */
class RichText {
  private text = '';
  private isWanted = false;

  open(name: string, parent: string | undefined): void {
    if (name === 't') this.isWanted = parent !== 'rPh';
  }

  add(text: string, parent: string | undefined): void {
    if (parent === 't' && this.isWanted) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text);
  }
}

function readStrings(part: Uint8Array): string[] {
  const [strings, rich] = [[] as string[], new RichText()];
  visitXml(part, {
    open: (name, _, parent) => rich.open(name, parent),
    text: (text, parent) => rich.add(text, parent),
    close: (name) => name === 'si' && checkCount('cells in a workbook', strings.push(rich.take()))
  });
  return strings;
}

function readKinds(part: Uint8Array): Shared['kinds'] {
  const [formats, styles] = [
    new Map<number, Kind>([
      [9, 'percent'],
      [10, 'percent']
    ]),
    [] as number[]
  ];
  visitXml(part, {
    open(name, { numFmtId, formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') formats.set(Number(numFmtId), kindOf(formatCode));
      if (name === 'xf' && parent === 'cellXfs') styles.push(Number(numFmtId));
    }
  });
  return styles.map((id) => (formats.has(id) ? formats.get(id) : builtInKind(id)));
}

/** The row and column of "B3", counted from 0. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters, row] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(address) ?? [];
  if (!letters) throw damaged(`"${address.slice(0, 20)}" is not a cell`);
  return [Number(row) - 1, [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

function numberCell(value: number, kind: Kind, { from1904 }: Shared, grid: Grid): Cell {
  if (!kind || Math.abs(value) > 1e7) return value;
  if (kind === 'percent') return grid.percent(value);
  if (kind === 'date') return dateText(value, from1904) ?? value;
  if (kind === 'time') return timeText(value * DAY_SECONDS);
  grid.hasDurations = true;
  return toMilliseconds(value * DAY_SECONDS);
}

/** An error such as #DIV/0! is its text, and so is a formula that was never worked out. */
function cellOf({ t: type, s: style }: Attributes, saved: string, formula: string, shared: Shared, grid: Grid): Cell {
  if (type === 'str') return unescaped(saved);
  if (!saved.trim()) return formula && `=${formula}`;
  if (type === 'b') return isOn(saved);
  if (type === 'd') return shortDate(saved);
  if (type === 's') {
    const text: string | undefined = shared.strings[Number(saved)];
    if (text === undefined) throw damaged('the text of a cell is missing');
    return text;
  }
  const value = Number(saved);
  return Number.isFinite(value) ? numberCell(value, shared.kinds[Number(style ?? 0)], shared, grid) : saved;
}

function readSheet(part: Uint8Array, shared: Shared, grid: Grid): void {
  const rich = new RichText();
  let [row, column, saved, formula] = [-1, -1, '', ''];
  let cell: Attributes = {};
  visitXml(part, {
    open(name, attributes, parent) {
      const { r: address, hidden } = attributes;
      // A row or cell without an address follows the one before.
      if (name === 'c') {
        [row, column] = address ? placeOf(address) : [Math.max(row, 0), column + 1];
        [cell, saved, formula] = [attributes, '', ''];
      } else if (name === 'row') {
        [row, column] = [address ? placeOf(`A${address}`)[0] : row + 1, -1];
        if (isOn(hidden)) grid.hiddenRows.push([row, row]);
      } else if (name === 'col' && isOn(hidden)) {
        grid.hiddenColumns.push([parseInt(attributes.min ?? '') - 1, parseInt(attributes.max ?? '') - 1]);
      } else if (name === 'mergeCell') {
        const [from, to = from] = (attributes.ref ?? '').split(':');
        const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
        grid.merges.push({ top, left, bottom, right });
      } else rich.open(name, parent);
    },
    text(text, parent) {
      if (parent === 'v') saved += text;
      else if (parent === 'f') formula += text;
      else rich.add(text, parent);
    },
    close(name) {
      if (name === 'c' && column >= 0) grid.set(row, column, rich.take() || cellOf(cell, saved, formula, shared, grid));
    }
  });
}

function readWorkbook(parts: Map<string, Uint8Array>): Workbook {
  const part = (path: string) => {
    const bytes = parts.get(path);
    if (!bytes) throw damaged(`${path} is missing`);
    return bytes;
  };
  const links = new Map<string | undefined, { type: string; path: string }>();
  visitXml(part('xl/_rels/workbook.xml.rels'), {
    open(_, { Id, Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      links.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path });
    }
  });
  const linked = (type: string) => parts.get([...links.values()].find((link) => link.type === type)?.path ?? '');
  const [strings, styles] = [linked('sharedStrings'), linked('styles')];
  const shared = {
    strings: strings ? readStrings(strings) : [],
    kinds: styles ? readKinds(styles) : [],
    from1904: false
  };
  const tabs: Attributes[] = [];
  visitXml(part('xl/workbook.xml'), {
    open(name, attributes) {
      if (name === 'workbookPr') shared.from1904 ||= isOn(attributes.date1904);
      if (name === 'sheet') tabs.push(attributes);
    }
  });
  const workbook = new Workbook();
  for (const tab of tabs) {
    const { name = 'Sheet1', state = 'visible' } = tab;
    const link = links.get(attribute(tab, 'id'));
    // Tabs of charts, dialogs and macros have no cells.
    if (link ? link.type !== 'worksheet' : state === 'veryHidden') continue;
    if (!link) throw damaged(`the sheet "${name}" is missing`);
    readSheet(part(link.path), shared, workbook.add(unescaped(name), state !== 'visible'));
    // Otherwise a small file could have one large part read for each of many tabs.
    parts.delete(link.path);
  }
  return workbook;
}

const OTHER_ARCHIVES: [RegExp, string][] = [
  [/^word\//, 'It is a Word document. Copy its tables into a spreadsheet.'],
  [/^ppt\//, 'It is a PowerPoint presentation. Copy its tables into a spreadsheet.'],
  [/\.iwa$/, 'It is a Numbers or Pages document. Export it as .xlsx or CSV.'],
  [/^xl\/workbook\.bin$/, 'It is a binary .xlsb workbook. Save it as .xlsx.']
];

export const reader: Reader = {
  read(file) {
    const paths: string[] = [];
    const parts = unpackWorkbook(file.bytes, (path) => paths.push(path) > 0 && /^xl\/.*\.xml(\.rels)?$/.test(path));
    if (parts.has('xl/workbook.xml')) return file.sheets('xlsx', readWorkbook(parts).tables(file.stem));
    if (paths.includes('content.xml')) return undefined;
    throw new OtherKindError(
      OTHER_ARCHIVES.find(([pattern]) => paths.some((path) => pattern.test(path)))?.[1] ??
        'It is a ZIP archive, but not an XLSX or ODS workbook. If it holds files to import, end its name with .zip.'
    );
  }
};
