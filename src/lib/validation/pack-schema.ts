import { FIELD_TYPES } from '../model/data/field-types';
import { ID_PATTERN } from '../model/data/ids';
import { asObject, type JsonObject } from '../model/data/json';
import { HISTORY, PACK_FORMAT } from '../model/data/pack';
import { KINDS } from '../model/data/renames';
import { LANGUAGE_PATTERN } from '../model/translation/keys';

export const DRAFT = 'http://json-schema.org/draft-07/schema#';

/** A link to one of a schema's `definitions`. */
export const definition = (name: string): JsonObject => ({ $ref: `#/definitions/${encodeURIComponent(name)}` });

const text = { type: 'string' };
const number = { type: 'number' };
const count = { type: 'integer', minimum: 0 };
const flag = { type: 'boolean' };
const id = { type: 'string', pattern: `^${ID_PATTERN}$` };
const listOf = (items: JsonObject) => ({ type: 'array', items });
const mapOf = (values: JsonObject) => ({ type: 'object', additionalProperties: values });

const shape = (properties: JsonObject, required: string[] = []): JsonObject => ({
  type: 'object',
  properties: { name: text, description: text, ...properties },
  required,
  additionalProperties: false
});

const field = shape(
  {
    type: { enum: Object.keys(FIELD_TYPES) },
    of: text,
    list: flag,
    minItems: count,
    maxItems: count,
    keys: text,
    required: flag,
    default: {},
    min: number,
    max: number,
    unique: flag,
    computed: text,
    unit: text,
    placeholder: text,
    advanced: flag,
    multiline: flag,
    gives: { enum: ['number', 'condition'] }
  },
  ['type']
);

export const CLASS_SCHEMA = shape({
  icon: text,
  extends: text,
  includes: listOf(text),
  abstract: flag,
  final: flag,
  fields: mapOf(field),
  defaults: { type: 'object' },
  tags: listOf(text),
  maxInstances: count,
  sentence: text,
  summary: text
});

export const ENUM_SCHEMA = shape({ values: listOf(shape({ id, color: text }, ['id'])) }, ['values']);

const rule = { class: text, message: text, severity: { enum: ['error', 'warning'] }, field: text };

export const CHECK_RULE_SCHEMA = shape({ ...rule, when: text, check: text }, ['class', 'check']);

export const TABLE_RULE_SCHEMA = shape({ ...rule, rows: text, columns: text, allowed: mapOf(listOf(text)) }, [
  'class',
  'rows',
  'columns'
]);

export const LANGUAGE_SCHEMA = shape({ original: flag });

export const TRANSLATION_SCHEMA: JsonObject = {
  type: 'object',
  properties: { source: text, text },
  required: ['text'],
  additionalProperties: false
};

const renames = listOf({
  type: 'object',
  properties: { kind: { enum: KINDS }, of: text, from: text, to: text },
  required: ['kind', 'from', 'to']
});

const history = {
  description: 'Written by the studio: the versions that this one grew from, and the ids renamed on the way.',
  type: 'object',
  properties: { versions: mapOf(mapOf(renames)), renamed: renames }
};

export const HEADER_SCHEMA = shape(
  { $schema: text, format: { const: PACK_FORMAT }, id, version: text, requires: mapOf(text), [HISTORY]: history },
  ['format', 'id', 'version']
);

const byId = (description: string, record: JsonObject, key: JsonObject = id) => ({
  description,
  ...mapOf(record),
  propertyNames: key
});

const instance = {
  type: 'object',
  properties: { $class: text, $base: text },
  anyOf: [{ required: ['$class'] }, { required: ['$base'] }]
};

/** The published schema of a pack file. What an instance holds depends on its class, which no one schema can know. */
export const PACK_SCHEMA: JsonObject = {
  $schema: DRAFT,
  title: 'Spellwright pack',
  ...HEADER_SCHEMA,
  properties: {
    ...asObject(HEADER_SCHEMA.properties),
    id: { ...id, not: { const: 'core' } },
    version: { ...text, pattern: String.raw`^v?\d+\.\d+\.\d+([-+].+)?$` },
    requires: byId('The packs that it uses, each with a range of versions such as ^1.2.0.', text),
    enums: byId('Fixed sets of choices.', ENUM_SCHEMA),
    classes: byId('Kinds of things, and their fields.', {
      ...CLASS_SCHEMA,
      properties: { ...asObject(CLASS_SCHEMA.properties), fields: byId('In display order.', field) }
    }),
    instances: byId('Each names its "$class", or the "$base" that it is a variant of.', instance),
    rules: byId('Checks and compatibility tables.', { anyOf: [CHECK_RULE_SCHEMA, TABLE_RULE_SCHEMA] }),
    patches: byId(
      'Changes to the instances of other packs, by "pack:id".',
      { type: 'object' },
      { ...text, pattern: `^${ID_PATTERN}:${ID_PATTERN}$` }
    ),
    $translations: byId(
      'Languages by code, such as "fr", and translations by keys such as "fr/instances/axe/name".',
      { anyOf: [LANGUAGE_SCHEMA, TRANSLATION_SCHEMA] },
      { ...text, pattern: `^${LANGUAGE_PATTERN}(/(instances|classes|enums)/.+/.+)?$` }
    )
  }
};
