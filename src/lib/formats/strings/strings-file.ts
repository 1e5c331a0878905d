import { hashText } from '../../model/data/ids';

/** One text in one language, as a file gives it. */
export interface StringEntry {
  key: string;
  /** As the file spells it. */
  language: string;
  text: string;
  /** The original that the file shows beside it. */
  source?: string;
  needsReview?: boolean;
  /** What the export had for it, if the file still says. */
  stamp?: Stamp;
}

/** A file of translations. Plain data, which can pass between a worker and the page. */
export interface StringsSource {
  kind: 'strings';
  file: string;
  /** It was written for a game: its placeholders are filled, and the original is one of its languages. */
  isFinished: boolean;
  entries: StringEntry[];
}

/** Hashes that tell, when a file comes back, who has changed a translation: the translator, the designer, or both. */
export interface Stamp {
  /** Of the text in the file. */
  written: string;
  /** Of the translation in the project. */
  stored: string;
}

/** Without the control characters that XML and PO cannot hold, and with one kind of line end. */
export const printable = (text: string): string =>
  // eslint-disable-next-line no-control-regex
  text.replace(/\r\n?/g, '\n').replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu, '');

export const hashOf = (text = ''): string => hashText(printable(text)).toString(36);

/** Such as `spellwright:fr:1x2k9a:1x2k9a`. It goes in a comment, which translators' tools keep. */
export const stampText = (language: string, written?: string, stored?: string): string =>
  `spellwright:${language}:${hashOf(written)}:${hashOf(stored)}`;

export function stampIn(comment: string, language: string): Stamp | undefined {
  const wanted = language.replaceAll('_', '-').toLowerCase();
  for (const [, code, written, stored] of comment.matchAll(/spellwright:([\w-]{1,40}):(\w{1,7}):(\w{1,7})/g))
    if (code.toLowerCase() === wanted) return { written, stored };
  return undefined;
}
