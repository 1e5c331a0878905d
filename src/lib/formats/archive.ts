import { FileError } from './files/file-error';
import type { SourceFile } from './files/source-file';
import { unpackZip } from './files/unpack';
import { isWorthOpening } from './readers';

/** The files in a zip archive that are worth opening, each named by its path. */
export function unzip(bytes: Uint8Array): SourceFile[] {
  try {
    const files = [...unpackZip(bytes, isWorthOpening)];
    if (!files.length) throw new FileError('It holds no packs or sheets.');
    return files.map(([path, bytes]) => ({ name: path, bytes }));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError('It is not a zip archive, or it is damaged.');
  }
}
