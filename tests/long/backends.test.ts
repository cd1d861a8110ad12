// Only a software adapter exists on a machine without a GPU: enough to run the GPU path, and to be turned down.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { state, until, untilHands } from '../rig/browser';
import { trackedFrames } from '../rig/footage';
import { showHands } from '../rig/hands';
import { alertText, suite } from '../rig/suite';

const it = suite(['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader', '--enable-features=Vulkan']);
const HAND = { x: 600, y: 200, length: 220 };
const KEEP_DEVICE = `{ const { requestDevice } = GPUAdapter.prototype;
  GPUAdapter.prototype.requestDevice = async function (...all) { return (self.device = await requestDevice.apply(this, all)); }; }`;
const modelWorkers = (page) => page.workers().filter((worker) => worker.url().includes('model-worker'));
const devices = (page) => Promise.all(modelWorkers(page).map((worker) => worker.evaluate('Boolean(self.device)')));
const isOnFinger = ({ pointers: [at] }) => at && Math.hypot(at.x - 680, at.y - 200) < 25;

beforeEach(() => {
  it.site.intercept = (path, response) =>
    path.includes('model-worker') &&
    response
      .writeHead(200, { 'Content-Type': 'text/javascript' })
      .end(KEEP_DEVICE + readFileSync(join(it.site.folder, path), 'utf8'));
});

test('inference=gpu tracks on the GPU, and a lost device costs the player nothing', async () => {
  const page = await it.withHand('inference=gpu');
  await showHands(page, HAND);
  await until(page, (s) => s.tracking.inference === 'gpu');
  const { readings } = (await state(page)).tracking;
  await until(page, (s, before) => s.tracking.readings > before + 5 && s.tracking.inference === 'gpu', readings);
  await until(page, isOnFinger);
  expect(await devices(page)).toEqual([false, true]);
  await page.evaluate(() => ((window.states = new Set()), setInterval(() => states.add(wavecade.state().camera), 20)));
  await modelWorkers(page)[1].evaluate('void setTimeout(() => device.destroy())');
  await until(page, (s) => s.tracking.inference === 'cpu');
  await trackedFrames(page, 30);
  await until(page, isOnFinger);
  // The full model's trial comes and goes in a worker of its own.
  await expect.poll(() => devices(page)).toEqual([false]);
  expect([await page.evaluate('[...states].join()'), await alertText(page)]).toEqual(['on', '']);
});

test('auto does not try a software adapter, and holds no device', async () => {
  const page = await it.withHand('game=slice&mode=zen&model=lite');
  await showHands(page, HAND);
  await untilHands(page);
  await trackedFrames(page, 150);
  expect([(await state(page)).tracking.inference, await devices(page)]).toEqual(['cpu', [false]]);
});

test('auto tries an adapter that passes for a real one, finds it slower, and lets it go', async () => {
  const init = "navigator.gpu.requestAdapter = async () => ({ info: { architecture: 'rdna-3' } })";
  const page = await it.withHand('game=slice&mode=zen&model=lite', { init });
  await showHands(page, HAND);
  const tried = await page.waitForEvent('worker', (worker) => worker.url().includes('model-worker'));
  await tried.waitForEvent('close', { timeout: 120_000 });
  expect([(await state(page)).tracking.inference, await devices(page)]).toEqual(['cpu', [false]]);
  await until(page, isOnFinger);
});

test('the full model takes over once it has come, and tracking does not wait for it', async () => {
  let release;
  it.site.intercept = (path, response) =>
    path.includes('landmark_full') && (release = () => response.end(readFileSync(join(it.site.folder, path))));
  const page = await it.withHand('game=slice&mode=zen&model=full');
  await showHands(page, HAND);
  await until(page, isOnFinger);
  await expect.poll(() => release, { timeout: 60_000 }).toBeDefined();
  expect((await state(page)).tracking.model).toBe('lite');
  release();
  await until(page, (s) => s.tracking.model === 'full');
  await trackedFrames(page, 30);
  expect(isOnFinger(await state(page))).toBe(true);
});
