import { capitalise, idFromName } from '../../../model/data/ids';
import { asNumeric, asObject, sameJson } from '../../../model/data/json';
import { Cursor } from '../../../model/editing/cursor';
import { Draft } from '../../../model/editing/draft';
import type { SheetMerge } from '../memory/merge';
import { dataRows } from '../table/cells';
import { roleAt, rolesOf, splitRole, wordsOf, type Mapping, type Role } from '../table/mapping';
import type { ColumnPlan, Sheet, SheetPlan, SheetResult } from '../table/plan';
import { Elements } from './elements';
import type { Reading, SheetSet } from './read-row';
import { fillDeck, playInTurns } from './spell-deck';
import { effectEdits, type Edit } from './spell-edits';
import { sheetEffects } from './spell-effects';
import { SPELL } from './spell-feeds';
import { fieldEdits, type SpellRow } from './spell-fields';
import { isCards } from './spell-guess';
import { SpellNeeds } from './spell-needs';
import { fightNotes } from './spell-notes';
import { spellReader, valueIn } from './spell-row';

// Spells are imported in two steps: as records of a subclass of Spell, and then role by role.

const asideTitle = ({ header }: ColumnPlan) => `${capitalise(header)} in the sheet`;

/** The sheet and plan for the first step. A column with a role holds only the cells that the role could not use. */
export function spellRecords(sheetSet: SheetSet, index: number, mapping: Mapping): [Sheet, SheetPlan] {
  const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
  const { classes } = sheetSet.world.schema;
  const cls = plan.target.kind === 'existing' ? classes.get(plan.target.classId) : undefined;
  const read = spellReader(sheetSet, index, mapping);
  const rows = [...sheet.rows];
  const leftOver = new Set<number>();
  for (const row of dataRows(sheet, plan)) {
    const readings = read(row.cells);
    const used = readings.filter(({ value, why, column }) => value !== undefined && !why && column !== plan.keyColumn);
    for (const reading of readings) if (!used.includes(reading)) leftOver.add(reading.column);
    rows[row.index] = row.cells.map((cell, column) => (used.some((each) => each.column === column) ? '' : cell));
  }

  const columns = plan.columns.map((column, at): ColumnPlan => {
    const role = roleAt(mapping, at);
    if (role === 'name') return { ...column, skip: false, type: 'name' };
    const header = asideTitle(column);
    const aside = { header, field: idFromName(header, () => false) };
    if (role && role !== 'kind') {
      return {
        ...column,
        ...aside,
        type: 'text',
        doubt: undefined,
        skip: !leftOver.has(at) && !cls?.fields.has(aside.field)
      };
    }
    if (column.type === 'name') return { ...column, ...aside, type: 'text' };
    // A column called "speed" or "effects" must not overwrite the built-in spell field of that name.
    const clashes = classes.get(SPELL)?.ownFields.some(({ id }) => wordsOf(id) === wordsOf(column.field));
    return clashes && !cls?.replaces(column.field) ? { ...column, ...aside } : column;
  });
  return [
    { ...sheet, rows, asRead: { headers: plan.columns.map(({ header }) => header), rows: sheet.rows } },
    { ...plan, columns }
  ];
}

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

/** The second step, on the spells that the first has made or found. */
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

  const after = draft.current;
  notes.push(...fightNotes(after, sheetSet, index, mapping, rows));
  for (const { id, readings } of rows) {
    for (const { why, column } of readings) {
      const heading = `Kept as text in “${asideTitle(plan.columns[column])}”`;
      if (why) notes.push({ heading, subject: after.nameOf(id), message: why });
    }
  }

  const untouched = new Draft(draft.world);
  const written = (each: Draft, id: string) => [
    each.get('instances', id) ?? null,
    each.read(pack, 'patches', id) ?? null
  ];
  const unchanged = present.filter(
    ({ id }) => !recounted.has(id) && sameJson(written(draft, id), written(untouched, id))
  ).length;
  return { ...records, notes, unchanged, updated: present.length - records.added - unchanged };
}
