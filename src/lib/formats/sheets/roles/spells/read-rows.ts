import { asObject, own, type Json } from '../../../../model/data/json';
import { columnCells } from '../../guess/guess-column';
import { cellText, dataRows } from '../../table/cells';
import { splitRole, wordsOf, type Mapping, type Meaning, type Role } from '../../table/mapping';
import type { Cell } from '../../table/plan';
import { readArea, type CellReader } from '../read-cell';
import { elementReader, referredName, rowReader, type Reading, type RoleReader, type SheetSet } from '../read-row';
import { feedOf, feedReader } from './feeds';
import {
  between,
  chanceReader,
  orNone,
  readDistance,
  readDuration,
  readFigure,
  readMultiplier,
  readSeconds
} from './figures';
import { aimReader, readCosts, readTickBox, statusNames } from './words';

const AMOUNT: RoleReader = [
  orNone(readFigure),
  'a figure from 0 up, dice such as 2d6 + 1, a span such as 8-12, or ranks such as 10/20/30'
];
const COUNT: RoleReader = [orNone(readFigure), 'a figure from 0 up'];
const TIME: RoleReader = [readSeconds, 'a time such as 1.5 or 500 ms'];

const readCopies: CellReader = (cell, column, world) => {
  const copies = readFigure(cell, column, world);
  return Number.isInteger(copies) && Number(copies) <= 1000 ? copies : undefined;
};

const READERS: Partial<Record<string, RoleReader>> = {
  damage: AMOUNT,
  maxDamage: AMOUNT,
  damageGrowth: COUNT,
  healing: AMOUNT,
  maxHealing: AMOUNT,
  healingGrowth: COUNT,
  block: AMOUNT,
  hits: COUNT,
  draw: COUNT,
  statusStacks: COUNT,
  statusDuration: [orNone(readDuration), 'a time such as 4 s or 2 turns'],
  critMultiplier: [orNone(readMultiplier), 'a multiplier such as 1.5, 150% or +50%'],
  cost: [orNone(readCosts), 'a cost such as 10 or 10 MP'],
  cooldown: TIME,
  castTime: TIME,
  range: [orNone(readDistance), 'a distance such as 12 or 30 ft'],
  area: [orNone(readArea), 'a size such as 4 or 15 ft cone'],
  copies: [orNone(readCopies), 'a whole number up to 1,000'],
  exhaust: [orNone(readTickBox), 'yes or no']
};

export const CHANCES: Role[] = ['hitChance', 'critChance', 'statusChance'];

/** The roles that make up one amount. */
export const AMOUNTS = {
  damage: { most: 'maxDamage', growth: 'damageGrowth' },
  healing: { most: 'maxHealing', growth: 'healingGrowth' },
  block: { most: 'maxBlock', growth: 'blockGrowth' }
} as const;

export function meaningOf({ meanings }: Pick<Mapping, 'meanings'>, word: string): Meaning {
  const guesses: [Meaning, RegExp][] = [
    ['healing', /\b(heal(?!th)|restor|recover|cure)/],
    ['damage', /\b(attack|damage|dmg|harm|offen[cs]|nuke)/],
    ['block', /\b(block|shield)/]
  ];
  return own(meanings, word.toLowerCase()) ?? guesses.find(([, test]) => test.test(wordsOf(word)))?.[0] ?? 'neither';
}

/** How a column is read in a role. The name and the kind are ordinary fields, and have no reader. */
export function roleReader(
  sheetSet: SheetSet,
  sheet: number,
  mapping: Pick<Mapping, 'columns'>,
  role: Role,
  at: number
): RoleReader | undefined {
  const plan = sheetSet.plans[sheet];
  const column = plan.columns[at];
  const cells = () => columnCells(dataRows(sheetSet.sheets[sheet], plan), at);
  const [family] = splitRole(role);
  if (family === 'feeds') {
    const feed = feedOf(sheetSet.world, role);
    return feed
      ? feedReader(sheetSet.world, feed, cells(), column)
      : [() => undefined, 'for a field that is still there'];
  }
  if (CHANCES.includes(role)) return [orNone(chanceReader(cells(), column)), 'a chance such as 25, 25% or 0.25'];
  if (role === 'target' || role === 'targets')
    return [
      orNone(aimReader(mapping.columns.targets === undefined || role === 'targets')),
      'a target such as enemy, self, 2 allies or all enemies'
    ];
  if (role === 'element') {
    const [read, wanted] = elementReader(sheetSet, column);
    // In a column of keys, 0 may be the key of an element.
    return [column.type === 'ref' ? read : orNone(read), wanted];
  }
  if (role !== 'status') return READERS[family];
  const find = column.type === 'ref' && column.ref ? referredName(sheetSet, column.ref) : undefined;
  const read: CellReader = (cell) => {
    const name = find?.(cell);
    return name ? [name] : statusNames(cell);
  };
  return [orNone(read), 'the name of a status'];
}

