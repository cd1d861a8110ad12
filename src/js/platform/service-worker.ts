// The service worker's entry point.
import { precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { isIntact, trackerCacheName } from '../core/tracker-cache';

declare const self: EventTarget & { __WB_MANIFEST: string[]; location: Location; skipWaiting(): Promise<void> };

const cacheName = trackerCacheName(self.location.href);
const urlOf = ({ path }: { path: string }): string => new URL(path, self.location.href).href;

// Every URL option leads to the same page.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/.*/] });

// The page fills this cache, and checks a file's hash each time before it is used.
registerRoute(
  ({ url }) => url.href.startsWith(new URL('tracker/', self.location.href).href),
  async ({ request }) => (await caches.match(request.url, { cacheName })) ?? fetch(request),
);

/** Fetches this version of each tracker file that is kept. If one fails, so does the update, and the old version runs on. */
async function renewTrackerFiles(): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const { url } of await cache.keys()) {
    const file = TRACKER_FILES[url.slice(url.lastIndexOf('/') + 1)];
    if (!file || (await cache.match(urlOf(file)))) continue;
    const response = await fetch(urlOf(file), { cache: 'no-cache' });
    if (!(await isIntact(file, await response.clone().arrayBuffer()))) throw new Error(`${file.path} arrived damaged`);
    await cache.put(urlOf(file), response);
  }
}

async function dropOldTrackerFiles(): Promise<void> {
  const cache = await caches.open(cacheName);
  const current = Object.values(TRACKER_FILES).map(urlOf);
  for (const { url } of await cache.keys()) if (!current.includes(url)) await cache.delete(url);
}

type Extendable = Event & { waitUntil(work: Promise<void>): void };
self.addEventListener('install', (event) => (event as Extendable).waitUntil(renewTrackerFiles()));
self.addEventListener('activate', (event) => (event as Extendable).waitUntil(dropOldTrackerFiles()));
self.addEventListener('message', (event) => {
  if ((event as MessageEvent).data === 'take-over') void self.skipWaiting();
});
