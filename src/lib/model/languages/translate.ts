import { asText, type Path } from '../data/json';
import { finishedText } from '../description/finished';
import type { Wording } from '../description/player-words';
import { valueAt, type Entity } from '../resolve/entity';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';
import type { ClassInfo } from '../schema/schema';
import type { TextAddress } from '../translation/keys';
import { findTranslation, type StoredTranslation } from '../translation/stored';
import { addressesOf, isTranslatable } from '../translation/written';
import { classText, fieldText, generatedText, type TranslatableText } from './texts';

export type TranslationState = 'missing' | 'outdated' | 'done';

export interface Translation extends Partial<StoredTranslation> {
  state: TranslationState;
}

function firstOf(world: World, language: string, addresses: Iterable<TextAddress>, source: string): Translation {
  let outdated: StoredTranslation | undefined;
  for (const address of addresses) {
    const found = findTranslation(world, language, address, source);
    if (found?.source === source) return { ...found, state: 'done' };
    outdated ??= found;
  }
  return { ...outdated, state: outdated ? 'outdated' : 'missing' };
}

/** A text's translation and its state. `source` is the text that the translation was made from. */
export function translationOf(world: World, text: TranslatableText, language: string): Translation {
  const { address, source, written } = text;
  const bases = written ? addressesOf(world, written.entity, written.field, written.entry) : [];
  return firstOf(world, language, [address, ...bases], source);
}

const upToDate = ({ state, text }: Translation) => (state === 'done' ? text : undefined);

// Each of these gives the original where a translation is missing or out of date, since an old one may give an old
// number. With no language they give the original.

/**
 * A text field of a record or part, with its placeholders unfilled. `entry` is the map key or list position, in a field
 * with several texts. A record with no description gives the translation of its generated one, or else undefined.
 */
export function translatedText(
  world: World,
  entity: Entity,
  fieldId: string,
  language: string | undefined,
  entry: Path = []
): string | undefined {
  const field = entity.cls.fields.get(fieldId);
  const source = asText(valueAt(entity.get(fieldId), entry));
  if (!language || !field || !isTranslatable(field)) return source;
  if (source?.trim())
    return upToDate(firstOf(world, language, addressesOf(world, entity, field, entry), source)) ?? source;
  const isRecord = !entity.isOwned && !entity.layer.defaults;
  const generated = isRecord && fieldId === 'description' ? generatedText(world, entity) : undefined;
  return (generated && upToDate(translationOf(world, generated, language))) ?? source;
}

const named = (
  world: World,
  language: string | undefined,
  { address, source }: Pick<TranslatableText, 'address' | 'source'>
) => (language && upToDate(firstOf(world, language, [address], source))) || source;

/** As `entity.name`: a record with no name goes by its id, and a part by its class. */
export function translatedName(world: World, entity: Entity, language: string | undefined): string {
  if (entity.text('name')) return translatedText(world, entity, 'name', language) ?? entity.name;
  if (entity.isOwned || entity.layer.defaults) return translatedClassName(world, entity.cls, language);
  const address: TextAddress = { section: 'instances', id: entity.id, steps: ['name'] };
  return named(world, language, { address, source: entity.name });
}

export const translatedClassName = (world: World, cls: ClassInfo, language: string | undefined): string =>
  named(world, language, classText(cls));

export const translatedFieldName = (world: World, field: Field, language: string | undefined): string =>
  named(world, language, fieldText(world, field));

export function translatedChoice(world: World, enumId: string, value: string, language: string | undefined): string {
  const address: TextAddress = { section: 'enums', id: enumId, steps: ['values', value, 'name'] };
  return named(world, language, { address, source: world.schema.enumValue(enumId, value)?.name ?? value });
}

/** Has the names and numbers that fill a placeholder written in a language. */
export const wordingIn = (world: World, language: string): Wording => ({
  language,
  record(id) {
    const record = world.instance(id);
    return record ? translatedName(world, record, language) : world.nameOf(id);
  },
  text: ({ field, cursor, steps }, value) =>
    field.type === 'enum'
      ? translatedChoice(world, field.of ?? '', value, language)
      : translatedText(world, cursor.entity, field.id, language, steps.slice(1))
});

/** A text field as a player reads it in a language. Without an up-to-date translation, it is wholly the original. */
export function finishedIn(
  world: World,
  entity: Entity,
  fieldId: string,
  language?: string,
  entry: Path = []
): string | undefined {
  const text = translatedText(world, entity, fieldId, language, entry);
  const isTranslated = language && text !== valueAt(entity.get(fieldId), entry);
  return finishedText(world, entity, fieldId, text, isTranslated ? wordingIn(world, language) : undefined);
}
