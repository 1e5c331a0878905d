import type { CoreClass } from '../core/types';
import { bareId, idFromName, isId } from '../data/ids';
import { Cursor, type Slot } from '../editing/cursor';
import { withoutSuffix } from '../editing/fresh-ids';
import { Entity, leaves } from '../resolve/entity';
import { hasId, isBuiltIn, isSingle } from '../schema/field';
import { implied } from './describe';

// What a placeholder such as `{burning.duration}` names. Each word is looked up in what the word before it named.

/** One word of a placeholder, and what it named: a part, or else a field or an entry of a map. */
export interface Step {
  word: string;
  part?: Cursor;
  slot?: Slot;
}

export interface Lookup {
  /** The words that were understood, which may not be all. */
  steps: Step[];
  slot?: Slot;
  /** The parts that a word could mean, if there are several. */
  rivals?: Cursor[];
}

/** Games fill in `{name}` and `{target}` themselves, so the record's own are `{self.name}` and `{self.target}`. */
export const NEEDS_SELF = ['name', 'target'];

/** The field that a part's name stands for by itself. */
const MAIN_FIELDS: Partial<Record<string, string>> = {
  'core:Damage': 'amount',
  'core:Heal': 'amount',
  'core:ApplyStatus': 'status',
  'core:RemoveStatus': 'status',
  'core:Adjust': 'value',
  'core:MoveCards': 'count',
  'core:Move': 'distance',
  'core:Summon': 'unit',
  'core:Place': 'zone',
  'core:Revive': 'health',
  'core:Cast': 'spell',
  'core:Check': 'against',
  'core:Change': 'value',
  'core:Repeat': 'times',
  'core:Delay': 'seconds',
  'core:Let': 'value',
  'core:Modifier': 'value',
  'core:SpellModifier': 'value'
} satisfies Partial<Record<CoreClass, string>>;

export const isNumeric = ({ field }: Slot): boolean =>
  field.type === 'number' || field.type === 'integer' || (field.type === 'formula' && field.gives !== 'condition');

/** Whether its value can stand in a sentence. */
const isSayable = (slot: Slot): boolean =>
  isNumeric(slot) || (['text', 'enum', 'ref'].includes(slot.field.type) && !hasId(slot.field, 'description'));

export function mainSlot(part: Cursor): Slot | undefined {
  const id = MAIN_FIELDS[part.entity.cls.builtIn.id];
  if (id) return part.slot(id);
  const [only, other] = part.slots.filter((at) => !isBuiltIn(at.field) && isSingle(at.field) && isNumeric(at));
  return other ? undefined : only;
}

function recordAt(slot: Slot | undefined): Cursor | undefined {
  const id = slot?.field.type === 'ref' ? slot.value : undefined;
  return slot && typeof id === 'string' ? Cursor.at(slot.cursor.world, { section: 'instances', id }) : undefined;
}

/** The status that a part applies, or the zone, unit or spell that it brings. */
export const broughtBy = (part: Cursor): Cursor | undefined => recordAt(mainSlot(part));

/** The items of lists, at any depth, within a record or part, or within one of its fields. */
export function partsIn(holder: Cursor, fieldId?: string): Cursor[] {
  return [...holder.entity.values]
    .filter(([id, value]) => typeof value === 'object' && (fieldId ?? id) === id)
    .flatMap(([id, value]) =>
      leaves(value).flatMap(([leaf, path]) => {
        const part = leaf instanceof Entity ? holder.into([id, ...path]) : undefined;
        return !part ? [] : typeof path.at(-1) === 'number' ? [part, ...partsIn(part)] : partsIn(part);
      })
    );
}

/** What a part answers to besides its `$id`: the id of what it brings, and `damage` for `damage_k3f9`. */
function shortNames(part: Cursor): string[] {
  const { key, cls } = part.entity;
  const brought = broughtBy(part);
  const own = key === undefined ? idFromName(cls.builtIn.name, () => false) : withoutSuffix(key);
  return brought ? [bareId(brought.root.id), own] : [own];
}

