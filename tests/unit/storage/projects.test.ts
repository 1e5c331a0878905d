import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { writePack } from '$lib/formats/pack-file';
import { invert } from '$lib/model/change';
import { packToDocument } from '$lib/model/pack';
import { pageOf } from '$lib/model/table';
import { Autosave } from '$lib/storage/autosave';
import { Database } from '$lib/storage/database';
import { ProjectStore } from '$lib/storage/projects';
import { changeOf, pack, worldOf } from '../kit';

let databases = 0;
const tag = (name) => ({ $class: 'core:Tag', name });
const bytes = (project) => [...project.packs.values()].map((each) => writePack(packToDocument(each))).sort();

async function stored(instances) {
  const db = new Database(`test ${databases++}`);
  const store = new ProjectStore(db);
  const world = worldOf(pack({ instances }));
  return { db, store, world, id: await store.create(world.project) };
}

test('many instances share each page, and come back as they went in', async () => {
  const { db, store, world, id } = await stored(
    Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`tag${n}`, tag(`Tag ${n}`)]))
  );
  expect(await db.pages.count()).toBeLessThanOrEqual(256);
  expect(bytes(await store.open(id))).toEqual(bytes(world.project));
});

test('a change and its inverse are both stored', async () => {
  const { store, world, id } = await stored({ a: tag('A'), b: tag('B') });
  const change = changeOf(world, (draft) => {
    draft.set('instances', 't:a', undefined);
    draft.set('instances', 't:__proto__', tag('Odd'));
    draft.putPack(pack({ instances: { c: tag('C') } }, 'other'));
    draft.updateSettings({ name: 'Renamed' });
  });
  await store.save(id, change);
  expect(bytes(await store.open(id))).toEqual(bytes(world.after(change).project));
  expect(await store.list()).toEqual([{ id, name: 'Renamed' }]);
  await store.save(id, invert(change));
  expect(bytes(await store.open(id))).toEqual(bytes(world.project));
});

test('two writers keep each other’s records in one page', async () => {
  const { store, world, id } = await stored({});
  const neighbour = Array.from({ length: 5000 }, (_, n) => `b${n}`).find((key) => pageOf(key) === pageOf('a'));
  for (const key of ['a', neighbour])
    await store.save(
      id,
      changeOf(world, (draft) => draft.set('instances', `t:${key}`, tag(key)))
    );
  expect((await store.open(id)).packs.get('t').instances.size).toBe(2);
});

test('removing a project leaves the others whole', async () => {
  const { db, store, world, id } = await stored({ a: tag('A') });
  await store.remove(await store.create(world.project));
  expect(await db.pages.count()).toBe(1);
  expect(bytes(await store.open(id))).toEqual(bytes(world.project));
});

test('a failed write is reported, kept, and written with the next', async () => {
  const { store, world, id } = await stored({});
  const states = [];
  let full = true;
  const quota = Object.assign(new Error('Aborted'), { name: 'AbortError', inner: { name: 'QuotaExceededError' } });
  const autosave = new Autosave(
    (change) => (full ? Promise.reject(quota) : store.save(id, change)),
    (state) => states.push(state)
  );
  const add = (key) => autosave.add(changeOf(world, (draft) => draft.set('instances', `t:${key}`, tag(key))));
  add('a');
  await autosave.flush();
  expect(states.at(-1)).toEqual({ kind: 'failed', cause: 'The browser’s storage is full.' });
  full = false;
  add('b');
  await autosave.flush();
  expect(states.at(-1)).toEqual({ kind: 'saved' });
  expect((await store.open(id)).packs.get('t').instances.size).toBe(2);
});
