// Builds `wavecade/hands`: one ES module, its type declarations, and the scripts that its workers run.
const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { buildSync } = require('esbuild');
const { transpileDeclaration } = require('typescript');
const { hashed, patchConstants } = require('./tracker-files');

const source = (path) => join(__dirname, '../src/js', path);
const bundle = (path, options) =>
  buildSync({ entryPoints: [source(path)], bundle: true, write: false, target: 'es2020', ...options }).outputFiles[0]
    .text;

function declarations() {
  const [types, index] = ['types', 'index'].map(
    (name) => transpileDeclaration(readFileSync(source(`library/${name}.ts`), 'utf8'), {}).outputText,
  );
  return types + index.replace(/^.* from '\.\/types';\n/gm, '');
}

/** `tracker` holds the site's own tracker files, of which the library shares the runtime and the models. */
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
  // Bundlers copy a file only if they find this very expression, with its path written out. It throws in an IIFE.
  const entries = files.map(({ name, path, sha256, contents }) => {
    const facts = `path: '${path.replace('tracker/', '')}', sha256: '${sha256}', bytes: ${contents.length}`;
    return `    '${name}': { locate: () => new URL('../${path}', import.meta.url), ${facts} },\n`;
  });
  const footer = { js: `function packagedFiles() {\n  return {\n${entries.join('')}  };\n}` };
  return [
    ...scripts,
    { path: 'hands/index.mjs', contents: bundle('library/index.ts', { format: 'esm', footer }) },
    { path: 'hands/index.d.mts', contents: declarations() },
  ];
}

module.exports = { libraryFiles };
