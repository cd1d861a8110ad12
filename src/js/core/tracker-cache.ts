/** The cache that the page fills with checked tracker files, and that the service worker answers from. */
export function trackerCacheName(siteUrl: string): string {
  // Every project of one GitHub account shares an origin, and so its caches.
  return `wavecade-tracker:${new URL('.', siteUrl).pathname}`;
}
