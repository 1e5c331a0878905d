import { recordsWith } from '../change/page-text';
import { bareId, hashText, idFromName, packOf } from '../data/ids';
import { asArray, asObject, asText, isObject, type Json } from '../data/json';
import { Entity } from '../resolve/entity';
import type { World } from '../resolve/world';
import { isOf } from '../schema/field';
import { walk } from '../scope/setting';
import type { Slot } from './cursor';
import type { Draft } from './draft';
import { listAt, rootOf } from './rewrite';

// With no vowels, a suffix cannot spell a word.
const [LETTERS, DIGITS] = ['bcdfghjkmnpqrstvwxz', '23456789'];
const ALPHABETS = [LETTERS, DIGITS, LETTERS + DIGITS, LETTERS + DIGITS];
const ENDING = new RegExp(`(_${ALPHABETS.map((each) => `[${each}]`).join('')})?(_\\d+)?$`);

/** `damage` for `damage_k3f9`, and `damage_2` for `damage_k3f9_2`. */
export const withoutSuffix = (key: string): string => key.replace(ENDING, '$2');

/** Four characters, such as `k3f9`, that keep ids made in one place apart from those made in another. */
export function suffixFor(place: string): string {
  let rest = hashText(place);
  return ALPHABETS.map((alphabet) => {
    const character = alphabet[rest % alphabet.length];
    rest = Math.floor(rest / alphabet.length);
    return character;
  }).join('');
}

/** Whether the list is written over another record's or another pack's, or is a default for other records. */
function isLayered({ cursor: { subject, entity }, pack }: Slot): boolean {
  if (subject.section === 'classes' || pack !== packOf(subject.id)) return true;
  return [...entity.stack()].some(({ layer }) => !layer.defaults && layer.site.record !== subject.id);
}

function appendedIn(json: Json | undefined): string[] {
  if (typeof json !== 'object' || !json) return [];
  const own = asArray(asObject(json).$append).flatMap((item) => asText(asObject(item).$id) ?? []);
  return [...own, ...Object.values(json).flatMap(appendedIn)];
}

/** For each record, the `$id`s that its variants and patches add to its lists. */
function addedByOthers(world: World): Map<string, Set<string>> {
  return world.memo(addedByOthers, undefined, () => {
    const added = new Map<string, Set<string>>();
    for (const { header, instances, patches } of world.packs) {
      const variants = [...recordsWith(instances, '$append')].map(
        ([key, raw]) => [`${header.id}:${key}`, raw] as const
      );
      for (const [id, raw] of [...variants, ...patches]) {
        const keys = appendedIn(raw);
        for (const { layer } of keys.length ? (world.instance(id)?.stack() ?? []) : []) {
          const set = added.get(layer.site.record) ?? new Set();
          if (layer.raw !== raw)
            added.set(
              layer.site.record,
              keys.reduce((all, key) => all.add(key), set)
            );
        }
      }
    }
    return added;
  });
}

const isAddedByOthers = ({ world }: Draft, list: Slot, key: string) =>
  !!addedByOthers(world).get(list.cursor.subject.id)?.has(key);

/**
 * An `$id` for a new list item, such as `damage_k3f9`. The suffix keeps it from colliding with one made in a base, a
 * variant or a teammate's copy. Records that inherit no list share one suffix in a project, so that their effects draw
 * the same random numbers when compared.
 */
export function freshKey(draft: Draft, list: Slot, name: string, also: ReadonlySet<unknown> = new Set()): string {
  const { subject, root } = list.cursor;
  const taken = new Set(also);
  for (const layer of root.stack()) {
    walk(layer, (entity) => taken.add(entity.key));
    if (layer.layer.defaults) break;
  }
  if (isOf(list.field, 'core:Actor')) {
    // Designers type an actor's id in formulas and commands, so it stays readable: `troll`, or `troll_hard_fight`.
    const layer = list.pack === packOf(subject.id) ? bareId(subject.id) : list.pack;
    const stem = name.replace(/_\d+$/, '');
    const words = isLayered(list) && !stem.endsWith(`_${layer}`) ? `${stem} ${layer}` : stem;
    return idFromName(words, (id) => taken.has(id) || isAddedByOthers(draft, list, id));
  }
  const place = draft.maker + (isLayered(list) ? ` ${list.pack} ${subject.section} ${subject.id}` : '');
  return idFromName(`${name.replace(ENDING, '')} ${place && suffixFor(place)}`, (id) => taken.has(id));
}

/** Whether an item may go into the list under this `$id`, as when it is being moved within its record. */
export function keepsKey(draft: Draft, list: Slot, key: string): boolean {
  const { subject, entity } = list.cursor;
  if (listAt(entity, list.field, list.key).some((item) => item instanceof Entity && item.key === key)) return false;
  // The next import of a sheet finds its effects by their `$id`s, which must be the same for all who import it.
  if (key.startsWith('sheet_')) return !isAddedByOthers(draft, list, key);
  const before = rootOf(draft.world, subject);
  const lists: string[] = [];
  if (before) walk(before, (part, path) => part.key === key && lists.push(path.slice(0, -1).join()));
  if (lists.includes(list.path.join())) return true;
  // In an inherited list the id is not kept: the base could later make the same move, and the ids would collide.
  return lists.length > 0 && !isLayered(list) && !isAddedByOthers(draft, list, key);
}

/** A whole list, such as a pasted one, without the `$id`s that the record's variants add to it. */
export function withoutClashes(draft: Draft, list: Slot, items: Json[]): Json[] {
  const keys = new Set(items.map((item) => asObject(item).$id));
  return items.map((item) => {
    if (!isObject(item) || typeof item.$id !== 'string' || !isAddedByOthers(draft, list, item.$id)) return item;
    const $id = freshKey(draft, list, item.$id, keys);
    keys.add($id);
    return { ...item, $id };
  });
}
