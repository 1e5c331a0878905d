import { recordsWith } from '../change/page-text';
import { bareId } from '../data/ids';
import { Cursor } from '../editing/cursor';
import type { Draft } from '../editing/draft';
import type { Subject } from '../editing/rewrite';
import { setValue } from '../editing/values';
import type { World } from '../resolve/world';
import { wordsFor } from './finished';
import { lookUp, nameOfPart, partsIn } from './named-values';
import { replacePlaceholders, takesPlaceholders } from './placeholders';

/** A record, and then its variants at any depth. */
function withVariants(world: World, subject: Subject): Subject[] {
  if (subject.section === 'classes') return [subject];
  const ids = new Set([subject.id]);
  for (const id of ids)
    for (const { header, instances } of world.packs)
      for (const [key, raw] of recordsWith(instances, bareId(id)))
        if (raw.$base === id || `${header.id}:${String(raw.$base)}` === id) ids.add(`${header.id}:${key}`);
  return [...ids].map((id) => ({ section: 'instances', id }));
}

/** What a placeholder must be called after an edit to say what it said before, if that is something else. */
function nameAfter(before: Cursor, after: Cursor, name: string): string | undefined {
  const was = lookUp(before, name);
  const words = wordsFor(was);
  const says = (each: string) => wordsFor(lookUp(after, each)) === words;
  const last = was.steps.findLastIndex(({ part }) => part?.root === before.root);
  if (words === undefined || says(name)) return undefined;
  const { cls, key } = was.steps[last]?.part?.entity ?? {};
  const keys = new Set(partsIn(before).map(({ entity }) => entity.key));
  const rest = name.split('.').slice(last + 1);
  return partsIn(after)
    .filter(({ entity }) => entity.cls.id === cls?.id && (entity.key === key || !keys.has(entity.key)))
    .flatMap((part) => nameOfPart(after, part) ?? [])
    .map((part) => [part, ...rest].join('.'))
    .concat(`self.${name}`)
    .find(says);
}

/** Call after an edit that moves a record's parts or gives them other ids, so that descriptions name the same ones. */
export function keepNames(draft: Draft, subject: Subject): void {
  for (const [index, each] of withVariants(draft.world, subject).entries()) {
    const before = Cursor.at(draft.world, each);
    const text = before?.entity.text('description');
    if (!before || !text?.includes('{')) continue;
    const after = Cursor.at(draft.current, each);
    const slot = after?.slot('description');
    // A variant that inherits the text has it mended by its base.
    if (!after || !slot || !takesPlaceholders(slot.field) || (index > 0 && slot.source.kind === 'base')) continue;
    const next = replacePlaceholders(text, (name) => {
      const renamed = nameAfter(before, after, name);
      return renamed && `{${renamed}}`;
    });
    if (next !== text) setValue(draft, slot, next);
  }
}
