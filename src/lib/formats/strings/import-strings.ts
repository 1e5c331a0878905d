import { groupBy } from '../../model/change/change';
import type { Draft } from '../../model/editing/draft';
import { addLanguage, languageCode, languageName, setTranslation } from '../../model/languages/edit';
import { placeholderFault } from '../../model/languages/placeholders';
import { translatableTexts, type TranslatableText } from '../../model/languages/texts';
import { translationOf } from '../../model/languages/translate';
import type { World } from '../../model/resolve/world';
import { languagesOf, originalLanguage } from '../../model/translation/stored';
import { shorten } from '../../model/wording/words';
import { inHeadingOrder, type ImportNote } from '../files/imported';
import { withPlaceholders } from './placeholders';
import { gameRows, whereIs, type GameRow } from './rows';
import { hashOf, printable, type StringEntry, type StringsSource } from './strings-file';

/** In the order of the report. */
const HEADINGS = {
  conflict: 'Also edited in the studio',
  lost: 'Names nothing any more',
  older: 'Translated from an older text',
  review: 'Marked for review',
  placeholders: 'Check the placeholders',
  ignored: 'Left out',
  language: 'New languages',
  moved: 'Matched by its text',
  changed: 'Changed',
  confirmed: 'Up to date again',
  added: 'New'
};

export interface StringsReport {
  notes: ImportNote[];
  /** How many translations were written. */
  changed: number;
  /** How many differ from one that was, or may have been, edited in the studio since the export. */
  conflicts: number;
}

const quoted = (text: string) => `“${shorten(text, 300)}”`;
const lastStep = (key: string) => key.slice(key.lastIndexOf('/'));
const isUntouched = ({ stamp, text }: StringEntry) => stamp?.written === hashOf(text);

class StringsImport implements StringsReport {
  readonly notes: ImportNote[] = [];
  changed = 0;
  conflicts = 0;
  private readonly world: World;
  private readonly rows: Map<string, GameRow>;
  private readonly bySource: Map<string, TranslatableText[]>;
  private readonly languages: Set<string>;
  /** What an earlier file of this import gave, by language and key. */
  private readonly given = new Map<string, string>();

  constructor(
    private readonly draft: Draft,
    private readonly overwrite: boolean
  ) {
    this.world = draft.world;
    this.rows = gameRows(this.world);
    this.bySource = groupBy(translatableTexts(this.world), ({ key, source }) => lastStep(key) + printable(source));
    this.languages = new Set(languagesOf(this.world).map(({ code }) => code));
  }

  read({ file, entries, isFinished }: StringsSource): void {
    const original = originalLanguage(this.world);
    const spellings = groupBy(entries, ({ language }) => language);
    const originals = [...spellings].find(([typed]) => languageCode(typed) === original.code)?.[1] ?? [];
    const sources = new Map(originals.map(({ key, text }) => [key, text]));
    const keys = new Set(entries.map(({ key }) => key));
    for (const [typed, group] of spellings) {
      const language = languageCode(typed);
      if (!language) this.note('ignored', file, `${quoted(typed)} is not a language code, such as fr or pt-BR.`);
      else if (language === original.code) {
        for (const entry of group)
          if (entry.text && (isFinished ? entry.stamp && !isUntouched(entry) : entry.text !== entry.source))
            this.note('ignored', entry.key, `${quoted(entry.text)}: ${original.name} is edited only in the studio.`);
      } else
        for (const entry of group)
          this.take({ ...entry, language, source: entry.source ?? sources.get(entry.key) }, isFinished, keys);
    }
  }

  private note(heading: keyof typeof HEADINGS, subject: string, message: string): void {
    this.notes.push({ heading: HEADINGS[heading], subject, message });
  }

  /** A record that was renamed has other keys, but its texts are the same. */
  private rowFor({ key, source }: StringEntry, keys: Set<string>): GameRow | undefined {
    if (this.rows.has(key) || source === undefined) return this.rows.get(key);
    const [only, other] = (this.bySource.get(lastStep(key) + printable(source)) ?? []).filter(
      (each) => !keys.has(each.key)
    );
    return only && !other ? this.rows.get(only.key) : undefined;
  }

