import { asArray, asNumeric, asObject, asText } from '../../../model/data/json';
import type { CastleSheet } from './database';
import { keyOf } from './line-ids';

/** The title of the separator above each line. Nested ones are joined, as "Weapons / Swords". */
export function groupsOf(sheet: CastleSheet): string[] {
  const oldTitles = asArray(asObject(sheet.raw.props).separatorTitles);
  const keys = sheet.lines.map((line) => keyOf(sheet, line));
  const startingAt = new Map<number, { title?: string; level: number }[]>();
  const byId = asArray(sheet.raw.separatorIds).map((each) => (typeof each === 'string' ? { id: each } : each));
  (byId.length ? byId : asArray(sheet.raw.separators)).forEach((separator, position) => {
    // Older files have a line's number, or its id in `separatorIds`. Newer ones have an object with either.
    const { index, id, title, level } = asObject(separator);
    const line = asNumeric(separator) ?? asNumeric(index) ?? keys.indexOf(asText(id) ?? '');
    const entry = { title: asText(title) ?? asText(oldTitles[position]), level: Math.max(0, asNumeric(level) ?? 0) };
    startingAt.set(line, [...(startingAt.get(line) ?? []), entry]);
  });
  let titles: string[] = [];
  return keys.map((_, line) => {
    for (const { title = '', level } of startingAt.get(line) ?? []) titles = [...titles.slice(0, level), title];
    return titles.filter(Boolean).join(' / ');
  });
}
