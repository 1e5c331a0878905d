import type { CoreClass } from '../../../../model/core/types';
import { localId } from '../../../../model/data/ids';
import { asTexts, unlessEmpty, type Json } from '../../../../model/data/json';
import { Cursor, type Slot } from '../../../../model/editing/cursor';
import type { Draft } from '../../../../model/editing/draft';
import { resetValue, setValue } from '../../../../model/editing/values';
import type { ImportNote } from '../../../files/imported';
import { fieldWords, type SheetMerge, type SheetValue } from '../../memory/merge';
import { cellKey, dataRows } from '../../table/cells';
import { classLookup, Lookup } from '../../table/lookup';
import { rolesOf, splitRole, type Mapping } from '../../table/mapping';
import type { SheetResult } from '../../table/plan';
import { Elements } from '../elements';
import { heldIn, resolved } from '../held';
import { nameColumn, type Reading, type SheetSet } from '../read-row';
import { findStat, statWord } from '../stat-names';
import { statSheetReader, valuesIn } from './read-rows';

export interface Row {
  id: string;
  readings: Reading[];
}

/** The second step of importing units, items or statuses: offers each value to the merge, and writes those it takes. */
export class RowWriter {
  readonly notes: ImportNote[];
  readonly rows: Row[];
  readonly elements: Elements;

  constructor(
    readonly draft: Draft,
    readonly pack: string,
    readonly sheetSet: SheetSet,
    readonly index: number,
    readonly mapping: Mapping,
    /** What each sheet of the import has given so far. */
    private readonly results: SheetResult[],
    readonly merge: SheetMerge
  ) {
    const read = statSheetReader(sheetSet, index, mapping);
    this.notes = [...results[index].notes];
    this.elements = new Elements(draft, pack, merge, this.notes);
    this.rows = dataRows(sheetSet.sheets[index], sheetSet.plans[index])
      .map(({ cells }, at) => ({ id: results[index].ids[at], readings: read(cells) }))
      .filter(({ id }) => !merge.isLeftOut(id));
  }

  has(...families: string[]): boolean {
    return rolesOf(this.mapping).some(([role]) => families.includes(splitRole(role)[0]));
  }

  /** A cursor does not see later edits, so each pass makes new ones. A pass may edit a list of a record only once. */
  pass(edit: (record: Cursor, row: Row) => void): void {
    const world = this.draft.current;
    for (const row of this.rows) {
      const record = Cursor.at(world, { section: 'instances', id: row.id });
      if (record) edit(record, row);
    }
  }

  stat(name: string): string | undefined {
    const id = findStat(this.sheetSet.world, name);
    if (id) this.merge.words.set(statWord(name), id);
    return id;
  }

  /** The places under a map, such as `takes`, that the record's row filled last time. */
  earlierKeys(id: string, map: string): string[] {
    const places = [...(this.merge.earlier.get(id)?.values.keys() ?? [])];
    return places.filter((place) => place.startsWith(`${map}/`)).map((place) => place.slice(map.length + 1));
  }

  /** Sets a field or an entry of a map, unless the studio's value is to be kept. */
  put(slot: Slot | undefined, value: Json | undefined, more: Partial<SheetValue> = {}): void {
    if (!slot) return;
    const { draft, merge } = this;
    const { field, key } = slot;
    const isNew = key !== undefined && !merge.world.instance(key);
    const label = key === undefined ? field.name : slot.cursor.world.nameOf(key);
    const held = heldIn(slot);
    const offer = { id: slot.cursor.subject.id, place: slot.steps.join('/'), label, value, held, isNew };
    if (!merge.takes({ ...offer, ...more })) return;
    if (value === undefined) resetValue(draft, slot);
    else setValue(draft, slot, () => value);
  }

  /** As `put`, for references. `ensure` gives their ids again, having made any that the studio deleted. */
  putRefs(slot: Slot | undefined, ids: string[], ensure = () => ids): void {
    if (!slot) return;
    const { draft, pack } = this;
    const { field, cursor } = slot;
    const local = (some: string[]) => {
      const list = some.map((id) => localId(id, pack));
      return field.list ? unlessEmpty(list) : list.at(0);
    };
    const held = [local(asTexts([resolved(slot) ?? []].flat())), ...(slot.written === undefined ? [undefined] : [])];
    const words = fieldWords(cursor.world, field, pack);
    const offer = { id: cursor.subject.id, place: field.id, label: field.name, value: local(ids), held, words };
    if (!this.merge.takes(offer)) return;
    const made = ensure();
    if (made.length) setValue(draft, slot, field.list ? made : made[0]);
    else resetValue(draft, slot);
  }

  putElements(slot: Slot | undefined, names: string[]): void {
    const ids = (find: 'idOf' | 'ensure') => [...new Set(names.map((name) => this.elements[find](name)))];
    this.putRefs(slot, ids('idOf'), () => ids('ensure'));
  }

  /** Finds the records that a row lists: what the name meant at the last import, or else in a sheet or the project. */
  finder(family: string, classId: CoreClass): (row: Row) => string[] {
    const { sheets, plans } = this.sheetSet;
    const world = this.draft.current;
    const lookups = this.results.flatMap(({ classId: made, ids }, at) => {
      if (!world.schema.classes.get(made)?.is(classId)) return [];
      const rows = dataRows(sheets[at], plans[at]);
      return [nameColumn(plans[at]), plans[at].keyColumn].map(
        (column) => new Lookup(rows.map(({ cells }, row) => [cells[column ?? -1], ids[row]] as const))
      );
    });
    lookups.push(classLookup(world, classId, 'name'), classLookup(world, classId, 'id'));
    return ({ id, readings }) =>
      valuesIn<string>(readings, family).flatMap((name) => {
        const word = `@${family}/${cellKey(name)}`;
        const found = [this.merge.words.get(word), ...lookups.map((lookup) => lookup.find(name))].find((each) =>
          world.instanceOf(classId, each)
        );
        if (found) this.merge.words.set(word, found);
        else if (!readings.some(({ why }) => why?.includes(`“${name}”`))) {
          const message = `“${name}” is no ${world.schema.className(classId).toLowerCase()}. Check what its sheet is imported as.`;
          this.notes.push({ heading: 'Left out', subject: world.nameOf(id), message });
        }
        return found ?? [];
      });
  }
}
