import { tokenize } from '../../formula/tokens';
import { Refusal, type Draft } from '../draft';
import { Cursor, type Slot } from '../editing/cursor';
import { addRecord } from '../editing/records';
import { clearValue, insertItem, setValue, slotIn, startsWith } from '../editing/values';
import { Entity, Formula, valueAt } from '../entity';
import { isSingle } from '../field';
import { idFromName } from '../ids';
import { compact, withKey, type Path } from '../json';
import { walk } from '../setting';
import { RESERVED_FIELDS } from './rename';

/** The numbers and formulas in some blocks that could be set for each use. */
export function possibleParameters(blocks: Slot[]): Slot[] {
  const within = (cursor: Cursor | undefined): Slot[] =>
    (cursor?.slots ?? []).flatMap((at) => {
      if (at.source.kind === 'class' || at.source.kind === 'unset') return [];
      if (at.field.type === 'object') return at.items.flatMap((item) => within(item.object));
      return at.field.type === 'formula' && isSingle(at.field) && at.field.gives !== 'condition' && at.value !== undefined ? [at] : [];
    });
  return blocks.flatMap((block) => within(block.object));
}

/** A value remembered among the chosen blocks would be out of reach of those that stay behind. */
function checkVariables(list: Slot, blocks: Slot[]): void {
  const words = new Set<string>();
  const staying = list.items.filter(({ index = 0 }) => index > (blocks[0].index ?? 0) && !blocks.some((block) => block.index === index));
  for (const { value } of staying) {
    if (!(value instanceof Entity)) continue;
    walk(value, ({ values }) => values.forEach((each) => each instanceof Formula && tokenize(each.text).forEach(({ text }) => words.add(text))));
  }
  const lost = blocks.map((block) => block.object?.entity.text('variable')).find((name) => name && words.has(name));
  if (lost) throw new Refusal(`A later block uses "${lost}". Include that block too, or leave out the one that remembers it.`);
}

/** Turns blocks of one list into a new kind of effect, and puts a use of it in their place. Returns its class. */
export function extractEffect(draft: Draft, blocks: Slot[], name: string, parameters: { at: Slot; name: string }[]): string {
  if (!blocks.length) throw new Refusal('Choose at least one block.');
  const { list, pack } = blocks[0];
  checkVariables(list, blocks);
  const ids = new Set<string>();
  const isTaken = (id: string) => ids.has(id) || id === 'target' || !!draft.world.schema.classes.get('core:Group')?.fields.has(id) || RESERVED_FIELDS.includes(id);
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
        named.map(({ id, name, at: { field, value = 0 } }) => [id, compact({ name, type: 'formula', gives: 'number', unit: field.unit, default: writer.value(field, value) })])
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
