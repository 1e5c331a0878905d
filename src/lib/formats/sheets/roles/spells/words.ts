import { capitalise } from '../../../../model/data/ids';
import { compact, own, type JsonObject } from '../../../../model/data/json';
import { cellText } from '../../table/cells';
import { wordsOf } from '../../table/mapping';
import type { Cell } from '../../table/plan';
import { readYesNo, type CellReader } from '../read-cell';
import { readFigure } from './figures';

// The cells of a spell that hold words: whom it is aimed at, what it costs, and the statuses that it gives.

const SIDES: [string, RegExp][] = [
  ['enemy', /^(enem(y|ies)|foes?|opponents?|hostiles?)$/],
  ['ally', /^(all(y|ies)|friend(s|ly|lies)?|members?|party|team)$/],
  ['self', /^(self|caster|user)$/]
];
const COUNTS = { a: 1, an: 1, one: 1, single: 1, two: 2, double: 2, three: 3, triple: 3, four: 4, five: 5 };
const ALL = /^(all|every|whole|party|team)$/;
const FILLER = /^(the|up|to|targets?|units?|chosen|any|random)$/;

/** `{ side, count, random }` from "2 random enemies", "one ally" or "all". With `pluralIsAll`, "enemies" is all of them. */
export const aimReader =
  (pluralIsAll: boolean): CellReader =>
  (cell) => {
    const words = wordsOf(cellText(cell)).split(' ');
    const sideIn = (word: string) => SIDES.find(([, pattern]) => pattern.test(word))?.[0];
    const countIn = (word: string) =>
      ALL.test(word) ? 'all' : /^[1-9]\d{0,3}$/.test(word) ? Number(word) : own(COUNTS, word);
    const [sides, counts] = [sideIn, countIn].map((find) => [
      ...new Set(words.flatMap<string | number>((word) => find(word) ?? []))
    ]);
    const isKnown = words.every((word) => sideIn(word) ?? countIn(word) ?? FILLER.test(word));
    if (!isKnown || sides.length > 1 || counts.length > 1 || cellText(cell).startsWith('-')) return undefined;
    const isPlural = pluralIsAll && words.some((word) => sideIn(word) && word.endsWith('s'));
    const random = words.includes('random') || undefined;
    const aim = compact({ side: sides[0], count: counts[0] ?? (isPlural ? 'all' : undefined), random });
    return Object.keys(aim).length ? aim : undefined;
  };

const POOLS = { mp: 'Mana', hp: 'Health', life: 'Health' };

/** What a pool is called, from a word such as "MP" or "stamina". */
export const poolName = (word: string): string =>
  own(POOLS, word.toLowerCase()) ?? (word.length > 2 ? capitalise(word.toLowerCase()) : word.toUpperCase());

/** Amounts by the name of their pool, from "10 MP + 5 stamina". A bare amount is under ''. */
export const readCosts: CellReader = (cell, column, world) => {
  const bare = readFigure(cell, column, world);
  if (bare !== undefined) return { '': bare };
  const costs: JsonObject = {};
  for (const part of cellText(cell).split(/[+;&]|,(?!\d)|\band\b/)) {
    const [, figure, word] = /^(\d[\d.,/ ]*)(\p{L}{2,})$/u.exec(part.trim()) ?? [];
    const amount = figure && !Object.hasOwn(costs, poolName(word)) ? readFigure(figure, column, world) : undefined;
    if (amount === undefined) return undefined;
    costs[poolName(word)] = amount;
  }
  return costs;
};

export const MOST_STATUSES = 4;

/** The names in "Burn, Slow". A figure or a sentence is not a name. */
export function statusNames(cell: Cell): string[] | undefined {
  const parts = Array.isArray(cell) ? cell.map(cellText) : cellText(cell).split(/[,;/|+&]|\band\b/);
  const names = parts.map((part) => capitalise(part.trim()));
  const areNames = names.every((name) => /^\p{L}[\p{L}\p{M}_'’-]*( [\p{L}\p{M}'’-]+){0,2}$/u.test(name));
  return areNames && names.length <= MOST_STATUSES ? names : undefined;
}

/** "No" gives null, as any other cell that says "none" does. */
export const readTickBox: CellReader = (cell) => {
  const isTicked = readYesNo(cell, /^exhausts?$/i);
  return isTicked === false ? null : isTicked;
};
