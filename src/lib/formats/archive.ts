import { zipSync } from 'fflate';
import { FileError } from './file-error';
import type { SourceFile } from './import-file';
import { unpackZip } from './unpack';

/** The earliest date that a zip file can hold, so that nothing depends on the time of export. */
const NO_DATE = '1980-01-02T00:00:00';

const IMPORTABLE = ['.json', '.csv', '.tsv', '.xlsx', '.cdb'];

/** Whether a file found in a folder or an archive is worth reading. Hidden files and Excel's lock files are not. */
export const isImportable = (path: string): boolean =>
  IMPORTABLE.some((ending) => path.toLowerCase().endsWith(ending)) && !/(^|\/)(\.|~\$|node_modules\/)/.test(path);

export const zip = (files: SourceFile[]): Uint8Array =>
  zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { mtime: NO_DATE });

export function unzip(bytes: Uint8Array): SourceFile[] {
  try {
    const files = [...unpackZip(bytes, isImportable)];
    if (!files.length) throw new FileError('It holds no packs or sheets.');
    return files.map(([path, bytes]) => ({ name: path.slice(path.lastIndexOf('/') + 1), bytes }));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError('It is not a zip archive, or it is damaged.');
  }
}
