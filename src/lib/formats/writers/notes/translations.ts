import { groupBy } from '../../../model/change/change';
import { asObject } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import { isLanguageCode } from '../../../model/translation/keys';
import { languagesOf, originalLanguage } from '../../../model/translation/stored';
import { plural } from '../../../model/wording/words';
import type { Difference } from '../../../model/sharing/diff';
import type { NoteSection } from './document';

const isLanguage = ({ key }: Difference) => isLanguageCode(key);
const isWhole = ({ path }: Difference) => !path.length;

/** The changes to a pack's translations, such as "3 texts translated" and "1 translation revised". */
function linesFor(differences: Difference[]): string[] {
  const listing = differences.find((each) => isLanguage(each) && isWhole(each));
  if (listing && !listing.after) return ['removed'];
  const texts = [
    ...groupBy(
      differences.filter((each) => !isLanguage(each)),
      ({ key }) => key
    ).values()
  ];
  const added = texts.filter(([first]) => isWhole(first) && first.after).length;
  const removed = texts.filter(([first]) => isWhole(first) && first.before).length;
  const revised = texts.length - added - removed;
  return [
    listing && (asObject(listing.after).original ? 'the original language' : 'new'),
    added && `${plural(added, 'text')} translated`,
    revised && `${plural(revised, 'translation')} revised`,
    removed && `${plural(removed, 'translation')} removed`
  ].flatMap((line) => line || []);
}

/** An item for each language, whichever packs hold its translations. */
export function languageItems(differences: Difference[], worlds: World[]): NoteSection['items'] {
  const languages = worlds.flatMap((world) => [originalLanguage(world), ...languagesOf(world)]);
  const translations = differences.filter(({ section }) => section === '$translations');
  return [...groupBy(translations, ({ key }) => key.split('/')[0])].flatMap(([code, group]) => {
    const [name, lines] = [languages.findLast((each) => each.code === code)?.name ?? code, linesFor(group)];
    return lines.length ? { name: `${name} (language)`, lines } : [];
  });
}
