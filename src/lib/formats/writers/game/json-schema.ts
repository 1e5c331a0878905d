import { compact, type JsonObject } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import type { Field } from '../../../model/schema/field';
import type { ClassInfo } from '../../../model/schema/schema';
import { fieldSchema } from '../../../validation/field-schema';
import { definition, DRAFT } from '../../../validation/pack-schema';
import { textFile } from '../../files/source-file';
import type { Writer } from '../writer';
import { aboutClass, aboutField, fieldsOf, isAlwaysSet, NOTICE, valuesOf } from './members';
import { TypeNames } from './names';

const ID = definition('Id');

function property(names: TypeNames, field: Field): JsonObject {
  const { type, of, keys } = field;
  const choices = (id?: string) => {
    const name = names.ofEnum(id);
    return name === undefined ? undefined : definition(name);
  };
  const items: Partial<Record<Field['type'], () => JsonObject | undefined>> = {
    object: () => definition(names.prefixed('Any', of)),
    ref: () => ID,
    enum: () => choices(of)
  };
  const value = fieldSchema(names.schema, field, items[type]?.());
  return compact({
    description: aboutField(field) || undefined,
    // Draft 7 ignores whatever stands beside a `$ref`.
    ...(value.$ref ? { allOf: [value] } : value),
    propertyNames: keys && (choices(keys.kind === 'enum' ? keys.id : undefined) ?? ID)
  });
}

function exactly(names: TypeNames, cls: ClassInfo): JsonObject {
  const fields = fieldsOf(cls);
  // Validators written in JavaScript find "constructor" in every object, unless they match it as a pattern.
  const inherited = fields.filter(({ id }) => id in Object.prototype);
  const schemas = (some: Field[], key: (id: string) => string) =>
    Object.fromEntries(some.map((field) => [key(field.id), property(names, field)]));
  return compact({
    description: aboutClass(cls),
    type: 'object',
    properties: {
      $class: { const: cls.id },
      $id: { type: 'string' },
      ...schemas(
        fields.filter((field) => !inherited.includes(field)),
        (id) => id
      )
    },
    patternProperties: inherited.length ? schemas(inherited, (id) => `^${id}$`) : undefined,
    required: ['$class', ...fields.filter(isAlwaysSet).map(({ id }) => id)],
    additionalProperties: false
  });
}

/** Choosing by `$class` reports a fault once, where `oneOf` would report it against every class. */
function anyKind(names: TypeNames, cls: ClassInfo): JsonObject {
  const ids = names.schema.concrete(cls.id).map(({ id }) => id);
  if (!ids.length) return { not: {} };
  return {
    type: 'object',
    properties: { $class: { enum: ids } },
    required: ['$class'],
    allOf: ids.map((id) => ({
      if: { properties: { $class: { const: id } }, required: ['$class'] },
      then: definition(names.ofClass(id) as string)
    }))
  };
}

/** A JSON Schema (draft 7) of the resolved JSON. */
export function jsonSchema({ schema }: World): string {
  const names = new TypeNames(schema);
  const enums = [...schema.enums.values()].map((info) => {
    const ids = valuesOf(info).map(({ id }) => id);
    return [names.ofEnum(info.id), { title: info.name, ...(ids.length ? { enum: ids } : { not: {} }) }];
  });
  const classes = [...schema.classes.values()].flatMap((cls) => [
    ...(cls.abstract ? [] : [[names.ofClass(cls.id), exactly(names, cls)]]),
    [names.prefixed('Any', cls.id), anyKind(names, cls)]
  ]);
  const instances = {
    type: 'object',
    propertyNames: ID,
    additionalProperties: definition(names.prefixed('Any', schema.root.id))
  };
  const document = {
    $schema: DRAFT,
    description: NOTICE,
    type: 'object',
    properties: { instances },
    required: ['instances'],
    additionalProperties: false,
    definitions: {
      Id: { description: 'An instance, as "pack:id".', type: 'string', pattern: '^[^:]+:[^:]+$' },
      ...Object.fromEntries([...enums, ...classes])
    }
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

export const write: Writer = ({ world, id }) => [textFile(`${id}.schema.json`, jsonSchema(world))];
