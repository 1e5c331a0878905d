import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import type { PackDocument } from '../model/pack';
import { FileError } from './file-error';
import { asPackDocument } from './pack-file';
import { readJson } from './read-json';

const MAX_UNPACKED_MB = 16;
/** Small enough that one step cannot unpack to much more than the limit. */
const STEP_BYTES = 4096;

/** A pack as text that is safe in a URL. */
export function packToLink(document: PackDocument): string {
  const bytes = deflateSync(strToU8(JSON.stringify(document)), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(text: string): string {
  const bytes = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let [json, size] = ['', 0];
  const inflate = new Inflate((chunk, last) => {
    size += chunk.length;
    if (size > MAX_UNPACKED_MB * 2 ** 20)
      throw new FileError(`It unpacks to more than the limit of ${MAX_UNPACKED_MB} MB.`);
    json += decoder.decode(chunk, { stream: !last });
  });
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    inflate.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  return json;
}

export function packFromLink(text: string): PackDocument {
  try {
    return asPackDocument(readJson(unpack(text)));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError('It is damaged, or was cut short on the way. Ask for it again, or for the file instead.');
  }
}
