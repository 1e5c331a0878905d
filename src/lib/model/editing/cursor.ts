import type { AnyFieldName } from '../core/types';
import { packOf } from '../data/ids';
import { asObject, own, type Json, type Path } from '../data/json';
import { Entity, isList, isMap, valueAt, type Value } from '../resolve/entity';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';
import { fieldValue } from '../scope/computed';
import { Setting } from '../scope/setting';
import { packForEdit, rootOf, type Subject } from './rewrite';

/** Points at one object in a record, as it stands in one world. */
export class Cursor {
  private constructor(
    readonly world: World,
    readonly subject: Subject,
    readonly root: Entity,
    readonly path: Path,
    readonly entity: Entity
  ) {}

  static at(world: World, subject: Subject): Cursor | undefined {
    const root = rootOf(world, subject);
    return root && new Cursor(world, subject, root, [], root);
  }

  /** For reading something that is not in the project, such as a generator's roll. */
  static outside(world: World, root: Entity): Cursor {
    return new Cursor(world, { section: 'instances', id: root.id }, root, [], root);
  }

  /** The record that it is in. */
  get top(): Cursor {
    return new Cursor(this.world, this.subject, this.root, [], this.root);
  }

  /** The slot that holds this object. */
  get holder(): Slot | undefined {
    for (let length = this.path.length - 1; length >= 0; length--) {
      const [id, ...steps] = this.path.slice(length);
      const slot = this.top.into(this.path.slice(0, length))?.slot(String(id));
      if (slot)
        return steps.reduce((at: Slot, step) => (typeof step === 'number' ? at.item(step) : at.entry(step)), slot);
    }
    return undefined;
  }

  get setting(): Setting {
    return Setting.at(this.root, this.path);
  }

  get slots(): Slot[] {
    return [...this.entity.cls.fields.values()].map((field) => new Slot(this, field));
  }

  slot<Id extends string>(id: AnyFieldName<Id>): Slot | undefined {
    const field = this.entity.cls.fields.get<string>(id);
    return field && new Slot(this, field);
  }

  into(path: Path): Cursor | undefined {
    const entity = valueAt(this.entity, path);
    return entity instanceof Entity
      ? new Cursor(this.world, this.subject, this.root, [...this.path, ...path], entity)
      : undefined;
  }
}

/** Where a value comes from. `record` is an instance or a class. */
export type Source =
  { kind: 'own' | 'unset' | 'computed' } | { kind: 'base' | 'class'; record: string } | { kind: 'pack'; pack: string };

/** Points at a field, an entry of a map, or an item of a list. */
export class Slot {
  constructor(
    readonly cursor: Cursor,
    readonly field: Field,
    readonly key?: string,
    readonly index?: number
  ) {}

  /** The path from the object that has the field. */
  get steps(): Path {
    return [this.field.id, ...[this.key, this.index].filter((step) => step !== undefined)];
  }

  /** The path from the root of the record. */
  get path(): Path {
    return [...this.cursor.path, ...this.steps];
  }

  get shape(): 'map' | 'list' | 'single' {
    if (this.field.keys && this.key === undefined) return 'map';
    return this.field.list && this.index === undefined ? 'list' : 'single';
  }

  get value(): Value | undefined {
    return valueAt(fieldValue(this.cursor.world, this.cursor.entity, this.field), this.steps.slice(1));
  }

  /** The pack that an edit here is written in. */
  get pack(): string {
    return packForEdit(this.cursor.world, this.cursor.root, String(this.path[0]));
  }

  /** The value that a reset would bring back. */
  get inherited(): Value | undefined {
    for (const entity of this.cursor.entity.stack()) if (!this.isOwn(entity)) return valueAt(entity, this.steps);
    return undefined;
  }

  /** What this record writes here: a value, an adjustment, null, or nothing. */
  get written(): Json | undefined {
    const origin = this.cursor.entity.origin(this.field.id, this.key);
    if (!origin || !this.isOwn(origin)) return undefined;
    const written = own(origin.layer.raw, this.field.id);
    if (this.key === undefined) return written;
    const { pack } = origin.layer.site;
    return Object.entries(asObject(written)).find(([key]) => key === this.key || `${pack}:${key}` === this.key)?.[1];
  }

  get source(): Source {
    if (this.field.computed !== undefined) return { kind: 'computed' };
    const origin = this.cursor.entity.origin(this.field.id, this.key);
    if (!origin) return { kind: 'unset' };
    if (this.isOwn(origin)) return { kind: 'own' };
    const { section, record, pack } = origin.layer.site;
    if (section === 'classes') return { kind: 'class', record };
    return record === this.cursor.subject.id ? { kind: 'pack', pack } : { kind: 'base', record };
  }

  /** Whether its value is the default of a built-in class, and so nothing that the designer wrote. */
  get isBuiltInDefault(): boolean {
    const { source } = this;
    return source.kind === 'class' && packOf(source.record) === 'core';
  }

  /** The owned object here. */
  get object(): Cursor | undefined {
    return this.cursor.into(this.steps);
  }

  entry(key: string): Slot {
    return new Slot(this.cursor, this.field, key);
  }

  item(index: number): Slot {
    return new Slot(this.cursor, this.field, this.key, index);
  }

  get items(): Slot[] {
    const { value } = this;
    return isList(value) ? value.map((_, index) => this.item(index)) : [];
  }

  get entries(): Slot[] {
    const { value } = this;
    return isMap(value) ? [...value.keys()].map((key) => this.entry(key)) : [];
  }

  /** The list that this item is in. */
  get list(): Slot {
    return new Slot(this.cursor, this.field, this.key);
  }

  private isOwn({ layer: { site } }: Entity): boolean {
    const { section, id } = this.cursor.subject;
    return site.section === section && site.record === id && site.pack === this.pack;
  }
}
