import { groupBy } from '../../../model/change/change';
import { cellNumber, type DecimalMark } from '../../../model/data/numbers';
import { joinWords } from '../../../model/wording/words';
import { cellText } from '../table/cells';
import type { Cell } from '../table/plan';
import { amountIn, CLOCK, headerUnit, kindOfUnit, termsOf, unitSize, unitSymbol } from '../table/units';

const TIME_HEADER = /time|duration|cooldown|delay|lasts|interval|recharge|\bcd\b/i;

const commonest = <T>(groups: Map<string, T[]>, tie: (key: string) => number = () => 0) =>
  [...groups].sort(([a, some], [b, others]) => others.length - some.length || tie(a) - tie(b)).at(0);

/**
 * The unit that a column's figures are in: the header's, or else the commonest if most cells have one of its kind.
 * Percentages have none, since they are read as fractions.
 */
export function guessUnit(cells: Cell[], header: string, decimal: DecimalMark): string | undefined {
  const named = headerUnit(header);
  const isBare = (cell: Cell) => !!cellNumber(cell, decimal) && !cellText(cell).endsWith('%');
  if (named) return named === '%' && !cells.some(isBare) ? undefined : named;
  const written = cells.filter((cell) => cellNumber(cell, decimal) === undefined);
  const unitsIf = (isTime: boolean) =>
    written.flatMap((cell) => termsOf(cell, { decimal, isTime })?.at(-1)?.unit ?? []);
  const plain = unitsIf(TIME_HEADER.test(header));
  const units = plain.includes('m') && plain.some((unit) => kindOfUnit(unit) === 'time') ? unitsIf(true) : plain;
  const [, alike = []] = commonest(groupBy(units, kindOfUnit)) ?? [];
  // Nobody gives a unit for nothing.
  if (alike.length * 2 < cells.filter((cell) => cellNumber(cell, decimal) !== 0).length) return undefined;
  if (written.some((cell) => CLOCK.test(cellText(cell))) && kindOfUnit(alike[0] ?? '') === 'time') return 's';
  const bySymbol = groupBy(alike, unitSymbol);
  return commonest(bySymbol, (unit) => unitSize(unit) - unit.length / 1e6)?.[0];
}

/** Gives an example of each way in which a figure was changed or assumed. */
export function unitDoubt(cells: Cell[], unit: string, header: string, decimal: DecimalMark): string | undefined {
  const isTime = kindOfUnit(unit) === 'time';
  const examples = new Map<string, string>();
  for (const cell of cells) {
    const amount = amountIn(unit, cell, { decimal });
    const units = termsOf(cell, { decimal, isTime })?.map((term) => unitSymbol(term.unit));
    const isSame = units ? units.length === 1 && unitSize(units[0]) === unitSize(unit) : !!headerUnit(header);
    if (amount && !isSame && !examples.has(String(units)))
      examples.set(String(units), `"${cellText(cell)}" was read as ${amount} ${unit}`);
  }
  if (!cells.some((cell) => termsOf(cell, { decimal })) || !examples.size) return undefined;
  const hasClock = isTime && cells.some((cell) => /^\d+:\d\d$/.test(cellText(cell)));
  const hint = hasClock ? ' If its times are hours and minutes, say so under its header.' : '';
  return `${joinWords([...examples.values()].slice(0, 5))}.${hint}`;
}
