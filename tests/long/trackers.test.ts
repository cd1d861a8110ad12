import { expect, test } from 'vitest';
import { until, untilHands } from '../rig/browser';
import { trackedFrames } from '../rig/footage';
import { showHands, WAVE } from '../rig/hands';
import { suite } from '../rig/suite';

const it = suite();
const PICTURES = [
  { x: 500, y: 180, length: 260 },
  { x: 800, y: 200, length: 220, flipped: true, tilt: 0.4 },
  { x: 640, y: 160, length: 280, pose: 'fist' },
];

test("the worker's landmarks agree with those of MediaPipe's Hands", async () => {
  const found = { worker: [], classic: [] };
  for (const tracker of Object.keys(found)) {
    const page = await it.withHand(`tracker=${tracker}&game=slice&mode=zen`);
    for (const picture of PICTURES) {
      await showHands(page);
      await untilHands(page, 0);
      await showHands(page, picture);
      await untilHands(page);
      const result = await trackedFrames(page, tracker === 'worker' ? 40 : 8);
      expect(result.tracker).toBe(tracker);
      // Beside a slow tracker the camera's picture is made smaller.
      const scale = 1280 / result.width;
      found[tracker].push(
        result.hands[0].landmarks.map(({ x, y, z }) => ({ x: x * scale, y: y * scale, z: z * scale })),
      );
    }
    await page.close();
  }
  PICTURES.forEach(({ length }, picture) => {
    const misses = found.worker[picture].map(
      ({ x, y }, at) => Math.hypot(x - found.classic[picture][at].x, y - found.classic[picture][at].y) / length,
    );
    expect(misses.reduce((sum, miss) => sum + miss) / misses.length).toBeLessThan(0.03);
    const [own, theirs] = Object.values(found).map((all) => Math.hypot(...all[picture].map(({ z }) => z)));
    expect(own / theirs, 'depth').toBeCloseTo(1, 0);
    expect(misses[8]).toBeLessThan(0.04);
  });
});

test.each([
  ['there is no OffscreenCanvas', 'classic', 'delete window.OffscreenCanvas'],
  ['a worker cannot be made', 'classic', 'window.Worker = function () { throw new Error("no workers") }'],
  ['frames cannot be streamed', 'worker', 'delete window.MediaStreamTrackProcessor'],
])('where %s, the %s tracker cuts fruit', async (_, tracker, init) => {
  const page = await it.withHand('game=slice&mode=zen', { init });
  await showHands(page, { ...WAVE, length: 240, wave: { dx: 330, dy: 50, hz: 0.25 } });
  await until(page, (s) => s.scores[0] > 0);
  expect((await trackedFrames(page, 1)).tracker).toBe(tracker);
});
