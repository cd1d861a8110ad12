import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FrameServer } from '../../src/js/tracking/frame-worker/frame-server';
import { TICK_MS, Watchdog } from '../../src/js/tracking/page/camera/watchdog';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const TIMER = {
  now: () => performance.now(),
  after: (ms, run) => clearTimeout.bind(undefined, setTimeout(run, ms)),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
};

/** What the page's watchdog says after the last result, with a model worker that never answers. */
async function verdict(startMs, meanwhile = undefined) {
  const watchdog = new Watchdog();
  const server = new FrameServer(({ type }) => type === 'heartbeat' && watchdog.heartbeat(), TIMER, undefined);
  await server.take({ type: 'connect', family: 'hands', jobs: { postMessage: () => undefined } });
  await vi.advanceTimersByTimeAsync(startMs);
  watchdog.result();
  meanwhile?.(server);
  for (;;) {
    await vi.advanceTimersByTimeAsync(TICK_MS);
    const problem = watchdog.tick();
    if (problem) return problem;
  }
}

test.each([0, 100, 290])(
  'results that stop at %i ms are blamed on the camera only if no model is awaited',
  async (ms) => {
    expect(await verdict(ms)).toBe('frozen');
    expect(
      await verdict(ms, ({ routers }) => routers.hands.run({ model: 'landmarks', pixels: new Float32Array(1) })),
    ).toBe('tracker');
  },
);