/** `author` wrote the text. A part that a variant adds does not take a short name from one that it inherits. */
function partsCalled(word: string, parts: Cursor[], author?: Cursor): Cursor[] {
  const [meant, other] = author ? partsCalled(word, partsIn(author)) : [];
  const key = other ? undefined : meant?.entity.key;
  const inherited = key === undefined ? [] : parts.filter(({ entity }) => entity.key === key);
  return inherited.length ? inherited : parts.filter((part) => shortNames(part).includes(word));
}

/** An effect that sets no duration has that of its status. */
const orImplied = (slot: Slot): Slot => (slot.value === undefined && implied(slot)) || slot;

function find(word: string, holder: Cursor, parts: Cursor[], author?: Cursor): Step[] {
  const exact = parts.filter(({ entity }) => entity.key === word);
  const slot = holder.slot(word);
  if (slot && !exact.length) return [{ word, slot }];
  return (exact.length ? exact : partsCalled(word, parts, author)).map((part) => ({ word, part }));
}

function firstStep(word: string, root: Cursor, author?: Cursor): Step[] {
  if (word === 'self') return [{ word }];
  return find(word, root, partsIn(root), author).filter(({ slot }) => !slot || !NEEDS_SELF.includes(word));
}

function nextStep(word: string, { part, slot }: Step, root: Cursor): Step[] {
  if (slot?.shape === 'map')
    return slot.entries.filter(({ key = '' }) => bareId(key) === word).map((entry) => ({ word, slot: entry }));
  if (slot?.shape === 'list')
    return find(word, slot.cursor, partsIn(slot.cursor, slot.field.id)).filter((step) => step.part);
  if (!part && !slot) return find(word, root, []);
  const holder = part ?? slot?.object ?? recordAt(slot);
  if (!holder) return [];
  const found = find(word, holder, partsIn(holder));
  const brought = part && broughtBy(part);
  // `{burning.name}` is the status's, since the effect has none.
  const isUnset = found.every((step) => step.slot && orImplied(step.slot).value === undefined);
  const beyond = brought && isUnset ? find(word, brought, partsIn(brought)) : [];
  return beyond.length ? beyond : found;
}

export function lookUp(root: Cursor, name: string): Lookup {
  const origin = root.entity.origin('description');
  const author = origin && origin !== root.entity ? Cursor.outside(root.world, origin) : undefined;
  const steps: Step[] = [];
  for (const word of name.split('.')) {
    const last = steps.at(-1);
    const found = last ? nextStep(word, last, root) : firstStep(word, root, author);
    if (found.length !== 1)
      return { steps, rivals: found.length ? found.flatMap(({ part }) => part ?? []) : undefined };
    steps.push(found[0]);
  }
  const { part, slot = part && mainSlot(part) } = steps[steps.length - 1];
  return { steps, slot: slot && isSayable(slot) ? orImplied(slot) : undefined };
}

/** The shortest way to name one of a record's parts, if there is any. */
export function nameOfPart(root: Cursor, part: Cursor): string | undefined {
  const { key } = part.entity;
  const isIt = (name: string) => {
    const { steps } = lookUp(root, name);
    return steps.length === name.split('.').length && steps.at(-1)?.part?.path.join() === part.path.join();
  };
  const own = [...shortNames(part), key ?? ''].filter(isId);
  const alone = own.find(isIt);
  const list = part.holder;
  if (alone || !list) return alone;
  const isTop = list.cursor.path.length === root.path.length;
  const outer = isTop ? 'self' : nameOfPart(root, list.cursor);
  const prefixes = isTop ? [list.field.id] : outer ? [outer, `${outer}.${list.field.id}`] : [];
  return prefixes.flatMap((prefix) => own.map((word) => `${prefix}.${word}`)).find(isIt);
}
