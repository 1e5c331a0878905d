import { capitalise, humanise } from '../../../../model/data/ids';
import { cellNumber } from '../../../../model/data/numbers';
import { columnCells } from '../../guess/guess-column';
import { cellText, dataRows, folded, isPlaceholder } from '../../table/cells';
import { wordsOf, type Mapping, type Role } from '../../table/mapping';
import type { Cell, ColumnPlan } from '../../table/plan';
import type { UnitFamily } from '../../table/unit-roles';
import { readAmount } from '../read-cell';
import { nameColumn, type SheetSet } from '../read-row';
import { findStat, isUsualStat, statKey } from '../stat-names';
import { diceIn, listIn, readBonus, readBonuses, readHealth, STUNS } from './read-cells';

/** The stat sheets, whose columns set or change stats, each with the class that it builds on. */
export const BASES = { units: 'core:Unit', items: 'core:Item', statuses: 'core:Status' } as const;

export type StatSheetKind = keyof typeof BASES;

export const isStatSheet = (as: string): as is StatSheetKind => Object.hasOwn(BASES, as);

export const HEROES = /\b(hero(es)?|party|players?|pcs?|all(y|ies)|adventurers?|characters?|friendly)\b/;
export const MONSTERS = /\b(monsters?|enem(y|ies)|foes?|mobs?|boss(es)?|bestiary|creatures?|villains?|hostile)\b/;

const NAMES: Record<StatSheetKind, RegExp> = {
  statuses: /\b(status(es)?|(de)?buffs?|conditions?|ailments?|states?)\b/,
  items: /\b(items?|equip\w*|gear|weapons?|armou?rs?|accessor\w+|loot)\b/,
  units: new RegExp(`${HEROES.source}|${MONSTERS.source}|\\b(units?|troops?|fighters?|roster|npcs?)\\b`)
};

/** The stat that a title names: "Max MP" is Mana, and "atk_bonus" is Atk. */
export function statName(header: string): string {
  const words = wordsOf(header).replace(/^(max(imum)?|base|bonus) | (max|base|bonus|mod(ifier)?|change)$/g, '');
  const key = statKey(words);
  if (['health', 'mana', 'level'].includes(key)) return capitalise(key);
  return words.length > 2 ? capitalise(words) : words.toUpperCase() || humanise(header);
}

/** The role that a column has as one of a family, named after its title. */
export function familyRole(family: UnitFamily, header: string): Role {
  if (family === 'resistance')
    return `resistance:${capitalise(wordsOf(header).replace(/^res\w* (to )?| res\w*$/, '') || header)}`;
  return `${family}:${['stat', 'pool', 'bonus'].includes(family) ? statName(header) : header}`;
}

interface Column extends ColumnPlan {
  at: number;
  title: string;
  cells: Cell[];
  isNumeric: boolean;
}

const isMostly = (cells: Cell[], fits: (cell: Cell) => unknown) => cells.filter(fits).length > cells.length / 2;

function columnsOf({ sheets, plans }: SheetSet, index: number): Column[] {
  const rows = dataRows(sheets[index], plans[index]);
  return plans[index].columns.flatMap((column, at) => {
    const cells = columnCells(rows, at).filter((cell) => !isPlaceholder(cell));
    const isNumeric = isMostly(cells, (cell) => cellNumber(cell, column.decimal) !== undefined);
    return column.skip ? [] : { ...column, at, title: wordsOf(column.header), cells, isNumeric };
  });
}

/** Each role of the sheet's own, or family, with the columns that it fits. The most certain come first. */
type Guess = [Role | UnitFamily, (column: Column) => unknown];

const FAMILIES = ['stat', 'pool', 'resistance', 'bonus', 'elements', 'spells', 'equipment'] as const;

const titled =
  (pattern: RegExp, isNumeric?: boolean) =>
  (column: Column): boolean =>
    pattern.test(column.title) && (isNumeric ?? column.isNumeric) === column.isNumeric;

/** What the other sheets of the import hold: the words of their formulas, their elements and the names of their rows. */
function otherSheets({ sheets, plans }: SheetSet, index: number) {
  const found = { formulas: new Set<string>(), names: new Set<string>(), stats: new Set<string>() };
  for (const [at, plan] of plans.entries()) {
    if (at === index || plan.skip) continue;
    const name = nameColumn(plan);
    const titles = plan.columns.map(({ header }) => statKey(header));
    if (titles.includes('health')) for (const title of titles) found.stats.add(title);
    for (const { cells } of dataRows(sheets[at], plan)) {
      if (name !== undefined) found.names.add(folded(cells[name]));
      for (const cell of cells)
        if (typeof cell === 'string' && cell.length < 60 && /[*×+]/.test(cell))
          for (const word of cell.match(/\p{L}[\p{L}_]*/gu) ?? []) found.formulas.add(statKey(word));
    }
  }
  return found;
}

