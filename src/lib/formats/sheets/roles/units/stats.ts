import { cellNumber } from '../../../../model/data/numbers';
import { Draft } from '../../../../model/editing/draft';
import { addRecord } from '../../../../model/editing/records';
import { dataRows } from '../../table/cells';
import { rolesOf, splitRole, type Mapping, type Role } from '../../table/mapping';
import type { SheetSet } from '../read-row';
import { findStat, statKey } from '../stat-names';
import { statName } from './guess';
import { readBonuses } from './read-cells';

/** The name of the stat that a column of units sets, if it sets one. */
export function statOf(role: Role, header: string): string | undefined {
  const [family, detail] = splitRole(role);
  if (role === 'health') return 'Health';
  return role === 'attack' ? statName(header) : family === 'stat' || family === 'pool' ? detail : undefined;
}

function statsIn({ sheets, plans }: SheetSet, index: number, mapping: Mapping): { name: string; pool?: boolean }[] {
  const rows = dataRows(sheets[index], plans[index]);
  return rolesOf(mapping).flatMap(([role, at]) => {
    const [[family, detail = ''], column] = [splitRole(role), plans[index].columns[at]];
    if (role === 'bonuses')
      return rows.flatMap(({ cells }) => readBonuses(cells[at], column) ?? []).map(({ stat }) => ({ name: stat }));
    // An attack in dice is rolled for each hit, so it is no stat.
    if (role === 'attack' && rows.every(({ cells }) => cellNumber(cells[at], column.decimal) === undefined)) return [];
    const name = family === 'bonus' ? detail : statOf(role, column.header);
    return name ? { name, pool: family === 'pool' } : [];
  });
}

/**
 * Creates the stats that the sheets name and the project lacks, before any row is read, so that formulas can use them.
 * Gives the sheets with a world that has them.
 */
export function withStats(sheetSet: SheetSet, mappings: Mapping[], draft = new Draft(sheetSet.world)): SheetSet {
  const made = new Set<string>();
  // Units come first, since only their sheets say which stats are pools.
  for (const kind of ['units', 'items', 'statuses']) {
    for (const [index, mapping] of mappings.entries()) {
      if (mapping.as !== kind || sheetSet.plans[index].skip) continue;
      for (const { name, pool } of statsIn(sheetSet, index, mapping)) {
        const key = statKey(name);
        if (made.has(key) || findStat(sheetSet.world, name)) continue;
        made.add(key);
        const rest = { ...((pool || key === 'mana') && { pool: true }), ...(key === 'level' && { base: 1 }) };
        addRecord(draft, 'instances', name, () => ({ $class: 'core:Stat', ...rest }));
      }
    }
  }
  return made.size ? { ...sheetSet, world: draft.current } : sheetSet;
}
