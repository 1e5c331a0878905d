import { asObject, type Json, type JsonObject, type Path } from '../../../model/data/json';
import { filledText, finishedText } from '../../../model/description/finished';
import { placeholdersIn, takesPlaceholders } from '../../../model/description/placeholders';
import { textsOf } from '../../../model/languages/texts';
import type { World } from '../../../model/resolve/world';

const partAt = (values: JsonObject, path: Path): JsonObject =>
  asObject(path.reduce<Json>((value, step) => (Array.isArray(value) ? value[+step] : asObject(value)[step]), values));

/**
 * Finishes the texts of a record and its parts, and notes in `$texts` what the game needs to know of each: the `key` by
 * which Godot's `tr` finds it, the `words` for a translation's placeholders, and how it was `written`.
 */
export function finishTexts(world: World, id: string, values: JsonObject): void {
  for (const { key, entity, fieldId, written, source } of textsOf(world, { section: 'instances', id })) {
    if (!entity || !fieldId || written?.entry.length) continue;
    const holder = partAt(values, written?.path ?? []);
    const note: JsonObject = { key };
    const finished = takesPlaceholders(entity.cls.fields.get(fieldId)) && finishedText(world, entity, fieldId);
    if (finished && finished !== holder[fieldId]) {
      const words = placeholdersIn(source).map((name) => [name, filledText(world, entity, `{${name}}`)]);
      Object.assign(note, { written: holder[fieldId] ?? null }, words.length && { words: Object.fromEntries(words) });
      holder[fieldId] = finished;
    }
    holder.$texts = { ...asObject(holder.$texts), [fieldId]: note };
  }
}
