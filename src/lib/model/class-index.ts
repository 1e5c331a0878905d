import { qualify } from './ids';
import type { JsonObject } from './json';
import type { Resolver } from './resolver';
import type { ClassInfo, Schema } from './schema';

const NONE: ReadonlySet<string> = new Set();

/** Which instances each class has. Built on first use, then kept up to date. */
export class ClassIndex {
  private members?: Map<string, Set<string>>;

  constructor(
    private readonly schema: Schema,
    private readonly resolver: Resolver
  ) {}

  exactly(classId: string): ReadonlySet<string> {
    return this.built().get(classId) ?? NONE;
  }

  fitting(classId: string): string[] {
    return [...this.built()].flatMap(([id, members]) => (this.schema.classes.get(id)?.is(classId) ? [...members] : []));
  }

  /** Files these instances again, and returns the classes whose members changed, ancestors included. */
  update(keys: Iterable<string>): Set<string> {
    const changed = new Set<string>();
    if (!this.members) return changed;
    for (const id of keys) {
      const now = id.startsWith('#') ? undefined : this.resolver.instance(id)?.cls.id;
      if (now && this.members.get(now)?.has(id)) continue;
      for (const [classId, members] of this.members) if (members.delete(id)) changed.add(classId);
      if (now) changed.add(this.file(this.members, now, id));
    }
    const lineage = [...changed].flatMap((id) => this.schema.classes.get(id)?.lineage ?? []);
    return new Set(lineage.map((cls) => cls.id));
  }

  private built(): Map<string, Set<string>> {
    if (this.members) return this.members;
    const members = new Map<string, Set<string>>();
    const patched = new Set(this.resolver.packs.flatMap((pack) => [...pack.patches].map(([id]) => id)));
    // A base's part may lead back to its variant, and only resolving finds such a loop.
    const partless = new Set(
      [...this.schema.classes.values()].filter((cls) => ![...cls.fields.values()].some(({ type }) => type === 'object'))
    );
    for (const pack of this.resolver.packs) {
      const home = pack.header.id;
      const classes = new Map<string, ClassInfo | undefined>();
      const named = (key: string, { $class }: JsonObject) => {
        if (typeof $class !== 'string' || (patched.size && patched.has(`${home}:${key}`))) return undefined;
        if (!classes.has($class)) classes.set($class, this.schema.classes.get(qualify($class, home)));
        return classes.get($class);
      };
      const inherited = (id: string, { $class, $base }: JsonObject) => {
        if ($class !== undefined || typeof $base !== 'string' || $base.includes(':') || patched.has(id))
          return undefined;
        const base = pack.instances.get($base);
        const cls = base && base.$base === undefined ? named($base, base) : undefined;
        if (!cls || !partless.has(cls)) return undefined;
        this.resolver.dependOn(`${home}:${$base}`, id);
        return cls;
      };
      for (const page of pack.instances.pages.values()) {
        page.forEach((raw, key) => {
          const id = `${home}:${key}`;
          // Most instances name their class, or a base that does, and need not be resolved just to be counted.
          const cls = named(key, raw) ?? inherited(id, raw) ?? this.resolver.instance(id)?.cls;
          if (cls) this.file(members, cls.id, id);
        });
      }
    }
    return (this.members = members);
  }

  private file(members: Map<string, Set<string>>, classId: string, id: string): string {
    if (!members.get(classId)?.add(id)) members.set(classId, new Set([id]));
    return classId;
  }
}
