import { basicType } from '../../../model/data/field-types';
import { idFromName, localId, qualify } from '../../../model/data/ids';
import { asArray, asObject, asText, isObject, own } from '../../../model/data/json';
import type { Json, JsonObject, Path } from '../../../model/data/json';
import { Entity, Formula, isList, isMap, type Value } from '../../../model/resolve/entity';
import { isAdjustment } from '../../../model/resolve/merge';
import type { World } from '../../../model/resolve/world';
import { isField, type Field } from '../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { keyName } from '../../../model/wording/words';
import type { ColumnLayout, PartLayout } from './layout';

/** A value of a record that could be a cell. */
export interface RecordValue {
  /** The same for the values that share a column. */
  key: string;
  column: ColumnLayout;
  field: Field;
  /** The record's field that it is in. */
  top: Field;
  /** Orders the columns of one field of the record. */
  order: number[];
  /** As this record spells it. */
  path: Path;
  value?: Json;
  isOwn: boolean;
}

/** The effects whose main field is headed by one word, in the order of their columns. */
const MAIN = new Map([
  ['core:Damage', { name: 'Damage', field: 'amount' }],
  ['core:Heal', { name: 'Healing', field: 'amount' }],
  ['core:ApplyStatus', { name: 'Status', field: 'status' }]
]);

/** An object that is being read: the record, or a part of it. */
interface Scope {
  cls: ClassInfo;
  raw: JsonObject;
  resolved?: Entity;
  top?: Field;
  part?: PartLayout;
  /** From the record to the part, and from there to the object. */
  start: Path;
  path: Path;
  label: string;
  order: number[];
}

