// Holds the build to Chromium 85, the browser of 2022's TVs, by MDN's compatibility data.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'acorn';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { action, skipTutorial, untilHands } from '../rig/browser';
import { showHands } from '../rig/hands';
import { ROOT } from '../rig/pictures';
import { stepUntil } from '../rig/stepping';
import { alertText, suite } from '../rig/suite';

const it = suite();
const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');
const built = (ending) =>
  readdirSync(join(ROOT, 'dist'), { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => [path, readFileSync(join(ROOT, 'dist', path), 'utf8')]);

/** Known to the data, and added after Chromium 85. */
function isTooNew(feature, prefix = undefined) {
  const ways = [feature?.__compat?.support.chrome ?? []]
    .flat()
    .filter((way) => way.prefix === prefix && !way.alternative_name && !way.flags);
  return (
    ways.length > 0 && !ways.some(({ version_added: version }) => parseFloat(String(version).replace('≤', '')) <= 85)
  );
}

test('every script parses as ES2020, and the old-browser message as ES5', () => {
  expect(built('.js').length).toBeGreaterThan(10);
  for (const [path, source] of built('.js')) {
    expect(() => parse(source, { ecmaVersion: path === 'old-browser.js' ? 5 : 2020 }), path).not.toThrow();
  }
});

test('the CSS uses no later property, value, selector, unit or at-rule', () => {
  const { properties, selectors, types, 'at-rules': atRules } = compat.css;
  const tooNew = [];
  const root = postcss.parse(
    built('.css')
      .map(([, source]) => source)
      .join(''),
  );
  root.walkAtRules(
    ({ name, params }) => void ((isTooNew(atRules[name]) || /[<>]/.test(params)) && tooNew.push(`@${name} ${params}`)),
  );
  root.walkRules(({ selector, parent }) => {
    if (parent.type === 'rule' || /:not\([^)]*[, ]/.test(selector)) tooNew.push(selector);
    for (const [, name] of selector.matchAll(/:([a-z-]+)/g)) if (isTooNew(selectors[name])) tooNew.push(`:${name}`);
  });
  root.walkDecls(({ prop, value, parent }) => {
    // A browser that does not know this query never reads what is in it.
    if (parent.parent.params?.includes('forced-colors')) return;
    if (parent.parent.name === 'supports' && parent.parent.params.replace(' ', '') === `(${prop}:${value})`) return;
    const hasPrefixed =
      parent.some((other) => other.prop === `-webkit-${prop}`) && !isTooNew(properties[prop], '-webkit-');
    if (isTooNew(properties[prop]) && !hasPrefixed) tooNew.push(prop);
    if (/\d([dsl]v[hw]|cq[whib]|r?lh)\b/.test(value) || isTooNew(properties[prop]?.[value]))
      tooNew.push(`${prop}: ${value}`);
    for (const [, name] of value.matchAll(/([a-z-]+)\(/g))
      if (isTooNew(types[name] ?? types.color[name])) tooNew.push(`${name}()`);
  });
  expect(tooNew).toEqual([]);
});

test('with every later API taken away, all games run, and so does the classic tracker', async () => {
  const later = [compat.api, compat.javascript.builtins].flatMap((group) =>
    Object.entries<object>(group).flatMap(([name, members]) =>
      isTooNew(members)
        ? [[name]]
        : Object.keys(members)
            .filter((member) => isTooNew(members[member]))
            .map((member) => [name, member.replace('_static', '')]),
    ),
  );
  const globals = Object.keys(compat.api).filter((name) => isTooNew(compat.api[name]));
  expect(later).toContainEqual(['Element', 'replaceChildren']);
  expect(globals).toContain('structuredClone');
  // The puppet camera itself is built on two later classes.
  const init = `window.takeAway = () => { for (const [name, member] of ${JSON.stringify(later)}) {
    if (!member) { if (!/^(MediaStreamTrackGenerator|Iterator)$/.test(name)) delete window[name]; }
    else for (const owner of [window[name], window[name]?.prototype]) if (owner) delete owner[member];
  } }; takeAway(); WebAssembly.validate = () => false`;
  const page = await it.withHand('', { init });
  await showHands(page, { x: 500, y: 60, length: 240 });
  await untilHands(page);
  await page.evaluate(() => (wavecade.shouldUseCamera = false));
  for (const game of ['slice', 'ducks', 'pairs', 'snowball', 'keeper', 'beat', 'bubbles', 'dash', 'bowling']) {
    await page.evaluate((name) => document.querySelector(`[data-action=play-${name}]`).click(), game);
    await stepUntil(page, (s) => s.targets.length > 0);
    await skipTutorial(page);
    await stepUntil(page, (s) => s.targets.length > 0);
    await page.keyboard.press('Escape');
    await action(page, 'home').click();
  }
});

test('an older browser gets a readable message', async () => {
  it.site.intercept = (path, response) => path.startsWith('/js/') && response.end('');
  const page = await it.open('', { init: 'delete Promise.any' });
  expect(await alertText(page)).toContain('too old');
});
