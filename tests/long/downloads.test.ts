// What a visit fetches, measured at the server, and what is then there offline.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { action, pickGame, until, untilScreen } from '../rig/browser';
import { megabytesSent } from '../rig/bytes';
import { cutOff, untilInstalled, untilWhole } from '../rig/offline';
import { ROOT } from '../rig/pictures';
import { serveSite } from '../rig/site';
import { sliceByMouse, stepToScreen } from '../rig/stepping';
import { alertText, letRun, saved, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);
const ONLINE = { serviceWorkers: 'allow', viewport: { width: 844, height: 475 } };
const README = readFileSync(join(ROOT, 'README.md'), 'utf8').replaceAll('\n', ' ');
const [byMouse, byCamera, rest] = /downloads ([\d.]+) MB.*? ([\d.]+) MB.*? ([\d.]+) MB/
  .exec(README)
  .slice(1)
  .map(Number);
const music = () => it.site.sent.filter((path) => path.includes('/music/')).map((path) => /\/(\w+)\./.exec(path)[1]);

async function settled(page) {
  await untilInstalled(page);
  await expect.poll(music).toContain('title');
  await letRun(page, 4);
}

test('by mouse, a first visit fetches what the README says, and the rest only after a finished round', async () => {
  it.site.sent.length = 0;
  const page = await it.withMouse('', ONLINE);
  await settled(page);
  const first = megabytesSent(it.site);
  expect([first, music()]).toEqual([expect.closeTo(byMouse, 1), ['title']]);

  const mend = cutOff(it.site);
  await action(page, 'play-ducks').click();
  await expect.poll(() => alertText(page)).toMatch(/Ducks did not load, and is not on this device/);
  for (const name of ['settings', 'language']) await action(page, name).click();
  await expect.poll(() => alertText(page)).toMatch(/next language did not load, and is not on this device/);
  expect((await saved(page)).settings?.language).toBeUndefined();
  mend();

  await action(page, 'home').click();
  await pickGame(page, 'slice');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  await stepToScreen(page, 'results');
  await untilWhole(page);
  expect(megabytesSent(it.site) - first).toBeCloseTo(rest, 1);
  cutOff(it.site);
  for (const name of ['home', 'play-ducks']) await action(page, name).click();
  await untilScreen(page, 'playing');
});

test('by camera, a first visit fetches what the README says', async () => {
  it.site.sent.length = 0;
  // A fast machine would also try the larger hand model.
  const page = await it.withHand('model=lite', ONLINE);
  await until(page, (s) => s.tracking.arms === 'on');
  await settled(page);
  expect([megabytesSent(it.site), music()]).toEqual([expect.closeTo(byCamera, 1), ['title']]);
});

test('with Save-Data not even a kiosk fetches the rest', async () => {
  it.site.sent.length = 0;
  const init = "Object.defineProperty(navigator.connection, 'saveData', { value: true })";
  await settled(await it.withMouse('kiosk', { ...ONLINE, init }));
  expect(music()).toEqual(['title']);
});

test('a kiosk whose camera never starts is kept whole, and again after its caches have been emptied', async () => {
  const init = 'navigator.mediaDevices.getUserMedia = () => new Promise(() => {})';
  const page = await it.open('kiosk', { ...ONLINE, init });
  await untilWhole(page);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await untilWhole(page);
  cutOff(it.site);
  await page.goto(`${it.site.url}?game=beat&shouldUseCamera=false`);
  await untilScreen(page, 'playing');
});

test("a deployment in a folder of another's has its own page and caches, and harms none of the other's", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const filter = (path) => !path.includes('tracker');
  for (const place of ['', 'inner']) cpSync(it.site.folder, join(folder, place), { recursive: true, filter });
  const site = await serveSite(folder);
  onTestFinished(() => (site.close(), rmSync(folder, { recursive: true })));
  const page = await it.withMouse('', ONLINE);
  const urls = [site.url, `${site.url}inner/`];
  for (const url of urls) {
    await page.goto(`${url}?kiosk&shouldUseCamera=false`);
    await untilWhole(page);
  }
  cutOff(site);
  for (const url of urls) {
    await page.goto(`${url}?game=ducks&shouldUseCamera=false`);
    await untilScreen(page, 'playing');
  }
});

test('the example has its styles at an address without a slash', async () => {
  const page = await it.open('shouldUseCamera=false');
  await page.goto(`${it.site.url}example`);
  expect(await page.evaluate(() => document.styleSheets[0].cssRules.length)).toBeGreaterThan(5);
});
