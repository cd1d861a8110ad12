import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { action, pickGame, state, until, untilCamera, untilScreen } from '../rig/browser';
import { sliceByMouse } from '../rig/stepping';
import { alertText, suite } from '../rig/suite';

const it = suite(['--host-resolver-rules=MAP arcade.test 127.0.0.1']);
const isModel = (path) => path.endsWith('hand_landmark_lite.tflite');
const model = (path) => readFileSync(join(it.site.folder, path));

test('the first screen explains the camera, shows real progress, and offers the mouse at once', async () => {
  it.site.intercept = (path, response) => isModel(path) && (response.write(model(path).subarray(0, 1000)), true);
  const page = await it.open('', { puppet: {} });
  await expect.poll(() => page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('84');
  expect(await page.locator('#screens').textContent()).toContain('stays on this device');
  await action(page, 'use-mouse').click();
  await until(page, (s) => s.screen === 'title' && s.camera === 'off' && puppet.liveTracks() === 0);
});

test.each([
  ['NotAllowedError', 'denied', 'Allow the camera'],
  ['NotFoundError', 'missing', 'Plug in a webcam'],
  ['NotReadableError', 'busy', 'Close the other program'],
])('%s is explained, leaves the mouse in play, and can be retried', async (refusal, camera, remedy) => {
  const page = await it.open('', { puppet: { refusal } });
  await untilCamera(page, camera);
  expect(await alertText(page)).toContain(remedy);
  await pickGame(page, 'slice');
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
  await page.keyboard.press('Escape');
  await page.evaluate(() => addEventListener('click', () => puppet.giveBack(), true));
  await action(page, 'retry').click();
  await untilCamera(page, 'on');
  expect(await alertText(page)).toBe('');
});

test('an insecure page says to use https, and plays by mouse', async () => {
  const page = await it.open('shouldUseCamera=false');
  await page.goto(`${it.site.url.replace('localhost', 'arcade.test')}?game=slice`);
  await untilCamera(page, 'insecure');
  expect(await alertText(page)).toMatch(/https.*Try again/);
  await action(page, 'use-mouse').click();
  await sliceByMouse(page, ({ scores }) => scores[0] > 0);
});

test.each([
  ['refused', (path, response) => response.writeHead(503).end()],
  [
    'cut short',
    (path, response) =>
      response
        .writeHead(200, { 'Content-Length': model(path).length })
        .write(model(path).subarray(0, 99_999), () => response.destroy()),
  ],
  ['ended early', (path, response) => response.end(model(path).subarray(0, 99_999))],
  [
    'answered with a page',
    (path, response) =>
      response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'max-age=999' }).end('<h1>Sign in</h1>'),
  ],
])('a model download that is %s is explained, and mends itself', async (_, answer) => {
  it.site.intercept = (path, response) => isModel(path) && (answer(path, response), true);
  const page = await it.open('', { puppet: {} });
  await until(page, (s) => s.camera === 'failed' && s.screen === 'title');
  expect(await alertText(page)).toMatch(/failed to download.*Try again/);
  it.site.intercept = undefined;
  await untilCamera(page, 'on');
});

test('pictures that fail to load are explained when their game is picked, and fetched again', async () => {
  it.site.intercept = (path, response) => path.includes('1f4a3') && response.writeHead(503).end();
  const page = await it.withMouse();
  await action(page, 'play-slice').click();
  await expect.poll(() => alertText(page)).toContain('did not load');
  expect((await state(page)).screen).toBe('title');
  it.site.intercept = undefined;
  await action(page, 'play-slice').click();
  await untilScreen(page, 'playing');
});

test("a game's code and pictures are fetched when it is picked, and again if that fails", async () => {
  it.site.requests.length = 0;
  const page = await it.withMouse();
  await page.waitForLoadState('networkidle');
  const games = () => it.site.requests.filter((path) => /slice|ducks|pairs|snowball|1f4a3/.test(path));
  expect(games()).toEqual([]);
  it.site.intercept = (path, response) => path.includes('js/ducks') && response.writeHead(503).end();
  await action(page, 'play-ducks').click();
  await expect.poll(() => alertText(page)).toContain('Ducks did not load');
  it.site.intercept = undefined;
  await action(page, 'play-ducks').click();
  await untilScreen(page, 'playing');
  expect(games().filter((path) => !path.includes('ducks'))).toEqual([]);
});
