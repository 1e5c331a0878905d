import { basicType, type BasicType } from '../../../model/data/field-types';
import { isSingle, type Field } from '../../../model/schema/field';
import type { ClassInfo, Schema } from '../../../model/schema/schema';
import { fieldsOf } from '../game/members';
import { Scope, TypeNames } from '../game/names';
import { FileNames, propertyName } from './names';

export interface Property {
  field: Field;
  name: string;
  type: string;
  /** The class whose script declares it. */
  holder: ClassInfo;
}

const ITEM_TYPES: Record<Exclude<BasicType, 'ref' | 'object'>, string> = {
  text: 'String',
  enum: 'String',
  number: 'float',
  integer: 'int',
  boolean: 'bool',
  formula: 'Variant',
  json: 'Variant'
};

const NUMBERS: BasicType[] = ['integer', 'number', 'formula'];

const withParents = (cls: ClassInfo | undefined): ClassInfo[] => (cls ? [cls, ...withParents(cls.parent)] : []);

/** Fits classes to GDScript, in which each has one parent and cannot declare a parent's property again. */
export class Layout {
  private readonly names: TypeNames;
  private readonly files = new Map<ClassInfo, string>();
  private readonly byClass = new Map<ClassInfo, Map<string, Property>>();

  constructor(readonly schema: Schema) {
    this.names = new TypeNames(schema);
    const files = new FileNames();
    for (const cls of schema.classes.values()) {
      const words = this.className(cls)
        .replace(/^Sw/, '')
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_');
      this.files.set(cls, `generated/classes/${files.claim(words.toLowerCase())}.gd`);
    }
  }

  /** A script's name is global, so it has a prefix that keeps it from Godot's `Curve` and from the game's `Spell`. */
  className(cls: ClassInfo | undefined): string {
    const name = this.names.ofClass(cls?.id);
    return name === undefined ? 'SpellwrightRecord' : `Sw${name}`;
  }

  scriptOf(cls: ClassInfo): string {
    return this.files.get(cls) as string;
  }

  /** By field id, inherited ones included. */
  properties(cls: ClassInfo): Map<string, Property> {
    const known = this.byClass.get(cls);
    if (known) return known;
    const properties = new Map(cls.parent && this.properties(cls.parent));
    const inherited = withParents(cls.parent).flatMap((each) => [...this.properties(each).values()]);
    const scope = new Scope(inherited.map(({ name }) => name));
    for (const field of fieldsOf(cls)) {
      const old = properties.get(field.id);
      if (old && this.holds(old.field, field)) continue;
      const wanted = propertyName(field.id);
      properties.set(field.id, {
        field,
        name: scope.claim(wanted, `${wanted}_`),
        type: this.typeOf(field),
        holder: cls
      });
    }
    this.byClass.set(cls, properties);
    return properties;
  }

  /** The nearest class that every kind of this one extends. One that is included is not its includers' parent. */
  private commonParent(id = ''): ClassInfo | undefined {
    const kinds = this.schema.classes.has(id) ? this.schema.fitting(id).map(withParents) : [];
    return withParents(this.schema.classes.get(id)).find((cls) => kinds.every((line) => line.includes(cls)));
  }

  /** Whether a property made for one field can hold the values of another. */
  private holds(wide: Field, field: Field): boolean {
    if (wide === field) return true;
    const shape = ({ list, keys, computed }: Field) => `${list} ${!keys} ${computed === undefined}`;
    if (shape(wide) !== shape(field)) return false;
    const [a, b] = [basicType(wide.type), basicType(field.type)];
    if (NUMBERS.includes(b)) return NUMBERS.indexOf(b) <= NUMBERS.indexOf(a);
    const isKind = (a === 'ref' || a === 'object') && this.schema.classes.get(field.of ?? '')?.is(wide.of ?? '');
    return a === b && (isKind || wide.of === field.of);
  }

  private typeOf(field: Field): string {
    const type = basicType(field.type);
    // A computed value may be missing, which only NAN and null can say.
    if (field.computed !== undefined) return isSingle(field) && NUMBERS.includes(type) ? 'float' : 'Variant';
    const item = type === 'ref' || type === 'object' ? this.className(this.commonParent(field.of)) : ITEM_TYPES[type];
    if (field.keys) return `Dictionary[String, ${field.list ? 'Array' : item}]`;
    return !field.list ? item : item === 'Variant' ? 'Array' : `Array[${item}]`;
  }
}