const DAMAGE = /^(base |attack |melee |weapon )?(damage|dmg)( dice| roll)?$/;
const NOT_STATS = /^(id|no|key|index|price|cost|value|gold|weight|x?p|exp|tier|rarity|level)$/;

function guessesFor(sheetSet: SheetSet, index: number, as: StatSheetKind): Guess[] {
  const { world } = sheetSet;
  const others = otherSheets(sheetSet, index);
  const isStat = ({ header }: Column) => isUsualStat(statName(header)) || !!findStat(world, statName(header));
  const isAmount = (pattern: RegExp) => (column: Column) =>
    pattern.test(column.title) &&
    isMostly(column.cells, (cell) => readAmount(diceIn(cell) ?? cell, column, world) !== undefined);
  const namesRows = ({ cells }: Column) =>
    isMostly(cells, (cell) => listIn(cell).some((name) => others.names.has(folded(name))));
  const spells = titled(
    /^(spells?|skills?|abilit(y|ies)|moves|attacks|actions|grants?|granted \w+)( list| ids?| ?\d+)?$/
  );
  const bonuses: Guess[] = [
    [
      'bonus',
      (column) =>
        (isStat(column) || others.stats.has(statKey(statName(column.header)))) &&
        !NOT_STATS.test(statKey(column.header)) &&
        isMostly(column.cells, (cell) => readBonus(cell, '', column))
    ],
    [
      'bonuses',
      (column) =>
        /\b(bonus(es)?|stats?|mod(ifier)?s?|changes?|effects?)\b/.test(column.title) &&
        isMostly(column.cells, (cell) => readBonuses(cell, column)?.length)
    ]
  ];
  if (as === 'items')
    return [
      ['slot', titled(/^((equip\w* )?slot|worn( on)?)$/)],
      ['price', titled(/^(price|cost|value|gold|buy)\b/)],
      ['spells', spells],
      ...bonuses
    ];
  if (as === 'statuses')
    return [
      ['period', titled(/^(period|interval|tick (interval|time|rate|every)|ticks every|every)\b/)],
      ['lasts', titled(/^(duration|lasts?|turns|rounds|length)\b/)],
      ['tickDamage', titled(/^(dot|(tick )?(damage|dmg)( (per|each|a))?( (tick|turn|round))?)$/)],
      ['tickHealing', titled(/^(hot|(tick )?(heal(s|ing)?|regen)( (per|each|a))?( (tick|turn|round))?)$/)],
      ['element', titled(/^(element|damage type)$/)],
      ['stun', ({ title, cells }) => STUNS.test(title) || isMostly(cells, (cell) => STUNS.test(cellText(cell)))],
      ['maxStacks', titled(/^(max\w* )?stacks?( limit)?$/, true)],
      ...bonuses
    ];
  const hasSpells = columnsOf(sheetSet, index).some(spells);
  const hasDamage = columnsOf(sheetSet, index).some(({ title, cells }) => DAMAGE.test(title) && cells.length);
  const isSide = (cell: Cell) =>
    [HEROES, MONSTERS].some((side) => /^\p{L}+$/u.test(cellText(cell)) && side.test(folded(cell)));
  const isElement = (cell: Cell) =>
    listIn(cell).some((name) => /^(fire|water|ice|earth|wind|air|grass|electric|lightning|holy|dark)$/i.test(name));
  return [
    [
      'health',
      (column) =>
        statKey(column.header) === 'health' && isMostly(column.cells, (cell) => readHealth(cell, column) !== undefined)
    ],
    ['health', titled(/^(vitality|hits|wounds)$/, true)],
    ['pool', titled(/^(max\w* ?)?(mana|mp|sp|tp|energy|stamina|rage|focus)( max| points)?$/, true)],
    ['attack', isAmount(DAMAGE)],
    // Beside a column of damage, Attack is a stat or a bonus to hit.
    ['attack', (column) => !hasDamage && isAmount(/^(base )?(attack|atk|att)( power)?$/)(column)],
    ['attack', (column) => !hasSpells && !hasDamage && isAmount(/^(strength|str|power)$/)(column)],
    ['side', titled(/^(side|team|faction|allegiance)$/)],
    ['side', ({ cells }) => cells.length && cells.every(isSide)],
    ['weak', titled(/^(weak(ness(es)?)?|vulnerab\w+)( to| against)?$/, false)],
    ['resists', titled(/^(resist\w*|strong)( to| against)?$/, false)],
    ['immune', titled(/^immun\w+( to)?$/, false)],
    ['resistance', titled(/^(?!magic|mag |status)(\w+ res(ist\w*)?|res(ist\w*)? (to )?\w+)$/, true)],
    ['elements', titled(/^(elements?|affinity)( ?\d)?$/)],
    ['elements', (column) => titled(/^(types?|attribute)( ?\d)?$/)(column) && column.cells.some(isElement)],
    ['spells', (column) => spells(column) && (!column.isNumeric || column.title !== 'skill')],
    ['equipment', titled(/^(equip\w*|gear|wears)( ?\d)?$/, false)],
    [
      'equipment',
      (column) => titled(/^(weapon|armou?r|shield|accessory|items?)( ?\d)?$/, false)(column) && namesRows(column)
    ],
    ['stat', (column) => column.isNumeric && (isStat(column) || others.formulas.has(statKey(column.header)))]
  ];
}

