import { placeholdersIn } from '../description/placeholders';
import { joinWords } from '../wording/words';

const namesIn = (text: string): string[] => [...new Set(placeholdersIn(text))];

/** What is wrong with a translation's placeholders, as a sentence. Their order, and how often each is used, is free. */
export function placeholderFault(source: string, translation: string): string | undefined {
  const [wanted, found] = [source, translation].map(namesIn);
  const only = (some: string[], others: string[]) => some.flatMap((name) => (others.includes(name) ? [] : `{${name}}`));
  const [missing, unknown] = [only(wanted, found), only(found, wanted)];
  const verb = (names: string[]) => `${joinWords(names)} ${names.length > 1 ? 'are' : 'is'}`;
  const faults = [
    missing.length > 0 && `${verb(missing)} missing.`,
    unknown.length > 0 && `${verb(unknown)} not in the original.`
  ];
  return faults.filter(Boolean).join(' ') || undefined;
}
