import { strFromU8 } from 'fflate';
import { checkCount, FileError, OtherKindError } from '../../files/file-error';
import type { Cell } from '../../sheets/table/plan';
import type { Reader } from '../reader';
import { DAY_SECONDS, shortDate, timeText, toMilliseconds } from './times';
import { Workbook, type Grid } from './workbook';
import { attribute, isOn, unpackWorkbook, visitXml, type Attributes } from './xml';

const countOf = (attributes: Attributes, name: string) => Math.max(1, parseInt(attribute(attributes, name) ?? '') || 1);
const isHidden = (attributes: Attributes) => (attribute(attributes, 'visibility') ?? 'visible') !== 'visible';
const isCell = (name: string) => name === 'table-cell' || name === 'covered-table-cell';

/** What styles say about the data: which sheets are hidden, and which times are times of day. */
class Styles {
  readonly hidden = new Set<string | undefined>();
  private readonly clocks = new Set<string | undefined>();
  private readonly formats = new Map<string | undefined, string | undefined>();
  private name?: string;
  private wrapsAtMidnight = false;

  open(element: string, attributes: Attributes, parent: string | undefined): void {
    if (element === 'style' || element === 'time-style') {
      this.name = attribute(attributes, 'name');
      this.formats.set(this.name, attribute(attributes, 'data-style-name'));
      this.wrapsAtMidnight = attribute(attributes, 'truncate-on-overflow') !== 'false';
    } else if (element === 'hours' && parent === 'time-style' && this.wrapsAtMidnight) this.clocks.add(this.name);
    else if (element === 'table-properties' && attribute(attributes, 'display') === 'false') this.hidden.add(this.name);
  }

  isClock(style: string | undefined): boolean {
    return this.clocks.has(this.formats.get(style));
  }
}

/** The seconds in "PT01H30M00S". */
function secondsOf(duration: string): number {
  const parts = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  if (!parts) return NaN;
  const seconds = [DAY_SECONDS, 3600, 60, 1].reduce((sum, unit, at) => sum + unit * Number(parts[at + 2] ?? 0), 0);
  return toMilliseconds(parts[1] ? -seconds : seconds);
}

/** Reads content.xml, in which a row or a cell may stand for any number of the same. */
class Content {
  readonly workbook = new Workbook();
  isSpreadsheet = false;
  private grid?: Grid;
  private columns: { end: number; style?: string }[] = [];
  private row = 0;
  private rows = 1;
  private column = 0;
  private cell?: Attributes;
  private lines: string[] = [];
  private spaces = 0;
  /** How many paragraphs are open, and how many comments or drawings, whose text is not the cell's. */
  private paragraphs = 0;
  private asides = 0;

  constructor(private readonly styles: Styles) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    const { grid } = this;
    const isAside = this.cell ? isCell(parent ?? '') && name !== 'p' : name === 'shapes' || name === 'dde-links';
    if (this.asides || isAside) this.asides++;
    else if (this.cell) this.openText(name, attributes);
    else if (name === 'spreadsheet') this.isSpreadsheet = true;
    else if (name === 'table' && parent === 'spreadsheet') {
      const hidden = this.styles.hidden.has(attribute(attributes, 'style-name'));
      this.grid = this.workbook.add(attribute(attributes, 'name') ?? 'Sheet1', hidden);
      [this.row, this.columns] = [0, []];
    } else if (grid && name === 'table-column') {
      const start = this.columns.at(-1)?.end ?? 0;
      const end = start + countOf(attributes, 'number-columns-repeated');
      this.columns.push({ end, style: attribute(attributes, 'default-cell-style-name') });
      if (isHidden(attributes)) grid.hiddenColumns.push([start, end - 1]);
    } else if (grid && name === 'table-row') {
      [this.rows, this.column] = [countOf(attributes, 'number-rows-repeated'), 0];
      if (isHidden(attributes)) grid.hiddenRows.push([this.row, this.row + this.rows - 1]);
    } else if (grid && isCell(name)) [this.cell, this.lines] = [attributes, []];
    else this.styles.open(name, attributes, parent);
  }

  text(text: string): void {
    if (this.paragraphs && !this.asides) this.lines.push((this.lines.pop() ?? '') + text);
  }

  close(name: string): void {
    if (this.asides) this.asides--;
    else if (this.cell && name === 'p') this.paragraphs--;
    else if (this.cell && this.grid && isCell(name)) this.closeCell(this.cell, this.grid);
    else if (name === 'table-row') this.row += this.rows;
  }

  private openText(name: string, attributes: Attributes): void {
    if (name === 'p') {
      this.paragraphs++;
      this.lines.push('');
    } else if (name === 's') {
      checkCount('characters', (this.spaces += countOf(attributes, 'c')));
      this.text(' '.repeat(countOf(attributes, 'c')));
    } else if (name === 'tab') this.text('\t');
    else if (name === 'line-break') this.text('\n');
  }

  private closeCell(cell: Attributes, grid: Grid): void {
    const { row, rows, column } = this;
    const [value, columns] = [this.valueOf(cell, grid), countOf(cell, 'number-columns-repeated')];
    // Files end in a million empty rows, which cost nothing here. Filled ones stop at the grid's limits.
    if (value !== '')
      for (let down = 0; down < rows; down++)
        for (let across = 0; across < columns; across++) grid.set(row + down, column + across, value);
    const [height, width] = [countOf(cell, 'number-rows-spanned'), countOf(cell, 'number-columns-spanned')];
    if (height * width > 1)
      grid.merges.push({ top: row, left: column, bottom: row + height - 1, right: column + width - 1 });
    [this.cell, this.column] = [undefined, column + columns];
  }

  private valueOf(cell: Attributes, grid: Grid): Cell {
    const shown = this.lines.join('\n');
    if (cell['calcext:value-type'] === 'error') return shown;
    const type = attribute(cell, 'value-type');
    if (type === 'boolean') return isOn(attribute(cell, 'boolean-value'));
    if (type === 'date') return shortDate(attribute(cell, 'date-value') ?? shown);
    if (type === 'string') return shown || (attribute(cell, 'string-value') ?? '');
    const value =
      type === 'time' ? secondsOf(attribute(cell, 'time-value') ?? '') : parseFloat(attribute(cell, 'value') ?? '');
    if (!Number.isFinite(value)) return shown || (attribute(cell, 'formula')?.replace(/^\w+:/, '') ?? '');
    if (type === 'percentage') return grid.percent(value);
    if (type !== 'time') return value;
    const style = attribute(cell, 'style-name') ?? this.columns.find(({ end }) => end > this.column)?.style;
    if (this.styles.isClock(style)) return timeText(value);
    grid.hasDurations = true;
    return value;
  }
}

const PARTS = ['content.xml', 'styles.xml', 'META-INF/manifest.xml'];

export const reader: Reader = {
  read(file) {
    const parts = unpackWorkbook(file.bytes, (path) => PARTS.includes(path));
    const [body, named, manifest] = PARTS.map((path) => parts.get(path) ?? new Uint8Array());
    if (strFromU8(manifest).includes('encryption-data')) throw new FileError('It has a password. Save it without one.');
    const styles = new Styles();
    visitXml(named, styles);
    const content = new Content(styles);
    visitXml(body, content);
    if (!content.isSpreadsheet)
      throw new OtherKindError('It is an OpenDocument file, but not a spreadsheet. Copy its tables into one.');
    return file.sheets('xlsx', content.workbook.tables(file.stem));
  }
};
