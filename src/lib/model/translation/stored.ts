import { compareIds } from '../data/ids';
import { asText } from '../data/json';
import type { Pack } from '../data/pack';
import type { Page } from '../data/table';
import type { World } from '../resolve/world';
import { isLanguageCode, readStoredKey, storedKey, type TextAddress } from './keys';

export interface Language {
  /** Such as `fr` or `pt-BR`. */
  code: string;
  name: string;
  /** The last pack to list it. New translations go there. */
  pack: string;
}

/** One translation, as a pack holds it. */
export interface StoredTranslation {
  pack: string;
  /** Its key in the pack. */
  key: string;
  language: string;
  address: TextAddress;
  text: string;
  /** The text that it was made from. Without one, it is never up to date. */
  source?: string;
}

interface PageIndex {
  pack: string;
  languages: (Language & { isOriginal: boolean })[];
  /** By the id of the record, class or enum. */
  translations: Map<string, StoredTranslation[]>;
}

const indexes = new WeakMap<Page, PageIndex>();

function indexOf(page: Page, pack: string): PageIndex {
  const known = indexes.get(page);
  if (known?.pack === pack) return known;
  const index: PageIndex = { pack, languages: [], translations: new Map() };
  for (const [key, raw] of page) {
    const { language, address } = readStoredKey(key, pack);
    if (isLanguageCode(key)) {
      index.languages.push({ code: key, name: asText(raw.name) || key, pack, isOriginal: raw.original === true });
    } else if (address && typeof raw.text === 'string') {
      const each = { pack, key, language, address, text: raw.text, source: asText(raw.source) };
      index.translations.set(address.id, [...(index.translations.get(address.id) ?? []), each]);
    }
  }
  indexes.set(page, index);
  return index;
}

const indexesOf = (packs: Iterable<Pack>): PageIndex[] =>
  [...packs].flatMap(({ header, $translations }) =>
    [...$translations.pages.values()].map((page) => indexOf(page, header.id))
  );

const listed = (world: World) =>
  world.memo(listed, undefined, () => {
    const all = indexesOf(world.packs).flatMap(({ languages }) => languages);
    return [...new Map(all.map((each) => [each.code, each])).values()].sort((a, b) => compareIds(a.code, b.code));
  }) as PageIndex['languages'];

/** The languages that the project is translated into, in the order of their codes. */
export const languagesOf = (world: World): Language[] =>
  listed(world).flatMap(({ isOriginal, ...language }) => (isOriginal ? [] : language));

/** The language that the project is written in: English, unless a pack says otherwise. */
export function originalLanguage(world: World): Omit<Language, 'pack'> {
  const { code = 'en', name = 'English' } = listed(world).find(({ isOriginal }) => isOriginal) ?? {};
  return { code, name };
}

/** Every translation in these packs, or those of some records, classes and enums. */
export const storedIn = (packs: Iterable<Pack>, ids?: ReadonlySet<string>): StoredTranslation[] =>
  indexesOf(packs).flatMap(({ translations }) =>
    [...translations].flatMap(([id, some]) => (!ids || ids.has(id) ? some : []))
  );

/** Of several packs' translations of one text, the last that was made from this source, or else the last. */
export function findTranslation(
  world: World,
  language: string,
  address: TextAddress,
  source: string
): StoredTranslation | undefined {
  const found = world.packs.flatMap(({ header: { id: pack }, $translations: table }) => {
    if (!table.pages.size) return [];
    // A pack may write its own ids in full.
    const key = [pack, ''].map((each) => storedKey(language, address, each)).find((each) => table.has(each));
    const raw = table.get(key ?? '');
    const text = asText(raw?.text);
    return key && text ? { pack, key, language, address, text, source: asText(raw?.source) } : [];
  });
  return found.findLast((each) => each.source === source) ?? found.at(-1);
}
