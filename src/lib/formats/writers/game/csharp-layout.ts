import { basicType, type BasicType, type FieldType } from '../../../model/data/field-types';
import type { Field } from '../../../model/schema/field';
import type { ClassInfo } from '../../../model/schema/schema';
import { fieldsOf, isAlwaysSet } from './members';
import { identifier, Scope, type TypeNames } from './names';

export interface Property {
  field: Field;
  name: string;
  type: string;
  /** The class whose C# declares it. */
  holder: ClassInfo;
  /** It takes the place of an inherited property that cannot hold its values. */
  hides: boolean;
}

const ITEM_TYPES: Record<BasicType, (layout: Layout, of?: string) => string> = {
  text: () => 'string',
  ref: () => 'string',
  number: () => 'double',
  integer: () => 'long',
  boolean: () => 'bool',
  formula: () => 'Formula',
  json: () => 'JToken',
  enum: ({ names }, of) => names.ofEnum(of) ?? 'string',
  object: (layout, of) => layout.anyKind(of)
};

const NUMBERS: FieldType[] = ['integer', 'number', 'formula'];
const BUILT_IN_MEMBERS =
  'ClassId PartId Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString'.split(' ');

/** Fits classes to C#, which has one parent for each: `extends` is inheritance, and `includes` an interface. */
export class Layout {
  /** The classes that need an interface: another class includes them without extending them. */
  readonly included = new Set<ClassInfo>();
  private readonly byClass = new Map<ClassInfo, Map<string, Property>>();

  constructor(readonly names: TypeNames) {
    for (const cls of names.schema.classes.values()) {
      for (const other of this.gained(cls)) if (other !== cls) this.included.add(other);
    }
  }

  /** The type that holds a class and all its kinds. */
  anyKind(id: string | undefined): string {
    const { classes, root } = this.names.schema;
    const cls = classes.get(id ?? '') ?? root;
    return this.included.has(cls) ? this.names.prefixed('I', cls.id) : (this.names.ofClass(cls.id) as string);
  }

  /** The interfaces that a class has and its parent has not. */
  interfaces(cls: ClassInfo): ClassInfo[] {
    return this.gained(cls).filter((other) => this.included.has(other));
  }

  /** What an interface can promise: the properties that have one type in all the classes that have it. */
  shared(cls: ClassInfo): Property[] {
    const kinds = this.names.schema.fitting(cls.id);
    return [...this.properties(cls).values()].filter(({ field, type }) =>
      kinds.every((kind) => this.properties(kind).get(field.id)?.type === type)
    );
  }

  /** By field id, inherited ones included. */
  properties(cls: ClassInfo): Map<string, Property> {
    const known = this.byClass.get(cls);
    if (known) return known;
    const properties = new Map(cls.parent && this.properties(cls.parent));
    const inherited = [...properties.values()].map(({ name }) => name);
    const className = this.names.ofClass(cls.id) as string;
    const scope = new Scope([...BUILT_IN_MEMBERS, className, ...inherited]);
    for (const field of fieldsOf(cls)) {
      const old = properties.get(field.id);
      if (old && (old.field === field || !old.field.replaceable) && this.holds(old.field, field)) continue;
      const hides = !!old && old.name !== className;
      const fallback = `${identifier(field.id)}Value`;
      const name = hides
        ? old.name
        : scope.claim(this.givesWay(cls, field) ? fallback : identifier(field.id), fallback);
      properties.set(field.id, { field, name, type: this.declaredType(cls, field), holder: cls, hides });
    }
    this.byClass.set(cls, properties);
    return properties;
  }

  /** A newer built-in field, such as `goesTo`, leaves its name to a designer's `goes_to`. */
  private givesWay(cls: ClassInfo, field: Field): boolean {
    const rivals = field.replaceable ? this.names.schema.fitting(cls.id).flatMap(fieldsOf) : [];
    return rivals.some(({ id }) => id !== field.id && identifier(id) === identifier(field.id));
  }

  private gained(cls: ClassInfo): ClassInfo[] {
    return cls.lineage.filter((other) => !cls.parent?.is(other.id));
  }

  /** Whether a property made for one field can hold the values of another. */
  private holds(wide: Field, field: Field): boolean {
    if (this.typeOf(wide) !== this.typeOf({ ...field, type: wide.type, of: wide.of })) return false;
    if (NUMBERS.includes(field.type)) return NUMBERS.indexOf(field.type) <= NUMBERS.indexOf(wide.type);
    const isKind = wide.type === 'object' && field.type === 'object' && this.isKind(field.of, wide.of);
    return isKind || this.typeOf(wide) === this.typeOf(field);
  }

  private isKind(id = '', of = ''): boolean {
    return this.names.schema.classes.get(id)?.is(of) === true;
  }

  private typeOf({ type, of, list, keys }: Field): string {
    const item = ITEM_TYPES[basicType(type)](this, of);
    const value = list ? `List<${item}>` : item;
    if (!keys) return value;
    return `Dictionary<${keys.kind === 'enum' ? this.names.ofEnum(keys.id) : 'string'}, ${value}>`;
  }

  /** A value type is nullable unless every kind of the class must set it. */
  private declaredType(cls: ClassInfo, field: Field): string {
    const type = this.typeOf(field);
    const isValue = ['double', 'long', 'bool', this.names.ofEnum(field.of)].includes(type);
    const isSet = () =>
      this.names.schema.fitting(cls.id).every((kind) => isAlwaysSet(kind.fields.get(field.id) ?? field));
    return isValue && !isSet() ? `${type}?` : type;
  }
}
