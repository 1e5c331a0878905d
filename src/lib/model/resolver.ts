import { Entity, type Fault, type Layer, type Site, type Value } from './entity';
import { extentOf } from './extent';
import type { Field } from './field';
import { bareId, packOf, qualify } from './ids';
import { asObject, asText, isObject, type JsonObject } from './json';
import { FieldMerge, type ObjectResolver } from './merge';
import type { Pack } from './pack';
import { ROOT_CLASS, type ClassInfo, type Schema } from './schema';

export const MAX_NESTING = 100;
const MAX_PARTS = 10_000;
const TOO_DEEP = `Parts may nest ${MAX_NESTING} deep at most.`;

/** The cache key of a class's defaults; an instance's is its id. */
export const defaultsKey = (classId: string): string => `#${classId}`;

/** The `default` of each of a class's own fields, as one written object. */
export function fieldDefaults(raw: JsonObject): JsonObject {
  const fromFields = Object.entries(asObject(raw.fields)).flatMap(([id, field]) =>
    isObject(field) && field.default !== undefined ? [[id, field.default] as const] : []
  );
  return Object.fromEntries(fromFields);
}

class Loop extends Error {
  constructor(readonly key: string) {
    super();
  }
}

/** The id that the topmost layer gives for `$class` or `$base`. */
function named(layers: Layer[], key: '$class' | '$base'): string | undefined {
  const layer = layers.findLast(({ raw }) => raw[key] !== undefined);
  const id = asText(layer?.raw[key]);
  return layer && id !== undefined ? qualify(id, layer.site.pack) : undefined;
}

/** Turns written records into entities, and remembers them until `forget` is told of an edit. */
export class Resolver implements ObjectResolver {
  private readonly entities = new Map<string, Entity>();
  /** Key to the keys that were built from it. */
  private readonly heirs = new Map<string, Set<string>>();
  /** Key to the keys that it asks for, but which lead back to it. */
  private readonly looped = new Map<string, Set<string>>();
  private readonly open: string[] = [];
  /** What each open key last asked for. */
  private readonly asked: string[] = [];
  private depth = 0;

  constructor(
    private readonly schema: Schema,
    /** In load order. */
    public packs: Pack[]
  ) {}

  /** Drops these keys and all that inherit from them, and returns the lot. */
  forget(keys: Iterable<string>): Set<string> {
    const stale = new Set(keys);
    for (const key of stale) {
      for (const heir of this.heirs.get(key) ?? []) stale.add(heir);
      this.heirs.delete(key);
      this.entities.delete(key);
      this.looped.delete(key);
    }
    return stale;
  }

  instance(id: string): Entity | undefined {
    this.ask(id);
    const known = this.entities.get(id);
    if (known) return known;
    // Bases are resolved from the far end, so that a long chain needs no deep stack.
    const chain = new Map<string, Layer[]>();
    for (let next: string | undefined = id; next && !this.entities.has(next);) {
      if (chain.has(next)) {
        const ids = [...chain.keys(), next];
        for (let at = ids.indexOf(next); at < chain.size; at++) this.markLoop(ids[at], ids[at + 1]);
        break;
      }
      const layers = this.layersOf(next);
      if (!layers.length) break;
      chain.set(next, layers);
      const base = named(layers, '$base');
      if (base) this.dependOn(base, next);
      next = base && !this.looped.get(next)?.has(base) ? base : undefined;
    }
    for (const [key, layers] of [...chain].reverse()) this.remember(key, () => this.compose(layers));
    return this.entities.get(id);
  }

  defaults(cls: ClassInfo): Entity {
    const key = defaultsKey(cls.id);
    this.ask(key);
    return this.entities.get(key) ?? this.remember(key, () => this.composeDefaults(cls));
  }

  owned(raw: JsonObject, field: Field, site: Site): Entity {
    const layer = { raw, site };
    const holder = this.open.at(-1) ?? '';
    if (holder.startsWith('#') && this.looped.has(holder))
      return this.stub(layer, 'cycle', 'This default contains itself, without end.');
    return this.nested(layer, () => this.compose([layer], field.of ?? ROOT_CLASS));
  }

  edited(entity: Entity, raw: JsonObject, site: Site): Entity {
    const layer = { raw, site };
    return this.nested(layer, () => this.lay(entity.cls, entity, layer, entity.key, entity.broken));
  }

  private nested(layer: Layer, build: () => Entity): Entity {
    if (this.depth >= MAX_NESTING) return this.stub(layer, 'range', TOO_DEEP);
    this.depth += 1;
    try {
      const entity = build();
      const { parts, depth } = extentOf(entity);
      if (parts > MAX_PARTS)
        return this.stub(layer, 'range', `A part may hold ${MAX_PARTS} parts at most, with those that it inherits.`);
      return depth > MAX_NESTING ? this.stub(layer, 'range', TOO_DEEP) : entity;
    } finally {
      this.depth -= 1;
    }
  }

  private stub(layer: Layer, code: Fault['code'], message: string): Entity {
    const faults = [{ code, key: '$class', message }];
    return new Entity(this.schema.root, new Map(), { ...layer, faults }, undefined, undefined, true);
  }

  private ask(key: string): void {
    const top = this.open.length - 1;
    if (top < 0) return;
    this.asked[top] = key;
    this.dependOn(key, this.open[top]);
  }

