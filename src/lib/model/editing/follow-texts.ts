import { groupBy, type RecordEdit } from '../change/change';
import { isEditable } from '../change/project';
import { qualify } from '../data/ids';
import { compact } from '../data/json';
import type { World } from '../resolve/world';
import { storedKey, textKey, type TextAddress } from '../translation/keys';
import { hasPlace } from '../translation/places';
import { storedIn, type StoredTranslation } from '../translation/stored';
import { rootAt, textsWrittenIn, type WrittenText } from '../translation/written';
import type { Draft } from './draft';

type Subject = Pick<TextAddress, 'section' | 'id'>;

function subjectsOf(edits: RecordEdit[]): Subject[] {
  return edits.flatMap(({ pack, section, key }) =>
    section === 'rules' || section === '$translations'
      ? []
      : { section: section === 'patches' ? 'instances' : section, id: qualify(key, pack) }
  );
}

function textsByKey(world: World, subjects: Subject[]): Map<string, WrittenText> {
  const texts = subjects.flatMap((subject) => rootAt(world, subject) ?? []).flatMap(textsWrittenIn);
  return new Map(texts.map((text) => [textKey(text.address), text]));
}

const BRACES = /(\{[^{}]*\})/;

/** If a text has changed only in what its placeholders are called, its translation with the same change. */
function withNewPlaceholders(translation: string, was: string, now: string): string | undefined {
  const [before, after] = [was.split(BRACES), now.split(BRACES)];
  if (before.length !== after.length || before.some((part, at) => at % 2 === 0 && part !== after[at])) return undefined;
  const renames = new Map(before.flatMap((part, at) => (at % 2 ? [[part, after[at]] as const] : [])));
  const isOneForOne = before.every((part, at) => at % 2 === 0 || renames.get(part) === after[at]);
  // Placeholders that change places are a new meaning, and no rename.
  if (!isOneForOne || [...renames].some(([from, to]) => from !== to && renames.has(to))) return undefined;
  return translation
    .split(BRACES)
    .map((part) => renames.get(part) ?? part)
    .join('');
}

/**
 * Keeps translations with their texts through these edits. One whose text has moved, as in a list or to another
 * record, moves too, and one whose place is gone is deleted. One whose text has changed stays, and is out of date.
 */
export function followTexts(draft: Draft, edits: RecordEdit[]): void {
  const { world } = draft;
  if (!world.packs.some((pack) => pack.$translations.pages.size)) return;
  const subjects = subjectsOf(edits);
  const isUntouched = (pack: string, key: string) =>
    draft.read(pack, '$translations', key) === world.project.packs.get(pack)?.$translations.get(key);
  const stored = storedIn(world.packs, new Set(subjects.map(({ id }) => id))).filter(
    ({ pack, key }) => isEditable(world.project, pack) && isUntouched(pack, key)
  );
  if (!stored.length) return;

  const { current } = draft;
  const [before, after] = [world, current].map((each) => textsByKey(each, subjects));
  const arrivals = groupBy(
    [...after].flatMap(([key, text]) => (before.get(key)?.source === text.source ? [] : text)),
    ({ source }) => source
  );
  const departures = new Set(
    [...before].flatMap(([key, { source }]) => (after.get(key)?.source === source ? [] : source))
  );
  const gone: StoredTranslation[] = [];
  const written: StoredTranslation[] = [];
  for (const each of stored) {
    const [was, now] = [before, after].map((texts) => texts.get(textKey(each.address)));
    if (was && was.source === now?.source) continue;
    const moves = (was && arrivals.get(was.source)) ?? [];
    const reached = moves.filter(({ address }) => current.reaches(each.pack, address.id));
    const moved = reached.map(({ address }) => ({
      ...each,
      address,
      key: storedKey(each.language, address, each.pack)
    }));
    written.push(...moved.filter(({ pack, key }) => isUntouched(pack, key)));
    // In a list, another text may have taken its position.
    const isReplaced = moved.length > 0 || (!!was && !!now && departures.has(now.source));
    if (isReplaced || (!hasPlace(current, each.address) && hasPlace(world, each.address))) gone.push(each);
    else if (was && now && each.source === was.source) {
      const text = withNewPlaceholders(each.text, was.source, now.source);
      if (text !== undefined) written.push({ ...each, text, source: now.source });
    }
  }
  for (const { pack, key } of gone) draft.write(pack, '$translations', key, undefined);
  for (const { pack, key, source, text } of written) draft.write(pack, '$translations', key, compact({ source, text }));
}
