import { guessUnit } from '$lib/formats/sheets/guess/guess-unit';
import { cellText } from '$lib/formats/sheets/table/cells';
import { counted, listItems } from '$lib/formats/sheets/table/lists';
import type { Cell, ColumnPlan, ColumnType } from '$lib/formats/sheets/table/plan';
import { kindOfUnit, termsOf, unitsLike, unitSymbol } from '$lib/formats/sheets/table/units';
import { isNumeric, itemType } from '$lib/formats/sheets/table/values';
import { plainChoices, type Choice } from '../../ui/choices';

// What can be said of a column besides its type. Each is offered only where the cells give a reason.

export const TYPES: Partial<Record<ColumnType, string>> = {
  text: 'Text',
  number: 'Number',
  integer: 'Whole number',
  boolean: 'Yes or no',
  enum: 'Choices',
  formula: 'Dice or number',
  part: 'Part with fields',
  json: 'Raw data'
};

export interface ColumnOption {
  label: string;
  choices: Choice[];
  value: string;
  change: (value: string) => Partial<ColumnPlan>;
}

const canCount = (type: ColumnType) => type === 'enum' || type === 'ref';

/** Gives a column's values another type. A list stays a list. */
export function retyped({ type }: ColumnPlan, item: ColumnType): Partial<ColumnPlan> {
  const stays = type === 'counts' ? canCount(item) : type === 'list' && item !== 'json';
  return { type: stays ? type : item, item, strict: false };
}

function howMany(column: ColumnPlan, cells: Cell[]): ColumnOption | undefined {
  const item = itemType(column);
  const isMany = item !== column.type;
  const hasItems = (cell: Cell) => Array.isArray(cell) || listItems(cell, column).length > 1 || !!counted(cell);
  if (!isMany && (item === 'json' || !(item in TYPES || item === 'ref') || !cells.some(hasItems))) return undefined;
  return {
    label: 'Values in',
    choices: [
      { value: 'one', label: 'One to a cell' },
      { value: 'list', label: 'A list', help: 'Such as “fire, ice”.' },
      { value: 'counts', label: 'A list with counts', help: 'Such as “cog:4; spring:1”.' }
    ],
    value: isMany ? column.type : 'one',
    change: (value) =>
      value === 'counts'
        ? { type: 'counts', item: canCount(item) ? item : 'enum' }
        : { type: value === 'list' ? 'list' : item, item }
  };
}

function unit(column: ColumnPlan, cells: Cell[]): ColumnOption | undefined {
  const written = cells.flatMap((cell) => termsOf(cell, column)?.[0].unit ?? []).map(unitSymbol);
  const guessed = column.unit ?? guessUnit(cells, column.header, column.decimal) ?? [];
  const units = [...new Set([guessed, written].flat().flatMap(unitsLike))].slice(0, 30);
  if (!units.length) return undefined;
  const label = (each: string) => (each === '%' ? 'In %: 15% is 15' : `In ${each}`);
  return {
    label: 'Unit of',
    choices: [
      { value: 'no unit', label: units.includes('%') ? 'Fraction: 15% is 0.15' : 'No unit' },
      ...units.map((each) => ({ value: each, label: label(each) }))
    ],
    value: column.unit ?? 'no unit',
    change: (value) => {
      const unit = value === 'no unit' ? undefined : value;
      return { ...widened(column), unit };
    }
  };
}

/** Whole grams are not whole kilograms. */
const widened = (column: ColumnPlan) => (itemType(column) === 'integer' ? retyped(column, 'number') : {});

function clock(column: ColumnPlan, cells: Cell[]): ColumnOption | undefined {
  if (kindOfUnit(column.unit ?? '') !== 'time' || !cells.some((cell) => /^\d+:\d\d$/.test(cellText(cell))))
    return undefined;
  return {
    label: 'Times in',
    choices: plainChoices({ minutes: 'Minutes:seconds', hours: 'Hours:minutes' }),
    value: column.hours ? 'hours' : 'minutes',
    change: (value) => ({ ...widened(column), hours: value === 'hours' })
  };
}

/** A field that exists (`isNew` false) has settled how many values it holds, and in which unit. */
export function columnOptions(column: ColumnPlan, cells: Cell[], isNew: boolean): ColumnOption[] {
  const figures = !isNumeric(itemType(column))
    ? []
    : cells.flatMap((cell) => (column.type === 'list' ? listItems(cell, column) : [cell]));
  const options = [
    isNew && howMany(column, cells),
    isNew && figures.length > 0 && unit(column, figures),
    clock(column, figures)
  ];
  return options.filter((option) => !!option);
}