  private take(entry: StringEntry, isFinished: boolean, keys: Set<string>): void {
    const { language, stamp } = entry;
    const cell = printable(entry.text);
    // A game's file has the original wherever there is no translation.
    if (!cell.trim() || (isFinished && entry.text === entry.source && (!stamp || isUntouched(entry)))) return;
    const row = this.rowFor(entry, keys);
    const subject = `${row?.where ?? entry.key} (${language})`;
    if (!row) return this.note('lost', subject, `${quoted(cell)} was left out.`);
    if (isFinished && cell === row.in(language)) return;
    const { text } = row;
    if (!text) {
      if (!isUntouched(entry))
        this.note('ignored', subject, `${quoted(cell)}: this text is inherited. Translate it where it is written.`);
      return;
    }

    const now = translationOf(this.world, text, language);
    const isOlder =
      entry.source !== undefined && printable(entry.source) !== (isFinished ? row.in() : printable(text.source));
    const next = isFinished && !isOlder ? withPlaceholders(this.world, text, language, cell) : cell;
    const isSame = now.text !== undefined && printable(now.text) === next;
    const isCurrent = !isOlder && !entry.needsReview;
    if (isSame ? now.state === 'done' || !isCurrent : now.text !== undefined && isUntouched(entry)) return;

    const earlier = this.given.get(`${language}/${text.key}`);
    if (earlier !== undefined) {
      if (earlier !== next && !isUntouched(entry))
        this.note('ignored', subject, `${quoted(next)}: this import also gives ${quoted(earlier)}.`);
      return;
    }
    this.given.set(`${language}/${text.key}`, next);
    if (!isSame && now.text !== undefined) {
      const isEdited = stamp?.stored !== hashOf(now.text);
      // One that is out of date would take a sound one out of the game.
      if (isEdited || (now.state === 'done' && !isCurrent)) {
        this.conflicts++;
        const heading = isEdited ? 'conflict' : isOlder ? 'older' : 'review';
        const [ours, theirs] = [`the studio’s ${quoted(now.text)}`, `the file’s ${quoted(next)}`];
        this.note(heading, subject, this.overwrite ? `Takes ${theirs} over ${ours}.` : `Keeps ${ours} over ${theirs}.`);
        if (this.overwrite) this.write(entry, text, next, isOlder);
        return;
      }
    }
    this.write(entry, text, next, isOlder);
    if (isOlder)
      this.note(
        'older',
        subject,
        `${quoted(next)} is marked out of date. It translates ${quoted(entry.source ?? '')}.`
      );
    else if (entry.needsReview) this.note('review', subject, `${quoted(next)} is marked out of date.`);
    else if (isSame) this.note('confirmed', subject, quoted(next));
    else if (now.text === undefined) this.note('added', subject, quoted(next));
    else this.note('changed', subject, `${quoted(now.text)} → ${quoted(next)}`);
  }

  private write(entry: StringEntry, text: TranslatableText, next: string, isOlder: boolean): void {
    const { language, needsReview, source } = entry;
    if (!this.languages.has(language)) {
      this.languages.add(addLanguage(this.draft, language));
      this.note('language', languageName(language), `Added, as ${language}.`);
    }
    setTranslation(this.draft, text, language, next, isOlder ? source : needsReview ? '' : text.source);
    this.changed++;
    const subject = `${whereIs(text)} (${language})`;
    if (entry.key !== text.key) this.note('moved', subject, `The file calls it ${entry.key}.`);
    const fault = !isOlder && placeholderFault(text.source, next);
    if (fault) this.note('placeholders', subject, fault);
  }
}

/**
 * Brings translations in. An empty one deletes nothing. Where the studio and a file have both changed one, the
 * studio's stays unless `overwrite` is set, and the report gives both. Throws a Refusal.
 */
export function importStrings(draft: Draft, files: StringsSource[], overwrite = false): StringsReport {
  const job = new StringsImport(draft, overwrite);
  // Translators' files go first, since they have the placeholders.
  for (const file of files.toSorted((a, b) => Number(a.isFinished) - Number(b.isFinished))) job.read(file);
  const notes = inHeadingOrder(job.notes, HEADINGS);
  return { notes, changed: job.changed, conflicts: job.conflicts };
}
