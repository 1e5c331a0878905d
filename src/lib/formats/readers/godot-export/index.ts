import { asObject, asText, asTexts, own, withKey, type JsonObject } from '../../../model/data/json';
import type { PackDocument } from '../../../model/data/pack';
import { joinWords } from '../../../model/wording/words';
import { FileError, OtherKindError } from '../../files/file-error';
import { asPackDocument } from '../../pack/pack-file';
import { fileHash } from '../../writers/godot/pack-copy';
import { PACK_COPY } from '../../writers/godot/paths';
import type { FilePart, MultiFileReader } from '../reader';
import { withEdits } from './edits';
import type { ExportedFile } from './record-files';
import { parseRecord } from './record-values';

const isOurs = (resource: JsonObject) =>
  '_spellwright' in resource || /\/spellwright\/generated\/classes\//.test(asText(resource.script) ?? '');

/** The packs in load order. Throws a FileError unless they are all of one export. */
function packsOf(copies: FilePart[]): PackDocument[] {
  const documents = copies.map(({ data }) => asObject(data).pack as PackDocument);
  const [order = [], ...others] = documents.map((document) => asTexts(asObject(document.$godot).packs));
  if (!documents.length) throw new FileError(`Its ${PACK_COPY} could not be read, and the records need it.`);
  if (new Set(documents.map(({ id }) => id)).size < documents.length || others.some((ids) => `${ids}` !== `${order}`))
    throw new FileError('These files are from more than one Godot export. Import one at a time.');
  const lacking = order.filter((id) => !documents.some((document) => document.id === id)).map((id) => `"${id}"`);
  if (lacking.length)
    throw new FileError(`This Godot export also has ${joinWords(lacking)}. Import its whole records folder.`);
  return documents.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
}

/** Reads Spellwright's own Godot export as the packs that it was made from, with what was changed in Godot since. */
export const reader: MultiFileReader = {
  readPart(file): JsonObject | undefined {
    if (/\.tres$/i.test(file.name)) {
      const resource = parseRecord(file.text);
      return isOurs(resource) ? { resource, hash: fileHash(file.text) } : undefined;
    }
    if (!file.name.endsWith('.json')) return { pack: asPackDocument(file.json) };
    if (file.companions.includes(PACK_COPY)) return {};
    throw new OtherKindError('It is the index of a Godot export. Import its records folder.');
  },

  join(parts) {
    const copies = parts.filter(({ data }) => own(asObject(data), 'pack'));
    const documents = packsOf(copies);
    const hashes = new Map(documents.flatMap(({ $godot }) => Object.entries(asObject(asObject($godot).hashes))));
    const files = parts.flatMap(({ file, data }): ExportedFile[] => {
      const { resource, hash } = asObject(data);
      const values = asObject(resource);
      const id = asText(asObject(values._spellwright).id);
      return resource ? [{ file, id, resource: values, isAsExported: hash === hashes.get(id ?? '') }] : [];
    });
    const exported = documents.map((document) => withKey(document, '$godot', undefined) as PackDocument);
    return withEdits(exported, files).map((imported) => ({ parts, imported }));
  }
};
