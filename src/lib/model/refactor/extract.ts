import { tokenize } from '../../formula/tokens';
import { recordEdits } from '../change/change';
import { idFromName } from '../data/ids';
import { asArray, asObject, compact, own, unlessEmpty, withKey, type Json, type Path } from '../data/json';
import { keepNames } from '../description/keep-names';
import { RESERVED_FIELDS } from '../editing/classes';
import { Cursor, type Slot } from '../editing/cursor';
import { Draft, Refusal } from '../editing/draft';
import { addRecord } from '../editing/records';
import { clearValue, insertItem, setValue, slotIn, startsWith } from '../editing/values';
import { Entity, Formula, leaves, valueAt, type Value } from '../resolve/entity';
import { isAdjustment } from '../resolve/merge';
import { isBuiltIn, isSingle } from '../schema/field';
import { walk } from '../scope/setting';
import { rewriteProject } from './rewrite-project';

/** The names that a value's formulas look up around them, its parts' included. */
function namesIn(value: Value | undefined): string[] {
  return leaves(value).flatMap(([leaf]) => {
    if (leaf instanceof Entity) return [...leaf.values.values()].flatMap(namesIn);
    const tokens = leaf instanceof Formula ? tokenize(leaf.text) : [];
    return tokens
      .filter(({ kind }, index) => kind === 'word' && tokens[index - 1]?.text !== '.')
      .map(({ text }) => text);
  });
}

function variablesIn(root: Entity): string[] {
  const names: string[] = [];
  walk(root, (entity) => entity.cls.is('core:Let') && names.push(entity.text('variable') ?? ''));
  return names;
}

/** The numbers and formulas in some blocks that could be set for each use. */
export function possibleParameters(blocks: Slot[]): Slot[] {
  const variables = blocks.flatMap(({ object }) => (object ? variablesIn(object.entity) : []));
  // A parameter is evaluated outside the blocks, so it cannot read names that are defined inside them.
  const within = (cursor: Cursor | undefined, inner: string[]): Slot[] => {
    const slots = cursor?.slots ?? [];
    const hidden = [...inner, ...slots.filter(({ field }) => !isBuiltIn(field)).map(({ field }) => field.id)];
    return slots.flatMap((at) => {
      const { field, source, value } = at;
      if (source.kind === 'class' || source.kind === 'unset' || source.kind === 'computed') return [];
      if (field.type === 'object') return at.items.flatMap((item) => within(item.object, hidden));
      const fits = field.type === 'formula' && isSingle(field) && field.gives !== 'condition' && value !== undefined;
      return fits && !namesIn(value).some((name) => hidden.includes(name)) ? [at] : [];
    });
  };
  return blocks.flatMap((block) => within(block.object, variables));
}

function checkBlocks(blocks: Slot[], parameters: Slot[]): void {
  const [{ list, index: first = 0 }] = blocks;
  if (
    !list.cursor.world.schema.builtIn('core:Group').is(list.field.of ?? '') ||
    blocks.some(({ object }) => !object?.entity.cls.is('core:Effect'))
  ) {
    throw new Refusal('Only effects can be saved as a new kind of effect.');
  }
  // The blocks must be adjacent: skipping one would change the order of the effects.
  if (blocks.some(({ path }, offset) => path.join() !== [...list.path, first + offset].join())) {
    throw new Refusal('Choose blocks that are next to each other.');
  }
  const later = list.items.slice(first + blocks.length).flatMap(({ value }) => namesIn(value));
  const lost = blocks
    .map((block) => block.object?.entity.text('variable'))
    .find((name) => name && later.includes(name));
  if (lost)
    throw new Refusal(`A later block uses "${lost}". Include that block too, or leave out the one that remembers it.`);
  const possible = possibleParameters(blocks).map(({ path }) => path.join());
  const unfit = parameters.find(({ path }) => !possible.includes(path.join()));
  if (unfit)
    throw new Refusal(`${unfit.field.name} cannot be set for each use, as it depends on the blocks around it.`);
}

