// The service worker's entry point.
import { precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { trackerCacheName } from '../core/tracker-cache';

declare const self: EventTarget & { __WB_MANIFEST: string[]; location: Location; skipWaiting(): Promise<void> };

// Every URL option leads to the same page.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/.*/] });

// Only the page writes to this cache, and it checks a file's hash each time before it is used.
registerRoute(
  ({ url }) => url.href.startsWith(new URL('tracker/', self.location.href).href),
  async ({ request }) =>
    (await caches.match(request.url, { cacheName: trackerCacheName(self.location.href) })) ?? fetch(request),
);

self.addEventListener('message', (event) => {
  if ((event as MessageEvent).data === 'take-over') void self.skipWaiting();
});
