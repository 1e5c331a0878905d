import { asObject, type Json, type JsonObject, type Path } from '../../../model/data/json';
import { filledText } from '../../../model/description/finished';
import { placeholdersIn, takesPlaceholders } from '../../../model/description/placeholders';
import { inheritedTexts, textsOf } from '../../../model/languages/texts';
import type { World } from '../../../model/resolve/world';
import { languagesOf } from '../../../model/translation/stored';
import type { GameRow } from '../../strings/rows';

const partAt = (values: JsonObject, path: Path): JsonObject =>
  asObject(path.reduce<Json>((value, step) => (Array.isArray(value) ? value[+step] : asObject(value)[step]), values));

/**
 * Notes in `$texts` what the game needs to know of each text of a record and its parts: the `key` by which Godot's `tr`
 * finds it, the `words` for that translation's placeholders, how it was `written`, and how it reads `in` each language.
 */
export function noteTexts(world: World, id: string, values: JsonObject, rows: Map<string, GameRow>): void {
  const languages = languagesOf(world).map(({ code }) => code);
  const record = world.instance(id);
  const texts = [...textsOf(world, { section: 'instances', id }), ...(record ? inheritedTexts(record) : [])];
  for (const { key, entity, fieldId, written, source } of texts) {
    if (!entity || !fieldId || written?.entry.length) continue;
    const holder = partAt(values, written?.path ?? []);
    const note: JsonObject = { key };
    if (takesPlaceholders(entity.cls.fields.get(fieldId)) && holder.$unfilled !== undefined) {
      const words = placeholdersIn(source).map((name) => [name, filledText(world, entity, `{${name}}`)]);
      Object.assign(note, { written: holder.$unfilled || null }, words.length && { words: Object.fromEntries(words) });
    }
    const row = rows.get(key);
    const translations = languages.map((code) => [code, row?.in(code)]).filter(([, text]) => text !== row?.in());
    if (translations.length) note.in = Object.fromEntries(translations);
    holder.$texts = { ...asObject(holder.$texts), [fieldId]: note };
  }
}
