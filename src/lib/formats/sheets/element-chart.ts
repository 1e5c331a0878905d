import type { Draft } from '../../model/draft';
import { Cursor } from '../../model/editing/cursor';
import { addRecord } from '../../model/editing/records';
import { resetValue, setValue } from '../../model/editing/values';
import { bareId, packOf } from '../../model/ids';
import { own } from '../../model/json';
import { dependsOn } from '../../model/project';
import type { ImportNote } from '../imported';
import { DAMAGE_TYPES } from '../srd/vocabulary';
import { dataRows } from './cells';
import type { SheetResult } from './plan';
import { CHART_ROLES, type Mapping } from './spell-mapping-plan';
import { rowReader, type Book } from './spell-mapping-rows';

/** The heading of the notes that name each element that an import makes. */
export const CREATED = 'New elements';

/** The records of a class that `pack` can use, by their names and ids in lower case. */
export function byName(draft: Draft, pack: string, classId: string): Map<string, string> {
  const { current } = draft;
  const usable = current
    .instancesOf(classId)
    .filter(({ id }) => packOf(id) === pack || !dependsOn(current.project, packOf(id), pack));
  return new Map([
    ...usable.map(({ id }) => [bareId(id).toLowerCase(), id] as const),
    ...usable.map(({ id, name }) => [name.toLowerCase(), id] as const)
  ]);
}

/** Finds the element with each name, and creates those that are missing. */
export function ensureElements(
  draft: Draft,
  pack: string,
  names: string[],
  notes: ImportNote[]
): (name: string) => string {
  const known = byName(draft, pack, 'core:Element');
  const ensure = (name: string) => {
    const key = name.toLowerCase();
    let id = known.get(key);
    if (id) return id;
    id = addRecord(draft, 'instances', name, () => ({ $class: 'core:Element', ...own(DAMAGE_TYPES, key) }), pack);
    known.set(key, id);
    notes.push({ heading: CREATED, message: name });
    return id;
  };
  names.forEach(ensure);
  return ensure;
}

/** Sets one factor of the element chart for each row. The result counts pairs, and has no ids. */
export function importChart(draft: Draft, pack: string, book: Book, index: number, mapping: Mapping): SheetResult {
  const [sheet, plan] = [book.sheets[index], book.plans[index]];
  const notes = [...sheet.notes];
  const read = rowReader(book, index, mapping);
  const pairs = new Map<string, { attacker: string; defender: string; factor: number }>();
  for (const row of dataRows(sheet, plan)) {
    const readings = read(row.cells);
    const subject = `Row ${row.index + 1}`;
    const [attacker, defender, factor] = Object.keys(CHART_ROLES).map(
      (role) => readings.find((each) => each.role === role)?.value
    );
    if (typeof attacker !== 'string' || typeof defender !== 'string' || typeof factor !== 'number') {
      const message = readings.find(({ why }) => why)?.why ?? 'It needs an attacker, a defender and a factor.';
      notes.push({ heading: 'Rows left out of the chart', subject, message });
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
    if (!Object.values(mapping.columns).includes(column))
      notes.push({ heading: 'Columns that a chart has no place for', message: header });
  }

  const names = [...pairs.values()].flatMap(({ attacker, defender }) => [attacker, defender]);
  const element = ensureElements(draft, pack, names, notes);
  const world = draft.current;
  const result = { classId: 'core:Element', ids: [], added: 0, updated: 0, unchanged: 0, notes };
  for (const { attacker, defender, factor } of pairs.values()) {
    const slot = Cursor.at(world, { section: 'instances', id: element(attacker) })
      ?.slot('against')
      ?.entry(element(defender));
    if (!slot || (slot.value ?? 1) === factor) {
      result.unchanged++;
      continue;
    }
    result[slot.value === undefined ? 'added' : 'updated']++;
    if (factor === (slot.inherited ?? 1)) resetValue(draft, slot);
    else setValue(draft, slot, factor);
  }
  return result;
}
