import type { Disk } from '../formats/export-folder';

const unless = (name: string) => (error: Error) => (error.name === name ? undefined : Promise.reject(error));

/** A subfolder as typed, such as "Packages\spellwright/", in its plain form. Undefined if it is not inside the folder. */
export function subfolderPath(typed: string): string | undefined {
  const parts = typed.split(/[\\/]/).map((part) => part.trim());
  const named = parts.filter((part) => part && part !== '.');
  const isAbsolute = /^\s*[\\/~]./.test(typed);
  return isAbsolute || named.some((part) => /[<>:"|?*]|\.$/.test(part)) ? undefined : named.join('/');
}

/** A subfolder of a linked folder. It is made when the first file is written. */
export function browserDisk(root: FileSystemDirectoryHandle, subfolder: string): Disk {
  const base = subfolder ? subfolder.split('/') : [];
  async function locate(path: string, create = false) {
    const parts = [...base, ...path.split('/')];
    const folders = [root];
    for (const part of parts.slice(0, -1)) folders.unshift(await folders[0].getDirectoryHandle(part, { create }));
    return { folders, names: parts.reverse() };
  }
  async function fileAt(path: string, create = false) {
    const { folders, names } = await locate(path, create);
    return folders[0].getFileHandle(names[0], { create });
  }
  return {
    async read(path) {
      const handle = await fileAt(path).catch(unless('NotFoundError'));
      return handle && new Uint8Array(await (await handle.getFile()).arrayBuffer());
    },
    async write({ name, bytes }) {
      const stream = await (await fileAt(name, true)).createWritable();
      await stream.write(bytes as Uint8Array<ArrayBuffer>);
      await stream.close();
    },
    async remove(path) {
      const { folders, names } = await locate(path);
      await folders[0].removeEntry(names[0]);
      // The browser refuses to remove a folder that is not empty.
      for (let up = 1; up < folders.length - base.length; up++)
        await folders[up].removeEntry(names[up]).catch(() => undefined);
    }
  };
}
