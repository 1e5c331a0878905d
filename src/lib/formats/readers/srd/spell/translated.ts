import type { ImportNote } from '../../../files/imported';
import type { Entry } from '../entry';
import { feetIn } from '../measures';
import { HEADINGS } from '../notes';

const isKnownRange = (range: string) =>
  feetIn(range) !== undefined || /^(self|touch|sight|special|unlimited)\b/i.test(range);

/** What each spell of a translated file would say for itself. */
const SYMPTOMS = /^A range of "|^A casting time of "|^Its text differs|^It lasts |though the text does not give that/i;

/** If most ranges cannot be read, one note says so in place of one for each spell. */
export function toldOnceIfTranslated(entries: Entry[], notes: ImportNote[]): ImportNote[] {
  const unread = entries.flatMap(({ range }) => (range && !isKnownRange(range) ? range : []));
  if (unread.length < 2 || unread.length <= entries.length / 2) return notes;
  const message =
    `The file does not seem to be in English: ${unread.length} of its ${entries.length} ranges, such as "${unread[0]}", cannot be read. ` +
    'Those spells have no limit of range, and a casting time that cannot be read is one action. ' +
    'Only the listed dice, saves, attacks and areas become effects, each once as it lands, and nothing that is only in the text. ' +
    'Import the English file for the full rules.';
  return [{ heading: HEADINGS.unreadable, message }, ...notes.filter((note) => !SYMPTOMS.test(note.message))];
}
