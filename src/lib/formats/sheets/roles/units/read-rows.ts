import { tidy } from '../../../../formula/rounding';
import { nearest } from '../../../../formula/suggest';
import type { CoreClass } from '../../../../model/core/types';
import { capitalise } from '../../../../model/data/ids';
import { own, type Json } from '../../../../model/data/json';
import { cellNumber } from '../../../../model/data/numbers';
import { gameRounds } from '../../../../model/scope/game';
import { joinWords } from '../../../../model/wording/words';
import { cellText, dataRows, isPlaceholder } from '../../table/cells';
import { classLookup, Lookup } from '../../table/lookup';
import { rolesOf, splitRole, type Mapping } from '../../table/mapping';
import type { Cell, ColumnPlan } from '../../table/plan';
import { countsInPercent, readAmount, readYesNo } from '../read-cell';
import { nameColumn, referredName, type Reading, type SheetSet } from '../read-row';
import {
  diceIn,
  listIn,
  readBonus,
  readBonuses,
  readHealth,
  readResistance,
  readStatusTime,
  readTaken,
  STUNS,
  type Bonus
} from './read-cells';

type Read = (cell: Cell) => Pick<Reading, 'value' | 'why' | 'shown'>;

interface Source {
  sheetSet: SheetSet;
  index: number;
  column: ColumnPlan;
  cells: Cell[];
  /** What follows the colon in the role. */
  detail: string;
}

function reader<T extends Json>(wanted: string, read: (cell: Cell) => T | undefined, show: (value: T) => string): Read {
  return (cell) => {
    const value = read(cell);
    return value === undefined ? { why: `“${cellText(cell)}” is not ${wanted}.` } : { value, shown: show(value) };
  };
}

const figure = ({ column }: Source, wanted = 'a number', fits: (value: number) => boolean = () => true) =>
  reader(
    wanted,
    (cell) => [cellNumber(cell, column.decimal)].find((value) => value !== undefined && fits(value)),
    String
  );

const amount = ({ column, sheetSet }: Source) =>
  reader('a figure, dice or a span such as 8-12', (cell) => readAmount(cell, column, sheetSet.world), String);

function health({ column }: Source): Read {
  return (cell) => {
    const [text, value] = [cellText(cell), readHealth(cell, column)];
    if (!value || value < 0) return { why: `“${text}” is not a number above 0.` };
    const isSpan = cellNumber(cell, column.decimal) === undefined && !text.endsWith(')');
    return { value, shown: String(value), why: isSpan ? `Health is not rolled, so “${text}” is ${value}.` : undefined };
  };
}

function attack(source: Source): Read {
  const plain = amount(source);
  return (cell) => {
    const [reading, dice] = [plain(cell), diceIn(cell)];
    if (!dice || !reading.why) return reading;
    const kind = /\p{L}+$/u.exec(cellText(cell))?.[0];
    return { ...plain(dice), why: kind && `A basic attack has no element, so “${kind}” plays no part.` };
  };
}

/** "5%" is a share of the bearer's most health, as is 0.05. */
function amountPerTick(source: Source): Read {
  const { decimal, header } = source.column;
  const plain = amount(source);
  const inPercent = header.includes('%') && countsInPercent(source.cells, source.column);
  return (cell) => {
    const text = cellText(cell).replace(/%\s*(of )?(max\w* )?(hp|health)$/i, '%');
    const value = cellNumber(typeof cell === 'number' ? cell : text, decimal);
    if (!value || value < 0 || !(value < 1 || text.endsWith('%') || header.includes('%'))) return plain(cell);
    const share = (value < 1 && !inPercent) || text.endsWith('%') ? value : tidy(value / 100);
    return { value: `${share} * target.max.health`, shown: `${tidy(share * 100)}% of health` };
  };
}

const taken = (usual: number) => (source: Source) =>
  reader(
    'a list of elements, such as “fire, ice ×3”',
    (cell) => readTaken(cell, source.column, usual),
    (list) => list.map(({ element, factor }) => `${element} × ${factor}`).join(', ')
  );

export function bonusText({ op, value }: Omit<Bonus, 'stat'>): string {
  if (op === 'multiply') return `× ${value}`;
  return `${value < 0 ? '' : '+'}${op === 'add' ? value : `${tidy(value * 100)}%`}`;
}

function statusTime({ column, cells, sheetSet }: Source): Read {
  const inTurns = !!gameRounds(sheetSet.world) || cells.some((cell) => /turn|round/i.test(cellText(cell)));
  const read = reader(
    'a time such as 6 s or 3 turns',
    (cell) => readStatusTime(cell, column, inTurns, sheetSet.world),
    (value) => ('turns' in value ? `${value.turns} ${value.turns === 1 ? 'turn' : 'turns'}` : `${value.seconds} s`)
  );
  return (cell) => (/^(permanent|forever|infinite|∞|-1)$/i.test(cellText(cell)) ? { value: null } : read(cell));
}