/** The roles of a sheet of units, items or statuses. */
export function statSheetColumns(sheetSet: SheetSet, index: number, as: StatSheetKind): Mapping['columns'] {
  const plan = sheetSet.plans[index];
  const name = nameColumn(plan);
  const found: Mapping['columns'] = name === undefined ? {} : { name };
  const free = new Set(columnsOf(sheetSet, index).filter(({ at }) => at !== name));
  const stats = new Set<string>();
  for (const [wanted, fits] of guessesFor(sheetSet, index, as)) {
    for (const column of free) {
      const family = FAMILIES.find((each) => each === wanted);
      const role = family ? familyRole(family, column.header) : (wanted as Role);
      // "HP" and "Max HP" are one stat, which only one column can set.
      const stat = ['health', 'attack', 'stat', 'pool', 'bonus'].includes(wanted) && statKey(statName(column.header));
      if (role in found || (stat && stats.has(stat)) || !fits(column)) continue;
      found[role] = column.at;
      free.delete(column);
      if (stat) stats.add(stat);
    }
  }
  return found;
}

/** Whether a sheet is plainly units, items or statuses, by its name and its columns. */
export function guessStatSheet(sheetSet: SheetSet, index: number): StatSheetKind | undefined {
  const { target } = sheetSet.plans[index];
  const kinds = Object.keys(NAMES) as StatSheetKind[];
  if (target.kind === 'existing') {
    const cls = sheetSet.world.schema.classes.get(target.classId);
    return kinds.find((kind) => cls?.is(BASES[kind]));
  }
  const name = wordsOf(sheetSet.sheets[index].name);
  const titles = sheetSet.plans[index].columns.map(({ header }) => wordsOf(header));
  const isCast = titles.some((title) => /^(cool ?down|cast time|(mana|mp|hp) cost)\b/.test(title));
  const isNamed = kinds.some((kind) => NAMES[kind].test(name));
  if (/\b(spells?|abilit\w+|skills?|moves?)$/.test(name) || (isCast && !isNamed)) return undefined;
  const roles = (kind: StatSheetKind) =>
    Object.keys(statSheetColumns(sheetSet, index, kind)).filter((role) => role !== 'name');
  const [asUnits, asItems, asStatuses] = [roles('units'), roles('items'), roles('statuses')];
  const fights = asUnits.some((role) => /^(attack|spells:|weak)/.test(role));
  const isUnits = asUnits.includes('health') && asUnits.length > 1;
  const hasBonus = asItems.some((role) => /^(bonus|spells:)/.test(role));
  const hasUnits = sheetSet.plans.some(
    ({ columns }, at) => at !== index && columns.some(({ header }) => statKey(header) === 'health')
  );
  const isStatuses = NAMES.statuses.test(name) || /^effects$/.test(name) || asStatuses.includes('maxStacks');
  if (asStatuses.includes('lasts') && asStatuses.length > 1 && isStatuses) return 'statuses';
  // However little it says of them, another sheet's Status column must find these and not make namesakes.
  const isNamedElsewhere = sheetSet.plans.some(
    ({ columns }, at) => at !== index && columns.some(({ header }) => /^(status|ailment|debuff)/.test(wordsOf(header)))
  );
  if (isStatuses && isNamedElsewhere && asStatuses.length) return 'statuses';
  if (hasBonus && (asItems.includes('slot') || (hasUnits && NAMES.items.test(name)))) return 'items';
  return isUnits && !NAMES.items.test(name) && (fights || NAMES.units.test(name)) ? 'units' : undefined;
}
