import type { Lifetime } from '../core/lifetime';
import { download } from '../tracking/files/download';
import type { FileSource } from '../tracking/files/file-source';

/**
 * The tracker's files as the package holds them. Scripts are downloaded like the rest and run from blobs: a bundler
 * then leaves them as they are, and they may be hosted on another origin.
 */
export function packageFiles(folder: string | URL | undefined, life: Lifetime): FileSource {
  const base = folder === undefined ? undefined : new URL(String(folder).replace(/\/?$/, '/'), document.baseURI);
  const blobs = new Map<string, string>();
  life.onEnd(() => blobs.forEach((url) => URL.revokeObjectURL(url)));

  const source: FileSource = {
    files: Object.fromEntries(
      Object.entries(packagedFiles()).map(([name, file]) => [
        name,
        { ...file, url: base ? new URL(file.path, base).href : mended(file.url) },
      ]),
    ),
    scriptUrl(name, contents) {
      const url = blobs.get(name) ?? URL.createObjectURL(new Blob([contents], { type: 'text/javascript' }));
      blobs.set(name, url);
      return url;
    },
    async startWorker(name) {
      const script = await download(source, [`${name}.js`], () => undefined, life)[0];
      return new Worker(source.scriptUrl(name, script), { name });
    },
  };
  return source;
}

/** The development server of Vite 7 and earlier moves a package's script to .vite/deps, and leaves its files behind. */
function mended({ href }: URL): string {
  return href.replace(/\/node_modules\/\.vite\/tracker\//, '/node_modules/wavecade/dist/tracker/');
}