/** Says what a row's amount is, in a sheet with one column of amounts. Undefined if that cannot be told. */
function meaningReader({ plans }: SheetSet, sheet: number, mapping: Mapping) {
  const { kind, damage, healing, element } = mapping.columns;
  const isVague = damage !== undefined && !/damage|dmg/i.test(plans[sheet].columns[damage].header);
  return (cells: Cell[], side: Json | undefined): Meaning | undefined => {
    if (damage === undefined && healing === undefined) return 'damage';
    if (kind !== undefined) return meaningOf(mapping, cellText(cells[kind]));
    if (damage === undefined) return 'healing';
    if (element !== undefined && /^heal(s|ing)?$/i.test(cellText(cells[element]))) return 'healing';
    if (side !== 'ally' && side !== 'self') return 'damage';
    const said = cells.map((cell) => meaningOf({ meanings: {} }, cellText(cell)));
    if (said.includes('healing')) return 'healing';
    return !isVague ? 'damage' : cells.some((cell) => /\b(block|shield)/i.test(cellText(cell))) ? 'block' : undefined;
  };
}

export const valueIn = (readings: Reading[], role: string): Json | undefined =>
  readings.find((each) => each.role === role && each.value !== null && each.value !== undefined)?.value;

export const aimIn = (readings: Reading[]) => ({
  ...asObject(valueIn(readings, 'target')),
  ...asObject(valueIn(readings, 'targets'))
});

/** Takes the value from each cell that its row cannot use, such as a status chance with no status, so it stays text. */
function dropUnusable(readings: Reading[], sheetSet: SheetSet): void {
  const has = (...roles: string[]) => roles.some((role) => valueIn(readings, role) !== undefined);
  const drop = (roles: string[], why?: string) => {
    for (const reading of readings)
      if (roles.includes(reading.role) && reading.value) Object.assign(reading, { value: undefined, why });
  };
  for (const [role, { most, growth }] of Object.entries(AMOUNTS)) {
    const [least, top] = [valueIn(readings, role) ?? 0, valueIn(readings, most)];
    const isUnread = readings.some((each) => each.role === role && each.why);
    if (isUnread) drop([most, growth]);
    else if (top !== undefined && between(least, top) === undefined)
      drop([most], `${String(top)} cannot be the most, with ${String(least)} as the least.`);
  }
  const harms = has('damage', 'maxDamage', 'damageGrowth');
  const heals = has('healing', 'maxHealing', 'healingGrowth');
  if (!harms) drop(['critChance', 'critMultiplier'], heals ? 'Only damage can be critical.' : undefined);
  if (!has('status')) drop(['statusChance', 'statusDuration', 'statusStacks'], 'This row names no status.');
  const feeds = readings.flatMap(({ role }) => feedOf(sheetSet.world, role) ?? []);
  const given = { 'core:Damage': harms, 'core:Heal': heals, 'core:ApplyStatus': has('status') };
  for (const { cls, field } of feeds) {
    const roleOf = (id: string) => `feeds:${cls.id}.${id}`;
    const defaults = sheetSet.world.defaults(cls);
    const lacking = [...cls.fields.values()].find(
      ({ id, required }) => required && defaults.get(id) === undefined && !has(roleOf(id))
    );
    if (lacking && !own(given, cls.id))
      drop(
        [roleOf(field.id)],
        own(given, cls.id) === undefined ? `${cls.name} also needs its ${lacking.name}.` : undefined
      );
  }
  const acts =
    harms ||
    heals ||
    has('status', 'block', 'maxBlock', ...readings.map(({ role }) => role).filter((role) => role.startsWith('feeds:')));
  if (!acts) drop(['hitChance', 'hits']);
  const { count } = aimIn(readings);
  if (has('area') && typeof count === 'number' && count > 1) {
    const counted = readings.findLast(({ value }) => asObject(value).count === count);
    if (counted) counted.why = `It hits everyone in its area, and not only ${count}.`;
  }
}

/** Reads the cells of a row that have roles. */
export function spellReader(sheetSet: SheetSet, sheet: number, mapping: Mapping): (cells: Cell[]) => Reading[] {
  const read = rowReader(sheetSet, sheet, mapping, (role, at) => roleReader(sheetSet, sheet, mapping, role, at));
  const { damage, healing, kind } = mapping.columns;
  const shared = damage === undefined ? 'healing' : healing === undefined ? 'damage' : undefined;
  const meaningIn = meaningReader(sheetSet, sheet, mapping);

  return (cells) => {
    const readings = read(cells);
    if (shared && (damage ?? healing) !== undefined) {
      const meaning = meaningIn(cells, aimIn(readings).side);
      const parts = (amount: keyof typeof AMOUNTS) => [amount, ...Object.values(AMOUNTS[amount])];
      for (const [at, { role, column, value }] of readings.entries()) {
        const part = parts(shared).indexOf(role as never);
        const isKind =
          role === 'element' && (kind === undefined ? /^heal(s|ing)?$/i.test(String(value)) : meaning === 'neither');
        if (isKind || (part >= 0 && meaning === 'neither')) readings[at] = { role, column };
        else if (part < 0 || (value === null && !meaning)) continue;
        else if (meaning && meaning !== 'neither') readings[at].role = parts(meaning)[part] as Role;
        else
          readings[at] = {
            role,
            column,
            why: 'It is aimed at a friend, and the row does not say that it heals or blocks.'
          };
      }
    }
    dropUnusable(readings, sheetSet);
    return readings;
  };
}
