import type { Json } from '../../../model/data/json';
import type { ImportNote } from '../../files/imported';
import type { Box, Outline } from './outline';

// Plain data throughout: it can be cloned to a worker, and a plan is corrected by editing it.

/** Delimited text gives only strings. A workbook also gives numbers and booleans, and JSON anything. A blank is ''. */
export type Cell = Json;

/** A grid as its file holds it, title and blank rows included. */
export interface Sheet {
  /** The worksheet's name, or the file's without its extension. */
  name: string;
  /** A default name such as "Sheet1", if the file's has taken its place. Earlier imports went by this one. */
  tabName?: string;
  file: string;
  /** Any workbook is `xlsx`, and any format of records is `json`. */
  format: 'csv' | 'xlsx' | 'json';
  /** Its records come from Spellwright's own export, so no value in it is a typing mistake. */
  isFaultless?: boolean;
  /** All of one length. */
  rows: Cell[][];
  /** A workbook's merged cells, inclusive and counted from 0. The value is in the top left one. */
  merges?: Box[];
  /** What a workbook hides. Rows and columns are counted from 0. */
  hidden?: boolean;
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** Set in a table that was found in a sheet. Its rows keep their numbers in the file. */
  origin?: TableOrigin;
  /** As the file has them, if the sheet and its plan have been rewritten for a step of the import. */
  asRead?: { headers: string[]; rows: Cell[][] };
  /** In an exported workbook for editing, the plain cells that these rows of whole records were made from. */
  shown?: Cell[][];
  /** What the text was read as: a key of ENCODINGS. A workbook has none. */
  encoding?: string;
  delimiter?: string;
  /** The decimal mark, if the user has said which it is. */
  decimal?: '.' | ',';
  /** What reading the file had to assume. */
  notes: ImportNote[];
}

export interface TableOrigin {
  /** The whole sheet, as it was read. */
  grid: Sheet;
  outline: Outline;
  /** Whether the designer has changed any of the sheet's outlines. */
  isDrawn: boolean;
  /** The rows that are blank here because they are not records. */
  aside: Record<number, 'comment' | 'empty' | 'total' | 'section' | 'header'>;
}

/**
 * `formula` is dice or a number. `name`, `description` and `tags` are the instance's own, and ignore `field`.
 * `counts` gives a number for each of several choices or references, and `part` is an object with fields of its own.
 */
export type ColumnType =
  | 'text'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'enum'
  | 'formula'
  | 'json'
  | 'ref'
  | 'part'
  | 'list'
  | 'counts'
  | 'name'
  | 'description'
  | 'tags';

/** Where a reference leads: a sheet of this import, by its position, or a class, by its qualified id. */
export type RefTarget = ({ sheet: number } | { classId: string }) & {
  /** `id` is a sheet's key column, or an instance's id or key. `code` is a second key, such as Slug beside Id. */
  by: 'id' | 'name' | 'code';
};

export interface ColumnPlan {
  /** The header's text, or "Column 3". */
  header: string;
  skip: boolean;
  /** The field's id. A field that the target class already has keeps its own type. */
  field: string;
  type: ColumnType;
  /** What a `list` holds, or what `counts` counts. */
  item?: ColumnType;
  /** In a list, text is one item and is not split, since the file writes its lists in brackets. */
  whole?: boolean;
  /** For parts: how each key of the objects is read. Their `header` is the key. */
  parts?: ColumnPlan[];
  /** For parts: the key that a plain value among the objects goes under. */
  shortFor?: string;
  /** The unit that figures are converted to. */
  unit?: string;
  /** Whether 1:30 is hours and minutes, and not minutes and seconds. */
  hours?: boolean;
  /** Points out what the type could hold but the other cells do not: formulas among dice, objects among text. */
  strict?: boolean;
  /** Whether `false` and `[]` stand for no value, as they do in a JSON column of other things. */
  emptyIsBlank?: boolean;
  /** Its cells also give the records their names, if no column is the name. */
  names?: boolean;
  /** Needed when the type, or the type of the items, is `ref`. */
  ref?: RefTarget;
  /** The decimal mark in numbers that are written as text. */
  decimal: '.' | ',';
  /** Why the guess may be wrong, where the cells can be read in two ways. */
  doubt?: string;
  /** Set in a sheet that Spellwright exported, in this format. Its cells say their own types, so `type` is only shown. */
  exported?: Sheet['format'];
}

export type ClassTarget = { kind: 'new'; name: string } | { kind: 'existing'; classId: string };

/** How to read one sheet. Rows and columns count from 0. */
export interface SheetPlan {
  /** Leaves the whole sheet out. */
  skip: boolean;
  /** Absent if the sheet has no header. */
  headerRow?: number;
  firstDataRow: number;
  /** Set to leave out what is under the data, such as a row of totals. */
  lastDataRow?: number;
  /** The column that says which instance a row is. Without one, rows are matched by their position. */
  keyColumn?: number;
  target: ClassTarget;
  /** One for each column of the sheet. */
  columns: ColumnPlan[];
}

export interface SheetResult {
  /** Qualified. Empty if the sheet was skipped. */
  classId: string;
  /** The qualified instance id of each row of `dataRows`, in order. */
  ids: string[];
  added: number;
  updated: number;
  unchanged: number;
  /** The sheet's own notes, then those of importing it. */
  notes: ImportNote[];
}

/** A row that holds data, and its position in the sheet. */
export interface DataRow {
  index: number;
  cells: Cell[];
}
