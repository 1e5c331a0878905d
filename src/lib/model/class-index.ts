import { qualify } from './ids';
import type { Resolver } from './resolver';
import type { Schema } from './schema';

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
    for (const pack of this.resolver.packs) {
      for (const [key, raw] of pack.instances) {
        const id = `${pack.header.id}:${key}`;
        // Most instances name their class, and need not be resolved just to be counted.
        const named = typeof raw.$class === 'string' && !patched.has(id) ? qualify(raw.$class, pack.header.id) : '';
        const cls = this.schema.classes.get(named) ?? this.resolver.instance(id)?.cls;
        if (cls) this.file(members, cls.id, id);
      }
    }
    return (this.members = members);
  }

  private file(members: Map<string, Set<string>>, classId: string, id: string): string {
    members.set(classId, (members.get(classId) ?? new Set<string>()).add(id));
    return classId;
  }
}
