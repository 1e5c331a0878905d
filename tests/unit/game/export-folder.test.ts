import { EXPORT_LIST, updateFolder } from '$lib/formats/export-folder';
import { textFile } from '$lib/formats/files/source-file';
import { subfolderPath } from '$lib/storage/browser-disk';
import { expect, it } from 'vitest';

function folder(start = {}, fold = (path) => path) {
  const held = { ...start };
  const written = [];
  const disk = {
    read: async (path) => (fold(path) in held ? new TextEncoder().encode(held[fold(path)]) : undefined),
    write: async ({ name, bytes }) => {
      written.push(name);
      held[fold(name)] = new TextDecoder().decode(bytes);
    },
    remove: async (path) => void Reflect.deleteProperty(held, fold(path))
  };
  const update = (files, options, key = 'game') => {
    written.length = 0;
    return updateFolder(
      disk,
      key,
      Object.entries(files).map(([name, text]) => textFile(name, text)),
      options
    );
  };
  return { held, written, update };
}

it('writes what differs, and removes only what it wrote and nobody changed', async () => {
  const { held, written, update } = folder({ mine: 'x' });
  await update({ other: 'o' }, {}, 'another');
  await update({ a: '1', b: '2\n', c: '3', d: '4' });
  Object.assign(held, { b: '2\r\n', d: 'edited' });
  expect(await update({ a: '9', b: '2\n' })).toEqual({ inTheWay: [], kept: ['d'] });
  expect(written).toEqual(['a', EXPORT_LIST]);
  expect(Object.keys(held).sort()).toEqual([EXPORT_LIST, 'a', 'b', 'd', 'mine', 'other']);
  await update({ a: '9', b: '2\n' });
  expect(written).toEqual([]);
});

it('waits for leave to write over someone else’s file', async () => {
  const { held, update } = folder({ 'package.json': 'theirs' });
  const files = { a: '1', 'package.json': 'ours' };
  expect((await update(files)).inTheWay).toEqual(['package.json']);
  expect(held).toEqual({ 'package.json': 'theirs' });
  await update(files, { overwrite: true });
  expect(held).toMatchObject(files);
});

it('keeps a file whose name changed only in case, on a disk that ignores case', async () => {
  const { held, update } = folder({}, (path) => path.toLowerCase());
  await update({ Zap: '1' });
  await update({ zap: '1' });
  expect(held.zap).toBe('1');
});

it('removes nothing on the word of a damaged list, or outside the folder', async () => {
  const { held, update } = folder();
  await update({ a: '1' });
  Object.assign(held, { '../a': '1', [EXPORT_LIST]: held[EXPORT_LIST].replace('"a"', '"../a"') });
  await update({ b: '2' });
  held[EXPORT_LIST] = '<<<<<<< HEAD';
  await update({});
  expect(held).toMatchObject({ '../a': '1', a: '1', b: '2' });
});

it('reads a subfolder as typed', () => {
  expect(['Assets\\Game/', './a', ''].map(subfolderPath)).toEqual(['Assets/Game', 'a', '']);
  expect(['../a', 'C:\\a', '/home/a'].map(subfolderPath)).toEqual([undefined, undefined, undefined]);
});
