import type { Lifetime } from '../core/lifetime';
import { download } from '../tracking/page/files/download';
import type { FileSource } from '../tracking/page/files/file-source';

const REMEDY =
  "Copy node_modules/wavecade/dist/tracker into your site, and give its address: startHands({ files: '/tracker/' }).";

export interface PackageFiles extends FileSource {
  /** For the developer, once a server has answered that a file is not where it was looked for. */
  advice?: string;
}

/**
 * The tracker's files as the package holds them. Scripts are downloaded like the rest and run from blobs: a bundler
 * then leaves them as they are, and they may be hosted on another origin.
 */
export function packageFiles(folder: string | URL | undefined, life: Lifetime): PackageFiles {
  const base = folder === undefined ? undefined : new URL(String(folder).replace(/\/?$/, '/'), document.baseURI);
  const blobs = new Map<string, string>();
  life.onEnd(() => blobs.forEach((url) => URL.revokeObjectURL(url)));

  const source: PackageFiles = {
    files: Object.fromEntries(
      Object.entries(packagedFiles()).map(([name, file]) => [
        name,
        { ...file, url: base ? new URL(file.path, base).href : besideScript(file.locate) },
      ]),
    ),
    noteAbsent: (url) => void (source.advice = `The hand tracker's files are not at ${url}. ${REMEDY}`),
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

function besideScript(locate: () => URL): string {
  try {
    // The development server of Vite 7 and earlier moves a package's script to .vite/deps, and leaves its files behind.
    return locate().href.replace(/\/node_modules\/\.vite\/tracker\//, '/node_modules/wavecade/dist/tracker/');
  } catch (error) {
    console.debug('This bundle does not know its own address.', error);
    throw new TypeError(`startHands: this bundle needs the files option. ${REMEDY}`);
  }
}
