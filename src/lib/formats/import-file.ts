import { decodeText } from './decode';
import type { Imported } from './imported';
import { asPackDocument } from './pack-file';
import { readJson } from './read-json';
import { importSrdSpells, isSrdSpells } from './srd/spells';

/** Reads any file that can become a pack. Throws a FileError that names the cause if it cannot. */
export function importFile(bytes: Uint8Array): Imported {
  const json = readJson(decodeText(bytes));
  return isSrdSpells(json) ? importSrdSpells(json) : { document: asPackDocument(json), notes: [] };
}
