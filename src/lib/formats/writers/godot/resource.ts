import { asObject, compact, isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import type { ClassInfo } from '../../../model/schema/schema';
import type { RuntimeData, RuntimeField } from '../../runtime/data';
import type { Layout, Property } from './layout';
import { dictionary, list, literal, quoted, textHash } from './literals';
import { leavesOf } from './load-order';
import { resPath } from './paths';

/** What the files of one export share. */
export interface Exported {
  data: RuntimeData;
  layout: Layout;
  /** Each record's file in the addon. */
  files: ReadonlyMap<string, string>;
  before: ReadonlyMap<string, ReadonlySet<string>>;
}

function shaped(value: Json, field: RuntimeField, leaf: (value: Json) => string): string {
  const entry = (item: Json) => (field.list && Array.isArray(item) ? list(item.map(leaf)) : leaf(item));
  if (!field.keys) return entry(value);
  return dictionary(Object.entries(asObject(value)).map(([key, item]) => [key, entry(item)]));
}

/** Godot reads a bare name as ASCII. */
const key = (name: string) => (/^\w+$/.test(name) ? name : quoted(name));

/** Whether a property could hold this value without its being set. The game may set a number or a switch to one. */
const mayLookUnset = (value: Json, { type, list, keys }: RuntimeField) =>
  list || keys ? !Object.keys(value ?? {}).length : type === 'integer' || type === 'boolean' || value === '';

/** One record's .tres file, with its parts as sub-resources. record.gd says what `_spellwright` holds. */
export class ResourceFile {
  private readonly external = new Map<string, { type: string; id: number }>();
  private readonly parts: string[] = [];

  constructor(
    private readonly exported: Exported,
    private readonly id: string
  ) {}

  text(): string {
    const { data, layout } = this.exported;
    const values = data.records[this.id];
    const main = this.properties(values, this.id);
    const external = [...this.external].map(
      ([file, { type, id }]) => `[ext_resource type="${type}" path=${quoted(resPath(file))} id="${id}"]`
    );
    const head = `[gd_resource type="Resource" script_class="${layout.className(this.classOf(values))}" format=3]`;
    return `${[head, external.join('\n'), ...this.parts, `[resource]\n${main}`].join('\n\n')}\n`;
  }

  private classOf(values: JsonObject): ClassInfo {
    return this.exported.layout.schema.classes.get(String(values.$class)) as ClassInfo;
  }

  private refer(type: string, file: string): string {
    const entry = this.external.get(file) ?? { type, id: this.external.size + 1 };
    this.external.set(file, entry);
    return `ExtResource("${entry.id}")`;
  }

  private part(values: JsonObject): string {
    const properties = this.properties(values);
    const id = `part_${this.parts.length + 1}`;
    this.parts.push(`[sub_resource type="Resource" id="${id}"]\n${properties}`);
    return `SubResource("${id}")`;
  }

  /** Undefined for a record that is missing, or that the property's type would refuse. */
  private fileOf(target: Json, { field }: Property): string | undefined {
    const values = own(this.exported.data.records, String(target));
    return values && (!field.of || this.classOf(values).is(field.of))
      ? this.exported.files.get(String(target))
      : undefined;
  }

  private leaf(value: Json, { type }: RuntimeField, property: Property, formulas: Map<string, Json>): string {
    if (type === 'object') return this.part(asObject(value));
    if (type === 'ref') return this.refer('Resource', this.fileOf(value, property) as string);
    if (type === 'integer' && Number.isSafeInteger(value)) return String(value);
    if (type === 'json' || !isObject(value)) return literal(value);
    const { $text, ...parsed } = value;
    formulas.set(String($text), parsed);
    return literal($text);
  }

  private properties(values: JsonObject, id?: string): string {
    const { data, layout, before } = this.exported;
    const cls = this.classOf(values);
    const lines = [`script = ${this.refer('Script', layout.scriptOf(cls))}`];
    const [formulas, links, renamed] = [new Map<string, Json>(), new Map<string, string>(), new Map<string, string>()];
    const given: string[] = [];
    for (const [fieldId, property] of layout.properties(cls)) {
      const [value, field] = [own(values, fieldId), own(data.classes[cls.id].fields, fieldId)];
      if (value === undefined || !field || field.computed !== undefined) continue;
      if (mayLookUnset(value, field)) given.push(fieldId);
      if (property.name !== fieldId) renamed.set(property.name, fieldId);
      const isLoaded = (target: Json) => this.fileOf(target, property) && before.get(this.id)?.has(String(target));
      if (field.type === 'ref' && !leavesOf(value, field).every(isLoaded)) {
        const link = (target: Json, file = this.fileOf(target, property)) => quoted(file ? resPath(file) : `${target}`);
        links.set(
          property.name,
          shaped(value, field, (target) => link(target))
        );
      } else
        lines.push(
          `${key(property.name)} = ${shaped(value, field, (leaf) => this.leaf(leaf, field, property, formulas))}`
        );
    }
    const filled = (map: Map<string, Json>) => (map.size ? Object.fromEntries(map) : undefined);
    const notes = Object.entries(
      compact({
        id,
        part: values.$id,
        name: values.$name,
        written: values.$written,
        texts: values.$texts,
        filled: values.$unfilled === undefined ? undefined : textHash(String(values.description)),
        given: given.length ? given : undefined,
        renamed: filled(renamed),
        formulas: filled(formulas)
      })
    ).map(([key, value]): [string, string] => [key, literal(value)]);
    if (links.size) notes.push(['links', dictionary([...links])]);
    return [...lines, ...(notes.length ? [`_spellwright = ${dictionary(notes)}`] : [])].join('\n');
  }
}
