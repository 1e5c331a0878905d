import { recordEdits, type Change } from '../model/change/change';
import { leaves, type Entity } from '../model/resolve/entity';
import { compareIds, packOf } from '../model/data/ids';
import { defaultsKey } from '../model/resolve/resolver';
import { rulesOf } from '../model/scope/rules';
import { walk } from '../model/scope/setting';
import type { World } from '../model/resolve/world';
import { checkRecord, type Subject } from './check-record';
import { ANY_CLASS, heirsKey, kindKey, type Claim } from './findings';
import { distinct, isError, problemAt, type Problem } from './problem';

function addTo<T>(index: Map<string, Set<T>>, key: string, item: T): Set<T> {
  const items = index.get(key) ?? new Set<T>();
  index.set(key, items.add(item));
  return items;
}

function removeFrom<T>(index: Map<string, Set<T>>, key: string, item: T): void {
  const items = index.get(key);
  if (items?.delete(item) && !items.size) index.delete(key);
}

function referencesOf(entity: Entity): string[] {
  return [...entity.values].flatMap(([id, value]) => {
    const field = entity.cls.fields.get(id);
    const keys = field?.keys?.kind === 'class' ? [...entity.map(id).keys()] : [];
    const targets = field?.type === 'ref' ? leaves(value).map(([leaf]) => leaf) : [];
    return [...keys, ...targets.filter((target) => typeof target === 'string')];
  });
}

const sameKind = (a?: Entity, b?: Entity) => a?.cls === b?.cls && a?.broken === b?.broken;

/** The classes whose resolved definition changes when these classes and enums are edited. */
function affectedClasses(worlds: World[], edited: Set<string>): Set<string> {
  const classes = worlds.flatMap((world) => [...world.schema.classes.values()]);
  const direct = new Set(
    classes.filter((cls) => cls.incomplete || cls.lineage.some(({ id }) => edited.has(id))).map(({ id }) => id)
  );
  const touches = (id?: string) => id !== undefined && (direct.has(id) || edited.has(id));
  const holders = classes.filter((cls) =>
    [...cls.fields.values()].some(({ of, keys }) => touches(of) || touches(keys?.id))
  );
  return new Set([...direct, ...holders.map(({ id }) => id)]);
}

/** Keeps a project's problems up to date. An edit rechecks the records that looked at what it changed. */
export class Validator {
  /** How many instances the latest update checked. */
  checked = 0;
  private readonly found = new Map<string, Problem[]>();
  private readonly traces = new Map<string, { reads: string[]; claims: Claim[] }>();
  private readonly readers = new Map<string, Set<string>>();
  private readonly claims = new Map<string, Set<Claim>>();
  private readonly contested = new Set<string>();
  private definitions: Problem[] = [];
  private definitionReads = new Set<string>();

  constructor(public world: World) {
    this.checkAll();
  }

  apply(change: Change): void {
    const before = this.world;
    const world = (this.world = before.after(change));
    const edits = recordEdits(change);
    if (!world.stale && edits.length < change.edits.length) return this.checkAll();

    const idsIn = (...sections: string[]) =>
      edits
        .filter(({ section }) => sections.includes(section))
        .map(({ pack, section, key }) => (section === 'patches' ? key : `${pack}:${key}`));
    const stale = new Set(world.stale ?? idsIn('instances', 'patches'));
    const due = new Set(idsIn('instances', 'patches'));
    const readersOf = (key: string) => this.readers.get(key) ?? [];
    if (!world.stale) {
      stale.add(ANY_CLASS);
      for (const id of affectedClasses([before, world], new Set(idsIn('classes', 'enums')))) {
        for (const reader of readersOf(defaultsKey(id))) stale.add(reader);
      }
    }
    // A world only tracks the variants that it has resolved, and after a schema change that may be few of them. The
    // checks' own records of what they read supply the rest.
    for (const key of stale) for (const heir of readersOf(heirsKey(key))) stale.add(heir);
    for (const id of [...stale]) {
      const isAsked = this.readers.has(kindKey(id)) || this.definitionReads.has(kindKey(id));
      if (isAsked && !sameKind(before.peek(id), world.peek(id))) stale.add(kindKey(id));
    }
    const editedRules = idsIn('rules');
    for (const { cls } of [before, world].flatMap(rulesOf).filter(({ id }) => editedRules.includes(id))) {
      for (const kind of cls ? world.schema.fitting(cls.id) : [])
        for (const id of readersOf(defaultsKey(kind.id))) due.add(id);
    }
    for (const key of stale) {
      if (this.traces.has(key)) due.add(key);
      for (const id of readersOf(key)) due.add(id);
    }
    this.checked = 0;
    for (const id of due) this.check(id);
    const onlyInstances = edits.every(({ section }) => section === 'instances');
    if (!onlyInstances || [...stale].some((key) => this.definitionReads.has(key))) this.checkDefinitions();
  }

