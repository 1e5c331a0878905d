import { Entity, Formula, isList, isMap, Verbatim, type Value } from '../resolve/entity';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';

const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 3, useGrouping: 'min2' });

export const formatNumber = (value: number): string => numbers.format(Math.abs(value) < 5e-4 ? 0 : value);

const shares = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 3 });

/** To three figures, so that a rare thing does not read as 0%, nor a nearly sure one as 100%. */
export const formatChance = (chance: number): string =>
  chance >= 0.9995 && chance < 1 - 1e-9 ? '>99.9%' : shares.format(chance);

export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : many}`;

export const article = (noun: string): string => `${/^(?!uni|use)[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export function joinWords(words: string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export const shorten = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export function keyName(world: World, field: Field, key: string): string {
  if (field.keys?.kind === 'class') return world.nameOf(key);
  return world.schema.enumValue(field.keys?.id, key)?.name ?? key;
}

/** A value as a designer would say it: names rather than ids. */
export function valueText(world: World, field: Field, value: Value | undefined): string {
  if (value === undefined) return '';
  if (value instanceof Entity) return value.name;
  if (value instanceof Formula) return value.text;
  if (value instanceof Verbatim) return JSON.stringify(value.json);
  if (isList(value)) return value.map((item) => valueText(world, field, item)).join(', ');
  if (isMap(value)) {
    return [...value]
      .map(([key, item]) => `${keyName(world, field, key)}: ${valueText(world, field, item)}`)
      .join(', ');
  }
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return String(value);
  if (field.type === 'ref') return world.nameOf(value);
  if (field.type === 'image' && value.startsWith('data:')) return 'Picture';
  return field.type === 'enum' ? (world.schema.enumValue(field.of, value)?.name ?? value) : value;
}

/** A unit as shown at the end of an input, where × would look like a close button. */
export const unitLabel = (unit: string): string => (unit === '×' ? 'times' : unit);

const MAX_CHOICES = 30;

/** "a, b or c", for a message that says what would do. */
export function choicesText(choices: string[]): string {
  const more = choices.length - MAX_CHOICES;
  const listed = more > 1 ? [...choices.slice(0, MAX_CHOICES), `one of ${formatNumber(more)} more`] : choices;
  return joinWords(listed, 'or') || 'one of its choices (it has none yet)';
}
