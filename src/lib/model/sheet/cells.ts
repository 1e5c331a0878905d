import { parse } from '../../formula/parse';
import { attempt, FormulaError } from '../../formula/syntax';
import { basicType, FIELD_TYPES, fittedText } from '../data/field-types';
import { isObject, type Json } from '../data/json';
import { plainFormula, readBoolean } from '../data/literals';
import { ambiguity, readNumber, splitNumbers } from '../data/numbers';
import type { Slot } from '../editing/cursor';
import { Refusal, type Draft } from '../editing/draft';
import { clearValue, setValue } from '../editing/values';
import { Writer } from '../editing/writer';
import type { Finder } from '../refactor/convert';
import { isList, isMap, type Value } from '../resolve/entity';
import type { Field } from '../schema/field';
import { article, choicesText, valueText } from '../wording/words';

// Converts a cell's value to text and back. A list is its items, separated by commas. Anything more nested is JSON.

const isNested = ({ field, shape }: Slot) => field.type === 'object' || field.type === 'json' || shape === 'map';

/** A record's name, or its id if the name would be read back as a different record. */
function itemText({ field, cursor }: Slot, value: Value, finder: Finder): string {
  const text = field.type === 'image' && typeof value === 'string' ? value : valueText(cursor.world, field, value);
  if ((field.type !== 'ref' && field.type !== 'enum') || typeof value !== 'string') return text;
  return finder.find(field, text).join() === value ? text : value;
}

/** `draft` is only read. */
export function cellText(draft: Draft, slot: Slot, finder: Finder): string {
  const { value } = slot;
  if (value === undefined || (isMap(value) && !value.size) || (isList(value) && !value.length)) return '';
  if (isNested(slot)) return JSON.stringify(new Writer(draft, slot.pack).value(slot.field, value));
  if (!isList(value)) return itemText(slot, value, finder);
  const items = value.map((item) => itemText(slot, item, finder));
  return items.some((item) => /^$|^\s|^\[|[,;\n]|\s$/.test(item)) ? JSON.stringify(items) : items.join(', ');
}

function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text, (_, value: Json) =>
      typeof value === 'number' && !Number.isFinite(value) ? null : value
    ) as Json;
  } catch {
    return undefined;
  }
}

/** Text that does not read as data is kept as the text that it is. */
export const readData = (text: string): Json => parseJson(text) ?? text;

function readChoice(field: Field, text: string, writer: Writer, finder: Finder): Json {
  const { world } = writer.draft;
  const [found, other] = finder.find(field, text);
  const kind = field.type === 'enum' ? undefined : world.schema.className(field.of).toLowerCase();
  if (other) throw new Refusal(`More than one ${kind ?? 'choice'} is called this.`);
  if (found) return field.type === 'ref' ? writer.id(found) : found;
  const names = world.schema.enums.get(field.of ?? '')?.values.map(({ name }) => name) ?? [];
  throw new Refusal(kind ? `There is no ${kind} called this.` : `It must be ${choicesText(names)}.`);
}

function readItem(field: Field, text: string, writer: Writer, finder: Finder): Json {
  const type = basicType(field.type);
  const plain = (type === 'formula' ? plainFormula(text, field.unit) : text).trim();
  if (type === 'ref' || type === 'enum') return readChoice(field, plain, writer, finder);
  const number = readNumber(plain, { unit: field.unit });
  const doubt = number === undefined && FIELD_TYPES[field.type].numeric && ambiguity(plain, field.unit);
  if (doubt) throw new Refusal(doubt);
  if (type === 'formula' && number === undefined) {
    const error = attempt(() => parse(plain));
    if (error instanceof FormulaError) throw new Refusal(error.message);
    return plain;
  }
  const value =
    type === 'boolean'
      ? readBoolean(plain)
      : type === 'text'
        ? fittedText(field.type, text)
        : type === 'integer' && !Number.isInteger(number)
          ? undefined
          : number;
  if (value !== undefined) return value;
  throw new Refusal(`It must be ${FIELD_TYPES[field.type].expects}.`);
}

function splitList({ type }: Field, text: string): string[] {
  if (!FIELD_TYPES[type].numeric)
    return text
      .split(/[,;\n]/)
      .map((item) => item.trim())
      .filter(Boolean);
  const items = splitNumbers(text);
  const whole = readNumber(text, { decimal: ',' });
  if (type !== 'integer' && items.length === 2 && whole !== undefined)
    throw new Refusal(`It could be one number or two. Write “${whole}” or “${items.join('; ')}”.`);
  return items;
}

function readCell(slot: Slot, text: string, writer: Writer, finder: Finder): Json {
  const { field, shape } = slot;
  if (field.type === 'json' && shape === 'single') return readData(text);
  const json = /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  if (isNested(slot)) {
    if (shape === 'list' ? Array.isArray(json) : isObject(json)) return json as Json;
    throw new Refusal(
      `This holds ${article(shape === 'single' ? 'part' : 'list of parts')}, which can only be copied from a cell like it.`
    );
  }
  if (shape === 'single') return readItem(field, text, writer, finder);
  const items = Array.isArray(json) ? json.map(String) : splitList(field, text);
  return items.map((item) => readItem(field, item, writer, finder));
}

/** Sets a cell from text, or empties it. The same text changes nothing, so an inherited value stays inherited. Throws a Refusal. */
export function writeCell(draft: Draft, slot: Slot, text: string, finder: Finder): void {
  if (text === cellText(draft, slot, finder)) return;
  if (slot.field.computed !== undefined) throw new Refusal(`${slot.field.name} is computed.`);
  if (!text.trim()) clearValue(draft, slot);
  else setValue(draft, slot, (writer) => readCell(slot, text, writer, finder));
}
