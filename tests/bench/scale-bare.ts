// The least that any program must do to import and to open a pack. These run in the page.

/** Parses the file, and commits its instances to a new database as 256 pages of text. */
export async function bareImport(file) {
  const outcome = (request, event) => new Promise((resolve) => request.addEventListener(event, resolve));
  await outcome(indexedDB.deleteDatabase('bare'), 'success');
  const opening = indexedDB.open('bare');
  opening.onupgradeneeded = () => opening.result.createObjectStore('pages');
  await outcome(opening, 'success');

  const start = performance.now();
  const { instances } = JSON.parse(await file.text());
  const pages = Array.from({ length: 256 }, () => []);
  Object.keys(instances).forEach((id, at) => pages[at % 256].push([id, instances[id]]));
  const transaction = opening.result.transaction('pages', 'readwrite', { durability: 'strict' });
  pages.forEach((page, at) => transaction.objectStore('pages').put(JSON.stringify(page), at));
  await outcome(transaction, 'complete');
  const time = performance.now() - start;
  opening.result.close();
  return time;
}

/** Reads and parses what `bareImport` wrote. */
export async function bareOpen() {
  const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const start = performance.now();
  const database = await result(indexedDB.open('bare'));
  const texts = await result(database.transaction('pages').objectStore('pages').getAll());
  window.pages = texts.map((text) => JSON.parse(text));
  const time = performance.now() - start;
  database.close();
  return time;
}