function elements({ sheetSet, column: { type, item, ref } }: Source): Read {
  const find = (item ?? type) === 'ref' && ref ? referredName(sheetSet, ref) : undefined;
  const read = (cell: Cell) => {
    const names = listIn(cell).map((word) => capitalise(find?.(word) ?? word));
    return names.every((name) => /\p{L}/u.test(name)) ? names : undefined;
  };
  return reader('the name of an element', read, (names) => names.join(', '));
}

/** Names of records, which are in the project or in another sheet. Those that are in neither are reported. */
const records =
  (classId: CoreClass, noun: string) =>
  ({ sheetSet: { world, sheets, plans }, index }: Source): Read => {
    const rows = plans.flatMap((plan, at) =>
      at === index || plan.skip
        ? []
        : dataRows(sheets[at], plan).flatMap(({ cells }) => [
            cells[nameColumn(plan) ?? -1],
            cells[plan.keyColumn ?? -1]
          ])
    );
    const lookups = [
      new Lookup(rows.map((cell) => [cell, true] as const)),
      ...(['name', 'id'] as const).map((by) => classLookup(world, classId, by))
    ];
    const isKnown = (name: Cell) => lookups.some((lookup) => lookup.find(name));
    return (cell) => {
      const names = isKnown(cell) ? [cellText(cell)] : listIn(cell).flatMap((name) => numbersIn(name) ?? name);
      const missing = names.filter((name) => !isKnown(name) && name !== '0');
      // In a list of keys, every number is near another.
      const meant = missing.flatMap((name) => (numbersIn(name) ? [] : (nearest(name, rows.map(cellText)) ?? [])));
      const question = meant.length ? ` Did you mean ${quotedList(meant, 'and')}?` : '';
      const why = missing.length ? `There is no ${noun} called ${quotedList(missing, 'or')}.${question}` : undefined;
      return { value: names.filter((name) => isKnown(name) || name !== '0'), why };
    };
  };

const quotedList = (names: string[], word: 'and' | 'or') =>
  joinWords(
    names.map((name) => `“${name}”`),
    word
  );

/** In a list of keys, "1,2" is two of them. */
const numbersIn = (text: string) => (/^[\d,/]+$/.test(text) ? text.split(/[,/]/) : undefined);

const READERS: Record<string, (source: Source) => Read> = {
  health,
  pool: (source) => figure(source, 'a number from 0 up', (value) => value >= 0),
  stat: figure,
  attack,
  elements,
  element: elements,
  weak: taken(2),
  resists: taken(0.5),
  immune: taken(0),
  resistance({ column, cells, detail }) {
    const inPercent = countsInPercent(cells, column);
    const read = (cell: Cell) => {
      const factor = readResistance(cell, column, inPercent);
      return factor === undefined ? undefined : [{ element: detail, factor }];
    };
    return reader('a share such as 25%', read, ([{ factor }]) => `× ${factor}`);
  },
  spells: records('core:Spell', 'spell'),
  equipment: records('core:Item', 'item'),
  slot: () => (cell) => ({ value: cellText(cell).toLowerCase() }),
  bonus({ column, cells, detail }) {
    const inPercent = countsInPercent(cells, column);
    return reader('a change such as +5, -20% or ×2', (cell) => readBonus(cell, detail, column, inPercent), bonusText);
  },
  bonuses: ({ column }) =>
    reader(
      'a list such as “Atk +2, Speed -10%”',
      (cell) => readBonuses(cell, column),
      (list) => list.map((bonus) => `${bonus.stat} ${bonusText(bonus)}`).join(', ')
    ),
  lasts: statusTime,
  period: statusTime,
  tickDamage: amountPerTick,
  tickHealing: amountPerTick,
  stun: () =>
    reader(
      'yes or no',
      (cell) => readYesNo(cell, STUNS),
      (stuns) => (stuns ? 'yes' : 'no')
    ),
  maxStacks: (source) => figure(source, 'a whole number', (value) => Number.isInteger(value) && value >= 0)
};

/** Reads a row of units, items or statuses. The name, the side and the price are ordinary fields, and give no reading. */
export function statSheetReader(sheetSet: SheetSet, index: number, mapping: Mapping): (cells: Cell[]) => Reading[] {
  const plan = sheetSet.plans[index];
  const rows = dataRows(sheetSet.sheets[index], plan);
  const readers = rolesOf(mapping)
    .sort(([, a], [, b]) => a - b)
    .flatMap(([role, at]) => {
      const [family, detail = ''] = splitRole(role);
      const cells = rows.map((row) => row.cells[at]);
      const read = own(READERS, family)?.({ sheetSet, index, column: plan.columns[at], cells, detail });
      return read ? [{ role, column: at, read }] : [];
    });
  return (cells) =>
    readers.flatMap(({ role, column, read }): Reading[] => {
      const text = cellText(cells[column]);
      if (!text) return [];
      if (/^(none|[-–—])$/i.test(text)) return [{ role, column, value: null }];
      return [{ role, column, ...(!isPlaceholder(text) && read(cells[column])) }];
    });
}

/** The values that the roles of one family have in a row, with lists joined. */
export const valuesIn = <T extends Json>(readings: Reading[], ...families: string[]): T[] =>
  readings.flatMap(({ role, value }) => (families.includes(splitRole(role)[0]) ? (value ?? []) : [])) as T[];
