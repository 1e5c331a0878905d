import { dependsOn, isEditable, patchPack } from '../change/project';
import { packOf } from '../data/ids';
import { Refusal, type Draft } from '../editing/draft';
import { createPack } from '../editing/packs';
import { isLanguageCode, readStoredKey, storedKey } from '../translation/keys';
import { findTranslation, languagesOf, originalLanguage } from '../translation/stored';
import type { TranslatableText } from './texts';

/** A code as it is usually written, so that `pt_br` and `pt-BR` are one language. Undefined if it is no code. */
export function languageCode(typed: string): string | undefined {
  const code = typed.trim().replaceAll('_', '-');
  if (!isLanguageCode(code)) return undefined;
  const [language, ...rest] = code.toLowerCase().split('-');
  const cased = (part: string) =>
    part.length === 2 ? part.toUpperCase() : part.length === 4 ? part[0].toUpperCase() + part.slice(1) : part;
  return [language, ...rest.map(cased)].join('-');
}

/** What a language is called in English, or its code if that is not known. */
export function languageName(code: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(code) ?? code;
  } catch {
    return code;
  }
}

function checkedCode(typed: string): string {
  const code = languageCode(typed);
  if (!code) throw new Refusal(`"${typed}" is not a language code, such as fr or pt-BR.`);
  return code;
}

/** Lists a language in the home pack, or in a new pack of its own. Returns its code. */
export function addLanguage(draft: Draft, typed: string, options: { name?: string; ownPack?: boolean } = {}): string {
  const code = checkedCode(typed);
  const name = options.name?.trim() || languageName(code);
  const { current } = draft;
  if (originalLanguage(current).code === code) throw new Refusal(`The game is written in ${name} already.`);
  const same = languagesOf(current).find((each) => each.code === code);
  if (same) throw new Refusal(`The project has ${same.name} (${code}) already.`);
  draft.write(options.ownPack ? createPack(draft, name) : draft.settings.home, '$translations', code, { name });
  return code;
}

export function setOriginalLanguage(draft: Draft, typed: string): void {
  const code = checkedCode(typed);
  const same = languagesOf(draft.world).find((each) => each.code === code);
  if (same) throw new Refusal(`${same.name} is one of the translations. Remove it first.`);
  for (const { header, $translations } of draft.world.packs)
    for (const [key, raw] of $translations) if (raw.original) draft.write(header.id, '$translations', key, undefined);
  draft.write(draft.settings.home, '$translations', code, { name: languageName(code), original: true });
}

/** Its translations go too. */
export function removeLanguage(draft: Draft, code: string): void {
  for (const { header, $translations } of draft.world.packs)
    for (const [key] of $translations)
      if (readStoredKey(key, header.id).language === code) draft.write(header.id, '$translations', key, undefined);
}

/**
 * Stores a translation, or with empty text removes it. `source` is the text that it was made from: one that is not the
 * present text leaves it out of date. The language must be listed, in the draft or before it.
 */
export function setTranslation(
  draft: Draft,
  { address, source: present }: Pick<TranslatableText, 'address' | 'source'>,
  language: string,
  text: string,
  source = present
): void {
  const { world } = draft;
  const { project } = world;
  const old = findTranslation(world, language, address, present);
  if (old?.text === text && old.source === source) return;
  if (!text.trim()) return old && draft.write(old.pack, '$translations', old.key, undefined);
  const listing = draft.settings.order.findLast((id) => draft.read(id, '$translations', language));
  if (!listing) throw new Refusal(`The project has no language "${language}".`);
  const wanted = old?.pack ?? listing;
  const isWritable = !project.packs.has(wanted) || isEditable(project, wanted);
  let pack = isWritable ? wanted : (patchPack(project, wanted) ?? wanted);
  // The text of an expansion cannot be named by the pack that it is built on.
  if (dependsOn(project, packOf(address.id), pack)) {
    const owner = packOf(address.id);
    pack = isEditable(project, owner) ? owner : (patchPack(project, owner) ?? owner);
  }
  // It must load after the read-only translation that it corrects.
  if (old) draft.require(old.pack, pack);
  draft.require(packOf(address.id), pack);
  draft.write(pack, '$translations', old?.pack === pack ? old.key : storedKey(language, address, pack), {
    source,
    text
  });
}
