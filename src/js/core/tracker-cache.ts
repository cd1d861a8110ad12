/** The cache that the page fills with checked tracker files, and that the service worker answers from. */
export function trackerCacheName(siteUrl: string): string {
  // Every project of one GitHub account shares an origin, and so its caches.
  return `wavecade-tracker:${new URL('.', siteUrl).pathname}`;
}

export async function isIntact({ sha256 }: { sha256: string }, bytes: ArrayBuffer): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === sha256;
}
