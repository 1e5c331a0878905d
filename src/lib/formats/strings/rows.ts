import { filledText } from '../../model/description/finished';
import { placeholdersIn, takesPlaceholders } from '../../model/description/placeholders';
import { inheritedTexts, translatableTexts, type TranslatableText } from '../../model/languages/texts';
import { finishedIn, translationOf, wordingIn } from '../../model/languages/translate';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { instanceIds } from '../../model/scope/plain';
import { printable, stampText } from './strings-file';

/** A text for a translator, with its placeholders. */
export interface TranslatorRow {
  key: string;
  source: string;
  /** Where it is, and what its placeholders stand for now. */
  notes: string[];
  text: string;
  /** If the translation is out of date, the text that it was made from. */
  olderSource?: string;
  stamp?: string;
}

/** A text for a game, with its placeholders filled. */
export interface GameRow {
  key: string;
  where: string;
  /** Absent for a text that a record inherits, which is translated where it is written. */
  text?: TranslatableText;
  in(language?: string): string;
}

export const whereIs = ({ owner, where }: TranslatableText): string => `${owner} › ${where}`;

/** The record or part that fills a text's placeholders. */
export const fillerOf = ({ entity, fieldId = '', isGenerated }: TranslatableText): Entity | undefined =>
  !isGenerated && takesPlaceholders(entity?.cls.fields.get(fieldId)) ? entity : undefined;

function placeholderNotes(world: World, text: TranslatableText): string[] {
  const entity = fillerOf(text);
  return [...new Set(placeholdersIn(text.source))].map((name) => {
    const words = entity && filledText(world, entity, `{${name}}`);
    return `Keep {${name}} as it is.${words && words !== `{${name}}` ? ` It now reads: ${words}` : ''}`;
  });
}

/** With no language, the rows of a template. */
export function translatorRows(world: World, language?: string): TranslatorRow[] {
  return translatableTexts(world).map((each) => {
    const { text = '', source = '', state } = language ? translationOf(world, each, language) : { state: 'missing' };
    return {
      key: each.key,
      source: printable(each.source),
      notes: [whereIs(each), ...placeholderNotes(world, each)].map((note) => printable(note).replace(/\s+/g, ' ')),
      text: printable(text),
      olderSource: state === 'outdated' ? printable(source) : undefined,
      stamp: language && stampText(language, text, text)
    };
  });
}

function writtenRow(world: World, text: TranslatableText): GameRow {
  const entity = fillerOf(text);
  return {
    key: text.key,
    where: whereIs(text),
    text,
    in(language) {
      const found = language ? translationOf(world, text, language) : undefined;
      const translation = found?.state === 'done' ? found.text : undefined;
      const wording = language && translation ? wordingIn(world, language) : undefined;
      const written = translation ?? text.source;
      return printable(entity ? filledText(world, entity, written, wording) : written);
    }
  };
}

/** A game looks a text up by its record, and a variant's has numbers of its own, so inherited texts have rows too. */
export function gameRows(world: World): Map<string, GameRow> {
  const rows = new Map(translatableTexts(world).map((text) => [text.key, writtenRow(world, text)]));
  for (const record of instanceIds(world).flatMap((id) => world.instance(id) ?? [])) {
    for (const text of inheritedTexts(record)) {
      const read = (language?: string) => printable(finishedIn(world, record, text.fieldId ?? '', language) ?? '');
      rows.set(text.key, { key: text.key, where: whereIs(text), in: read });
    }
  }
  return rows;
}
