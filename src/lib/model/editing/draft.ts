import { apply, recordEdits, subjectOf, type Change, type Edit } from '../change/change';
import { dependsOn, isLocked, nameOfPack, storedPack, type Project, type Settings } from '../change/project';
import { bareId, localId, packOf } from '../data/ids';
import { own, type JsonObject } from '../data/json';
import {
  headerOf,
  packName,
  recordsOf,
  requirementsOf,
  SECTIONS,
  type Pack,
  type PackDocument,
  type PackHeader,
  type Section
} from '../data/pack';
import { World } from '../resolve/world';
import { followTexts } from './follow-texts';

/** An edit that cannot be made. Its message is for the designer. */
export class Refusal extends Error {}

/** Collects the edits of one gesture. Its own reads see them; `world` stays as it was at the start. */
export class Draft {
  private readonly edits = new Map<string, Edit>();
  /** Packs that are replaced or removed whole, which even a read-only one may be. */
  private readonly replaced = new Set<string>();
  private latest?: World;

  constructor(
    readonly world: World,
    /** Identifies this copy of the project, so that ids generated in different copies do not collide. */
    readonly maker = ''
  ) {
    this.latest = world;
  }

  /** The world with the edits so far. It is rebuilt after each edit, so bulk edits should read `world` instead. */
  get current(): World {
    return (this.latest ??= new World(apply(this.project, { label: '', edits: [...this.edits.values()] })));
  }

  private get project(): Project {
    return this.world.project;
  }

  get settings(): Settings {
    const edit = this.edits.get('/');
    return edit?.kind === 'settings' ? edit.after : this.project.settings;
  }

  updateSettings(patch: Partial<Settings>): void {
    this.add({ kind: 'settings', before: this.project.settings, after: { ...this.settings, ...patch } });
  }

  header(pack: string): PackHeader | undefined {
    const edit = this.edits.get(`${pack}/`);
    return edit?.kind === 'header' ? edit.after : storedPack(this.project, pack)?.header;
  }

  setHeader(pack: string, after: PackHeader | undefined): void {
    this.add({ kind: 'header', pack, before: this.project.packs.get(pack)?.header, after });
  }

  read(pack: string, section: Section, key: string): JsonObject | undefined {
    const edit = this.edits.get(`${pack}/${section}/${key}`);
    return edit?.kind === 'record' ? edit.after : storedPack(this.project, pack)?.[section].get(key);
  }

  write(pack: string, section: Section, key: string, after: JsonObject | undefined): void {
    if (pack === 'core') throw new Refusal('This is built in, and cannot be changed.');
    this.add({ kind: 'record', pack, section, key, before: this.project.packs.get(pack)?.[section].get(key), after });
  }

  get(section: Section, id: string): JsonObject | undefined {
    return this.read(packOf(id), section, bareId(id));
  }

  set(section: Section, id: string, record: JsonObject | undefined): void {
    this.write(packOf(id), section, bareId(id), record);
  }

  update(section: Section, id: string, change: (record: JsonObject) => JsonObject): void {
    const record = this.get(section, id);
    if (record) this.set(section, id, change(record));
  }

  /** An id as `pack` must write it. Makes `pack` require the pack that the id is from. */
  mention(id: string, pack: string): string {
    this.require(packOf(id), pack);
    return localId(id, pack);
  }

  require(other: string, pack: string): void {
    const [header, required] = [this.header(pack), this.header(other)];
    if (header && required && other !== pack && other !== 'core' && !own(requirementsOf(header), other)) {
      if (dependsOn(this.project, other, pack)) {
        const [mine, theirs] = [packName(header), packName(required)];
        throw new Refusal(`${mine} cannot use anything from ${theirs}, because ${theirs} is built on it.`);
      }
      this.setHeader(pack, { ...header, requires: { ...requirementsOf(header), [other]: `^${required.version}` } });
    }
  }

  /** Adds a pack whose id is new. */
  addPack(pack: Pack): void {
    const { id } = pack.header;
    if (this.header(id)) throw new Refusal(`This project already has a pack with the id "${id}".`);
    this.setHeader(id, pack.header);
    for (const section of SECTIONS) for (const [key, record] of pack[section]) this.write(id, section, key, record);
    this.updateSettings({ order: [...this.settings.order, id] });
  }

  /** Adds a pack, or replaces the one with its id. */
  putPack(document: PackDocument): void {
    this.clearPack(document.id);
    this.setHeader(document.id, headerOf(document));
    for (const section of SECTIONS) {
      for (const [key, record] of recordsOf(document, section)) this.write(document.id, section, key, record);
    }
    const { order } = this.settings;
    if (!order.includes(document.id)) this.updateSettings({ order: [...order, document.id] });
  }

  dropPack(id: string): void {
    this.clearPack(id);
    this.setHeader(id, undefined);
    this.updateSettings({ order: this.settings.order.filter((other) => other !== id) });
  }

  /** The change, or nothing if all is as it was. Order counts: it is the order of a class's fields. */
  finish(label: string): Change | undefined {
    const made = recordEdits({ label, edits: [...this.edits.values()] });
    // A pack that is replaced or removed may come back, so the translations of it that other packs hold are kept.
    followTexts(
      this,
      made.filter(({ pack }) => !this.replaced.has(pack))
    );
    const edits = [...this.edits.values()].filter(
      ({ before, after }) => !before !== !after || JSON.stringify(before) !== JSON.stringify(after)
    );
    for (const edit of edits) {
      if (edit.kind === 'settings' || !isLocked(this.project, edit.pack) || this.replaced.has(edit.pack)) continue;
      const name = nameOfPack(this.project, edit.pack);
      throw new Refusal(
        `This would change ${name}, which is read-only. Open it for editing on the Packs screen first.`
      );
    }
    return edits.length ? { label, edits } : undefined;
  }

  private clearPack(id: string): void {
    this.replaced.add(id);
    for (const section of SECTIONS) {
      for (const [key] of this.project.packs.get(id)?.[section] ?? []) this.write(id, section, key, undefined);
    }
  }

  private add(edit: Edit): void {
    this.edits.set(subjectOf(edit), edit);
    this.latest = undefined;
  }
}

/** What an edit would return, or its refusal, without making it. */
export function tryOut<T>(world: World, make: (draft: Draft) => T): T | Refusal {
  try {
    return make(new Draft(world));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
