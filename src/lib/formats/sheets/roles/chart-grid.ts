import { capitalise } from '../../../model/data/ids';
import { cellText, dataRows, folded, isDash } from '../table/cells';
import { CHART_ROLES, wordsOf, type Mapping } from '../table/mapping';
import type { Cell } from '../table/plan';
import { readFactor } from './read-cell';
import type { Reading, SheetSet } from './read-row';

// A chart as a grid has one column with a role, which names the elements down its side. Each later column that is not
// skipped is an element too.

export const gridColumn = ({ columns }: Mapping): number | undefined => columns.attackers ?? columns.defenders;

/** The roles that a chart still needs a column for. A grid needs none. */
export const missingChartRoles = (mapping: Mapping): string[] =>
  gridColumn(mapping) === undefined ? Object.keys(CHART_ROLES).filter((role) => !(role in mapping.columns)) : [];

const AXIS = /^(attack(ers?|ing)|defend(ers?|ing)|targets?)\b/i;

const elementName = (cell: Cell) => capitalise(cellText(cell).replace(/^(vs\.?|against)[ _]+/i, ''));

/** The mapping of a sheet whose column titles are mostly the names of its rows, or with `isChart` of any grid. */
export function guessGrid({ sheets, plans }: SheetSet, index: number, isChart: boolean): Partial<Mapping> | undefined {
  const plan = plans[index];
  const rows = dataRows(sheets[index], plan);
  // A column that only says "Attacker" may stand before the elements.
  const side = plan.columns.findIndex((_, at) =>
    rows.every(({ cells }) => /\p{L}/u.test(cellText(cells[at])) && !AXIS.test(cellText(cells[at])))
  );
  if (side < 0 || !rows.length) return undefined;
  const across = [...plan.columns.entries()].filter(([at, { skip }]) => at > side && !skip);
  const names = new Set(rows.map(({ cells }) => folded(elementName(cells[side]))));
  const shared = across.filter(([, { header }]) => names.has(folded(elementName(header)))).length;
  const filled = across.flatMap(([at, column]) =>
    rows.flatMap(({ cells }) => (isNeutral(cells[at]) ? [] : { cell: cells[at], column }))
  );
  const factors = filled.flatMap(({ cell, column }) => readFactor(cell, column, false) ?? []);
  // Attacker, defender and factor with odd titles are half words.
  if (across.length < 2 || factors.length <= filled.length / 2) return undefined;
  // Distances between towns are a square too, but are not all near 1 or 100.
  const percent = factors.some((factor) => factor >= 25);
  const isUsual = factors.every((factor) => (percent ? factor % 25 === 0 && factor <= 400 : factor <= 4));
  const isNamed = /\b(chart|elements?|types?|effectiveness|affinit\w+)\b/.test(wordsOf(sheets[index].name));
  if (!isChart && (shared < 2 || shared <= across.length / 2 || !(isUsual || isNamed))) return undefined;
  // A corner such as "Defender \ Attacker" names the rows first, unless an arrow says that a word is for the columns.
  const beside = rows.flatMap(({ cells }) => cells.slice(0, side)).find((cell) => AXIS.test(cellText(cell)));
  const above = sheets[index].rows[(plan.headerRow ?? 0) - 1]
    ?.slice(side + 1)
    .find((cell) => AXIS.test(cellText(cell)));
  const corner = [plan.columns[side].header, beside, above && `${cellText(above).split(' ')[0]}>`]
    .join(' ')
    .toLowerCase();
  const first = /(att|atk|def|target)\w*\s*(→|>)?/.exec(corner);
  const defendersDown = !!first && /^[dt]/.test(first[1]) !== !!first[2];
  return { columns: { [defendersDown ? 'defenders' : 'attackers']: side }, percent };
}

const isNeutral = (cell: Cell) => !cellText(cell) || isDash(cell);

/** The readings of each pair in a row of the grid, as a row of attacker, defender and factor would give them. */
export function gridPairs({ plans }: SheetSet, index: number, mapping: Mapping): (cells: Cell[]) => Reading[][] {
  const side = gridColumn(mapping) ?? 0;
  const [down, across] =
    mapping.columns.attackers === undefined ? (['defender', 'attacker'] as const) : (['attacker', 'defender'] as const);
  return (cells) =>
    plans[index].columns.flatMap((plan, column): Reading[][] => {
      if (column <= side || plan.skip) return [];
      const value = isNeutral(cells[column]) ? 1 : readFactor(cells[column], plan, mapping.percent);
      const why = `“${cellText(cells[column])}” is not a factor such as 2, ½ or 200%.`;
      return [
        [
          { role: down, column: side, value: elementName(cells[side]) || undefined },
          { role: across, column, value: elementName(plan.header) },
          { role: 'factor', column, ...(value === undefined ? { why } : { value }) }
        ]
      ];
    });
}
