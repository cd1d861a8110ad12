// What the build needs to know of the languages. Each file in the folder is one, named by its tag.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { transformSync } = require('esbuild');

const FOLDER = join(__dirname, '../src/js/words/languages');

/** English first. */
const LANGUAGES = [...new Set(['en', ...readdirSync(FOLDER).flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? [])])];

function read(tag) {
  const { code } = transformSync(readFileSync(join(FOLDER, `${tag}.ts`), 'utf8'), { loader: 'ts', format: 'cjs' });
  const loaded = {};
  new Function('module', code)(loaded);
  return loaded.exports.default;
}

/** The two messages for a browser that cannot run the game, and so cannot fetch a language either. */
function startUpWords() {
  return Object.fromEntries(
    LANGUAGES.map((tag) => {
      const { tooOld, failed } = read(tag).start;
      return [tag, { tooOld, failed }];
    }),
  );
}

module.exports = { LANGUAGES, startUpWords };
