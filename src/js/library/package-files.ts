import type { Lifetime } from '../core/lifetime';
import { download } from '../tracking/page/files/download';
import type { FileSource } from '../tracking/page/files/file-source';
import type { LibraryName } from './shared-camera';

const NAMES = {
  hands: { starter: 'startHands', tracker: 'hand tracker' },
  bodies: { starter: 'startBodies', tracker: 'body tracker' },
};

export interface PackageFiles extends FileSource {
  /** For the developer, once a server has answered that a file is not where it was looked for. */
  advice?: string;
}

/**
 * The tracker's files as the package holds them. Scripts are downloaded like the rest and run from blobs: a bundler
 * then leaves them as they are, and they may be hosted on another origin.
 */
export function packageFiles(name: LibraryName, folder: string | URL | undefined, life: Lifetime): PackageFiles {
  const { starter, tracker } = NAMES[name];
  const remedy = `Copy node_modules/wavecade/dist/tracker into your site, and give its address: ${starter}({ files: '/tracker/' }).`;
  const base = folder === undefined ? undefined : new URL(String(folder).replace(/\/?$/, '/'), document.baseURI);
  const blobs = new Map<string, string>();
  life.onEnd(() => blobs.forEach((url) => URL.revokeObjectURL(url)));

  const source: PackageFiles = {
    files: Object.fromEntries(
      Object.entries(packagedFiles()).map(([name, file]) => [
        name,
        {
          ...file,
          url: base
            ? new URL(file.path, base).href
            : besideScript(file.locate, `${starter}: this bundle needs the files option. ${remedy}`),
        },
      ]),
    ),
    noteAbsent: (url) => void (source.advice = `The ${tracker}'s files are not at ${url}. ${remedy}`),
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

function besideScript(locate: () => URL, complaint: string): string {
  try {
    // The development server of Vite 7 and earlier moves a package's script to .vite/deps, and leaves its files behind.
    return locate().href.replace(/\/node_modules\/\.vite\/tracker\//, '/node_modules/wavecade/dist/tracker/');
  } catch (error) {
    console.debug('This bundle does not know its own address.', error);
    throw new TypeError(complaint);
  }
}
