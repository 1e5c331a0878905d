import type { RuntimeClass, RuntimeData, RuntimeField } from '../../lib/formats/runtime/data';
import { asArray, asObject, asText, asTexts, own, type Json, type JsonObject } from '../../lib/model/data/json';
import { SpellwrightError } from '../error';
import type { Game, RuntimeRecord } from '../types';
import { curveAt } from './arithmetic';
import { read } from './evaluate';
import type { Luck } from './luck';

export interface Records {
  readonly data: RuntimeData;
  readonly luck: Luck;
  record(id: string): Entry;
}

/** A record, a part of one, or what a generator made. */
export class Entry implements RuntimeRecord {
  readonly classId: string;
  readonly cls: RuntimeClass;

  constructor(
    readonly content: Records,
    readonly values: JsonObject,
    readonly id?: string,
    readonly parent?: Entry
  ) {
    this.classId = String(values.$class);
    this.cls = content.data.classes[this.classId];
  }

  get name(): string {
    return asText(this.values.name) || asText(this.values.$name) || this.cls.name;
  }

  is(classId: string): boolean {
    return this.cls.is.includes(classId);
  }

  has(field: string): boolean {
    return this.leaves(field).length > 0;
  }

  get<Unit>(field: string, game?: Game<Unit>): unknown {
    const value = asObject(this.stored(field));
    if (!this.field(field)) throw new SpellwrightError(`${this.cls.name} has no field "${field}".`);
    if (!game && value.$fight) throw new SpellwrightError(`"${value.$text ?? field}" needs a game to be worked out.`);
    return read(this, field, { game, luck: this.content.luck, open: [] });
  }

  number<Unit>(field: string, game?: Game<Unit>): number {
    const value = this.get(field, game);
    if (typeof value !== 'number') throw new SpellwrightError(`"${field}" of ${this.name} is not a number.`);
    return value;
  }

  parts(field: string): Entry[] {
    return this.field(field)?.type === 'object' ? this.leaves(field).map((part) => this.owned(asObject(part))) : [];
  }

  hasTag(tagId: string): boolean {
    const tags = new Set([...this.cls.tags, ...asTexts(this.values.tags)]);
    for (const tag of tags) {
      const parent = asText(own(this.content.data.records, tag)?.parent);
      if (parent) tags.add(parent);
    }
    return tags.has(tagId);
  }

  curve(at: number): number {
    const points = asArray(this.values.points).map(asObject);
    const complete = points.flatMap(({ x, y }) => (typeof x === 'number' && typeof y === 'number' ? { x, y } : []));
    return curveAt(complete, this.values.between === 'step', at);
  }

  field(id: string): RuntimeField | undefined {
    return own(this.cls.fields, id);
  }

  stored(id: string): Json | undefined {
    return own(this.values, id);
  }

  /** Each single value that a field stores. */
  leaves(id: string): Json[] {
    const [field, value] = [this.field(id), this.stored(id)];
    if (!field || value === undefined) return [];
    const entries = field.keys ? Object.values(asObject(value)) : [value];
    return field.list ? entries.flatMap(asArray) : entries;
  }

  owned(values: JsonObject): Entry {
    return new Entry(this.content, values, undefined, this);
  }

  isSame(a: unknown, b: unknown): boolean {
    return a instanceof Entry && b instanceof Entry && a.values === b.values;
  }
}
