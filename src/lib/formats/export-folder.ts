import { asObject, type Json } from '../model/data/json';
import { textFile, type SourceFile } from './files/source-file';

/** Lists what each export last wrote to a folder. It does not end in .json, which would be read as a pack. */
export const EXPORT_LIST = '.spellwright-exports';

/** A folder on disk. Paths are relative to it, with `/` between their parts. */
export interface Disk {
  read(path: string): Promise<Uint8Array | undefined>;
  /** Makes the folders on the way. */
  write(file: SourceFile): Promise<void>;
  /** Also removes the folders that this leaves empty. */
  remove(path: string): Promise<void>;
}

/** Each file's hash, by its path. */
type Hashes = Map<string, number>;

export interface FolderUpdate {
  /** Files that someone else has written or changed, where the export has its own. If there are any, nothing was done. */
  inTheWay: string[];
  /** Files that the export no longer has, left in place because someone has changed them. */
  kept: string[];
}

export interface UpdateOptions {
  overwrite?: boolean;
  /** Skips a file whose listed hash is already right, which saves reading thousands after each edit. */
  trustList?: boolean;
}

/** Leaves out carriage returns, which git adds on Windows. */
function hashOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) if (byte !== 13) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

const isInside = (path: string) => path.split('/').every((part) => !/^\.{0,2}$|[\\:]/.test(part));

/** What each export last wrote. A list that cannot be read counts as empty, so no file is removed. */
export async function exportsIn(disk: Disk): Promise<Map<string, Hashes>> {
  const bytes = await disk.read(EXPORT_LIST);
  let list: Json = {};
  try {
    if (bytes) list = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return new Map();
  }
  const hashesIn = (files: Json): Hashes =>
    new Map(Object.entries(asObject(files)).flatMap(([path, hash]) => (isInside(path) ? [[path, Number(hash)]] : [])));
  return new Map(Object.entries(asObject(list)).map(([key, files]) => [key, hashesIn(files)]));
}

function listText(exports: Map<string, Hashes>): string {
  const sorted = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  const entries = sorted(exports).flatMap(([key, files]) =>
    files.size ? [[key, Object.fromEntries(sorted(files))]] : []
  );
  return entries.length ? `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n` : '';
}

/**
 * Brings the export called `key` up to date in a folder. It writes only the files that differ, in the order given, and
 * removes only files that it wrote itself and that nobody has changed since.
 */
export async function updateFolder(
  disk: Disk,
  key: string,
  files: SourceFile[],
  { overwrite, trustList }: UpdateOptions = {}
): Promise<FolderUpdate> {
  const exports = await exportsIn(disk);
  const before = listText(exports);
  const listed: Hashes = exports.get(key) ?? new Map();
  exports.set(key, listed);
  // By content, since on Windows and macOS a file also answers to a name that differs only in case.
  const ours = new Set([...exports.values()].flatMap((hashes) => [...hashes.values()]));
  const hashOnDisk = (path: string) => disk.read(path).then((bytes) => bytes && hashOf(bytes));
  const names = new Set(files.map(({ name }) => name));
  const stale = [...listed.keys()].filter((path) => !names.has(path));
  const staleNames = new Set(stale.map((path) => path.toLowerCase()));

  const [inTheWay, kept]: string[][] = [[], []];
  const due: SourceFile[] = [];
  for (const file of files) {
    const hash = hashOf(file.bytes);
    if (trustList && listed.get(file.name) === hash) continue;
    const found = await hashOnDisk(file.name);
    if (found === hash && !staleNames.has(file.name.toLowerCase())) listed.set(file.name, hash);
    else if (overwrite || found === undefined || ours.has(found)) due.push(file);
    else inTheWay.push(file.name);
  }
  if (inTheWay.length) return { inTheWay, kept };

  const isShared = (path: string) => [...exports].some(([other, hashes]) => other !== key && hashes.has(path));
  try {
    for (const path of stale) {
      const found = isShared(path) ? undefined : await hashOnDisk(path);
      if (found === listed.get(path)) await disk.remove(path);
      else if (found !== undefined) kept.push(path);
      listed.delete(path);
    }
    for (const file of due) {
      await disk.write(file);
      listed.set(file.name, hashOf(file.bytes));
    }
  } finally {
    const after = listText(exports);
    if (after !== before) await (after ? disk.write(textFile(EXPORT_LIST, after)) : disk.remove(EXPORT_LIST));
  }
  return { inTheWay, kept };
}
