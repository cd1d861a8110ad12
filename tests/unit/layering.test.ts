import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ['game/slice/rules/x.ts', "import 'pixi.js';"],
  ['game/slice/rules/x.ts', "import '../art';"],
  ['game/slice/rules/x.ts', 'Math.random();'],
  ['game/ducks/rules/x.ts', 'Date.now();'],
  ['game/pairs/rules/x.ts', 'setTimeout(String);'],
  ['game/rules/x.ts', 'document.close();'],
  ['tracking/x.ts', "import '../game/game';"],
  ['tracking/worker/x.ts', "import 'pixi.js';"],
  ['ui/x.ts', "import '../game/slice/view';"],
  ['ui/x.ts', "import '../flow/rounds';"],
  ['library/x.ts', "import 'pixi.js';"],
  ['engine/x.ts', "import '../game/game';"],
  ['game/x.ts', "import '../trail/blades';"],
  ['game/x.ts', "import '../ui/hud';"],
])('the linter refuses, in %s: %s', async (path, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/js/${path}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});
