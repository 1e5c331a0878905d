import { isExported } from '../exported/exported';
import { columnCells } from '../guess/guess-column';
import { dataRows } from '../table/cells';
import { wordsOf, type Mapping, type Role } from '../table/mapping';
import type { SheetPlan } from '../table/plan';
import { guessGrid } from './chart-grid';
import { readFactor } from './read-cell';
import type { SheetSet } from './read-row';
import { SPELL } from './spells/feeds';
import { poolFor, spellColumns } from './spells/guess';
import { guessStatSheet, isStatSheet, statSheetColumns } from './units/guess';

type Titles = [Role, RegExp][];

const CHART_TITLES: Titles = [
  ['factor', /\b(factor|multiplier|mult|effectiveness|efficacy|modifier|percent(age)?)\b/],
  ['defender', /\b(defend(er|ing)|defen[cs]e|def|target|against|vs)\b/],
  ['attacker', /\b(attack(er|ing)?|atk|damage (type|element)|source)\b/]
];

const cellsOf = ({ sheets, plans }: SheetSet, sheet: number, column: number) =>
  columnCells(dataRows(sheets[sheet], plans[sheet]), column);

function byTitle({ columns }: SheetPlan, titles: Titles): Mapping['columns'] {
  const found: Mapping['columns'] = {};
  for (const [role, title] of titles) {
    const taken = Object.values(found);
    const at = columns.findIndex(({ header }, index) => !taken.includes(index) && title.test(wordsOf(header)));
    if (at >= 0) found[role] ??= at;
  }
  return found;
}

function isPercent(sheetSet: SheetSet, sheet: number, column: number): boolean {
  const plan = sheetSet.plans[sheet].columns[column];
  return (
    /%|percent/i.test(plan.header) ||
    cellsOf(sheetSet, sheet, column).some((cell) => (readFactor(cell, plan, false) ?? 0) >= 25)
  );
}

/** Guesses the rest of a mapping from the columns that have roles. */
export function completeMapping(sheetSet: SheetSet, sheet: number, mapping: Mapping, changed?: Role): Mapping {
  const { cost, factor } = mapping.columns;
  const follows = (role: Role) => changed === undefined || changed === role;
  return {
    ...mapping,
    ...(cost !== undefined && follows('cost') && { pool: poolFor(sheetSet, sheet, mapping, cost) }),
    ...(factor !== undefined && follows('factor') && { percent: isPercent(sheetSet, sheet, factor) })
  };
}

/** The roles of a sheet's columns, once it is known what the sheet is. */
export function mappingAs(sheetSet: SheetSet, sheet: number, as: Mapping['as']): Mapping {
  const plan = sheetSet.plans[sheet];
  const blank = { as, columns: {}, pool: 'Mana', meanings: {}, percent: false };
  if (isStatSheet(as)) return { ...blank, columns: statSheetColumns(sheetSet, sheet, as) };
  const grid =
    as === 'chart' && Object.keys(byTitle(plan, CHART_TITLES)).length < 3 && guessGrid(sheetSet, sheet, true);
  if (grid) return { ...blank, ...grid };
  const titled = as === 'chart' ? byTitle(plan, CHART_TITLES) : as === 'spells' ? spellColumns(sheetSet, sheet) : {};
  const isBare = as === 'chart' && plan.columns.length === 3 && Object.keys(titled).length < 3;
  const columns = isBare ? { attacker: 0, defender: 1, factor: 2 } : titled;
  return completeMapping(sheetSet, sheet, { ...blank, columns });
}

export function guessMapping(sheetSet: SheetSet, sheet: number): Mapping {
  const plan = sheetSet.plans[sheet];
  if (plan.columns.length <= 4 && Object.keys(byTitle(plan, CHART_TITLES)).length === 3)
    return mappingAs(sheetSet, sheet, 'chart');
  const kind = isExported(plan)
    ? undefined
    : guessGrid(sheetSet, sheet, false)
      ? 'chart'
      : guessStatSheet(sheetSet, sheet);
  if (kind) return mappingAs(sheetSet, sheet, kind);
  const spells = mappingAs(sheetSet, sheet, 'spells');
  const has = (...roles: Role[]) => roles.some((role) => spells.columns[role] !== undefined);
  const isNamedSo = /\b(spell|abilit|skill|move|magic|card|deck)/.test(wordsOf(sheetSet.sheets[sheet].name));
  const costsMana = plan.columns.some(({ header }) => /\b(mana|mp)\b/.test(wordsOf(header)));
  const cls = plan.target.kind === 'existing' ? sheetSet.world.schema.classes.get(plan.target.classId) : undefined;
  const fits = cls ? cls.is(SPELL) : isNamedSo || has('castTime', 'cooldown', 'draw', 'exhaust') || costsMana;
  return fits && !isExported(plan) && has('damage', 'healing') ? spells : mappingAs(sheetSet, sheet, 'records');
}
