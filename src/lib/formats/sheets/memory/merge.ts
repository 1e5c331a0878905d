import { qualify } from '../../../model/data/ids';
import { sameJson, type Json } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import type { Field } from '../../../model/schema/field';
import { writtenWords } from '../../../model/sharing/diff';
import type { Memory, RememberedRow, RowValues } from './memory';

export type Side = 'studio' | 'sheet';

/** Something that the sheet and the studio disagree on, in the designer's words. */
export interface Difference {
  /** Its key in `Choices`. */
  id: string;
  /**
   * Which side changed it since the last import. `unknown` is a value that the project has no memory of. `key` asks
   * whether a new row is a record under another name: choosing the studio's side says that it is.
   */
  changed: Side | 'both' | 'unknown' | 'key';
  record: string;
  label: string;
  was?: string;
  studio: string;
  sheet: string;
}

export type Choices = ReadonlyMap<string, Side>;

/** The side that is used, or undefined while the designer has yet to choose. */
export const sideOf = ({ id, changed }: Difference, choices: Choices): Side | undefined =>
  choices.get(id) ?? (changed === 'studio' || changed === 'sheet' ? changed : undefined);

/** One value that the sheet gives for a record. */
export interface SheetValue {
  id: string;
  place: string;
  label: string;
  value: Json | undefined;
  /**
   * The studio's value, in each form that a cell could give it. Undefined is one if a blank cell would change nothing.
   */
  held: (Json | undefined)[];
  /** This import has just created the field, so there is no value of the studio's to lose. */
  isNew?: boolean;
  words?: (value: Json) => string;
}

/** Makes a function that shows a field's values to the designer, with names in place of ids. */
export function fieldWords(world: World, field: Field | undefined, pack: string): (value: Json) => string {
  const named = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(named);
    if (typeof value !== 'string') return value;
    if (field?.type === 'ref') return world.instance(qualify(value, pack))?.name ?? value;
    return field?.type === 'enum' ? (world.schema.enumValue(field.of, value)?.name ?? value) : value;
  };
  return (value) => writtenWords(named(value));
}

/**
 * Decides, value by value, whether the sheet or the studio wins, and collects the sheet's values for the next import.
 */
export class SheetMerge {
  readonly differences: Difference[] = [];
  readonly words: Map<string, string>;
  pool?: string;
  /** The rows of the last import, by record. */
  readonly earlier: ReadonlyMap<string, RememberedRow>;
  private readonly rows = new Map<string, RememberedRow>();
  private readonly leftOut = new Set<string>();

  /** `world` is the project before the import. Without `choices` the sheet always wins, as on the command line. */
  constructor(
    readonly world: World,
    readonly memory?: Memory,
    private readonly choices?: Choices,
    private readonly prefix = ''
  ) {
    this.earlier = new Map(memory?.rows.map((row) => [row.id, row]));
    this.words = new Map(memory?.words);
  }

  get asks(): boolean {
    return !!this.choices;
  }

  /** Whether to write the sheet's value. */
  takes({ id, place, label, value, held, isNew, words = writtenWords }: SheetValue): boolean {
    const earlier = this.earlier.get(id)?.values;
    this.valuesOf(id).set(place, value);
    if (this.leftOut.has(id)) return false;
    const entity = this.world.instance(id);
    const isKnown = !!earlier?.has(place);
    if (!entity && !(isKnown && this.memory?.as === 'chart')) return true;
    const holds = (json: Json | undefined) => held.some((each) => sameJson(each, json));
    if (holds(value)) return false;
    if (isNew && !isKnown) return true;
    const was = earlier?.get(place);
    const changed = !isKnown ? 'unknown' : sameJson(was, value) ? 'studio' : holds(was) ? 'sheet' : 'both';
    return this.ask({ id, place, label, value, held, words }, changed, was);
  }

  /** Notes the sheet's value for the next import. */
  note(id: string, place: string, value: Json | undefined): void {
    this.valuesOf(id).set(place, value);
  }

  /** As `takes`, for a value inside a field that the caller has noted with `note`, and knows to differ. */
  takesPart(part: SheetValue, was: Json | undefined): boolean {
    const changed = sameJson(was, part.value) ? 'studio' : sameJson(was, part.held[0]) ? 'sheet' : 'both';
    return this.ask(part, changed, was);
  }

  /** Decides on a row whose record was deleted in the studio. */
  restore(id: string, record: string, hasChanged: boolean, studio = 'deleted'): void {
    const texts = { studio, sheet: hasChanged ? 'changed: add it again' : 'add it again' };
    const side = this.decide([id], {
      changed: hasChanged ? 'both' : 'studio',
      record,
      label: 'Whole record',
      ...texts
    });
    if (side !== 'sheet') this.leftOut.add(id);
  }

  /** Whether a row with a new key is this record. Until that is answered it is taken to be, so that its values show. */
  isRenamed(id: string, row: string): boolean {
    const record = this.world.nameOf(id);
    const texts = { label: row, studio: 'Same record', sheet: 'New record' };
    return this.decide([id, 'key', row], { changed: 'key', record, ...texts }) !== 'sheet';
  }

  isLeftOut(id: string): boolean {
    return this.leftOut.has(id);
  }

  addRow(id: string, key: string, hashes: string): void {
    this.rows.set(id, { id, key, hashes, values: this.valuesOf(id) });
  }

  /** This import's rows, then the earlier ones that have left the sheet but not the project. */
  rememberedRows(reorder: (hashes: string) => string): RememberedRow[] {
    const gone = [...this.earlier.values()].filter(({ id }) => !this.rows.has(id) && this.world.instance(id));
    return [...this.rows.values(), ...gone.map((row) => ({ ...row, hashes: reorder(row.hashes) }))];
  }

  /** A row's values start from those of the last import, so that a column that is skipped once is not forgotten. */
  private valuesOf(id: string): RowValues {
    const row = this.rows.get(id) ?? { id, key: '', hashes: '', values: new Map(this.earlier.get(id)?.values) };
    this.rows.set(id, row);
    return row.values;
  }

  private ask(
    { id, place, label, value, held, words = writtenWords }: SheetValue,
    changed: Difference['changed'],
    was: Json | undefined
  ): boolean {
    const text = (json: Json | undefined) => (json === undefined ? 'blank' : words(json));
    const texts = { was: changed === 'both' ? text(was) : undefined, studio: text(held[0]), sheet: text(value) };
    return this.decide([id, place], { changed, record: this.world.nameOf(id), label, ...texts }) === 'sheet';
  }

  private decide(path: string[], found: Omit<Difference, 'id'>): Side | undefined {
    if (!this.choices) return 'sheet';
    const difference = { id: JSON.stringify([this.prefix, ...path]), ...found };
    this.differences.push(difference);
    return sideOf(difference, this.choices);
  }
}
