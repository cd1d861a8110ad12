import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';

/** In a bundle, `__dirname` would be the test's folder for every file. */
const ownFolders = {
  name: 'own-folders',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('(__dirname', `(${JSON.stringify(dirname(path))}`),
      loader: 'ts',
    }));
  },
};

/**
 * A Vitest plugin that loads each test file as one bundle. Vitest otherwise reads every imported name through a getter,
 * which slows the tracker's loops over pixels.
 */
export const bundleTests = {
  name: 'bundle-tests',
  enforce: 'pre',
  async load(file) {
    if (!file.endsWith('.test.ts')) return undefined;
    const { outputFiles, metafile } = await build({
      entryPoints: [file],
      outfile: file.replace(/ts$/, 'js'),
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      sourcemap: 'external',
      metafile: true,
      plugins: [ownFolders],
    });
    for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(input));
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
};
