const { EsbuildPlugin } = require('esbuild-loader');
const { DefinePlugin } = require('webpack');
const { merge } = require('webpack-merge');
const { InjectManifest } = require('workbox-webpack-plugin');
const common = require('./webpack.common');

module.exports = merge(common, {
  mode: 'production',
  // The minifier sees the dependencies too, so it is what lowers their syntax for the TVs of 2022.
  optimization: {
    minimizer: [new EsbuildPlugin({ target: ['es2020', 'chrome85'], css: true, legalComments: 'none' })],
  },
  plugins: [
    new DefinePlugin({ HAS_SERVICE_WORKER: 'true' }),
    new InjectManifest({
      swSrc: './src/js/platform/service-worker.ts',
      swDest: 'service-worker.js',
      // Tracker files are kept on first use instead, so that mouse players never download them.
      exclude: [/^(tracker|hands|example)\//],
      dontCacheBustURLsMatching: /\.[0-9a-f]{10}\./,
    }),
  ],
});
