import type { Cursor, Slot } from '../editing/cursor';
import { Formula } from '../resolve/entity';
import { isField } from '../schema/field';
import { amountIn, fitsScale, roundLengthAt, toShown, type Amount, type Scale } from './scales';

/** One way to say an operation and its value: "20% less" is an increase of -0.2. */
export interface Operation extends Scale {
  op: string;
  /** In the composer's sentence. */
  word: string;
  /** In a description, if it differs. */
  told?: string;
  /** In the list of choices, if it differs. */
  label?: string;
  /** It is only there to show a formula that none of the others can. */
  isFallback?: boolean;
}

const CHANGES: Operation[] = [
  { op: 'add', factor: 1, word: 'Add', told: 'adds' },
  { op: 'add', factor: -1, word: 'Subtract', told: 'subtracts' },
  { op: 'multiply', factor: 1, word: 'Multiply by', told: 'multiplies it by' },
  { op: 'set', factor: 1, word: 'Set to', told: 'sets it to' }
];

const ADJUSTMENTS: Operation[] = [
  { op: 'add', factor: 1, word: 'Gain', told: 'gain' },
  { op: 'add', factor: -1, word: 'Lose', told: 'lose' },
  { op: 'set', factor: 1, word: 'Set to', told: 'set' }
];

function spellOperations(cursor: Cursor): Operation[] {
  const what = cursor.entity.text('what');
  const unit = what === 'range' ? 'm' : what === 'cooldown' || what === 'castTime' ? 's' : undefined;
  const length = what === 'cooldown' ? roundLengthAt(cursor) : undefined;
  const flat = length ? { factor: length, unit: 'rounds' } : { factor: 1, unit };
  const [less, much] = what === 'times' ? ['fewer', 'many'] : ['less', 'much'];
  return [
    { op: 'increase', factor: 0.01, unit: '%', word: 'more', label: '% more' },
    { op: 'increase', factor: -0.01, unit: '%', word: less, label: `% ${less}` },
    { op: 'add', ...flat, word: 'more' },
    { op: 'add', ...flat, factor: -flat.factor, word: less },
    { op: 'multiply', factor: 1, word: `times as ${much}` },
    { op: 'set', ...flat, word: 'exactly' },
    { op: 'increase', factor: 1, word: '× 100% more', isFallback: true },
    { op: 'add', factor: 1, unit, word: 'more', isFallback: true },
    { op: 'set', factor: 1, unit, word: 'exactly', isFallback: true }
  ];
}

/** Whether this is the value of a modifier that increases its stat, where 0.25 is a quarter more. */
export const isIncrease = ({ field, cursor }: Slot): boolean =>
  isField(field, 'core:Modifier.value') && cursor.entity.text('op') === 'increase';

/** The ways to say the `op` and `value` of a part. None for most classes. */
export function operationsOf(cursor: Cursor): Operation[] {
  const { cls } = cursor.entity;
  if (cls.is('core:SpellModifier')) return spellOperations(cursor);
  return cls.is('core:Change') ? CHANGES : cls.is('core:Adjust') ? ADJUSTMENTS : [];
}

/** The way that reads best, which has no minus sign if that can be helped. */
export function operationOf(cursor: Cursor): Operation | undefined {
  const slot = cursor.slot('value');
  const stored = slot && amountIn(slot);
  const fitting = operationsOf(cursor).filter(
    (each) => each.op === cursor.entity.text('op') && fitsScale(stored, each)
  );
  const isNegative = (shown: Amount) => (shown instanceof Formula ? shown.text.startsWith('-') : (shown ?? 0) < 0);
  return fitting.find((each) => !isNegative(toShown(stored, each))) ?? fitting.at(0);
}
