import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
  ['game-kit/rules/x.ts', 'document.close();'],
  ['tracking/page/x.ts', "import '../../game/games';"],
  ['tracking/frame-worker/x.ts', "import 'pixi.js';"],
  ['tracking/frame-worker/x.ts', "import '../page/tracker';"],
  ['tracking/shared/x.ts', "import '../frame-worker/pipeline';"],
  ['tracking/roster/x.ts', 'performance.now();'],
  ['input/x.ts', "import '../tracking/frame-worker/pipeline';"],
  ['game-kit/x.ts', "import '../game/games';"],
  ['ui/x.ts', "import '../game/slice/view';"],
  ['ui/x.ts', "import '../flow/arcade';"],
  ['library/x.ts', "import 'pixi.js';"],
  ['engine/x.ts', "import '../game-kit/contract';"],
  ['game/x.ts', "import '../trail/blades';"],
  ['game/x.ts', "import '../ui/hud';"],
])('the linter refuses, in %s: %s', async (path, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/js/${path}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});

test('no file of the source imports itself, through others or for a type', () => {
  const files = readdirSync('src/js', { recursive: true }).map((file) => join('src/js', String(file)));
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)].flatMap(([, path]) =>
      [`${path}.ts`, `${path}/index.ts`]
        .map((each) => join(dirname(file), each))
        .filter((each) => files.includes(each)),
    );
  const [checked, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)).join(' > '));
    else if (!checked.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    checked.add(file);
  };
  for (const file of files.filter((each) => each.endsWith('.ts'))) visit(file, []);
  expect([checked.size > 400, circles]).toEqual([true, []]);
});
