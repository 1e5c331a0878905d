import { checkCount } from '../../files/file-error';
import type { ImportNote } from '../../files/imported';
import { MORE } from '../../sheets/table/exported-cells';
import { checkCells, rectangle } from '../../sheets/table/grid';
import type { Cell, Sheet } from '../../sheets/table/plan';
import type { Table } from '../input-file';

/** What Excel, LibreOffice and Google Sheets call a new sheet, in their commonest languages. */
const DEFAULT_NAME =
  /^(sheet|tabelle|tabellenblatt|feuille|feuil|hoja|foglio|planilha|plan|página|folha|blad|ark|arkusz|list|hárok|munka|munkalap|taul|taulukko|sayfa|foaie|лист|аркуш|φύλλο|シート|工作表|시트)\s?\d+$/i;

/** A spreadsheet shows 15 digits, so that 0.1 + 0.2 is 0.3 there. The file has 17. */
const asShown = (cell: Cell) =>
  typeof cell === 'number' && !Number.isInteger(cell) ? Number(cell.toPrecision(15)) : cell;

/** Joins the text that an export ran on into further columns. */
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

/** Rows or columns from `first` to `last`. A file may hide a million of them at once, so they are not listed yet. */
type Span = [first: number, last: number];

function within(spans: Span[], count: number): number[] {
  const found: number[] = [];
  for (const [first, last] of spans.sort(([a], [b]) => a - b))
    for (let at = Math.max(first, (found.at(-1) ?? -1) + 1); at <= last && at < count; at++) found.push(at);
  return found;
}

/** One sheet while it is being read. */
export class Grid {
  readonly merges: NonNullable<Sheet['merges']> = [];
  readonly hiddenRows: Span[] = [];
  readonly hiddenColumns: Span[] = [];
  hasDurations = false;
  private readonly rows: Cell[][] = [];
  private width = 0;

  constructor(
    private readonly totals: { cells: number; characters: number },
    private readonly name: string,
    private readonly hidden: boolean
  ) {}

  /** Checks the limits first: a few bytes can name a far cell, or repeat a long text. */
  set(row: number, column: number, cell: Cell): void {
    if (cell === '') return;
    const { rows, totals } = this;
    if (row >= rows.length || column >= this.width) {
      const [height, width] = [Math.max(rows.length, row + 1), Math.max(this.width, column + 1)];
      checkCells(height, width);
      checkCount('cells in a workbook', (totals.cells += height * width - rows.length * this.width));
      this.width = width;
      while (rows.length < height) rows.push([]);
    }
    if (typeof cell === 'string') checkCount('characters', (totals.characters += cell.length));
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = cell;
  }

  /** Whether Spellwright wrote it. Then its name and every digit are meant. */
  get isExport(): boolean {
    return this.rows[0]?.some((cell) => typeof cell === 'string' && /^\$[a-z]+$/.test(cell)) ?? false;
  }

  /** A cell that shows as a percentage is read as it shows, since "+100%" and "+1" are different bonuses. */
  percent(value: number): Cell {
    if (this.isExport) return value;
    // The further 0 keeps 1.125% from being taken for thousands.
    return `${Number((value * 100).toPrecision(15))}%`.replace(/(\.\d{3})%/, '$10%');
  }

  table(): Table {
    const rows = joinLong(rectangle(this.isExport ? this.rows : this.rows.map((row) => row.map(asShown))));
    const [height, width] = [rows.length, rows[0]?.length ?? 0];
    const merges = this.merges
      .map((each) => ({ ...each, bottom: Math.min(each.bottom, height - 1), right: Math.min(each.right, width - 1) }))
      .filter(({ top, left, bottom, right }) => top <= bottom && left <= right && (top < bottom || left < right));
    const area = merges.reduce((sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1), 0);
    checkCount('cells', area);
    const [hiddenRows, hiddenColumns] = [within(this.hiddenRows, height), within(this.hiddenColumns, width)];
    const notes: ImportNote[] = this.hasDurations
      ? [{ heading: 'Durations', message: 'Cells formatted as durations are read as seconds: 01:30 in mm:ss is 90.' }]
      : [];
    return {
      name: this.name,
      rows,
      notes,
      ...(this.hidden && { hidden: true }),
      ...(merges.length > 0 && { merges }),
      ...(hiddenRows.length > 0 && { hiddenRows }),
      ...(hiddenColumns.length > 0 && { hiddenColumns })
    };
  }
}

/** The sheets of a workbook in either format. */
export class Workbook {
  private readonly grids: Grid[] = [];
  private readonly totals = { cells: 0, characters: 0 };

  add(name: string, hidden: boolean): Grid {
    const grid = new Grid(this.totals, name, hidden);
    checkCount('sheets', this.grids.push(grid));
    return grid;
  }

  /** A sheet that nobody named takes the file's name: "Sheet1" of spells.xlsx is "spells", and the next "spells 2". */
  tables(stem: string): Table[] {
    const tables = this.grids.map((grid) => grid.table());
    const taken = new Set(tables.map(({ name }) => name.toLowerCase()));
    return tables.map((table, at) => {
      if (!DEFAULT_NAME.test(table.name) || !table.rows.length || table.hidden || this.grids[at].isExport) return table;
      let name = stem;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem} ${count}`;
      taken.add(name.toLowerCase());
      return { ...table, name, tabName: table.name };
    });
  }
}
