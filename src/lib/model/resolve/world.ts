import { apply, recordEdits, type Change, type Edit } from '../change/change';
import { findPack, loadOrder, type Project } from '../change/project';
import type { Checked, ClassOf } from '../core/types';
import { bareId, humanise, packOf } from '../data/ids';
import { asText, own, sameJson } from '../data/json';
import { requirementsOf, withoutHistory, type Pack } from '../data/pack';
import { Schema, type ClassInfo } from '../schema/schema';
import { ClassIndex } from './class-index';
import type { Entity } from './entity';
import { EvaluationStack } from './evaluation';
import { defaultsKey, Resolver } from './resolver';

/** The read key for a class's list of instances. It goes stale when that list changes. */
const membersKey = (classId: string): string => `*${classId}`;

const packIds = (packs: Pack[]): string => packs.map(({ header }) => header.id).join();

/** Ignores the header's history: every rename adds to it, and resolving never reads it. */
const changesHeader = (edit: Edit): boolean =>
  edit.kind === 'header' &&
  !(edit.before && edit.after && sameJson(withoutHistory(edit.before), withoutHistory(edit.after)));

interface Memo {
  value: unknown;
  reads: Set<string>;
}

/**
 * A project with inheritance resolved, on demand. After an edit, the next world reuses every entity that the edit did
 * not affect, so comparing entities with `===` tells whether a record changed.
 */
export class World {
  /** In load order, `core` first. */
  readonly packs: Pack[];
  readonly schema: Schema;
  /**
   * The read keys, such as instance ids, that changed since the previous world. Absent if anything may have changed.
   */
  readonly stale?: ReadonlySet<string>;
  readonly evaluation = new EvaluationStack();
  private resolver: Resolver;
  private index: ClassIndex;
  private readonly memos = new WeakMap<object, Map<unknown, Memo>>();
  private reads?: Set<string>;

  constructor(
    readonly project: Project,
    from?: { world: World; edited: string[] }
  ) {
    this.packs = loadOrder(project);
    this.schema = from?.world.schema ?? new Schema(this.packs);
    this.resolver = from?.world.resolver ?? new Resolver(this.schema, this.packs);
    this.index = from?.world.index ?? new ClassIndex(this.schema, this.resolver);
    if (!from) return;
    from.world.resolver = new Resolver(this.schema, from.world.packs);
    from.world.index = new ClassIndex(this.schema, from.world.resolver);
    this.resolver.packs = this.packs;
    const stale = this.resolver.forget(from.edited);
    for (const classId of this.index.update(stale)) stale.add(membersKey(classId));
    this.stale = stale;
  }

  after(change: Change): World {
    const project = apply(this.project, change);
    const edits = recordEdits(change);
    const reshaped =
      change.edits.some(changesHeader) ||
      packIds(loadOrder(project)) !== packIds(this.packs) ||
      edits.some(({ section }) => section === 'classes' || section === 'enums');
    if (reshaped) return new World(project);
    const edited = edits.flatMap(({ pack, section, key }) =>
      section === 'rules' || section === '$translations' ? [] : section === 'patches' ? key : `${pack}:${key}`
    );
    return new World(project, { world: this, edited });
  }

  instance(id: string | undefined): Entity | undefined {
    if (id === undefined) return undefined;
    this.reads?.add(id);
    return this.resolver.instance(id);
  }

  /** Like `instance`, but not recorded by `watching`. For callers that record a narrower dependency themselves. */
  peek(id: string): Entity | undefined {
    return this.resolver.instance(id);
  }

  /** An instance, if it is of this class. */
  instanceOf<Id extends string>(classId: Checked<Id>, id: string | undefined): Entity<ClassOf<Id>> | undefined {
    const entity = this.instance(id);
    return entity?.cls.is(classId) ? entity : undefined;
  }

  defaults(cls: ClassInfo): Entity {
    this.reads?.add(defaultsKey(cls.id));
    return this.resolver.defaults(cls);
  }

  /** The ids of a class's instances, subclasses' included, in no order. */
  idsOf<Id extends string>(classId: Checked<Id>): string[] {
    this.reads?.add(membersKey(classId));
    return this.index.fitting(classId);
  }

  instancesOf<Id extends string>(classId: Checked<Id>): Entity<ClassOf<Id>>[] {
    return this.idsOf(classId).flatMap((id) => this.instance(id) ?? []);
  }

  countOf<Id extends string>(classId: Checked<Id>): number {
    return this.schema.fitting(classId).reduce((sum, { id }) => sum + this.countExactly(id), 0);
  }

  /** Without subclasses' instances, and in one pack if that is given. */
  countExactly(classId: string, pack?: string): number {
    return this.index.count(classId, pack);
  }

  /** The instances of exactly this class. */
  membersOf(classId: string): ReadonlySet<string> {
    return this.index.exactly(classId);
  }

  nameOf(id: string): string {
    return this.instance(id)?.name ?? humanise(bareId(id));
  }

  /** Like `nameOf`, for an id from `idsOf`. Quicker, because an instance that writes its own name is not resolved. */
  nameOfMember(id: string): string {
    const [written, patch] = this.resolver.layersOf(id);
    return (!patch && asText(written?.raw.name)) || this.nameOf(id);
  }

  /** Whether `pack` may name something of another pack's. */
  reaches(pack: string, id: string): boolean {
    const other = packOf(id);
    const header = findPack(this.project, pack)?.header;
    return other === pack || other === 'core' || (!!header && own(requirementsOf(header), other) !== undefined);
  }

  /** Its own tags and its class's, with all their ancestors. */
  tagsOf(entity: Entity): Set<string> {
    const tags = new Set([...entity.cls.tags, ...entity.texts('tags')]);
    for (const tag of tags) {
      const parent = this.instanceOf('core:Tag', tag)?.text('parent');
      if (parent) tags.add(parent);
    }
    return tags;
  }

  /** Runs `work`, and adds to `reads` the key of everything that it looks at. */
  watching<T>(reads: Set<string>, work: () => T): T {
    const outer = this.reads;
    this.reads = reads;
    try {
      return work();
    } finally {
      this.reads = outer;
      if (outer) for (const key of reads) outer.add(key);
    }
  }

  /**
   * Caches `work` in this world, by owner and key. A cached result reports the same reads to `watching` as the first
   * run.
   */
  memo<T>(owner: object, key: unknown, work: () => T): T {
    let memos = this.memos.get(owner);
    if (!memos) this.memos.set(owner, (memos = new Map()));
    let memo = memos.get(key);
    if (!memo) {
      const reads = new Set<string>();
      memos.set(key, (memo = { value: this.watching(reads, work), reads }));
    } else if (this.reads) {
      for (const read of memo.reads) this.reads.add(read);
    }
    return memo.value as T;
  }
}
