import { Cursor } from '../../../model/editing/cursor';
import type { Draft } from '../../../model/editing/draft';
import { resetValue, setValue } from '../../../model/editing/values';
import type { World } from '../../../model/resolve/world';
import { toJson } from '../../../model/scope/plain';
import type { ImportNote } from '../../files/imported';
import type { SheetMerge } from '../memory/merge';
import { GONE } from '../memory/recognise-rows';
import { dataRows } from '../table/cells';
import { CHART_ROLES, type Mapping } from '../table/mapping';
import { rowName } from '../table/outline';
import type { Cell, SheetResult } from '../table/plan';
import { gridColumn, gridPairs } from './chart-grid';
import { Elements } from './elements';
import { chartReader, type Reading, type SheetSet } from './read-row';

/** The pairs of elements that were in the sheet last time, and no longer have a row. */
function gonePairs(
  { earlier, world }: SheetMerge,
  elements: Elements,
  pairs: { attacker: string; defender: string }[]
): ImportNote[] {
  const given = new Set(pairs.map(({ attacker, defender }) => `${elements.idOf(attacker)} ${elements.idOf(defender)}`));
  return [...earlier.values()].flatMap(({ id, values }) =>
    [...values.keys()]
      .map((place) => place.slice(place.indexOf('/') + 1))
      .filter((other) => !given.has(`${id} ${other}`) && world.instance(id) && world.instance(other))
      .map((other) => ({ heading: GONE, message: `${world.nameOf(id)} against ${world.nameOf(other)}` }))
  );
}

function listedPair(sheetSet: SheetSet, index: number, mapping: Mapping): (cells: Cell[]) => Reading[][] {
  const read = chartReader(sheetSet, index, mapping);
  return (cells) => [read(cells)];
}

/** Sets one factor of the element chart for each row, or each cell of a grid. The result counts pairs, and has no ids. */
export function importChart(
  draft: Draft,
  pack: string,
  sheetSet: SheetSet,
  index: number,
  mapping: Mapping,
  merge: SheetMerge
): SheetResult {
  const [sheet, plan] = [sheetSet.sheets[index], sheetSet.plans[index]];
  const notes = [...sheet.notes];
  const isGrid = gridColumn(mapping) !== undefined;
  const read = isGrid ? gridPairs(sheetSet, index, mapping) : listedPair(sheetSet, index, mapping);
  const pairs = new Map<string, { attacker: string; defender: string; factor: number }>();
  const given = dataRows(sheet, plan).flatMap((row) => read(row.cells).map((readings) => ({ row, readings })));
  for (const { row, readings } of given) {
    const subject = rowName(sheet, row.index);
    const [attacker, defender, factor] = Object.keys(CHART_ROLES).map(
      (role) => readings.find((each) => each.role === role)?.value
    );
    if (typeof attacker !== 'string' || typeof defender !== 'string' || typeof factor !== 'number') {
      const message = readings.find(({ why }) => why)?.why ?? 'It needs an attacker, a defender and a factor.';
      notes.push({ heading: `${isGrid ? 'Cells' : 'Rows'} left out of the chart`, subject, message });
      continue;
    }
    const key = JSON.stringify([attacker, defender]).toLowerCase();
    const earlier = pairs.get(key)?.factor ?? factor;
    if (earlier !== factor) {
      const message = `${attacker} against ${defender} is ${factor}, in place of the earlier ${earlier}.`;
      notes.push({ heading: 'Pairs given twice', subject, message });
    }
    pairs.set(key, { attacker, defender, factor });
  }
  for (const [column, { header }] of plan.columns.entries()) {
    if (!isGrid && !Object.values(mapping.columns).includes(column))
      notes.push({ heading: 'Columns that a chart has no place for', message: header });
  }

  const elements = new Elements(draft, pack, merge, notes);
  const slotIn = (world: World, id: string, other: string) =>
    Cursor.at(world, { section: 'instances', id })?.slot('against')?.entry(other);
  const taken = [...pairs.values()].filter(({ attacker, defender, factor }) => {
    const [id, other] = [elements.idOf(attacker), elements.idOf(defender)];
    const value = slotIn(draft.world, id, other)?.value ?? 1;
    const held = [toJson(value, () => null)];
    const label = `Against ${draft.world.instance(other)?.name ?? defender}`;
    const isNew = !draft.world.instance(other);
    return merge.takes({ id, place: `against/${other}`, label, value: factor, held, isNew }) && value !== factor;
  });
  const factors = taken.map(
    (pair) => [elements.ensure(pair.attacker), elements.ensure(pair.defender), pair.factor] as const
  );
  const world = draft.current;
  const result = {
    classId: 'core:Element',
    ids: [],
    added: 0,
    updated: 0,
    unchanged: pairs.size - taken.length,
    notes
  };
  for (const [id, other, factor] of factors) {
    const slot = slotIn(world, id, other);
    if (!slot) continue;
    result[slot.value === undefined ? 'added' : 'updated']++;
    if (factor === (slot.inherited ?? 1)) resetValue(draft, slot);
    else setValue(draft, slot, factor);
  }
  notes.push(...gonePairs(merge, elements, [...pairs.values()]));
  return result;
}
