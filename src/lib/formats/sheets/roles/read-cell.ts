import { FUNCTIONS } from '../../../formula/functions';
import { tryParse } from '../../../formula/parse';
import { tidy } from '../../../formula/rounding';
import { tokenize } from '../../../formula/tokens';
import { bareId } from '../../../model/data/ids';
import { compact, type Json } from '../../../model/data/json';
import { cellNumber } from '../../../model/data/numbers';
import type { World } from '../../../model/resolve/world';
import { metres } from '../../tabletop/lengths';
import { cellText, cellTruth, cellValue } from '../table/cells';
import { wordsOf } from '../table/mapping';
import type { Cell, ColumnPlan } from '../table/plan';
import { kindOfUnit, unitSize, unitSymbol } from '../table/units';
import { statFormula } from './stat-names';

/** The value that a cell gives in a role, or undefined if it does not fit. */
export type CellReader = (cell: Cell, column: ColumnPlan, world: World) => Json | undefined;

function quantity(cell: Cell, column: ColumnPlan): number | undefined {
  const value = cellValue(cell, { ...column, type: 'number' });
  return typeof value === 'number' && value >= 0 ? value : undefined;
}

/** Whether a formula reads nothing but dice, numbers and the stats that the project has. */
function isAmount(text: string, world: World): boolean {
  const isStat = (word: string) => world.idsOf('core:Stat').some((id) => bareId(id) === word);
  const tokens = tokenize(text);
  const known = tokens.every(({ kind, text: word }, index) => {
    if (kind === 'symbol') return !/[=<>]/.test(word);
    if (kind !== 'word') return kind === 'dice' || kind === 'number';
    if (tokens[index - 1]?.text === '.') return isStat(word);
    return tokens[index + 1]?.text === '.'
      ? word === 'caster' || word === 'target'
      : FUNCTIONS.has(word) && tokens[index + 1]?.text === '(';
  });
  return known && !text.startsWith('-') && !!tryParse(text);
}

/** The two ends of "8-12" or "8 to 12", in the order written. */
export function spanEnds(text: string): [number, number] | undefined {
  const [, least, most] = /^(\d{1,9})\s*(?:[-–~]|to)\s*(\d{1,9})$/.exec(text) ?? [];
  return least ? [Number(least), Number(most)] : undefined;
}

export const readAmount: CellReader = (cell, column, world) => {
  const text = cellText(cell);
  // As a formula, 8-12 would be minus four.
  const span = spanEnds(text);
  if (span) return span[0] <= span[1] ? `random(${span[0]}, ${span[1]})` : undefined;
  return quantity(cell, column) ?? (isAmount(text, world) ? text : statFormula(text, world));
};

type Measure = 'time' | 'length';

/** The symbol of a unit of this kind. Inches are those of a table top, and have no size in the game's world. */
function unitNamed(word: string, kind: Measure): string | undefined {
  const symbol = kind === 'time' && word === 'm' ? 'min' : unitSymbol(word);
  return kindOfUnit(symbol) === kind && symbol !== 'in' ? symbol : undefined;
}

/** The unit that a column's title ends in, as in "Cooldown (ms)". */
export const titleUnit = ({ header }: ColumnPlan, kind: Measure): string | undefined =>
  unitNamed(wordsOf(header).split(' ').at(-1) ?? '', kind);

/** In seconds or metres: a figure in the unit after it, or else in that of the column's title. */
function measure(cell: Cell, column: ColumnPlan, kind: Measure): number | undefined {
  const [, figure = cell, written] = /^(.*\d)[\s-]*([a-z]+)\.?$/i.exec(cellText(cell)) ?? [];
  const amount = quantity(figure, column);
  const unit = written ? unitNamed(written.toLowerCase(), kind) : titleUnit(column, kind);
  if (amount === undefined || !unit) return written ? undefined : amount;
  const exact = tidy(amount * unitSize(unit));
  return ['ft', 'yd', 'mi'].includes(unit) ? metres(tidy(exact / unitSize('ft'))) : exact;
}

export const readTime: CellReader = (cell, column) =>
  /^(instant|none)$/i.test(cellText(cell)) ? 0 : measure(cell, column, 'time');

export const readLength: CellReader = (cell, column) => measure(cell, column, 'length');

/** "4", "4 m radius" or "cone 15 ft". */
export const readArea: CellReader = (cell, column) => {
  const SHAPE = /\b(circle|radius|sphere|cone|line)\b/i;
  const text = cellText(cell);
  const size = measure(SHAPE.test(text) ? text.replace(SHAPE, '') : cell, column, 'length');
  const shape = /\b(cone|line)\b/i.exec(text) ?? /\b(cone|line)\b/.exec(wordsOf(column.header));
  return size === undefined ? undefined : compact({ shape: shape?.[1].toLowerCase(), size });
};

/** "2", "×2" or "1/2" as it stands, "50%" as a half, and a bare figure as a percentage if the column holds those. */
export function readFactor(cell: Cell, column: ColumnPlan, percent: boolean): number | undefined {
  const text = cellText(cell).replace('½', '1/2').replace('¼', '1/4');
  const bare = text.replace(/^[x×]\s*|\s*[x×%]$/gi, '');
  const fraction = /^(\d+)\/([1-9]\d*)$/.exec(bare);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const amount = quantity(bare === text ? cell : bare, column);
  return amount !== undefined && (bare === text ? percent : text.endsWith('%')) ? tidy(amount / 100) : amount;
}

/** "yes", "x" or 1, and "no" or 0. A cell may also say yes with the column's own word, such as "Stun". */
export function readYesNo(cell: Cell, ownWord: RegExp): boolean | undefined {
  const text = cellText(cell);
  if (/^[1xy✓✔]$/i.test(text) || ownWord.test(text)) return true;
  return /^[0n]$/i.test(text) ? false : cellTruth(cell);
}

/** The figures of a column that have no % after them. */
export const bareFigures = (cells: Cell[], { decimal }: ColumnPlan): number[] =>
  cells
    .filter((cell) => !cellText(cell).includes('%'))
    .flatMap((cell) => cellText(cell).split('/'))
    .flatMap((part) => cellNumber(part, decimal) ?? []);

/** Whether a column of shares counts in percent: beside a bare 25, 0.5 is half of one percent. */
export const countsInPercent = (cells: Cell[], column: ColumnPlan): boolean =>
  bareFigures(cells, column).some((figure) => Math.abs(figure) > 1);
