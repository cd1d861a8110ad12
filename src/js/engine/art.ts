import { Assets, type Texture } from 'pixi.js';
import { MIPMAPS, renew } from './paint';

// Pixi would decode pictures in workers made from blobs, which the page's security policy forbids.
const ready = Assets.init({ skipDetections: true, preferences: { preferWorkers: false } });
const loaded = new Set<Texture>();

/** Pictures are loaded once and kept. What failed is tried again by the next call. */
export async function loadArt(urls: readonly string[]): Promise<void> {
  await ready;
  const textures = await Assets.load<Texture>(urls.map((src) => ({ src, data: MIPMAPS })));
  for (const texture of Object.values(textures)) loaded.add(texture);
}

export function artTexture(url: string): Texture {
  if (!Assets.cache.has(url)) throw new Error(`${url} is not in the game's art list`);
  return Assets.get(url);
}

/** After a reset of the GPU. */
export function renewArt(): void {
  for (const { source } of loaded) renew(source);
}

/** For what can do without a picture until it has come. */
export function hasArt(url: string): boolean {
  return Assets.cache.has(url);
}

/** To be drawn on a 2D canvas. */
export function artImage(url: string): CanvasImageSource {
  return artTexture(url).source.resource as CanvasImageSource;
}
