import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/js that each folder may import from. app.ts connects the rest. */
const MAY_IMPORT = {
  core: [],
  words: [],
  tracking: ['core'],
  input: ['core', 'tracking'],
  engine: ['core'],
  trail: ['core', 'words', 'input', 'engine'],
  platform: ['core'],
  'game-kit': ['core', 'words', 'input', 'engine'],
  game: ['core', 'words', 'input', 'engine', 'game-kit'],
  stage: ['core', 'input', 'engine', 'trail', 'game-kit'],
  ui: ['core', 'words', 'input', 'game-kit', 'platform'],
  flow: [
    'core',
    'words',
    'tracking',
    'input',
    'engine',
    'trail',
    'game-kit',
    'game',
    'stage',
    'platform',
    'replay',
    'ui',
  ],
  replay: ['core', 'words', 'input'],
  library: ['core', 'words', 'tracking', 'input'],
};
const MAY_DRAW = ['engine', 'trail', 'game-kit', 'game', 'stage'];
/** The folders of tracking/ that run on one thread only. Its others, shared/ and roster/, run on any. */
const THREADS = ['page', 'frame-worker', 'model-worker'];
const PURE = ['src/js/game/*/rules/**', 'src/js/game-kit/rules/**', 'src/js/tracking/roster/**'];

const noPixi = {
  group: ['pixi.js', 'pixi.js/*'],
  message: 'Only engine/, trail/, stage/ and the views in game/ draw with Pixi.',
};
const otherThreads = (own) => ({
  regex: `(^|/)(${THREADS.filter((thread) => thread !== own).join('|')})/`,
  message: 'That code runs on another thread. Put what both need in tracking/shared/.',
});
const layerBans = (layer) =>
  Object.keys(MAY_IMPORT)
    .filter((other) => other !== layer && !MAY_IMPORT[layer].includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      message: `${layer}/ may not know ${other}/. Data flows one way (docs/architecture.md); connect them in app.ts.`,
    }));

const layers = Object.keys(MAY_IMPORT).map((layer) => ({
  files: [`src/js/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...layerBans(layer),
          ...(MAY_DRAW.includes(layer) ? [] : [noPixi]),
          ...(layer === 'tracking' ? [] : [otherThreads('page')]),
        ],
      },
    ],
  },
}));

const threads = [...THREADS, 'shared'].map((folder) => ({
  files: [`src/js/tracking/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [...layerBans('tracking'), noPixi, otherThreads(folder)] }] },
}));

const impure = 'Rules and the roster get time, input and chance as arguments, so that they can be replayed in Node.';
const pure = {
  files: PURE,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex:
              '^(?!\\./|planck$|(\\.\\./)+((game-kit/)?rules/|words/message$|shared/(body|landmarks|settings|shirt)$|core/(abilities|math|players|random|score)$|input/(pointer|skeleton|dwell|moves/move)$))',
            message: `Import only other pure modules. ${impure}`,
          },
        ],
      },
    ],
    'no-restricted-globals': [
      'error',
      ...[...Object.keys(globals.browser), 'Date', 'globalThis'].map((name) => ({ name, message: impure })),
    ],
    'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: impure }],
  },
};

export default ts.config(
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['src/example/*.mjs'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/old-browser.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      globals: { ...globals.browser, Promise: 'readonly', START_UP_WORDS: 'readonly' },
    },
  },
  {
    files: ['src/**/*.ts', 'lab/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
      'no-alert': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[property.name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/]',
          message: 'Text stays text: build elements with el().',
        },
        {
          selector: 'CatchClause > BlockStatement[body.length=0]',
          message: 'No silent catch: tell the player, or log why not.',
        },
      ],
    },
  },
  layers,
  threads,
  pure,
);
