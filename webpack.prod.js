const { EsbuildPlugin } = require('esbuild-loader');
const { DefinePlugin } = require('webpack');
const { merge } = require('webpack-merge');
const { InjectManifest } = require('workbox-webpack-plugin');
const { LANGUAGES } = require('./scripts/languages');
const common = require('./webpack.common');

/** One file for each language, with the arcade's words and every game's. */
const languageChunk = (tag) => ({
  test: new RegExp(`(words|languages).${tag}\\.ts$`),
  name: `languages/${tag}-ts`,
  enforce: true,
});

module.exports = merge(common, {
  mode: 'production',
  // The minifier sees the dependencies too, so it is what lowers their syntax for the TVs of 2022.
  optimization: {
    minimizer: [new EsbuildPlugin({ target: ['es2020', 'chrome85'], css: true, legalComments: 'none' })],
    splitChunks: {
      cacheGroups: {
        // Its licence asks that people can tell which file holds it.
        mediabunny: { test: /node_modules.mediabunny/, name: 'mediabunny' },
        ...Object.fromEntries(LANGUAGES.slice(1).map((tag) => [tag, languageChunk(tag)])),
      },
    },
  },
  plugins: [
    new DefinePlugin({ HAS_SERVICE_WORKER: 'true' }),
    new InjectManifest({
      swSrc: './src/js/platform/offline/service-worker.ts',
      swDest: 'service-worker.js',
      // The page keeps the tracker's files itself, as it checks them.
      exclude: [/^(tracker|hands|bodies|example)\//],
      dontCacheBustURLsMatching: /\.[0-9a-f]{10}\./,
    }),
  ],
});
