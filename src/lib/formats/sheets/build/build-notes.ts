import { shorten } from '../../../model/wording/words';
import { cellText, dataRows, isBlank } from '../table/cells';
import { rangeName, rowName } from '../table/outline';
import type { ColumnPlan, Sheet, SheetPlan } from '../table/plan';
import type { Report } from '../table/report';
import { itemType } from '../table/values';

function noteDoubts(columns: ColumnPlan[], report: Report, inside = ''): void {
  for (const column of columns.filter(({ skip }) => !skip)) {
    const { header, doubt, parts = [] } = column;
    if (doubt) report.note('Guessed', `${inside}${header}: ${doubt}`);
    if (itemType(column) === 'part') noteDoubts(parts, report, `${inside}${header}.`);
  }
}

/** Says which rows were not taken as data, and which columns could be read in another way. */
export function notePlan(sheet: Sheet, plan: SheetPlan, report: Report): void {
  const { headerRow, firstDataRow, lastDataRow = Infinity } = plan;
  if (headerRow === undefined) report.note('Header', 'It has no header row, so its columns are numbered.');
  for (const [index, cells] of sheet.rows.entries()) {
    if (index === headerRow || (index >= firstDataRow && index <= lastDataRow) || cells.every(isBlank)) continue;
    const row = `${rowName(sheet, index)} ("${shorten(cells.map(cellText).filter(Boolean).join(', ').replace(/\s+/g, ' '), 40)}")`;
    if (index > lastDataRow) report.note('Left out', `${row} is under the table: totals are not data.`);
    else if (index < (headerRow ?? firstDataRow)) report.note('Left out', `${row} is a title above the table.`);
    else report.note('Header', `${row} is a further header row. It describes the fields.`);
  }
  if (!dataRows(sheet, plan).length) report.note('Header', 'It has no rows of data.');
  noteDoubts(plan.columns, report);
}

export function whyLeftOut({ rows, origin }: Sheet): string {
  if (origin?.grid.hidden)
    return `The file hides this sheet, so ${rangeName(origin.outline)} was not imported. To import it, unhide it, or choose what it is in the studio's preview.`;
  return rows.length ? 'It was not read as a table.' : 'It is empty.';
}