/** Lists one record's values, written or inherited, each with the column that it would go in. */
export class RecordValues {
  readonly values: RecordValue[] = [];
  readonly parts: Record<string, Path> = {};
  /** The record's fields that hold something that no cell can. */
  readonly omitted = new Set<Field>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly world: World,
    private readonly pack: string,
    private readonly cls: ClassInfo,
    raw: JsonObject,
    resolved?: Entity
  ) {
    this.object({ cls, raw, resolved, start: [], path: [], label: '', order: [] });
  }

  /** Adds the values of a new effect of this class, so that it has its columns though no record has one. */
  withEffect(field: string, classId: string): this {
    const [top, cls] = [this.cls.fields.get(field), this.world.schema.classes.get(classId)];
    if (top && cls) this.part(top, cls, {}, undefined, []);
    return this;
  }

  private object(scope: Scope): void {
    let position = 0;
    for (const field of scope.cls.fields.values()) {
      const [raw, resolved] = [own(scope.raw, field.id), scope.resolved?.get(field.id)];
      const top = scope.top ?? field;
      const path = [...scope.path, field.id];
      const main = !scope.path.length && scope.part ? MAIN.get(scope.cls.id) : undefined;
      const label = main?.field === field.id ? scope.label : [scope.label, field.name].filter(Boolean).join(': ');
      const order = [...scope.order, main?.field === field.id ? -1 : position++];
      const inner = { ...scope, top, path, label, order };
      if (field.computed !== undefined || (field.owner === ROOT_CLASS && field.id === 'icon')) continue;
      if (field.type === 'json' || field.type === 'image' || (field.type === 'object' && field.keys)) {
        if (raw !== undefined) this.omitted.add(top);
      } else if (field.keys) this.entries(inner, field, raw, resolved);
      else if (field.type !== 'object') this.value(inner, field, raw, resolved, path, main?.field === field.id);
      else if (field.list) this.list(inner, field, raw, resolved);
      else if (isObject(raw) || resolved instanceof Entity) {
        const entity = resolved instanceof Entity ? resolved : undefined;
        const cls = this.classOf(field, asObject(raw), entity);
        if (cls) this.object({ ...inner, cls, raw: asObject(raw), resolved: entity });
      }
    }
  }

  private value(
    { top, part, path, label, order }: Scope,
    field: Field,
    raw: Json | undefined,
    resolved: Value | undefined,
    written = path,
    isMain = false
  ): void {
    const { list, unit, of } = field;
    const type = basicType(field.type);
    const column: ColumnLayout = { header: label, type, of, list, unit, part, path, isMain, isEntry: !!field.keys };
    // A list that a variant adds to is shown whole.
    const value = raw === undefined || (list && isAdjustment(raw)) ? this.plain(field, resolved) : raw;
    this.values.push({
      key: `${part?.key ?? ''} ${path.join('/')} ${type} ${of} ${list}`,
      column,
      field,
      top: top ?? field,
      order,
      path: written,
      value: type === 'ref' && value !== undefined ? this.local(value) : value,
      isOwn: raw !== undefined
    });
  }

  private entries(scope: Scope, field: Field, raw: Json | undefined, resolved: Value | undefined): void {
    const isRecord = field.keys?.kind === 'class';
    const written = new Map(Object.keys(asObject(raw)).map((key) => [isRecord ? qualify(key, this.pack) : key, key]));
    const map = isMap(resolved) ? resolved : new Map<string, Value>();
    for (const key of new Set([...written.keys(), ...map.keys()])) {
      const name = keyName(this.world, field, key);
      const isTop = !scope.part && scope.path.length === 1;
      const short = isField(field, 'core:Spell.costs') ? `${name} cost` : isTop && field.id === 'stats' && name;
      const step = isRecord ? localId(key, this.pack) : key;
      const spelt = written.get(key) ?? step;
      const inner = { ...scope, path: [...scope.path, step], label: short || `${scope.label}: ${name}` };
      this.value(inner, field, own(asObject(raw), spelt), map.get(key), [...scope.path, spelt]);
    }
  }

  /** Effects are numbered through the whole of a field, so one inside a Repeat is still in the Damage column. */
  private list(scope: Scope, field: Field, raw: Json | undefined, resolved: Value | undefined): void {
    const top = scope.top ?? field;
    if (top !== field && !this.holdsEffects(field)) {
      if (raw !== undefined) this.omitted.add(top);
      return;
    }
    const entities = (isList(resolved) ? resolved : []).map((item) => (item instanceof Entity ? item : undefined));
    const at = [...scope.start, ...scope.path];
    const visit = (item: Json | undefined, entity: Entity | undefined, path: Path) => {
      const cls = isObject(item) ? this.classOf(field, item, entity) : undefined;
      if (cls) this.part(top, cls, asObject(item), entity?.cls === cls ? entity : undefined, path);
      else this.omitted.add(top);
    };
    if (Array.isArray(raw)) return raw.forEach((item, index) => visit(item, entities[index], [...at, index]));
    const { $edit, $append } = asObject(raw);
    const added = asArray($append);
    const inherited = entities.slice(0, Math.max(0, entities.length - added.length));
    for (const entity of inherited) {
      if (entity?.key === undefined) this.omitted.add(top);
      else visit(own(asObject($edit), entity.key) ?? {}, entity, [...at, '$edit', entity.key]);
    }
    added.forEach((item, index) => visit(item, entities[inherited.length + index], [...at, '$append', index]));
  }

  private part(top: Field, cls: ClassInfo, raw: JsonObject, resolved: Entity | undefined, start: Path): void {
    const kind = `${top.id}/${cls.id}`;
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    const noun = MAIN.get(cls.id)?.name ?? cls.name;
    const stem = cls.id === top.of ? top.name : top.id === 'effects' ? noun : `${top.name}: ${noun}`;
    const fits = top.list && cls.is(top.of ?? ROOT_CLASS);
    const canBeMade = fits && ![...cls.fields.values()].some((field) => this.holdsEffects(field));
    const blank = {
      ...(cls.id !== top.of && { $class: localId(cls.id, this.pack) }),
      $id: idFromName(cls.name, () => false)
    };
    const name = count > 1 ? `${stem} ${count}` : stem;
    const part = { key: `${kind}/${count}`, field: top.id, name, blank: canBeMade ? blank : undefined };
    this.parts[part.key] = start;
    const rank = [...MAIN.keys()].indexOf(cls.id);
    const order = [rank < 0 ? MAIN.size + [...this.world.schema.classes.keys()].indexOf(cls.id) : rank, count];
    this.object({ cls, raw, resolved, top, part, start, path: [], label: name, order });
  }

  private holdsEffects({ type, list, of }: Field): boolean {
    return type === 'object' && !!list && !!this.world.schema.classes.get(of ?? '')?.is('core:Effect');
  }

  private classOf(field: Field, raw: JsonObject, entity?: Entity): ClassInfo | undefined {
    const written = asText(raw.$class);
    const { classes } = this.world.schema;
    return written ? classes.get(qualify(written, this.pack)) : (entity?.cls ?? classes.get(field.of ?? ''));
  }

  private plain(field: Field, value: Value | undefined): Json | undefined {
    if (value instanceof Formula) return value.text;
    if (isList(value)) return value.map((item) => this.plain(field, item) ?? null);
    return typeof value === 'object' ? {} : value;
  }

  private local(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.local(item));
    return typeof value === 'string' ? localId(qualify(value, this.pack), this.pack) : value;
  }
}
