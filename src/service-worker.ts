/// <reference lib="webworker" />

const worker = self as unknown as ServiceWorkerGlobalScope;

// The build fills this in with every file of the site: SvelteKit's own list leaves out workers.
const { version, files } = (self as unknown as { SITE: { version: string; files: string[] } }).SITE;

// Several copies of the studio can share an origin, each in its own folder.
const PREFIX = `spellwright ${worker.registration.scope} `;
const CACHE = PREFIX + version;

worker.addEventListener('install', (event) => {
  const requests = files.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

// A new version activates only once no tab runs the old one, so an open tab never loses its files.
worker.addEventListener('activate', (event) => {
  const tidy = async () => {
    const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(old.map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(tidy());
});

async function respond(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const path = url.pathname.replace(/\/index\.html$/, '/');
  const cached = await (await caches.open(CACHE)).match(path, { ignoreVary: true });
  return cached ?? fetch(request);
}

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(worker.registration.scope))
    event.respondWith(respond(request));
});
