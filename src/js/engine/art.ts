import { ImageSource, Texture } from 'pixi.js';
import { MIPMAPS, renew } from './paint';

/** Pictures, loaded once and kept. */
export class Art {
  private readonly textures = new Map<string, Texture>();
  private readonly loading = new Map<string, Promise<void>>();

  /** What failed is tried again by the next call. */
  async load(urls: readonly string[]): Promise<void> {
    await Promise.all(urls.map((url) => this.loading.get(url) ?? this.fetch(url)));
  }

  readonly texture = (url: string): Texture => {
    const texture = this.textures.get(url);
    if (!texture) throw new Error(`${url} is not in the game's art list`);
    return texture;
  };

  /** After a reset of the GPU. */
  renew(): void {
    for (const { source } of this.textures.values()) renew(source);
  }

  private fetch(url: string): Promise<void> {
    const loaded = new Promise<void>((resolve, reject) => {
      const image = new Image();
      image.onload = () => {
        this.textures.set(
          url,
          new Texture({
            source: new ImageSource({ resource: image, ...MIPMAPS }),
          }),
        );
        resolve();
      };
      image.onerror = () => {
        this.loading.delete(url);
        reject(new Error(`${url} did not load`));
      };
      image.src = url;
    });
    this.loading.set(url, loaded);
    return loaded;
  }
}
