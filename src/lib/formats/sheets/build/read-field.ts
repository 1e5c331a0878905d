import { basicType } from '../../../model/data/field-types';
import { isObject, own, type Json } from '../../../model/data/json';
import type { Field } from '../../../model/schema/field';
import { ROOT_CLASS } from '../../../model/schema/schema';
import { readData } from '../../../model/sheet/cells';
import { cellKey, cellText, isBlank, isPlaceholder, withoutNoise } from '../table/cells';
import { asPart, countsOf, isEmpty, listItems, partRows } from '../table/lists';
import type { Cell, ColumnPlan } from '../table/plan';
import { itemType, itemValue } from '../table/values';
import { fieldOf } from './build-class';
import type { CellReader, FieldSource } from './field-source';
import { choiceReader } from './read-choice';

function refReader(classId: string, source: FieldSource): CellReader {
  const { draft, pack, column, place, words } = source;
  const find = source.finder(classId, column);
  const isTags = column.type === 'tags';
  return (cell) => {
    const word = `${place}/${cellKey(cell)}`;
    const name = isTags ? cellText(cell).replace(/^#/, '') : cell;
    const id = find(name) ?? draft.world.instance(words.get(word))?.id ?? (isTags ? source.newTag(cell) : undefined);
    if (id) words.set(word, id);
    return id && draft.mention(id, pack);
  };
}

function partReader(field: Field, source: FieldSource): CellReader {
  const { column, schema } = source;
  const cls = schema.classes.get(field.of ?? '');
  const rows = partRows(source.rows, source.at, column);
  const readers = (column.parts ?? []).map((part) => {
    const inner = cls?.fields.get(fieldOf(part));
    const place = `${source.place}.${part.header}`;
    const from = { ...source, isExact: true, column: part, place, rows: rows.get(part.header) ?? [], at: 0 };
    // Another pack's class cannot gain the field. The value is kept, and shows as a problem.
    const read: CellReader = inner ? fieldReader(inner, from) : (cell) => cell;
    return { key: part.header, id: fieldOf(part), read };
  });
  return (cell) => {
    if (isPlaceholder(cell)) return undefined;
    const object = asPart(cell, column);
    return Object.fromEntries(
      readers.flatMap(({ key, id, read }) => {
        const inner = own(object, key) ?? null;
        const value = isBlank(inner) ? undefined : read(inner);
        return value === undefined ? [] : [[id, value]];
      })
    );
  };
}

function itemReader(field: Field, source: FieldSource): CellReader {
  const { isExact, column } = source;
  const type = basicType(field.type);
  if (type === 'enum') return choiceReader(field.of ?? '', source);
  if (type === 'ref') return refReader(field.of ?? ROOT_CLASS, source);
  if (type === 'object' && itemType(column) === 'part') return partReader(field, source);
  if (isExact && type === 'json') return (cell) => cell;
  const isOwn = column.type === 'name' || column.type === 'description';
  const as: ColumnPlan = {
    ...column,
    type: isOwn ? column.type : type === 'object' ? 'json' : type,
    unit: field.unit ?? column.unit
  };
  return (cell) => (isExact && type === 'text' && typeof cell === 'string' ? cell : itemValue(cell, as));
}

/** Keeps what does not fit as it is written, so that it shows as a problem. Only a placeholder is left unset. */
function keeping(read: CellReader, { column, place, misfit, schema }: FieldSource, refersTo?: string): CellReader {
  const fault = refersTo ? `names no single ${schema.className(refersTo)}` : 'does not fit the field';
  return (cell) => {
    const value = read(cell);
    if (value !== undefined) return value;
    misfit(place, cell, isPlaceholder(cell) ? undefined : fault);
    if (isPlaceholder(cell)) return undefined;
    const type = itemType(column);
    if (type === 'text' && isObject(cell)) return cell;
    return (type === 'integer' ? itemValue(cell, { ...column, type: 'number' }) : undefined) ?? cellText(cell);
  };
}

function mapReader({ keys, list, type }: Field, source: FieldSource): CellReader {
  const raw = (cell: Cell) => (typeof cell === 'string' ? readData(cell) : cell);
  if (!keys || list || !['integer', 'number', 'formula'].includes(type)) return raw;
  const from = { ...source, column: { ...source.column, type: 'counts' as const } };
  const isEnum = keys.kind === 'enum';
  const key = keeping(
    isEnum ? choiceReader(keys.id, from) : refReader(keys.id, from),
    from,
    isEnum ? undefined : keys.id
  );
  return keeping((cell) => {
    const pairs = countsOf(cell)?.map(([name, count]): [string, Json] => [
      String(key(name) ?? name),
      withoutNoise(count)
    ]);
    if (!pairs) return isObject(raw(cell)) ? raw(cell) : undefined;
    // A record may be named twice, by its id and by its name.
    return new Set(pairs.map(([id]) => id)).size === pairs.length ? Object.fromEntries(pairs) : undefined;
  }, from);
}

function valueReader(field: Field, given: FieldSource): CellReader {
  if (field.keys) return mapReader(field, given);
  const isParts = itemType(given.column) === 'part';
  const basic = basicType(field.type);
  const item = basic === 'object' ? (isParts ? 'part' : 'json') : basic;
  const { type } = given.column;
  const isOwn = type === 'name' || type === 'description' || type === 'tags';
  const column: ColumnPlan = isOwn ? given.column : { ...given.column, type: field.list ? 'list' : item, item };
  const source = { ...given, column };
  const read = keeping(itemReader(field, source), source, field.type === 'ref' ? field.of : undefined);
  if (!field.list) return read;
  return (cell) => {
    if (isPlaceholder(cell)) return void source.misfit(source.place, cell, undefined);
    const values = listItems(cell, column)
      .map(read)
      .filter((value) => value !== undefined);
    return type === 'tags' ? [...new Set(values)] : values;
  };
}

/** Reads cells as the field that they go to needs them, whatever the column was guessed to be. */
export function fieldReader(field: Field, source: FieldSource): CellReader {
  const read = valueReader(field, source);
  const { emptyIsBlank } = source.column;
  return (cell) => {
    const fits = field.type === 'json' || (cell === false ? field.type === 'boolean' : field.list);
    return emptyIsBlank && isEmpty(cell) && !fits ? undefined : read(cell);
  };
}