  problems(): Problem[] {
    return distinct([...this.definitions, ...[...this.found.values()].flat(), ...this.overclaims()]);
  }

  /** The errors in these instances and their classes and packs, wherever the cause is written. */
  errorsIn(ids: Iterable<string>): Problem[] {
    const instances = new Set(ids);
    const around = new Set<string>();
    for (const id of instances) {
      const root = this.world.instance(id);
      if (!root) continue;
      around.add(packOf(id));
      walk(root, (entity) => {
        for (const cls of entity.cls.lineage) around.add(cls.id);
        for (const { layer } of entity.stack()) if (layer.faults && !layer.defaults) instances.add(layer.site.record);
        // A fight silently omits a record of unknown class, and a reference to one has no error, so look at those too.
        for (const other of referencesOf(entity)) {
          const target = this.world.instance(other);
          if (target?.broken || target?.cls.incomplete) instances.add(other);
        }
      });
    }
    const own = [...instances].flatMap((id) => this.found.get(id) ?? []);
    const shared = this.definitions.filter(
      ({ section, record, path }) =>
        section !== 'rules' && around.has(record) && !/^\/(patches|\$translations)\//.test(path)
    );
    const claimed = this.overclaims().filter(({ record }) => instances.has(record));
    return distinct([...own, ...shared, ...claimed].filter(isError));
  }

  private overclaims(): Problem[] {
    return [...this.contested].flatMap((key) => {
      const claims = [...(this.claims.get(key) ?? [])].sort((a, b) => compareIds(a.place.record, b.place.record));
      if (!claims.length || claims.length <= claims[0].limit) {
        this.contested.delete(key);
        return [];
      }
      const [{ limit, code, place }] = claims;
      const first = this.world.nameOf(place.record);
      // Every duplicate of a unique value is a problem, but an exceeded `maxInstances` is reported once.
      const extra = claims.slice(Math.max(limit, 0), code === 'unique' ? undefined : limit + 1);
      return extra.map((claim) => problemAt(claim.place, code, claim.message(first, claims.length)));
    });
  }

  private checkAll(): void {
    for (const index of [this.found, this.traces, this.readers, this.claims, this.contested]) index.clear();
    this.checked = 0;
    for (const { header, instances } of this.world.packs) {
      for (const [key] of instances) this.check(`${header.id}:${key}`);
    }
    this.checkDefinitions();
  }

  private checkDefinitions(): void {
    const subjects = this.world.packs
      .slice(1)
      .flatMap((pack): Subject[] => [
        { section: 'packs', record: pack.header.id },
        ...(['enums', 'classes', 'rules'] as const).flatMap((section) =>
          [...pack[section]].map(([key]) => ({ section, record: `${pack.header.id}:${key}` }))
        )
      ]);
    const findings = subjects.map((subject) => checkRecord(this.world, subject));
    this.definitions = findings.flatMap(({ problems }) => problems);
    this.definitionReads = new Set(findings.flatMap(({ reads }) => [...reads]));
  }

  private check(id: string): void {
    const old = this.traces.get(id);
    for (const key of old?.reads ?? []) removeFrom(this.readers, key, id);
    for (const claim of old?.claims ?? []) removeFrom(this.claims, claim.key, claim);
    this.traces.delete(id);
    this.found.delete(id);
    if (!this.world.instance(id)) return;

    const { problems, claims, reads } = checkRecord(this.world, { section: 'instances', record: id });
    this.checked += 1;
    reads.delete(id);
    this.traces.set(id, { reads: [...reads], claims });
    if (problems.length) this.found.set(id, problems);
    for (const key of reads) addTo(this.readers, key, id);
    for (const claim of claims)
      if (addTo(this.claims, claim.key, claim).size > claim.limit) this.contested.add(claim.key);
  }
}