/** Variants and patches that changed or removed one of the blocks now do so inside the new effect. */
function redirectChanges(draft: Draft, fieldId: string, classId: string): void {
  const later = new Draft(draft.current);
  rewriteProject(later, {
    word: fieldId,
    object(raw, { under }, spot) {
      const use = under?.children(fieldId).find(({ cls }) => cls.id === classId);
      if (use?.key === undefined || !isAdjustment(own(raw, fieldId))) return raw;
      const operators = asObject(raw[fieldId]);
      const isInside = (name: Json) => use.children('effects').some(({ key }) => key === (asObject(name).$id ?? name));
      const part = (inside: boolean) => ({
        $remove: unlessEmpty(asArray(operators.$remove).filter((name) => isInside(name) === inside)),
        $edit: unlessEmpty(
          Object.fromEntries(Object.entries(asObject(operators.$edit)).filter(([key]) => isInside(key) === inside))
        )
      });
      const [effects, outside] = [unlessEmpty(compact(part(true))), part(false)];
      if (!effects) return raw;
      spot.touch('changed');
      return withKey(
        raw,
        fieldId,
        compact({ ...operators, ...outside, $edit: { ...outside.$edit, [use.key]: { effects } } })
      );
    }
  });
  for (const { pack, section, key, after } of recordEdits(later.finish('') ?? { label: '', edits: [] }))
    draft.write(pack, section, key, after);
}

/** Turns blocks of one list into a new kind of effect, and puts a use of it in their place. Returns its class. */
export function extractEffect(
  draft: Draft,
  chosen: Slot[],
  name: string,
  parameters: { at: Slot; name: string }[]
): string {
  const blocks = chosen.toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0));
  if (!blocks.length) throw new Refusal('Choose at least one block.');
  const { list, pack } = blocks[0];
  checkBlocks(
    blocks,
    parameters.map(({ at }) => at)
  );
  // A parameter must neither hide a name that the blocks read, nor be hidden by a remembered value.
  const ids = new Set([...blocks.flatMap(({ value }) => namesIn(value)), ...variablesIn(list.cursor.root)]);
  const isTaken = (id: string) =>
    ids.has(id) ||
    id === 'target' ||
    draft.world.schema.builtIn('core:Group').fields.has(id) ||
    RESERVED_FIELDS.includes(id);
  const named = parameters.map((parameter) => {
    const id = idFromName(parameter.name, isTaken);
    ids.add(id);
    return { ...parameter, id };
  });

  const classId = addRecord(
    draft,
    'classes',
    name,
    (writer) => ({
      extends: 'core:Group',
      ...compact({ icon: blocks[0].object?.entity.cls.inherited('icon') }),
      fields: Object.fromEntries(
        named.map(({ id, name, at: { field, value = 0 } }) => [
          id,
          compact({ name, type: 'formula', gives: field.gives, unit: field.unit, default: writer.value(field, value) })
        ])
      ),
      defaults: { effects: blocks.map(({ field, value = 0 }) => writer.value(field, value)) }
    }),
    pack
  );
  for (const { at, id } of named) {
    const block = blocks.findIndex(({ path }) => startsWith(at.path, path));
    const path: Path = ['effects', block, ...at.cursor.path.slice(blocks[block].path.length)];
    const slot = Cursor.at(draft.current, { section: 'classes', id: classId })?.into(path)?.slot(at.field.id);
    if (slot) setValue(draft, slot, () => id);
  }
  for (const block of blocks.toReversed()) clearValue(draft, slotIn(draft.current, block));
  insertItem(draft, slotIn(draft.current, list), blocks[0].index ?? 0, (writer) => ({ $class: writer.id(classId) }));
  redirectChanges(draft, list.field.id, classId);
  keepNames(draft, list.cursor.subject);
  return classId;
}

/** Makes a shared record of an owned object, which then follows it. Returns the record. */
export function shareObject(draft: Draft, at: Slot, name: string): string {
  const entity = valueAt(at.cursor.entity, at.steps);
  if (!(entity instanceof Entity)) throw new Refusal('That part is no longer there.');
  const id = addRecord(draft, 'instances', name, (writer) => withKey(writer.object(entity), '$id', undefined), at.pack);
  setValue(draft, at, (writer) => compact({ $base: writer.id(id), $id: entity.key }));
  return id;
}
