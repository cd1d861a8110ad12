// Builds `wavecade/hands` and `wavecade/bodies`: an ES module and type declarations for each, and the scripts that their workers run.
const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { buildSync } = require('esbuild');
const { transpileDeclaration } = require('typescript');
const { hashed, patchConstants } = require('./tracker-files');

const source = (path) => join(__dirname, '../src/js', path);
const bundle = (path, options) =>
  buildSync({ entryPoints: [source(path)], bundle: true, write: false, target: 'es2020', ...options }).outputFiles[0]
    .text;

/** Where each is under `src/js/library`, and the tracker's files that it never needs. */
const LIBRARIES = {
  hands: { folder: '.', unused: /^$/ },
  bodies: { folder: 'bodies', unused: /^(hand_|palm_|model-worker)/ },
};

function declarations(folder) {
  return ['common-types', `${folder}/types`, `${folder}/index`]
    .map((name) => transpileDeclaration(readFileSync(source(`library/${name}.ts`), 'utf8'), {}).outputText)
    .join('')
    .replace(/^.* from '\.+\/(common-)?types';\n/gm, '');
}

/** Bundlers copy a file only if they find this very expression, with its path written out. It throws in an IIFE. */
function fileList(files) {
  const entries = files.map(({ name, path, sha256, contents }) => {
    const facts = `path: '${path.replace('tracker/', '')}', sha256: '${sha256}', bytes: ${contents.length}`;
    return `    '${name}': { locate: () => new URL('../${path}', import.meta.url), ${facts} },\n`;
  });
  return `function packagedFiles() {\n  return {\n${entries.join('')}  };\n}`;
}

/** `tracker` holds the site's own tracker files, of which the libraries share the runtime and the models. */
function libraryFiles(tracker) {
  const scripts = [
    ...['frame-worker/frame-worker', 'model-worker/model-worker', 'model-worker/body-worker'].map((path) => [
      `${basename(path)}.js`,
      Buffer.from(bundle(`tracking/${path}.ts`, { minify: true, define: patchConstants(tracker) })),
    ]),
    ...tracker.filter(({ name }) => /^litert.*\.js$/.test(name)).map(({ name, contents }) => [name, contents]),
    // Under another extension, or a development server would rewrite them as modules.
  ].map(([name, contents]) => ({ ...hashed(`${name}.data`, contents), name }));
  const files = [...scripts, ...tracker.filter(({ name }) => /^litert.*\.wasm$|\.tflite$/.test(name))];
  const modules = Object.entries(LIBRARIES).flatMap(([library, { folder, unused }]) => {
    const footer = { js: fileList(files.filter(({ name }) => !unused.test(name))) };
    return [
      { path: `${library}/index.mjs`, contents: bundle(`library/${folder}/index.ts`, { format: 'esm', footer }) },
      { path: `${library}/index.d.mts`, contents: declarations(folder) },
    ];
  });
  return [...scripts, ...modules];
}

module.exports = { libraryFiles };
