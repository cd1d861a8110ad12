import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { action, openPage, state, until, untilCamera, untilHands } from '../rig/browser';
import { showHands } from '../rig/hands';
import { cutOff, untilInstalled, untilWhole } from '../rig/offline';
import { stepUntil } from '../rig/stepping';
import { letRun, suite } from '../rig/suite';

const it = suite();

// A fresh Chromium holds update checks back until a page has gone idle, which a running game never does.
beforeAll(async () => {
  const page = await openPage(it.browser, `${it.site.url}notices.txt`);
  await page.evaluate(async () => {
    await navigator.serviceWorker.register('service-worker.js');
    await (await navigator.serviceWorker.ready).update();
  });
  await page.context().close();
});

/** A copy of the site with a changed script, as a later deployment would have. */
function deployAgain({ hasNewModel = false } = {}) {
  const [original, folder] = [it.site.folder, mkdtempSync(join(tmpdir(), 'wavecade-'))];
  cpSync(original, folder, { recursive: true });
  const script = readdirSync(join(folder, 'js')).find((name) => name.startsWith('app.'));
  const edit = (path, change) => writeFileSync(join(folder, path), change(readFileSync(join(folder, path), 'utf8')));
  edit(`js/${script}`, (text) => `${text};window.isNewVersion=true`);
  renameSync(join(folder, 'js', script), join(folder, 'js/app.0123456789.js'));
  edit('index.html', (text) => text.replace(script, 'app.0123456789.js'));
  edit('service-worker.js', (text) =>
    text.replace(script, 'app.0123456789.js').replace(/(revision'?:\s*['"])/g, '$1new'),
  );
  if (hasNewModel) {
    const old = readdirSync(join(folder, 'tracker')).find((hash) =>
      readdirSync(join(folder, 'tracker', hash)).includes('hand_landmark_lite.tflite'),
    );
    renameSync(join(folder, 'tracker', old), join(folder, 'tracker/newmodel'));
    for (const path of ['js/app.0123456789.js', 'service-worker.js'])
      edit(path, (text) => text.replaceAll(`tracker/${old}`, 'tracker/newmodel'));
  }
  it.site.folder = folder;
  onTestFinished(() => ((it.site.folder = original), rmSync(folder, { recursive: true })));
}

test.each(['worker', 'classic'])(
  'after one visit as a kiosk every game and the %s tracker start with no network',
  async (tracker) => {
    const page = await it.withHand(`kiosk&tracker=${tracker}`, { serviceWorkers: 'allow' });
    await untilWhole(page);
    const arms = tracker === 'worker' ? 'on' : 'off';
    await until(page, (s, wanted) => s.tracking.arms === wanted, arms);
    cutOff(it.site);
    for (const [game, kind] of [
      ['slice', 'fruit'],
      ['ducks', 'duck'],
      ['pairs', 'card'],
      ['snowball', 'ball'],
      ['keeper', 'shot'],
      ['beat', 'note'],
      ['bubbles', 'bubble'],
      ['dash', 'hurdle'],
      ['bowling', 'pin'],
    ]) {
      await page.goto(`${it.site.url}?game=${game}&shouldUseCamera=false`);
      await stepUntil(page, (s, wanted) => s.targets[0]?.kind === wanted, kind);
    }
    await page.goto(`${it.site.url}?tracker=${tracker}`);
    await showHands(page, { x: 500, y: 180, length: 260 });
    await untilHands(page);
    await until(page, (s, wanted) => s.tracking.arms === wanted, arms);
  },
);

test('a new deployment waits until no tab is in a round or in use, keeps what was chosen, and fetches no model again', async () => {
  const page = await it.withHand('game=pairs', { serviceWorkers: 'allow' });
  await untilInstalled(page);
  await page.reload();
  await until(page, (s) => s.screen === 'playing' && s.tracking.arms === 'on');
  const idleTab = await page.context().newPage();
  await idleTab.goto(`${it.site.url}?shouldUseCamera=false`);
  deployAgain();
  it.site.requests.length = 0;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect.poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting))).toBe(true);
  // Long enough for the idle tab to settle and try to let the new version in.
  await letRun(page, 5);
  expect([
    (await state(page)).screen,
    await page.evaluate('window.isNewVersion'),
    await idleTab.evaluate('window.isNewVersion'),
  ]).toEqual(['playing', undefined, undefined]);
  await page.keyboard.press('Escape');
  await action(page, 'home').click();
  await action(page, 'players').click();
  await letRun(page, 5);
  expect(await page.evaluate('window.isNewVersion')).toBeUndefined();
  for (const tab of [page, idleTab]) await tab.waitForFunction(() => window.isNewVersion);
  await untilCamera(page, 'on');
  await letRun(page, 1);
  expect([(await state(page)).screen, await action(page, 'players').textContent()]).toEqual(['title', 'Players 2']);
  expect(it.site.requests.filter((path) => path.includes('tracker/'))).toEqual([]);
});

test('a new deployment is not stranded by a tab that is still fetching as it arrives', async () => {
  const page = await it.withMouse('', { serviceWorkers: 'allow' });
  await untilInstalled(page);
  await page.reload();
  const idleTab = await page.context().newPage();
  await idleTab.goto(`${it.site.url}?shouldUseCamera=false`);
  deployAgain();
  const stateWhileFetching = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const fetchWhile = async (goesOn) => {
      while (goesOn()) await (await fetch('index.html')).text();
    };
    void registration.update();
    await fetchWhile(() => !registration.waiting);
    const [worker, end] = [registration.waiting, performance.now() + 2500];
    await fetchWhile(() => performance.now() < end);
    return worker.state;
  });
  expect(stateWhileFetching).toBe('installed');
  for (const tab of [page, idleTab]) await tab.waitForFunction(() => window.isNewVersion);
});

test('a deployment with a new model takes over only with that in hand, so a kiosk that then goes offline still tracks', async () => {
  const page = await it.withHand('kiosk', { serviceWorkers: 'allow' });
  await untilInstalled(page);
  await page.reload();
  await untilCamera(page, 'on');
  await untilWhole(page);
  deployAgain({ hasNewModel: true });
  page.once('framenavigated', () => cutOff(it.site));
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await page.waitForFunction(() => window.isNewVersion);
  await showHands(page, { x: 500, y: 180, length: 260 });
  await untilHands(page);
  const kept = await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).find((name) => name.includes('tracker')));
    return (await cache.keys()).map(({ url }) => url).filter((url) => url.includes('hand_landmark_lite'));
  });
  expect(kept).toEqual([expect.stringContaining('newmodel')]);
});
