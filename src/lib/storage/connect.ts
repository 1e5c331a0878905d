import { DATABASE_VERSIONS } from '../formats/migrations';
import { Database, DATABASE_NAME } from './database';
import { OutdatedBuild } from './errors';

/** Dexie multiplies its versions by this. */
const VERSION_STEP = 10;

/** Asked without Dexie, which would open a newer database and add the tables that it misses there. */
function storedVersion(name: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => {
      request.transaction?.abort();
      resolve(0);
    };
    request.onerror = (event) => (event.preventDefault(), reject(request.error));
    request.onsuccess = () => {
      request.result.close();
      resolve(Math.floor(request.result.version / VERSION_STEP));
    };
  });
}

/** Opens the database, and closes it for good, with a call to `onoutdated`, if a newer build upgrades it. */
export async function connect(onoutdated: () => void, name = DATABASE_NAME): Promise<Database> {
  const version = await storedVersion(name);
  if (version > DATABASE_VERSIONS.length) throw new OutdatedBuild();
  const db = new Database(name);
  db.existed = version > 0;
  db.on('versionchange', ({ newVersion }) => {
    db.close({ disableAutoOpen: true });
    if (newVersion) onoutdated();
    return false;
  });
  await db.open();
  return db;
}

/** A database that lasts as long as the tab, for a browser that has none to offer. */
export async function connectInMemory(): Promise<Database> {
  const { IDBFactory, IDBKeyRange } = await import('fake-indexeddb');
  return new Database(DATABASE_NAME, { indexedDB: new IDBFactory(), IDBKeyRange });
}
