import { cellNumber } from '../../../model/data/numbers';
import { isLabel, TOTAL } from '../guess/layout';
import { cellText, folded, isBlank } from '../table/cells';
import type { Cell, DataRow } from '../table/plan';
import { isLone } from './lines';

// Rows that sum up the records above them. A monster may be called Max, so a label counts only if the figures agree.

type Measure = (figures: number[]) => number;

const sum: Measure = (figures) => figures.reduce((total, figure) => total + figure, 0);
const least: Measure = (figures) => figures.reduce((a, b) => Math.min(a, b));
const most: Measure = (figures) => figures.reduce((a, b) => Math.max(a, b));
const mean: Measure = (figures) => sum(figures) / figures.length;
const median: Measure = (figures) =>
  mean(figures.toSorted((a, b) => a - b).slice((figures.length - 1) >> 1, (figures.length >> 1) + 1));

const MEASURES: [RegExp, Measure[]][] = [
  [/^(sub-?)?totals?\b|\b(sub-?)?totals?:?$/, [sum, mean]],
  [TOTAL, [sum, mean]],
  [/^(averages?|avg\.?|mean|durchschnitt|mittelwert|moyenne|平均):?$|\s(average|avg):?$/, [mean]],
  [/^median:?$/, [median]],
  [/^(min(imum)?|lowest):?$/, [least]],
  [/^(max(imum)?|highest):?$/, [most]]
];

/** Each candidate is compared with all the rows above it. */
const MOST_CANDIDATES = 200;

const figureIn = (cell: Cell) => cellNumber(cell, '.') ?? cellNumber(cell, ',');

/** Whether a figure is this value, as far as it is shown: 7.3 may be 7.33, but 7 must be 7. */
function isShownAs(cell: Cell, value: number): boolean {
  const decimals = /[.,](\d+)/.exec(cellText(cell))?.[1].length;
  const step = decimals ? 10 ** -decimals / (cellText(cell).endsWith('%') ? 100 : 1) : 0;
  return Math.abs((figureIn(cell) ?? NaN) - value) <= Math.max(step / 2, Math.abs(value) * 1e-9);
}

/** The share of a row's figures that are a measure of their columns. */
function agreement({ cells }: DataRow, records: DataRow[], measures: Measure[]): number {
  const columns = [...cells.keys()].filter((at) => figureIn(cells[at]));
  const agreeing = columns.filter((at) => {
    const figures = records.flatMap((record) => figureIn(record.cells[at]) ?? []);
    return figures.length > 1 && measures.some((measure) => isShownAs(cells[at], measure(figures)));
  });
  return agreeing.length / (columns.length || 1);
}

const labelOf = ({ cells }: DataRow) => folded(cells.find(isLabel) ?? '');

/** Totals, subtotals, averages and the like, among the rows under a header. */
export function summaryRows(header: DataRow, body: DataRow[]): DataRow[] {
  const first = header.cells.findIndex((cell) => !isBlank(cell));
  const [found, records] = [[] as DataRow[], [] as DataRow[]];
  let [run, tried] = [0, 0];
  for (const [at, line] of body.entries()) {
    const label = labelOf(line);
    const measures = MEASURES.find(([pattern]) => pattern.test(label))?.[1];
    const isNameless = at === body.length - 1 && isBlank(line.cells[first]);
    let isSummary = /^(sub-?total|grand total):?$/.test(label) && records.length > 0;
    if (!isSummary && (measures || isNameless) && tried++ < MOST_CANDIDATES) {
      const share = Math.max(...[records, records.slice(run)].map((some) => agreement(line, some, measures ?? [sum])));
      const isApart = line.index > (body[at - 1]?.index ?? Infinity) + 1 || (at > 0 && found.at(-1) === body[at - 1]);
      const isPaired = body.slice(at + 1, at + 2).some((next) => MEASURES.some(([each]) => each.test(labelOf(next))));
      if (!measures)
        isSummary = share === 1 && records.length > 2 && !records.some(({ cells }) => isBlank(cells[first]));
      else if (measures[0] === least || measures[0] === most) isSummary = share === 1 && (isApart || isPaired);
      // Among Slow, Fast and Average, one figure may be the mean by design.
      else
        isSummary =
          share >= 0.5 &&
          (measures[0] === sum || line.cells.filter(figureIn).length > 1 || isApart || at === body.length - 1);
    }
    if (isSummary || isLone(line)) run = records.length;
    if (isSummary) found.push(line);
    else if (!isLone(line)) records.push(line);
  }
  return found;
}

/** Rows that are called Total, and so are worth a word if they are kept as records. */
export const calledTotal = (body: DataRow[]): DataRow[] =>
  body.filter((line) => !isLone(line) && (TOTAL.test(labelOf(line)) || /^(average|avg):?$/.test(labelOf(line))));
