import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { exportsIn, updateFolder, type Disk } from '../lib/formats/export-folder';
import type { SourceFile } from '../lib/formats/files/source-file';
import { isClassCsv } from '../lib/formats/writers/csv';
import { plural } from '../lib/model/wording/words';
import { Failure, warn } from './command';
import { withFile } from './packs';

export function writeFile(out: string | undefined, content: Uint8Array | string): void {
  if (out === undefined) return void process.stdout.write(content);
  withFile(out, () => {
    if (!existsSync(dirname(out))) mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, content);
  });
}

/** With `byName`, a path that does not exist yet is a folder unless it has an ending. */
export const isFolder = (out: string, byName: boolean): boolean =>
  existsSync(out) ? statSync(out).isDirectory() : /[\\/]$/.test(out) || (byName && !extname(out));

const read = (path: string) => withFile(path, () => (existsSync(path) ? readFileSync(path) : undefined));

const diskAt = (folder: string): Disk => ({
  read: async (path) => read(join(folder, path)),
  write: async ({ name, bytes }) => writeFile(join(folder, name), bytes),
  remove: async (path) =>
    withFile(join(folder, path), () => {
      rmSync(join(folder, path));
      for (let up = dirname(path); up !== '.' && !readdirSync(join(folder, up)).length; up = dirname(up))
        rmdirSync(join(folder, up));
    })
});

export function folderFor(out: string | undefined): string {
  if (out === undefined) throw new Failure('This format is several files. Give --out a folder.');
  if (existsSync(out) && !statSync(out).isDirectory()) throw new Failure(`${out}: It is a file, not a folder.`);
  return out;
}

/** Writes over files that it does not know, such as an unzipped export's, but not over edits of its own, unless told to. */
export async function writeFolder(folder: string, key: string, files: SourceFile[], overwrite: boolean): Promise<void> {
  const disk = diskAt(folder);
  const listed = (await exportsIn(disk)).get(key);
  const first = await updateFolder(disk, key, files, { overwrite });
  const edited = first.inTheWay.filter((path) => listed?.has(path));
  if (edited.length)
    throw new Failure(
      [
        `Nothing was written, because ${plural(edited.length, 'file')} changed since the last export:`,
        ...edited.slice(0, 10).map((path) => `  ${join(folder, path)}`),
        'Bring the changes in with "import" or "translate" if you want them. Then export with --overwrite.'
      ].join('\n')
    );
  const { kept } = first.inTheWay.length ? await updateFolder(disk, key, files, { overwrite: true }) : first;
  for (const path of kept)
    warn(`${join(folder, path)}: It is no longer exported, but was changed by hand, so it is kept.`);
}

/** Scripts read every file in a folder of CSV, so it gets no list of exports: a class's file is known by its cells. */
export function writeCsvFolder(folder: string, pack: string, files: SourceFile[]): void {
  const names = new Set(files.map(({ name }) => name));
  for (const entry of existsSync(folder) ? withFile(folder, () => readdirSync(folder, { withFileTypes: true })) : []) {
    const path = join(folder, entry.name);
    if (!entry.isFile() || !entry.name.endsWith('.csv') || names.has(entry.name)) continue;
    if (isClassCsv(entry.name, String(read(path)), pack)) withFile(path, () => rmSync(path));
  }
  for (const { name, bytes } of files) writeFile(join(folder, name), bytes);
}
