import { asArray, asObject, asText, compact, isObject, mapValues, own } from '../../../model/data/json';
import type { Json, JsonObject } from '../../../model/data/json';
import { Refusal } from '../../../model/editing/draft';
import { hasId, type Field } from '../../../model/schema/field';
import type { ClassInfo } from '../../../model/schema/schema';
import { fileStem } from '../../files/source-file';
import type { Layout, Property } from '../../writers/godot/layout';
import { textHash } from '../../writers/godot/literals';
import { readResource } from '../records/godot-resource';
import { plainJson } from '../records/plain';

/** A .tres file's properties, with each sub-resource as an object of its own properties. */
export const parseRecord = (text: string): JsonObject =>
  asObject(plainJson(Object.fromEntries(readResource(text, Object.fromEntries).main)));

/** Whether a description that the studio had written, or put numbers into, has been changed. */
export function wasRewritten({ _spellwright, description }: JsonObject): boolean {
  const { filled } = asObject(_spellwright);
  return filled !== undefined && filled !== textHash(String(description));
}

const BLANKS: Record<string, Json> = { int: 0, bool: false, String: '', Array: [], Dictionary: {} };

/** As record.gd reads it: Godot saves no blank property, so `given` tells a 0 from a field that is not set. */
function storedValue(resource: JsonObject, { name, type, field }: Property): Json | undefined {
  const notes = asObject(resource._spellwright);
  const [value = null, blank] = [own(resource, name), own(BLANKS, type.replace(/\[.*/, ''))];
  const isBlank =
    value === null || (type === 'float' && value === 'NaN') || JSON.stringify(value) === JSON.stringify(blank);
  if (!isBlank) return value;
  return own(asObject(notes.links), name) ?? (asArray(notes.given).includes(field.id) ? blank : undefined);
}

/** Turns the properties of exported resources back into fields' values, as in the resolved JSON. */
export class RecordValues {
  private readonly classes: Map<string, ClassInfo>;

  constructor(
    private readonly layout: Layout,
    /** The record that a `res://` path stands for. */
    private readonly recordAt: (path: string) => string
  ) {
    this.classes = new Map([...layout.schema.classes.values()].map((cls) => [fileStem(layout.scriptOf(cls)), cls]));
  }

  /** Throws a Refusal if it holds something that no field can. */
  of(resource: JsonObject): JsonObject {
    const [script = '', notes] = [asText(resource.script), asObject(resource._spellwright)];
    const cls = script.includes('/generated/classes/') ? this.classes.get(fileStem(script)) : undefined;
    if (!cls) throw new Refusal(`It uses a script that is not one of the export's: ${script || 'none'}.`);
    const entries = [...this.layout.properties(cls)].map(([id, property]) => {
      const [value, field] = [storedValue(resource, property), cls.fields.get(id)];
      if (value === undefined || !field || field.computed !== undefined) return [id, undefined];
      if (hasId(field, 'description') && notes.filled && !wasRewritten(resource))
        return [id, asText(asObject(asObject(notes.texts).description).written)];
      return [
        id,
        field.keys ? mapValues(asObject(value), (item) => this.entry(item, field)) : this.entry(value, field)
      ];
    });
    return compact({ $class: cls.id, $id: notes.part, ...Object.fromEntries(entries) });
  }

  private entry(value: Json, field: Field): Json {
    if (field.type !== 'ref' && field.type !== 'object') return value;
    // An item that was added in the Inspector is null until something is chosen for it.
    if (Array.isArray(value)) return value.filter((item) => item !== null).map((item) => this.entry(item, field));
    if (value === null) return null;
    if (field.type === 'object') {
      if (isObject(value)) return this.of(value);
      throw new Refusal(`Its ${field.name} is saved as a file of its own. In Godot, choose Make Unique on it.`);
    }
    if (typeof value === 'string') return value.startsWith('res://') ? this.recordAt(value) : value;
    throw new Refusal(`Its ${field.name} is not saved as a file of its own. In Godot, choose Save As on it.`);
  }
}
