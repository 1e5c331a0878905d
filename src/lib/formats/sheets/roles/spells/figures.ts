import { tidy } from '../../../../formula/rounding';
import type { Json } from '../../../../model/data/json';
import { cellNumber } from '../../../../model/data/numbers';
import { roundLength } from '../../../../model/description/time-words';
import { gameRounds } from '../../../../model/scope/game';
import { cellText } from '../../table/cells';
import { wordsOf } from '../../table/mapping';
import type { Cell, ColumnPlan } from '../../table/plan';
import { bareFigures, readAmount, readLength, readTime, titleUnit, type CellReader } from '../read-cell';

// The figures in a spell's cells. Null is a cell that says "none", as a damage of 0 does.

/** Stand-ins in formulas. `SpellNeeds.withStats` replaces them, once it has found or made the rank and level stats. */
export const RANK = 'caster.spell_rank';
export const LEVEL = 'caster.level';

const NONE = /^(none|no|false|0+([.,]0+)?\s*%?)$/i;
const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
const SPAN = `${FIGURE}(?:\\s*[-–~]\\s*${FIGURE})?\\s*%?`;
const RANKED = new RegExp(
  `^(${SPAN}(?:\\s*/\\s*${SPAN})+|\\d*d\\d[\\d+ -]*(?:/\\s*\\d*d\\d[\\d+ -]*)+)\\s*([a-z]*)$`,
  'i'
);
const TURNS = /\b(turns?|rounds?)\b/i;
const MOST_CHARACTERS = 300;

const nth = (values: Json[]) => `nth(${RANK}, ${values.join(', ')})`;

const saysNone = (cell: Cell): boolean => NONE.test(cellText(cell));

export const orNone =
  (read: CellReader): CellReader =>
  (cell, column, world) => {
    const value = saysNone(cell) ? null : read(cell, column, world);
    return value === 0 ? null : value;
  };

/** Lets a cell hold a value for each rank. In `8/7/6 s` and `10/20/30%`, the last one's unit is that of all. */
const ranked =
  (read: CellReader): CellReader =>
  (cell, column, world) => {
    const text = Array.isArray(cell) ? cell.map(cellText).join('/') : cellText(cell);
    const [, list, unit] = (text.length <= MOST_CHARACTERS && RANKED.exec(text)) || [];
    if (!list) return read(Array.isArray(cell) ? text : cell, column, world);
    const suffix = list.trim().endsWith('%') ? '%' : unit && ` ${unit}`;
    const values = list.split('/').map((part) => read(part.replace('%', '').trim() + suffix, column, world));
    if (!values.every((value) => value !== undefined)) return undefined;
    return new Set(values).size > 1 ? nth(values) : values[0];
  };

/** For a time or a chance, `1/2` is more likely a half than two ranks. */
const unlessFraction =
  (read: CellReader): CellReader =>
  (cell, column, world) => {
    const [, top, bottom] = /^(\d)\s*\/\s*(\d)$/.exec(cellText(cell)) ?? [];
    return top === '1' && bottom > top
      ? read(tidy(1 / Number(bottom)), column, world)
      : ranked(read)(cell, column, world);
  };

export const readFigure: CellReader = ranked((cell, column, world) => {
  const text = cellText(cell);
  // A percentage is of something that the cell does not name. A date is ranks that a spreadsheet has mistaken.
  if (/%\s*$|^\d{4}-\d\d-\d\d/.test(text)) return undefined;
  const value = readAmount(cell, column, world);
  const run = /(?<![\w.])\d+(\.\d+)?(\s*\/\s*\d+(\.\d+)?){2,}/g;
  return typeof value === 'string' ? value.replace(run, (ranks) => nth(ranks.split('/').map(Number))) : value;
});

export const readDistance: CellReader = ranked(readLength);

const namesTurns = (cell: Cell, { header }: ColumnPlan): boolean =>
  TURNS.test(/[a-z]/i.test(cellText(cell)) ? cellText(cell) : wordsOf(header));

const withoutTurns = (cell: Cell) => (typeof cell === 'string' ? cell.replace(TURNS, '').trim() : cell);

/** In seconds, of which a turn is as many as the game's round. */
export const readSeconds: CellReader = unlessFraction((cell, column, world) => {
  const time = readTime(withoutTurns(cell), column, world);
  const length = namesTurns(cell, column) ? (roundLength(world) ?? 1) : 1;
  return typeof time === 'number' ? tidy(time * length) : time;
});

/** `{ turns }` or `{ duration }`. With no unit in the cell or the title, it is turns in a game of turns. */
export const readDuration: CellReader = (cell, column, world) => {
  const namesTime = /\d\s*[a-z]+$/i.test(cellText(cell)) || !!titleUnit(column, 'time');
  const isTurns = namesTurns(cell, column) || (!namesTime && !!gameRounds(world));
  const value = isTurns ? readFigure(withoutTurns(cell), column, world) : readSeconds(cell, column, world);
  return value ? { [isTurns ? 'turns' : 'duration']: value } : value === 0 ? null : undefined;
};

/**
 * Reads 25, 25% and 0.25 alike. The rest of the column says what 1 is: beside 25 it is 1%, and beside 0.25 it is
 * certainty. Under a title with % in it, 0.5 beside 25 is half of one percent.
 */
export function chanceReader(cells: Cell[], plan: ColumnPlan): CellReader {
  const figures = bareFigures(cells, plan);
  const hasFractions = figures.some((figure) => figure > 0 && figure < 1);
  const allPercent = figures.some((figure) => figure > 1) && (!hasFractions || /%|percent|pct/i.test(plan.header));
  const read: CellReader = (cell, { decimal }) => {
    const text = cellText(cell);
    // "+5" is a bonus to a roll.
    const figure = text.startsWith('+') ? undefined : cellNumber(cell, decimal);
    if (figure === undefined) return undefined;
    const chance = !text.includes('%') && (allPercent || figure > 1) ? tidy(figure / 100) : figure;
    return chance >= 0 && chance <= 1 ? chance : undefined;
  };
  return (cell, column, world) => {
    const [, outOf] = /^1\s*(?:\/|in)\s*([2-9]|[1-9]\d+)$/.exec(cellText(cell)) ?? [];
    return outOf ? tidy(1 / Number(outOf)) : ranked(read)(cell, column, world);
  };
}

/** 1.5, x1.5, 150, 150% or +50%. Others, such as 50% or 18, could be a bonus or an amount. */
export const readMultiplier: CellReader = ranked((cell, { decimal }) => {
  const text = cellText(cell).replace(/^[x×]\s*|\s*[x×]$/i, '');
  const figure = cellNumber(typeof cell === 'number' ? cell : text, decimal);
  if (figure === undefined) return undefined;
  if (text.startsWith('+')) return text.endsWith('%') ? tidy(1 + figure) : undefined;
  if (figure >= 100) return tidy(figure / 100);
  return figure >= 1 && figure <= 10 ? figure : undefined;
});

/** An amount from `least` to `most`, each as likely. Undefined if they cannot be that. */
export function between(least: Json, most: Json): Json | undefined {
  if (least === most) return least;
  if (/\dd\d|\bd\d|random/.test(`${least} ${most}`) || Number(least) > Number(most)) return undefined;
  // `random` gives whole numbers only.
  if (!/\d\.\d/.test(`${least} ${most}`)) return `random(${least}, ${most})`;
  const gap = typeof least === 'number' && typeof most === 'number' ? tidy(most - least) : `(${most} - (${least}))`;
  return `${least} + ${gap} * random(0, 100) / 100`;
}
