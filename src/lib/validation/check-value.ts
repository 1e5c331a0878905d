import { nearest } from '../formula/suggest';
import { FIELD_TYPES } from '../model/data/field-types';
import type { Path } from '../model/data/json';
import { Entity, valueAt, Verbatim, type Value } from '../model/resolve/entity';
import type { World } from '../model/resolve/world';
import type { Field } from '../model/schema/field';
import type { Schema } from '../model/schema/schema';
import { toJson } from '../model/scope/plain';
import { choicesText, formatNumber, keyName, plural, shorten } from '../model/wording/words';
import { matcher, type Matcher, type Mismatch } from './ajv';
import { fieldSchema } from './field-schema';
import type { Problem } from './problem';

export type ValueFault = Pick<Problem, 'code' | 'message' | 'fix'> & { path: Path };

const matchers = new WeakMap<Field, Matcher>();

function quote(value: Value | undefined): string {
  if (value instanceof Entity) return value.name;
  if (value instanceof Verbatim && value.json !== null)
    return Array.isArray(value.json) ? 'a list' : 'a group of values';
  const json = value === undefined ? null : toJson(value, () => null);
  return json === null ? 'nothing' : shorten(JSON.stringify(json));
}

/** As a file spells them, since only a file can hold a choice that is not one. */
export const choiceIds = (schema: Schema, enumId = ''): string =>
  choicesText(schema.enums.get(enumId)?.values.map(({ id }) => `"${id}"`) ?? []);

/** What holds the value at a path in a field: "Health in Stats", "Item 2 of Tags". */
function holderName(world: World, field: Field, path: Path): string {
  return path.reduce<string>(
    (outer, step, depth) =>
      field.keys && depth === 0
        ? `${keyName(world, field, String(step))} in ${outer}`
        : `Item ${Number(step) + 1} of ${outer}`,
    field.name
  );
}

/** Ajv's finding, in the designer's words. */
function explain(world: World, field: Field, { error, path }: Mismatch, value: Value | undefined): ValueFault {
  const { schema } = world;
  const limit = Number(error.params.limit);
  const fault = (code: Problem['code'], must: string, fix?: Problem['fix']): ValueFault => ({
    code,
    path,
    message: `${holderName(world, field, path)} must ${must}.`,
    ...(fix && { fix })
  });
  const toLimit = { label: `Set to ${formatNumber(limit)}`, value: limit };
  switch (error.keyword) {
    case 'minimum':
      return fault('range', `be at least ${limit}, not ${quote(value)}`, toLimit);
    case 'maximum':
      if (limit === 1 && field.min === 0 && typeof value === 'number' && value >= 2 && value <= 100) {
        return fault('range', `be at most 1, not ${value}`, { label: `Make it ${value}%`, value: value / 100 });
      }
      return fault('range', `be at most ${limit}, not ${quote(value)}`, toLimit);
    case 'minItems':
    case 'minProperties':
      return fault('range', `have at least ${plural(limit, 'item')}`);
    case 'maxItems':
    case 'maxProperties':
      return fault('range', `have at most ${plural(limit, 'item')}`);
    case 'enum':
    case 'not': {
      const info = schema.enums.get(field.of ?? '');
      const near = schema.enumValue(field.of, nearest(String(value), info?.values.map(({ id }) => id) ?? []));
      const fix = near && { label: `Change to ${near.name}`, value: near.id };
      return fault('type', `be ${choiceIds(schema, field.of)}, not ${quote(value)}`, fix);
    }
  }
  const depth = Number(!!field.keys) + Number(!!field.list);
  const container = field.keys && path.length === 0 ? 'a table of entries' : 'a list';
  const expected = path.length < depth ? container : FIELD_TYPES[field.type].expects;
  const whole =
    field.type === 'integer' && path.length === depth && typeof value === 'number' ? Math.round(value) : undefined;
  return fault(
    'type',
    `be ${expected}, not ${quote(value)}`,
    whole === undefined ? undefined : { label: `Round to ${whole}`, value: whole }
  );
}

/** Checks a value's type, range and size, with one fault for each place in it. */
export function checkValue(world: World, field: Field, value: Value): ValueFault[] {
  let match = matchers.get(field);
  if (!match) matchers.set(field, (match = matcher(fieldSchema(world.schema, field))));
  return match(toJson(value, () => ({})))
    .filter(
      ({ error }, index, all) => all.findIndex((other) => other.error.instancePath === error.instancePath) === index
    )
    .map((mismatch) => explain(world, field, mismatch, valueAt(value, mismatch.path)));
}
