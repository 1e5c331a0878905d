import { Draft, Refusal } from '../editing/draft';
import { packOf, qualify } from '../data/ids';
import { asArray, asObject, asText, isObject, mapValues, own, withKey, type Json, type JsonObject } from '../data/json';
import type { Pack } from '../data/pack';
import { dependsOn, projectOfPacks, type Project } from '../change/project';
import { moveTranslations } from '../refactor/in-translations';
import { mapKeys } from '../refactor/mentions';
import { renameField, renameRecord, renameValue } from '../refactor/rename';
import { World } from '../resolve/world';
import { membersOf } from './members';
import { RECORD_SECTIONS, type Rename } from '../data/renames';

/** Gives an item another `$id` in its record, and in the variants and patches that edit or remove it. */
function renameItem(draft: Draft, owner: string, from: string, to: string): void {
  const { world } = draft;
  const swap = (id: Json) => (id === from ? to : id);
  const rewrite = (value: Json, key: string, isOwner: boolean): Json => {
    if (key === '$id') return isOwner ? swap(value) : value;
    if (Array.isArray(value)) return value.map((item) => (key === '$remove' ? swap(item) : rewrite(item, '', isOwner)));
    if (!isObject(value)) return value;
    const object = key === '$edit' ? mapKeys(value, (id) => (id === from ? to : id)) : value;
    return mapValues(object, (inner, name) => rewrite(inner, name, isOwner));
  };
  const inherits = (id: string) => {
    const chain = new Set([id]);
    for (const each of chain) {
      const base = asText(draft.get('instances', each)?.$base);
      if (base) chain.add(qualify(base, packOf(each)));
    }
    return chain.has(owner);
  };
  moveTranslations(draft, world, {
    step: ({ kind, id }, address) => (kind === 'item' && id === from && inherits(address.id) ? to : id)
  });
  for (const pack of world.packs.slice(1))
    for (const section of ['instances', 'patches'] as const)
      for (const [key, raw] of pack[section]) {
        const id = qualify(key, pack.header.id);
        const isOwner = section === 'instances' && id === owner;
        if (inherits(id)) draft.write(pack.header.id, section, key, asObject(rewrite(raw, '', isOwner)));
      }
}

/** Changes an id and all that uses it. The name stays as it is, since a merge treats it as any other value. */
function applyRename(draft: Draft, pack: Pack, { kind, of = '', from, to }: Rename): void {
  const { world } = draft;
  const inPack = (id: string) => `${pack.header.id}:${id}`;
  const naming = { id: to, name: '' };
  const named = (raw: Json | undefined, was: JsonObject | undefined) => withKey(asObject(raw), 'name', was?.name);
  if (kind === 'item') return renameItem(draft, inPack(of), from, to);
  if (kind === 'field') {
    const field = world.schema.classes.get(inPack(of))?.fields.get(from);
    if (!field) throw new Refusal(`The field "${from}" cannot be read.`);
    renameField(draft, field, naming);
    const was = membersOf(pack, kind, of).get(from);
    return draft.update('classes', inPack(of), (cls) => {
      const fields = asObject(cls.fields);
      return { ...cls, fields: withKey(fields, to, named(own(fields, to), was)) };
    });
  }
  if (kind === 'value') {
    renameValue(draft, inPack(of), from, naming);
    const was = membersOf(pack, kind, of).get(from);
    return draft.update('enums', inPack(of), (raw) => ({
      ...raw,
      values: asArray(raw.values).map((value) => (asObject(value).id === to ? named(value, was) : value))
    }));
  }
  const section = RECORD_SECTIONS[kind];
  const was = pack[section].get(from);
  if (section === 'rules') {
    draft.set(section, inPack(from), undefined);
    return draft.set(section, inPack(to), was);
  }
  renameRecord(draft, { section, id: inPack(from) }, naming);
  draft.update(section, inPack(to), (raw) => named(raw, was));
}

/** The project after renames in the pack called `id`. Throws a Refusal if one cannot be made. */
export function afterRenames(project: Project, id: string, renames: Rename[]): Project {
  for (const rename of renames) {
    const draft = new Draft(new World(project));
    applyRename(draft, project.packs.get(id) as Pack, rename);
    project = draft.current.project;
  }
  return project;
}

/** One version of one of the project's packs after renames. The packs that are built on it take no part. */
export function packAfterRenames(project: Project, pack: Pack, renames: Rename[]): Pack {
  const { id } = pack.header;
  const others = [...project.packs].flatMap(([key, other]) => (key === id || dependsOn(project, key, id) ? [] : other));
  return afterRenames(projectOfPacks('', [...others, pack]), id, renames).packs.get(id) as Pack;
}
