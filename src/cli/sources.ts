import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { unzip } from '../lib/formats/archive';
import { checkSize } from '../lib/formats/files/decode';
import { FileError, OtherKindError } from '../lib/formats/files/file-error';
import type { SourceFile } from '../lib/formats/files/source-file';
import { readSource } from '../lib/formats/import-file';
import { companionsAmong, isClutter, isWorthOpening } from '../lib/formats/readers';
import type { FilePart, Source } from '../lib/formats/readers/reader';
import { compareNames } from '../lib/model/data/ids';
import { Failure, warn } from './command';
import { readBytes, withFile } from './packs';

/** Links to folders are not followed, since one may lead back to its own folder. */
function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => compareNames(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return isClutter(`${entry.name}/`) ? [] : pathsUnder(path);
      return isWorthOpening(entry.name) && statSync(path, { throwIfNoEntry: false })?.isFile() ? path : [];
    });
}

function folderFiles(folder: string): SourceFile[] {
  // A table of records is named after its folder, which "." does not say.
  const paths = pathsUnder(/^\.*$/.test(basename(folder)) ? resolve(folder) : folder);
  checkSize(paths.reduce((sum, path) => sum + statSync(path).size, 0));
  return paths.map((name) => ({ name, bytes: readBytes(name) }));
}

/** Reads a file, or all that can be imported from a folder or a zip archive. `given` is all the import's paths. */
export async function readSources(path: string, given: string[], encoding?: string): Promise<(Source | FilePart)[]> {
  const found = withFile(path, () => {
    if (statSync(path).isDirectory()) return folderFiles(path);
    return /\.zip$/i.test(path) ? unzip(readBytes(path)) : undefined;
  });
  const companions = companionsAmong(found ?? given.map((name) => ({ name })));
  const sources: (Source | FilePart)[] = [];
  for (const file of found ?? [{ name: path, bytes: withFile(path, () => readBytes(path)) }]) {
    try {
      sources.push(await readSource(file, { encoding, companions }));
    } catch (error) {
      if (found && error instanceof OtherKindError) warn(`${file.name}: Left out: ${error.message}`);
      else throw error instanceof FileError ? new Failure(`${file.name}: ${error.message}`) : error;
    }
  }
  if (!sources.length) throw new Failure(`${path}: It holds no packs or sheets.`);
  return sources;
}
