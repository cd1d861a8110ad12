// In the service worker. Only the languages that have been used here are kept, so that nobody downloads the others.
declare const self: { location: Location };

const cacheName = `wavecade-languages:${new URL('.', self.location.href).pathname}`;

/** Undefined for a file that is not a language. */
export function languageOf(url: string): string | undefined {
  return /js\/languages\/([\w-]+)-ts\./.exec(url)?.[1];
}

export class KeptLanguages {
  /** `files` are this version's. */
  constructor(private readonly files: readonly string[]) {}

  async answer(request: Request): Promise<Response> {
    return (await caches.match(request.url, { cacheName })) ?? fetch(request);
  }

  async keep(tag: string | undefined): Promise<void> {
    const file = this.files.find((url) => languageOf(url) === tag);
    const cache = await caches.open(cacheName);
    if (file && !(await cache.match(file))) await cache.add(file);
  }

  /** Fetches this version of each that is kept. */
  async renew(): Promise<void> {
    for (const { url } of await (await caches.open(cacheName)).keys()) await this.keep(languageOf(url));
  }

  async dropOld(): Promise<void> {
    const cache = await caches.open(cacheName);
    for (const { url } of await cache.keys())
      if (!this.files.some((file) => url.endsWith(file))) await cache.delete(url);
  }
}