  /** Makes `forget` drop the heir along with the key. */
  dependOn(key: string, heir: string): void {
    const heirs = this.heirs.get(key);
    if (heirs) heirs.add(heir);
    else this.heirs.set(key, new Set([heir]));
  }

  /** Only the links that form a loop are cut, so a record keeps its other bases and parts. */
  private markLoop(from: string, to: string): void {
    this.looped.set(from, (this.looped.get(from) ?? new Set<string>()).add(to));
  }

  private remember(key: string, build: () => Entity): Entity {
    const known = this.entities.get(key);
    if (known) return known;
    if (this.open.includes(key)) {
      for (let at = this.open.indexOf(key); at < this.open.length; at++) this.markLoop(this.open[at], this.asked[at]);
      throw new Loop(key);
    }
    this.open.push(key);
    try {
      const entity = build();
      this.entities.set(key, entity);
      return entity;
    } catch (error) {
      if (!(error instanceof Loop) || error.key !== key) throw error;
    } finally {
      this.open.pop();
    }
    // Now that it is marked, it is built without following the loop.
    return this.remember(key, build);
  }

  private layersOf(id: string): Layer[] {
    const home = packOf(id);
    const raw = this.packs.find((pack) => pack.header.id === home)?.instances.get(bareId(id));
    if (!raw) return [];
    const layer = (raw: JsonObject, pack: string): Layer => ({
      raw,
      site: { section: 'instances', record: id, pack, path: [] }
    });
    const layers = [layer(raw, home)];
    for (const pack of this.packs) {
      const patch = pack.patches.pages.size ? pack.patches.get(id) : undefined;
      if (patch) layers.push(layer(patch, pack.header.id));
    }
    return layers;
  }

  private composeDefaults(cls: ClassInfo): Entity {
    let entity: Entity | undefined;
    for (const { id, raw } of cls.lineage) {
      const site: Site = { section: 'classes', record: id, pack: packOf(id), path: [] };
      const fromFields = fieldDefaults(raw);
      if (Object.keys(fromFields).length) entity = this.lay(cls, entity, { raw: fromFields, site, defaults: true });
      entity = this.lay(cls, entity, { raw: asObject(raw.defaults), site, defaults: true });
    }
    return entity as Entity;
  }

  private compose(layers: Layer[], fallbackClass?: string): Entity {
    const faults: Fault[] = [];
    const [baseId, classId] = [named(layers, '$base'), named(layers, '$class')];
    const base = baseId === undefined ? undefined : this.findBase(baseId, faults);
    const wanted = classId ?? (baseId === undefined ? fallbackClass : undefined);
    let cls = wanted === undefined ? base?.cls : this.schema.classes.get(wanted);
    if (!cls && classId) {
      const message = `There is no class "${bareId(classId)}".`;
      faults.push({ code: 'reference', key: '$class', message, missing: classId });
    } else if (!cls && baseId === undefined && !fallbackClass) {
      faults.push({ code: 'required', key: '$class', message: 'It does not say which class it belongs to.' });
    } else if (cls && base && !base.broken && !cls.is(base.cls.id)) {
      const message = `It is a variant of ${base.name}, but ${cls.name} is not a kind of ${base.cls.name}.`;
      faults.push({ code: 'reference', key: '$base', message });
    }
    const broken = !cls || faults.length > 0 || base?.broken === true;
    cls ??= this.schema.root;

    const key = asText(layers[0].raw.$id);
    const start = base ? this.rebase(base, cls) : this.defaults(cls);
    const written = faults.length ? [{ ...layers[0], faults }, ...layers.slice(1)] : layers;
    return written.reduce((under, layer) => this.lay(cls, under, layer, key, broken), start);
  }

  private findBase(id: string, faults: Fault[]): Entity | undefined {
    if (this.looped.get(this.open.at(-1) ?? '')?.has(id)) {
      this.ask(id);
      faults.push({ code: 'cycle', key: '$base', message: 'It is, in the end, a variant of itself.' });
      return undefined;
    }
    const base = this.instance(id);
    const message = `It is a variant of "${bareId(id)}", which does not exist.`;
    if (!base) faults.push({ code: 'reference', key: '$base', message, missing: id });
    return base;
  }

  /** A subclass's defaults lie under what the base sets, so the base's layers are laid again. */
  private rebase(base: Entity, cls: ClassInfo): Entity {
    if (base.cls === cls) return base;
    const layers = [...base.stack()].map((entity) => entity.layer).filter((layer) => !layer.defaults);
    return layers.reduceRight((under, { raw, site }) => this.lay(cls, under, { raw, site }), this.defaults(cls));
  }

  private lay(cls: ClassInfo, under: Entity | undefined, layer: Layer, key?: string, broken = false): Entity {
    const values = new Map<string, Value>(under?.values);
    const faults = [...(layer.faults ?? [])];
    const report = (fault: Fault) => faults.push(fault);
    for (const name of Object.keys(layer.raw)) {
      const field = cls.fields.get(name);
      if (!field || field.computed !== undefined) continue;
      const value = new FieldMerge(field, layer.site, this, report).run(values.get(name), layer.raw[name]);
      if (value === undefined) values.delete(name);
      else values.set(name, value);
    }
    return new Entity(cls, values, faults.length ? { ...layer, faults } : layer, under, key, broken);
  }
}
