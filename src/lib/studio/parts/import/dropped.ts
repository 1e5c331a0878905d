import { FILE_LIMITS } from '$lib/formats/files/file-error';
import { isClutter, isWorthOpening } from '$lib/formats/readers';
import { compareNames } from '$lib/model/data/ids';

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A folder is read in batches, and an empty one marks its end.
  for (let batch; (batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))).length;)
    entries.push(...batch);
  return entries.sort((a, b) => compareNames(a.name, b.name));
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isDirectory) {
    const entries = await entriesOf(entry as FileSystemDirectoryEntry);
    const wanted = entries.filter(({ name, isDirectory }) =>
      isDirectory ? !isClutter(`${name}/`) : isWorthOpening(name)
    );
    return (await Promise.all(wanted.map(filesUnder))).flat();
  }
  const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
  // Its folder says which table a file of one record belongs to.
  return [new File([file], entry.fullPath.slice(1))];
}

async function folderFiles(folder: FileSystemEntry): Promise<File[]> {
  const files = await filesUnder(folder);
  if (files.reduce((sum, { size }) => sum + size, 0) > FILE_LIMITS.bytes)
    throw new Error(`${folder.name} holds more than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MB to import.`);
  return files;
}

/** The files dropped, and the packs and sheets in any folder dropped. Must be called during the drop event. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? folderFiles(entry) : file ? [file] : [];
  });
  const files = (await Promise.all(found)).flat();
  if (!files.length) throw new Error('That folder holds no packs or sheets.');
  return files;
}
