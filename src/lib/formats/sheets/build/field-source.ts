import type { Json } from '../../../model/data/json';
import type { Draft } from '../../../model/editing/draft';
import type { Schema } from '../../../model/schema/schema';
import type { Cell, ColumnPlan, DataRow } from '../table/plan';

/** Gives the value for a cell that is not blank, or nothing if it does not fit. */
export type CellReader = (cell: Cell) => Json | undefined;

/** A column, or a key of the objects in one, and what reading it needs. */
export interface FieldSource {
  draft: Draft;
  /** With the classes that the import has made. */
  schema: Schema;
  pack: string;
  /** Whether its text comes from JSON, and is taken exactly. */
  isExact: boolean;
  column: ColumnPlan;
  /** Its header, after those of the columns that it is inside: "hit.amount". */
  place: string;
  rows: DataRow[];
  at: number;
  /** Makes a function that gives the qualified id of the instance of a class that a cell names. */
  finder: (classId: string, column: ColumnPlan) => (cell: Cell) => string | undefined;
  newTag: (cell: Cell) => string | undefined;
  note: (message: string) => void;
  /** Reports a value that does not fit. */
  misfit: (place: string, cell: Cell, fault: string | undefined) => void;
  /** What the sheet's words stood for last time. Readers add to it. */
  words: Map<string, string>;
}
