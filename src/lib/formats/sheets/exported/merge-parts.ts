import { humanise } from '../../../model/data/ids';
import { asObject, asText, isObject, own, sameJson, withKey, type Json } from '../../../model/data/json';
import { isAdjustment, NUMBER_OPERATORS } from '../../../model/resolve/merge';
import type { SheetMerge, SheetValue } from '../memory/merge';

/** A value as it was exported, as the studio now has it, and as the sheet has it. */
type Versions = Record<'was' | 'studio' | 'sheet', Json | undefined>;

/** Decides on one value inside a field. `steps` are the keys and part ids that lead to it. */
type Choose = (steps: string[], versions: Versions) => Json | undefined;

const idOf = (item: Json) => asText(asObject(item).$id);
const isKeyed = (list: Json | undefined): list is Json[] =>
  Array.isArray(list) && list.every(idOf) && new Set(list.map(idOf)).size === list.length;
/** An adjustment of a number is one value, though it is written as an object. */
const hasEntries = (json: Json | undefined) =>
  isObject(json) && !(isAdjustment(json) && NUMBER_OPERATORS.some((key) => key in json));

/**
 * Merges a field entry by entry and part by part, so that a spell's damage can change in the sheet while its status
 * changes in the studio. A list whose parts the sheet added, removed or reordered is one value.
 */
function mergeParts(versions: Versions, choose: Choose, steps: string[] = []): Json | undefined {
  const { was, studio, sheet } = versions;
  if (sameJson(studio, sheet)) return studio;
  if (sameJson(was, sheet)) return choose(steps, versions);
  if (
    isKeyed(was) &&
    isKeyed(studio) &&
    isKeyed(sheet) &&
    sameJson(
      was.map((item) => idOf(item) ?? ''),
      sheet.map((item) => idOf(item) ?? '')
    )
  ) {
    const place = (item: Json) => was.findIndex((other) => idOf(other) === idOf(item));
    const kept = new Set(studio.map(place));
    if (was.every((item, at) => kept.has(at) || sameJson(item, sheet[at])))
      return studio.map((item) => {
        const at = place(item);
        if (at < 0) return item;
        return (
          mergeParts({ was: was[at], studio: item, sheet: sheet[at] }, choose, [...steps, idOf(item) ?? '']) ?? item
        );
      });
  }
  const all = [was, studio, sheet].map(asObject);
  if (![was, studio, sheet].every(hasEntries) || all.some((each) => each.$class !== all[0].$class))
    return choose(steps, versions);
  return [...new Set(all.flatMap(Object.keys))].reduce((merged, key) => {
    const [was, studio, sheet] = all.map((each) => own(each, key));
    return withKey(merged, key, mergeParts({ was, studio, sheet }, choose, [...steps, key]));
  }, all[1]);
}

/** What a field of a record becomes. */
export function mergedValue(merge: SheetMerge, offer: SheetValue): Json | undefined {
  const {
    id,
    place,
    label,
    value,
    held: [studio]
  } = offer;
  const was = merge.earlier.get(id)?.values.get(place);
  if (![was, studio, value].every((each) => each && typeof each === 'object') || merge.isLeftOut(id))
    return merge.takes(offer) ? value : studio;
  merge.note(id, place, value);
  return mergeParts({ was, studio, sheet: value }, (steps, versions) => {
    const words = steps.filter((step) => !step.startsWith('$')).map(humanise);
    const part = { ...offer, place: [place, ...steps].join('/'), label: [label, ...words].join(': ') };
    const takes = merge.takesPart({ ...part, value: versions.sheet, held: [versions.studio] }, versions.was);
    return takes ? versions.sheet : versions.studio;
  });
}
