import { compareIds, compareNames, packOf } from '../data/ids';
import { asText, type Path } from '../data/json';
import { describe } from '../description/describe';
import { Cursor } from '../editing/cursor';
import { Entity, valueAt } from '../resolve/entity';
import type { World } from '../resolve/world';
import { isSingle, type Field } from '../schema/field';
import type { ClassInfo } from '../schema/schema';
import { walk } from '../scope/setting';
import { textKey, type TextAddress } from '../translation/keys';
import { isTranslatable, textsWrittenIn, type WrittenText } from '../translation/written';

/** One text to translate. */
export interface TranslatableText {
  /** The same in every language, and until something on the way to the text is given another id. */
  key: string;
  address: TextAddress;
  source: string;
  /** The name of its record, class or set of choices. */
  owner: string;
  /** The way to it within the owner, in the designer's words: "Effects › Burn › Name". */
  where: string;
  /** The record or part that holds it. Absent for the name of a class, field or choice. */
  entity?: Entity;
  fieldId?: string;
  /** Set for a text in a field. */
  written?: WrittenText;
  /** It is the sentence that the studio writes for a record with no description. */
  isGenerated?: boolean;
}

const textAt = (address: TextAddress, source: string, owner: string, where: string): TranslatableText => ({
  key: textKey(address),
  address,
  source,
  owner,
  where
});

function wordsTo(world: World, root: Entity, path: Path): string {
  let field: Field | undefined;
  const words = path.map((step, at) => {
    const [holder, value] = [at, at + 1].map((end) => valueAt(root, path.slice(0, end)));
    if (holder instanceof Entity) return (field = holder.cls.fields.get(String(step)))?.name;
    if (typeof step === 'number') return value instanceof Entity ? value.name : String(step + 1);
    return world.schema.enumValue(field?.keys?.id, step)?.name ?? world.nameOf(step);
  });
  return words.join(' › ');
}

function writtenTexts(world: World, root: Entity, owner: string, before = ''): TranslatableText[] {
  return textsWrittenIn(root).map((written) => {
    const { address, source, entity, field, path, entry } = written;
    const where = before + wordsTo(world, root, [...path, field.id, ...entry]);
    return { ...textAt(address, source, owner, where), entity, fieldId: field.id, written };
  });
}

/** The sentence that stands in for a record's description, if it has none. */
export function generatedText(world: World, { id, name }: Entity): TranslatableText | undefined {
  const cursor = Cursor.at(world, { section: 'instances', id });
  const source = cursor && !cursor.entity.text('description')?.trim() && describe(cursor, 'player');
  if (!source) return undefined;
  const text = textAt({ section: 'instances', id, steps: ['description'] }, source, name, 'Description (generated)');
  return { ...text, entity: cursor.entity, fieldId: 'description', isGenerated: true };
}

/** The single texts that a record inherits. They are translated where they are written, but a game asks by record. */
export function inheritedTexts(record: Entity): TranslatableText[] {
  return [...record.cls.fields.values()].flatMap((field) => {
    const source = isTranslatable(field) && isSingle(field) ? record.text(field.id) : undefined;
    if (!source?.trim() || record.origin(field.id)?.id === record.id) return [];
    const text = textAt({ section: 'instances', id: record.id, steps: [field.id] }, source, record.name, field.name);
    return { ...text, entity: record, fieldId: field.id };
  });
}

export const classText = ({ id, name }: ClassInfo): TranslatableText =>
  textAt({ section: 'classes', id, steps: ['name'] }, name, name, 'Class name');

export const fieldText = (world: World, { owner, id, name }: Field): TranslatableText =>
  textAt(
    { section: 'classes', id: owner, steps: ['fields', id, 'name'] },
    name,
    world.schema.className(owner),
    'Field name'
  );

function choiceTexts(world: World, id: string): TranslatableText[] {
  const { name, values } = world.schema.enums.get(id) ?? { name: '', values: [] };
  return values.map((value) =>
    textAt({ section: 'enums', id, steps: ['values', value.id, 'name'] }, value.name, name, 'Choice')
  );
}

/** The texts of one record, class or set of choices. */
export function textsOf(world: World, { section, id }: Pick<TextAddress, 'section' | 'id'>): TranslatableText[] {
  if (section === 'enums') return choiceTexts(world, id);
  if (section === 'instances') {
    const root = world.instance(id);
    if (!root) return [];
    const texts = writtenTexts(world, root, root.name);
    const generated = generatedText(world, root);
    return generated ? texts.toSpliced(1, 0, generated) : texts;
  }
  const cls = world.schema.classes.get(id);
  if (!cls) return [];
  const about = packOf(id) === 'core' ? undefined : asText(cls.raw.description);
  return [
    classText(cls),
    ...(about ? [textAt({ section, id, steps: ['description'] }, about, cls.name, 'Class description')] : []),
    ...cls.ownFields.map((field) => fieldText(world, field)),
    ...writtenTexts(world, world.defaults(cls), cls.name, 'Default › ')
  ];
}

/** The built-in classes, fields and choices that the records use. The hundreds of others need no translation. */
function builtInUse(world: World, records: Entity[]): Set<string> {
  const [classes, fields] = [new Set<ClassInfo>(), new Set<Field | undefined>()];
  for (const record of records) {
    walk(record, ({ cls, values }) => {
      classes.add(cls);
      for (const id of values.keys()) fields.add(cls.fields.get(id));
    });
  }
  const ofFields = [...fields].flatMap((field) =>
    field ? [fieldText(world, field), ...[field.of, field.keys?.id].flatMap((id) => choiceTexts(world, id ?? ''))] : []
  );
  return new Set(
    [...[...classes].flatMap((cls) => [cls, cls.builtIn]).map(classText), ...ofFields].map(({ key }) => key)
  );
}

/** All that there is to translate: the records by name, then the classes, then the choices. */
export function translatableTexts(world: World): TranslatableText[] {
  return world.memo(translatableTexts, undefined, () => {
    const inOrder = <T extends { id: string; name: string }>(items: Iterable<T>) =>
      [...items].sort((a, b) => compareNames(a.name, b.name) || compareIds(a.id, b.id));
    const records = world.packs.flatMap(({ header, instances }) =>
      [...instances].flatMap(([key]) => world.instance(`${header.id}:${key}`) ?? [])
    );
    const used = builtInUse(world, records);
    const definitions = (['classes', 'enums'] as const).flatMap((section) =>
      inOrder<{ id: string; name: string }>(world.schema[section].values()).flatMap(({ id }) =>
        textsOf(world, { section, id })
      )
    );
    return [
      ...inOrder(records).flatMap(({ id }) => textsOf(world, { section: 'instances', id })),
      ...definitions.filter(({ key, address }) => packOf(address.id) !== 'core' || used.has(key))
    ];
  });
}
