import { tidy } from '../../../../formula/rounding';
import { capitalise } from '../../../../model/data/ids';
import { cellNumber } from '../../../../model/data/numbers';
import type { World } from '../../../../model/resolve/world';
import { cellText } from '../../table/cells';
import { wordsOf } from '../../table/mapping';
import type { Cell, ColumnPlan } from '../../table/plan';
import { readFactor, readTime, spanEnds, titleUnit } from '../read-cell';
import { statKey } from '../stat-names';

/** A change to a stat, as a Modifier has it. */
export type Bonus = { stat: string; op: 'add' | 'increase' | 'multiply'; value: number };

/** What multiplies the damage that a unit takes of an element. */
export type Taken = { element: string; factor: number };

/** "Fire, Ice", "Fire; Ice", "Fire/Ice" or a JSON list. */
export const listIn = (cell: Cell): string[] =>
  (Array.isArray(cell) ? cell.map(cellText) : cellText(cell).split(/(?<!\d)[,/]|[,/](?!\d)|[;|\n、，]/))
    .map((word) => word.trim())
    .filter((word) => !/^(none|-)?$/i.test(word));

/** "+5" adds, "20%" increases and "×2" multiplies. A percentage of a chance adds to it. */
export function readBonus(
  cell: Cell,
  stat: string,
  { decimal, header }: ColumnPlan,
  inPercent = false
): Bonus | undefined {
  const text = cellText(cell).replace('−', '-').replace(/\s/g, '');
  const bare = text.replace(/^[+x×*]|[x×%]$/gi, '');
  const figure = cellNumber(bare === text ? cell : bare, decimal);
  if (figure === undefined) return undefined;
  if (/^[x×*]|[x×]$/i.test(text)) return { stat, op: 'multiply', value: figure };
  if (!text.endsWith('%') && !header.includes('%')) return { stat, op: 'add', value: figure };
  // Under a title with % in it, 0.2 is 20%, unless the column counts in percent.
  const value = text.endsWith('%') || inPercent || Math.abs(figure) >= 1 ? tidy(figure / 100) : figure;
  return { stat, op: /crit|chance|evasion|accuracy/.test(statKey(stat)) ? 'add' : 'increase', value };
}

const FIGURE = String.raw`(?:[-+−×*]|(?<!\p{L})x)?\s*\d[\d.,/]*\s*(?:[%×]|x(?!\p{L}))?|[½¼]`;
const NAME = String.raw`\p{L}[\p{L} _.]*?`;
const NAME_FIRST = new RegExp(String.raw`^(?<name>${NAME})[\s:=(]*(?<figure>${FIGURE})\)?$`, 'iu');
const FIGURE_FIRST = new RegExp(String.raw`^(?<figure>${FIGURE})\s*(?<name>${NAME})$`, 'iu');

/** "Atk +2" or "+2 Atk". */
function named(text: string): { name: string; figure: string } | undefined {
  const found = text.length > 80 ? undefined : (NAME_FIRST.exec(text) ?? FIGURE_FIRST.exec(text))?.groups;
  return found && { name: capitalise(found.name), figure: found.figure.trim() };
}

/** A JSON object is a list of its entries. */
const entriesIn = (cell: Cell) =>
  cell && typeof cell === 'object' && !Array.isArray(cell)
    ? Object.entries(cell).map(([name, figure]) => `${name} ${cellText(figure)}`)
    : listIn(cell);

const unlessAnyFails = <T>(items: (T | undefined)[]) => (items.every((item) => item !== undefined) ? items : undefined);

export const readBonuses = (cell: Cell, column: ColumnPlan): Bonus[] | undefined =>
  unlessAnyFails(
    entriesIn(cell).map((text) => {
      const found = named(text);
      return found && readBonus(found.figure, found.name, column);
    })
  );

/** "Fire" takes the `usual` factor, and "Fire ×3" its own. "Fire 25%" is a quarter more if weak, or else less. */
export const readTaken = (cell: Cell, column: ColumnPlan, usual: number): Taken[] | undefined =>
  unlessAnyFails(
    entriesIn(cell).map((text) => {
      const found = named(text);
      if (!found) return /^[\p{L} _-]+$/u.test(text) ? { element: capitalise(text), factor: usual } : undefined;
      const given = readFactor(found.figure.replace(/^\+/, ''), column, false);
      if (given === undefined) return undefined;
      const isShare = found.figure.endsWith('%') || given > 10;
      const share = given > 10 ? given / 100 : given;
      const factor = !isShare ? given : usual < 1 ? Math.max(0, 1 - share) : share > 1 ? share : 1 + share;
      return { element: found.name, factor: tidy(factor) };
    })
  );

/** The factor for a share of damage that is stopped: "25%", 25 and 0.25 are all × 0.75, and -50 is × 1.5. */
export function readResistance(cell: Cell, { decimal }: ColumnPlan, inPercent: boolean): number | undefined {
  const figure = cellNumber(cell, decimal);
  if (figure === undefined) return undefined;
  return tidy(Math.max(0, 1 - (inPercent && !cellText(cell).endsWith('%') ? figure / 100 : figure)));
}

export type StatusTime = { turns: number } | { seconds: number };

/** "3 turns" or "6 s". A bare figure is in the unit of the column's title, or else in turns if `inTurns`. */
export function readStatusTime(cell: Cell, column: ColumnPlan, inTurns: boolean, world: World): StatusTime | undefined {
  const [text, title] = [cellText(cell), wordsOf(column.header)];
  const bare = text.replace(/\s*(turns?|rounds?)$/i, '');
  const figure = cellNumber(bare, column.decimal);
  const isTurns = bare !== text || /\b(turn|round)s?\b/.test(title) || (inTurns && !titleUnit(column, 'time'));
  if (figure !== undefined && isTurns) return figure >= 0 ? { turns: figure } : undefined;
  const seconds = readTime(cell, column, world);
  return typeof seconds === 'number' ? { seconds } : undefined;
}

export const STUNS = /^(stun(s|ned)?|skips?( a)? turns?|cannot act|can.?t act)$/i;

/** Health as a stat block gives it: the 13 of "13 (2d8+4)", or the middle of "48-54". */
export function readHealth(cell: Cell, { decimal }: ColumnPlan): number | undefined {
  const text = cellText(cell);
  const span = spanEnds(text);
  if (span) return span[0] <= span[1] ? (span[0] + span[1]) / 2 : undefined;
  return cellNumber(/^(\d+) ?\(\d*d\d[\d +-]*\)$/.exec(text)?.[1] ?? cell, decimal);
}

/** The dice of "5 (1d6+2)" or "1d6+2 piercing". */
export const diceIn = (cell: Cell): string | undefined =>
  /^(?:\d+ ?\()?(\d*d\d+(?: ?[+-] ?\d+)?)\)?(?: \p{L}+)?$/u.exec(cellText(cell))?.[1];
