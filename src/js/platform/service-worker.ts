// The service worker's entry point.
import { precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { isIntact, trackerCacheName } from '../core/tracker-cache';
import { KeptLanguages, languageOf } from './kept-languages';

declare const self: EventTarget & {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  location: Location;
  skipWaiting(): Promise<void>;
};

const cacheName = trackerCacheName(self.location.href);
const urlOf = ({ path }: { path: string }): string => new URL(path, self.location.href).href;

const files = self.__WB_MANIFEST;
const languages = new KeptLanguages(files.map(({ url }) => url).filter(languageOf));

// Every URL option leads to the same page.
precacheAndRoute(
  files.filter(({ url }) => !languageOf(url)),
  { ignoreURLParametersMatching: [/.*/] },
);
registerRoute(
  ({ url }) => languageOf(url.href),
  ({ request }) => languages.answer(request),
);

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

type Extendable = Event & { waitUntil(work: Promise<unknown>): void };
self.addEventListener('install', (event) =>
  (event as Extendable).waitUntil(Promise.all([renewTrackerFiles(), languages.renew()])),
);
self.addEventListener('activate', (event) =>
  (event as Extendable).waitUntil(Promise.all([dropOldTrackerFiles(), languages.dropOld()])),
);
self.addEventListener('message', (event) => {
  const { data } = event as MessageEvent<'take-over' | { language: string }>;
  if (data === 'take-over') void self.skipWaiting();
  else (event as Extendable).waitUntil(languages.keep(data.language));
});
