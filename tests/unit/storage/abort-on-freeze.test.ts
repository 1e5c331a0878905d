import 'fake-indexeddb/auto';
import Dexie from 'dexie';
import { expect, it, onTestFinished, vi } from 'vitest';

// The module listens to the window as it loads, so this test needs a copy of its own.
const window = new EventTarget();
vi.stubGlobal('window', window);
const { abortOnFreeze } = await import('$lib/storage/abort-on-freeze.ts?withWindow');
vi.unstubAllGlobals();

/** Starts a write, has the page left while it is under way, and gives what was stored. */
async function storedAfterLeaving(persisted) {
  const db = new Dexie(`left ${persisted}`).use({ stack: 'dbcore', create: abortOnFreeze });
  onTestFinished(() => db.delete());
  db.version(1).stores({ rows: '' });
  await db.rows.put('before', 1);
  await db
    .transaction('rw', db.rows, async () => {
      await db.rows.put('during', 2);
      window.dispatchEvent(Object.assign(new Event('pagehide'), { persisted }));
    })
    .catch(() => undefined);
  return db.rows.toArray();
}

it('aborts a write when the page is frozen, so that its tables are free for the next visit', async () => {
  expect(await storedAfterLeaving(true)).toEqual(['before']);
});

it('lets a write finish when the page is only closed', async () => {
  expect(await storedAfterLeaving(false)).toEqual(['before', 'during']);
});
