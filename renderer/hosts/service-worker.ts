/** Keeps a copy of the built window, for when `leeway web` is not running. It never sees a workbook. */

/** Written in by the build. */
declare const BUILD_FILES: string[];
declare const BUILD_ID: string;

/** TypeScript's own types for a worker cannot be loaded beside those for a page. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  readonly clients: { claim(): Promise<void> };
};

const PAGE = '/index.html';

/** All or nothing: if a file is missing, the last build stays in use. */
async function store(): Promise<void> {
  await (await caches.open(BUILD_ID)).addAll(BUILD_FILES);
  await self.skipWaiting();
}

/** The build before this one is kept, since a window that is still open on it loads its parts as it needs them. */
async function takeOver(): Promise<void> {
  const others: string[] = [];
  for (const cacheName of await caches.keys()) {
    if (cacheName === BUILD_ID) continue;
    if (await caches.match(PAGE, { cacheName })) others.push(cacheName);
    else await caches.delete(cacheName);
  }
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The server is asked first, so that a new build is used as soon as there is one. */
async function latest(request: Request, path: string): Promise<Response> {
  const fresh = await fetch(request).catch(() => Response.error());
  return fresh.ok ? fresh : ((await caches.match(path, { cacheName: BUILD_ID })) ?? fresh);
}

/** An asset's name holds a hash of its content, so any copy is the right one. */
async function asset(request: Request): Promise<Response> {
  return (await caches.match(request)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => {
  const { pathname } = new URL(event.request.url);
  const path = pathname === '/' ? PAGE : pathname;
  if (path.startsWith('/assets/')) event.respondWith(asset(event.request));
  else if (BUILD_FILES.includes(path)) event.respondWith(latest(event.request, path));
});

export {};
