import { asNumeric, asObject } from '../../../../model/data/json';
import { Cursor } from '../../../../model/editing/cursor';
import type { Draft } from '../../../../model/editing/draft';
import type { SheetMerge } from '../../memory/merge';
import { dataRows } from '../../table/cells';
import { rolesOf, splitRole, type Mapping, type Role } from '../../table/mapping';
import type { SheetResult } from '../../table/plan';
import { Elements } from '../elements';
import type { Reading, SheetSet } from '../read-row';
import { roleResult } from '../records';
import { fillDeck, playInTurns } from './deck';
import { effectEdits, type Edit } from './edits';
import { sheetEffects } from './effects';
import { SPELL } from './feeds';
import { fieldEdits, type SpellRow } from './fields';
import { isCards } from './guess';
import { SpellNeeds } from './needs';
import { fightNotes } from './notes';
import { spellReader, valueIn } from './read-rows';

/** Each row's costs by pool, with a place for every pool that the sheet uses or used to. */
function costsOf(rows: Reading[][], mapping: Mapping, needs: SpellNeeds, merge: SheetMerge): SpellRow['costs'][] {
  const poolOf = (role: Role) => splitRole(role)[1] ?? mapping.pool;
  const isCost = (role: Role) => splitRole(role)[0] === 'cost';
  const paid = rows.map((readings) =>
    readings
      .filter(({ role }) => isCost(role))
      .flatMap(({ role, value }) =>
        Object.entries(asObject(value)).map(([word, cost]) => ({ name: word || poolOf(role), cost }))
      )
  );
  const all = paid.flat();
  const hasMain = 'cost' in mapping.columns && (!all.length || all.some(({ name }) => name === mapping.pool));
  const names = new Set([...(hasMain ? [mapping.pool] : []), ...all.map(({ name }) => name)]);
  const ids = new Map(
    [...names].map((name) => {
      const costs = all.flatMap((each) => (each.name === name ? each.cost : []));
      return [name, needs.pool(name, costs, name === mapping.pool)];
    })
  );
  merge.pool = ids.get(mapping.pool) ?? merge.memory?.pool;
  const places = [...merge.earlier.values()].flatMap(({ values }) => [...values.keys()]);
  const hasCosts = rolesOf(mapping).some(([role]) => isCost(role));
  const earlier = places.flatMap((place) => (hasCosts && /^costs\/(.*)/.exec(place)?.[1]) || []);
  const pools = [...new Set([...ids.values(), ...earlier])].filter(
    (id) => [...ids.values()].includes(id) || merge.world.instance(id)
  );
  return paid.map((costs) => {
    const total = (pool: string) => {
      const parts = costs
        .filter(({ name, cost }) => cost && ids.get(name) === pool)
        .map(({ cost }) => needs.withStats(cost));
      return parts.length > 1 ? parts.join(' + ') : parts.at(0);
    };
    return new Map(pools.map((pool) => [pool, total(pool)]));
  });
}

/** Makes each spell's edits in turn. A cursor does not see later edits, so each pass makes new ones for all spells. */
function runEdits(draft: Draft, spells: { id: string; edits: Edit[] }[]): void {
  for (let pass = 0; spells.some(({ edits }) => pass < edits.length); pass++) {
    const world = draft.current;
    for (const { id, edits } of spells) {
      const spell = pass < edits.length ? Cursor.at(world, { section: 'instances', id }) : undefined;
      if (spell) edits[pass](draft, spell);
    }
  }
}

/** Writes the roles to the spells that importing the sheet as records has made or found. */
export function applyRoles(
  draft: Draft,
  pack: string,
  sheetSet: SheetSet,
  index: number,
  mapping: Mapping,
  records: SheetResult,
  merge: SheetMerge
): SheetResult {
  const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
  const notes = [...records.notes];
  if (plan.target.kind === 'new') draft.update('classes', records.classId, (cls) => ({ ...cls, extends: SPELL }));
  const cards = isCards(sheet.name, mapping);
  if (cards && !merge.memory) playInTurns(draft, pack, notes);
  const elements = new Elements(draft, pack, merge, notes);
  const needs = new SpellNeeds(draft, pack, merge, notes, {
    isCards: cards,
    hasStacks: 'statusStacks' in mapping.columns
  });

  const read = spellReader({ ...sheetSet, world: draft.current }, index, mapping);
  const allReadings = dataRows(sheet, plan).map(({ cells }) => read(cells));
  const costs = costsOf(allReadings, mapping, needs, merge);
  const before = draft.current;
  const rows = allReadings.map((asRead, at): SpellRow => {
    const id = records.ids[at];
    const readings = asRead.map((each) => ({ ...each, value: each.value && needs.withStats(each.value) }));
    const effects = sheetEffects(before, mapping, readings, needs);
    return { id, spell: Cursor.at(before, { section: 'instances', id }), readings, costs: costs[at], effects };
  });

  const edited = rows.map((row) => {
    const toEffects = effectEdits(merge, row.id, row.spell, row.effects);
    for (const [{ fields }] of toEffects) if (fields.status) fields.status = needs.restored(String(fields.status));
    const toFields = fieldEdits(merge, row, mapping, elements, toEffects.length > 0);
    const first: Edit = (_, spell) => toFields.forEach((edit) => edit(draft, spell));
    return { id: row.id, edits: [...(toFields.length ? [first] : []), ...toEffects.map(([, edit]) => edit)] };
  });
  runEdits(draft, edited);

  const present = rows.filter(({ id }) => !merge.isLeftOut(id));
  const deck = present.map(({ id, readings, costs }) => ({
    id,
    copies: asNumeric(valueIn(readings, 'copies')),
    cost: [...costs.values()].reduce((sum: number, cost) => sum + (asNumeric(cost) ?? 0), 0)
  }));
  const recounted = new Set('copies' in mapping.columns ? fillDeck(draft, pack, sheet.name, deck, merge, notes) : []);

  notes.push(...fightNotes(draft.current, sheetSet, index, mapping, rows));
  return roleResult(draft, pack, plan, rows, { ...records, notes }, merge, recounted);
}
