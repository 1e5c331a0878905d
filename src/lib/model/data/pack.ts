import { asObject, asText, isObject, own, withKey, type JsonObject } from './json';
import { Table } from './table';

export const PACK_FORMAT = 1;

/** The header's key for the versions that a pack grew from, and its renames. It is no part of the content. */
export const HISTORY = '$history';

/** `$translations` has its `$` because an older pack may have a key of its own called `translations`. */
export const SECTIONS = ['enums', 'classes', 'instances', 'rules', 'patches', '$translations'] as const;
export type Section = (typeof SECTIONS)[number];

/** Everything in a pack file but its records, keys that this version does not know included. */
export type PackHeader = JsonObject & { format: number; id: string; version: string };

/** A pack as its file holds it. */
export type PackDocument = PackHeader;

export type Pack = { readonly header: PackHeader } & Readonly<Record<Section, Table>>;

const isSection = (key: string): key is Section => (SECTIONS as readonly string[]).includes(key);

export function buildPack(header: PackHeader, table: (section: Section) => Table = () => Table.empty): Pack {
  return {
    header,
    enums: table('enums'),
    classes: table('classes'),
    instances: table('instances'),
    rules: table('rules'),
    patches: table('patches'),
    $translations: table('$translations')
  };
}

export function headerOf(document: PackDocument): PackHeader {
  return Object.fromEntries(Object.entries(document).filter(([key]) => !isSection(key))) as PackHeader;
}

export function recordsOf(document: PackDocument, section: Section): [string, JsonObject][] {
  const records = asObject(own(document, section));
  // On an object of very many keys, this is much quicker than Object.entries.
  return Object.keys(records)
    .map((key) => [key, records[key]])
    .filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
}

export const packFromDocument = (document: PackDocument): Pack =>
  buildPack(headerOf(document), (section) => Table.of(asObject(own(document, section))));

export function packToDocument(pack: Pack): PackDocument {
  const document = { ...pack.header };
  for (const section of SECTIONS) {
    if (pack[section].size) document[section] = Object.fromEntries(pack[section]);
  }
  return document;
}

export const withoutHistory = <T extends PackHeader>(header: T): T => withKey(header, HISTORY, undefined) as T;

export const packName = (header: PackHeader): string => asText(header.name) || header.id;

/** Pack id to version range. */
export const requirementsOf = (header: PackHeader): JsonObject => asObject(header.requires);
