import type { Json, JsonObject } from '../../model/data/json';

// What a game's evaluator reads. docs/runtime.md describes it, and the evaluators in each language follow that page.

export const RUNTIME_FORMAT = 1;

/** A number, true or false, or an operation and its operands, as in `["+", 2, ["value", "distance"]]`. */
export type Tree = number | boolean | [string, ...Json[]];

/** A formula field's value, unless it is a plain number. */
export type ParsedFormula = {
  $tree: Tree;
  $text?: string;
  /** It cannot be worked out from its record alone. */
  $fight?: true;
  $dice?: true;
};

export type RuntimeField = {
  type: 'number' | 'integer' | 'formula' | 'condition' | 'text' | 'enum' | 'boolean' | 'ref' | 'object' | 'json';
  list?: true;
  /** What its keys are, if it is a map. */
  keys?: 'enum' | 'class';
  /** A designer's class declares it, so the formulas inside the record can name it. */
  own?: true;
  computed?: Tree;
  required?: true;
  min?: number;
  max?: number;
  minItems?: number;
  maxItems?: number;
};

export type RuntimeRule =
  | { name: string; when: Tree; check: Tree }
  | { name: string; rows: string; columns: string; allowed: Record<string, string[]> };

export type RuntimeClass = {
  name: string;
  /** Itself, and all that it extends or includes. */
  is: string[];
  abstract?: true;
  tags: string[];
  /** Whom `self` means inside it. */
  self?: string;
  fields: Record<string, RuntimeField>;
  defaults: JsonObject;
  rules: RuntimeRule[];
};

export type RuntimeData = {
  format: number;
  classes: Record<string, RuntimeClass>;
  /** As in the resolved JSON, but with formulas parsed, and without computed fields or their classes' tags. */
  records: Record<string, JsonObject>;
  /** For generators: a record that a step starts from, as each narrower class that a step may give it. */
  narrowed: Record<string, Record<string, JsonObject>>;
};
