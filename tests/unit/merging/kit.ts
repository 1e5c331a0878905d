import 'fake-indexeddb/auto';
import { exportFile } from '$lib/formats/export-file';
import { Draft } from '$lib/model/editing/draft';
import { packFromDocument, packToDocument } from '$lib/model/data/pack';
import { isLocked } from '$lib/model/change/project';
import { renameField, renameRecord, renameValue } from '$lib/model/refactor/rename';
import { findBases } from '$lib/model/sharing/bases';
import { impactOfUpdate, writeImpact } from '$lib/model/sharing/dependants';
import { forExport } from '$lib/model/sharing/history';
import { alignVersions, mergeVersions } from '$lib/model/sharing/reconcile';
import { Database } from '$lib/storage/database';
import { SharedVersions } from '$lib/storage/shared-versions';
import { pack, worldOf } from '../kit';

export const weapon = (name, damage, more) => ({ $class: 'Weapon', name, damage, ...more });

export const armoury = (instances = {}) =>
  pack({
    enums: { Rarity: { values: [{ id: 'common' }, { id: 'rare' }] } },
    classes: {
      Weapon: {
        fields: {
          damage: { type: 'number', name: 'Damage' },
          weight: { type: 'number' },
          rarity: { type: 'enum', of: 'Rarity' },
          twin: { type: 'ref', of: 'Weapon' },
          hits: { type: 'object', of: 'core:Effect', list: true }
        }
      }
    },
    instances: { axe: weapon('Axe', 6), bow: weapon('Bow', 4), club: weapon('Club', 2), ...instances }
  });

let profiles = 0;

/** One designer's browser, working on the pack `t`. */
export class Profile {
  static async with(...documents) {
    const profile = new Profile();
    profile.world = worldOf(...documents);
    profile.db = new Database(`profile ${profiles++}`);
    profile.versions = new SharedVersions(profile.db, 'project');
    await profile.versions.add(profile.pack, 'first');
    return profile;
  }

  get pack() {
    return this.world.project.packs.get('t');
  }

  get instances() {
    return Object.fromEntries(this.pack.instances);
  }

  edit(gesture) {
    const draft = new Draft(this.world);
    gesture(draft);
    const change = draft.finish('');
    if (change) this.world = this.world.after(change);
  }

  set(key, values) {
    this.edit((draft) => draft.set('instances', `t:${key}`, values && { ...this.instances[key], ...values }));
  }

  rename(key, id, name = id, section = 'instances') {
    this.edit((draft) => renameRecord(draft, { section, id: `t:${key}` }, { id, name }));
  }

  renameField(field, id, cls = 'Weapon') {
    const { fields } = this.world.schema.classes.get(`t:${cls}`);
    this.edit((draft) => renameField(draft, fields.get(field), { id, name: id }));
  }

  renameValue(value, id) {
    this.edit((draft) => renameValue(draft, 't:Rarity', value, { id, name: id }));
  }

  /** The text that a linked folder gets. */
  async plainFile(stamped = []) {
    return new TextDecoder().decode((await exportFile(this.world, 't', 'pack', stamped)).bytes);
  }

  async export() {
    return this.plainFile([forExport(await this.versions.send(this.pack, this.world.project.settings)).header]);
  }

  /** Takes a file in. `answer` is asked about each conflict, and the conflicts are returned. */
  async import(file, answer = () => 'ours', written = undefined, exported = undefined) {
    const { project } = this.world;
    const incoming = packFromDocument(typeof file === 'string' ? JSON.parse(file) : file);
    const kept = await this.versions.list('t', project.settings);
    const meeting = findBases(this.pack, incoming, { kept, isLocked: isLocked(project, 't'), written, exported });
    const choices = new Map();
    let aligned, merged, open;
    do {
      if (open) choices.set(open.id, answer(open));
      if (open?.about !== 'value') aligned = alignVersions(this.world, meeting, choices);
      merged = mergeVersions(aligned, choices);
    } while ((open = merged.conflicts.find(({ id }) => !choices.has(id))));
    const { ours, oursToTheirs } = aligned.alignment;
    const [result, renames] = meeting.isUnedited ? [meeting.theirs, oursToTheirs] : [merged.pack, ours];
    this.last = { ...meeting, refusal: aligned.refusal, fallout: impactOfUpdate(project, result, renames) };
    const number = await this.versions.add(incoming, 'received');
    this.edit((draft) => {
      draft.putPack(packToDocument(result));
      writeImpact(draft, this.last.fallout);
      draft.updateSettings({ received: [...(project.settings.received ?? []), number] });
    });
    return merged.conflicts;
  }
}

export const pair = (document = armoury()) => Promise.all([Profile.with(document), Profile.with(document)]);
export const places = (conflicts) => conflicts.map(({ about, key, path }) => [about, key, ...path].join(' '));
