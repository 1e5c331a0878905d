import { findRecord } from '../model/change/project';
import { bareId } from '../model/data/ids';
import type { Pack } from '../model/data/pack';
import { placeholderFault } from '../model/languages/placeholders';
import { textsOf } from '../model/languages/texts';
import { isLanguageCode, readStoredKey, textKey } from '../model/translation/keys';
import { languagesOf, storedIn, type StoredTranslation } from '../model/translation/stored';
import { checkShape } from './check-shape';
import { kindKey, type Findings } from './findings';
import { LANGUAGE_SCHEMA, TRANSLATION_SCHEMA } from './pack-schema';
import { WARNING, type Place } from './problem';

/** One that is out of date is not used, so its placeholders do no harm. */
function checkPlaceholders(found: Findings, place: Place, language: string, stored: StoredTranslation): void {
  const { address, source = '', text } = stored;
  const fault = text && placeholderFault(source, text);
  const original = fault ? textsOf(found.world, address).find(({ key }) => key === textKey(address)) : undefined;
  if (original?.source === source)
    found.add(place, 'placeholder', `In the ${language} for ${original.owner} › ${original.where}, ${fault}`);
}

export function checkTranslations(found: Findings, pack: Pack): void {
  const { world } = found;
  const { id } = pack.header;
  const at = (key: string): Place => ({ section: 'packs', record: id, path: ['$translations', key] });
  for (const [key, raw] of pack.$translations) {
    if (isLanguageCode(key)) checkShape(found, at(key), LANGUAGE_SCHEMA, raw);
    else if (readStoredKey(key, id).address) checkShape(found, at(key), TRANSLATION_SCHEMA, raw);
    else
      found.add(at(key), 'type', `"${key}" must be a language, such as fr, or a text, such as fr/instances/axe/name.`);
  }
  const names = new Map(languagesOf(world).map(({ code, name }) => [code, name]));
  const unlisted = new Set<string>();
  for (const stored of storedIn([pack])) {
    const { key, language, address } = stored;
    found.reads.add(kindKey(address.id));
    if (!names.has(language)) unlisted.add(language);
    if (findRecord(world.project, address.section, address.id))
      checkPlaceholders(found, at(key), names.get(language) ?? language, stored);
    // A pack that is missing is reported once, as a requirement.
    else if (world.packs.some(({ header }) => address.id.startsWith(`${header.id}:`)))
      found.add(at(key), 'reference', `It translates "${bareId(address.id)}", which does not exist.`, WARNING);
  }
  for (const code of unlisted)
    found.warn(at(code), `It has translations into "${code}", which is not one of the project's languages.`);
}
