const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const { Compilation, DefinePlugin, sources } = require('webpack');
const { LANGUAGES, startUpWords } = require('./scripts/languages');
const { libraryFiles } = require('./scripts/library-files');
const { patchConstants, trackerFiles } = require('./scripts/tracker-files');

const tracker = trackerFiles();
const COPIED = {
  'manifest.webmanifest': 'src/manifest.webmanifest',
  'icon.svg': 'src/assets/icon.svg',
  'home-screen.png': 'src/assets/home-screen.png',
  'example/index.html': 'src/example/index.html',
  'example/kiosk.css': 'src/example/kiosk.css',
  'example/hurdles.html': 'src/example/hurdles.html',
  'example/hurdles.mjs': 'src/example/hurdles.mjs',
  'notices.txt': 'THIRD-PARTY-NOTICES.md',
};

/** Emits the files that must reach the site as they are. */
function verbatimFiles(compiler) {
  compiler.hooks.thisCompilation.tap('verbatim', (compilation) => {
    compilation.hooks.processAssets.tap(
      { name: 'verbatim', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      () => {
        const emit = (path, contents) =>
          compilation.emitAsset(path, new sources.RawSource(contents), { minimized: true });
        for (const { path, contents } of [...tracker, ...libraryFiles(tracker)]) emit(path, contents);
        for (const [path, source] of Object.entries(COPIED)) emit(path, readFileSync(resolve(__dirname, source)));
        const oldBrowser = readFileSync(resolve(__dirname, 'src/old-browser.js'), 'utf8');
        emit('old-browser.js', oldBrowser.replace('START_UP_WORDS', JSON.stringify(startUpWords())));
      },
    );
  });
}

module.exports = {
  context: __dirname,
  entry: { app: './src/js/app.ts' },
  output: {
    path: resolve(__dirname, 'dist'),
    filename: 'js/[name].[contenthash:10].js',
    assetModuleFilename: 'art/[name].[contenthash:10][ext]',
    clean: true,
  },
  resolve: { extensions: ['.ts', '.js', '.mjs'], alias: { emoji: '@lobehub/fluent-emoji-3d/assets' } },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2020' } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
      { test: /\.(webp|woff2)$/, type: 'asset/resource' },
      { test: /\.mp3$/, type: 'asset/resource', generator: { filename: 'music/[name].[contenthash:10][ext]' } },
      // Pixi fetches its pictures, and the page's policy lets it fetch no data: address.
      {
        test: /\.svg$/,
        oneOf: [{ include: resolve(__dirname, 'src/assets/capes'), type: 'asset/resource' }, { type: 'asset/inline' }],
      },
    ],
  },
  plugins: [
    new HtmlWebpackPlugin({ template: 'src/index.html' }),
    new MiniCssExtractPlugin({ filename: '[name].[contenthash:10].css' }),
    new DefinePlugin({
      ...patchConstants(tracker),
      LANGUAGES: JSON.stringify(LANGUAGES),
      TRACKER_FILES: JSON.stringify(
        Object.fromEntries(
          tracker.map(({ name, path, sha256, contents }) => [name, { path, sha256, bytes: contents.length }]),
        ),
      ),
    }),
    verbatimFiles,
  ],
  performance: false,
  stats: 'errors-warnings',
};
