import type { DBCore, DBCoreTransaction } from 'dexie';

const underWay = new Set<DBCoreTransaction>();

// WebKit freezes a page that is left, for the Back button, with its transactions still holding their tables. The next
// visit would wait for them on a blank screen. Closing a tab aborts them too, and the journal covers both.
globalThis.window?.addEventListener('pagehide', ({ persisted }) => {
  for (const transaction of persisted ? underWay : []) {
    try {
      transaction.abort();
    } catch {
      // It has already begun to commit.
    }
  }
});

/** Notes each transaction while it is under way. */
export const abortOnFreeze = (core: DBCore): DBCore => ({
  ...core,
  transaction(...args) {
    const transaction = core.transaction(...args);
    underWay.add(transaction);
    for (const event of ['complete', 'abort'])
      (transaction as IDBTransaction).addEventListener(event, () => underWay.delete(transaction));
    return transaction;
  }
});
