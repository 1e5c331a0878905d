import type { BasicType } from '../../../model/data/field-types';
import type { JsonObject, Path } from '../../../model/data/json';

// A workbook for editing shows plain cells. A hidden sheet holds each record whole, and what each of its cells showed.
// Reading it starts from those records and applies only the cells that differ, so what has no cell cannot be lost.

/** The hidden sheet. Each row is a kind, a key and JSON: the `workbook`, a `sheet`, a `record`, or `names`. */
export const LAYOUT_SHEET = '_workbook';
export const LAYOUT_COLUMNS = ['$kind', '$of', '$json'];
export const LAYOUT_VERSION = 1;

/** Heads a hidden column of ids, followed by the sheet's name. It outlasts a renamed sheet, and a changed Id. */
export const ROW_OF = '$row of ';

export const ID_HEADER = 'Id';
export const MORE_HEADER = 'More in the studio';

/** Shown for a value that cannot be a plain cell. */
export const STAND_IN = '(see the studio)';

export type PlainCell = string | number | boolean;

/** One place in a list of parts, such as a spell's second Damage effect. */
export interface PartLayout {
  key: string;
  /** The record's field that holds it, however deep. */
  field: string;
  name: string;
  /** What a new one starts as. Absent if it cannot be made from cells, as an effect that holds others cannot. */
  blank?: JsonObject;
}

export interface ColumnLayout {
  header: string;
  type: BasicType;
  /** The class or enum that it names. */
  of?: string;
  list?: boolean;
  unit?: string;
  part?: PartLayout;
  /** From the part if there is one, or else from the record. */
  path: Path;
  /** The part is nothing without it: a Damage effect's amount. */
  isMain?: boolean;
  /** It is one entry of a map. */
  isEntry?: boolean;
}

export interface SheetLayout {
  /** The class, as the pack writes it, and the qualified ids of all that it is. */
  cls: string;
  kinds: string[];
  /** The lists of parts that the class fills by default. */
  defaults: string[];
  /** The keys that the table of records has a column for. */
  keys: string[];
  columns: ColumnLayout[];
}

export interface RecordLayout {
  sheet: string;
  record: JsonObject;
  /** Where each part is written in the record, by its key. */
  parts: Record<string, Path>;
  /** What each filled cell showed, by its column's position. */
  cells: Record<number, PlainCell>;
  /** Set where the record spells a map's key in another way than the column does. */
  paths?: Record<number, Path>;
}

/** An id as the pack writes it, and its name. */
export type Named = [id: string, name: string];
