import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { findChromium } from '../../bin/find-chromium.mjs';
import { kioskFlags } from '../../bin/kiosk-flags.mjs';
import { Pad } from '../../src/js/input/gamepad';
import { HAND_COMPARISON } from '../../src/js/tracking/frame-worker/hands/models/comparison';
import { JobRouter } from '../../src/js/tracking/frame-worker/models/job-router';
import { causeOfRefusal } from '../../src/js/tracking/page/camera/refusal';
import { isWorthTaking } from '../../src/js/tracking/page/workers/trial-verdict';
import { lumaAt, packedPicture, turned } from '../../src/js/tracking/shared/picture';
import { isCovered, PictureMeter } from '../../src/js/tracking/shared/picture-stats';
import { REAL_TIMER } from '../../src/js/tracking/shared/timer';
import { range } from './helpers';

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ['NotAllowedError', 'Permission denied', 'denied'],
  ['NotAllowedError', 'Permission denied by system', 'system'],
  ['NotAllowedError', 'Permission dismissed', 'dismissed'],
  ['NotAllowedError', 'Permission denied', 'forbidden', { isAllowedHere: false }],
  ['SecurityError', '', 'forbidden'],
  ['NotFoundError', 'Requested device not found', 'missing'],
  ['NotFoundError', 'The object can not be found here.', 'missing'],
  ['NotFoundError', 'The object can not be found here.', 'system', { hasCamera: true }],
  ['NotReadableError', 'Could not start video source', 'busy'],
  ['AbortError', 'Timeout starting video source', 'stuck'],
  ['NotSupportedError', '', 'unsupported'],
])('%s, "%s", means %s', (name, message, cause, circumstances = {}) => {
  expect(causeOfRefusal({ name, message }, { hasCamera: false, isAllowedHere: true, ...circumstances })).toBe(cause);
});

const grey = (width, height, lumaOf) =>
  packedPicture(
    Uint8Array.from({ length: width * height * 4 }, (_, at) => lumaOf(at >> 2)),
    { width, height },
  );

test('a picture is turned clockwise', () => {
  const rows = (turns) => {
    const picture = turned(
      grey(3, 2, (at) => at),
      turns,
    );
    return range(picture.height)
      .map((y) =>
        range(picture.width)
          .map((x) => lumaAt(picture, x, y))
          .join(''),
      )
      .join();
  };
  expect(range(4).map(rows)).toEqual(['012,345', '30,41,52', '543,210', '25,14,03']);
});

test('a grainy black picture is a cover; a dark room and a bare wall are not', () => {
  const grain = (at, frame) => ((at * 7919 + frame * 104729) % 13) - 6;
  const covered = (lumaOf) => {
    const meter = new PictureMeter();
    return isCovered([0, 1].map((frame) => meter.measure(grey(64, 36, (at) => lumaOf(at) + grain(at, frame))))[1]);
  };
  expect([covered(() => 10), covered((at) => 8 + (at % 64) / 4), covered(() => 190)]).toEqual([true, false, false]);
});

describe('a gamepad', () => {
  /** The stick's x at the end of each second, for an axis that holds each value for a second. */
  const steer = (mapping, ...values) => {
    const device = (x) => ({ id: '', mapping, axes: [x, 0], buttons: [] });
    const pad = new Pad(device(values[0]));
    return values.map(
      (x, second) => (range(10).forEach((tick) => pad.read(device(x), 1000 * second + 100 * tick)), pad.stick[0]),
    );
  };

  test('pedals at rest do not steer, and pressed they do', () =>
    expect(steer('', -1, -1, 1, -1)).toEqual([0, 0, 1, 0]));
  test('pedals that report 0 until touched settle at their real rest', () =>
    expect(steer('', 0, -1, -1, -1, -1).at(-1)).toBe(0));
  test('a worn stick does not drift, and a pushed one steers for as long as it is held', () =>
    expect([steer('standard', 0.3, 0.3), steer('standard', -1, -1, -1, -1)]).toEqual([
      [0, 0],
      [-1, -1, -1, -1],
    ]));
  test('an unknown stick that was pushed when it was found works once it is let go', () =>
    expect(steer('', -1, 0, -1)).toEqual([0, 0, -1]));

  test('a switch that is on from the start is no button', () => {
    const device = (pressed) => ({ id: '', mapping: '', axes: [], buttons: range(16).map(() => ({ pressed })) });
    const pad = new Pad(device(true));
    const held = (pressed) => pad.read(device(pressed), 0);
    expect([held(true), held(false), held(true)]).toEqual([[], [], ['ok', 'back']]);
  });
});

describe('another backend', () => {
  test.each([
    ['gpu', { offeredMs: 5 }, 1, true],
    ['gpu', { offeredMs: 14 }, 1, false],
    ['gpu', { offeredMs: 5, gap: 0.03 }, 1, false],
    ['gpu', { offeredMs: 5, presenceGap: 0.2 }, 1, false],
    ['gpu', { offeredMs: 5, othersGap: 0.2 }, 1, false],
    ['gpu', { offeredMs: 5 }, 0.8, false],
    ['full', { offeredMs: 12, gap: 0.03 }, 1, true],
    ['full', { offeredMs: 22 }, 1, false],
  ])('as %s, with %o and %f of the frames kept, is taken: %s', (step, result, fpsKept, isTaken) => {
    expect(isWorthTaking(step, { ownMs: 16, gap: 0.001, presenceGap: 0, othersGap: 0, ...result }, fpsKept)).toBe(
      isTaken,
    );
  });

  test.each([
    ['palms', 'othersGap'],
    ['quickPalms', 'othersGap'],
    ['landmarks', 'presenceGap'],
  ])('whose %s model alone misjudges what it sees is found out by its %s', async (faulty, figure) => {
    const backend = (wrong) => {
      const port = {
        postMessage: ({ model }) =>
          queueMicrotask(() =>
            port.onmessage({ data: { outputs: [new Float32Array(63), [model === wrong ? 0 : 0.99]] } }),
          ),
      };
      return port;
    };
    const told = [];
    const router = new JobRouter(backend(), (message) => told.push(message), HAND_COMPARISON, REAL_TIMER);
    router.takeOffer(backend(faulty), false);
    while (told.length === 0) await router.run({ model: 'landmarks', pixels: new Float32Array(1) });
    expect(told[0].result).toMatchObject({
      gap: 0,
      othersGap: 0,
      presenceGap: 0,
      [figure]: expect.toSatisfy((gap) => gap > 0.2),
    });
  });

  test('shadows the first until it is taken, and a job that it drops is run again on the first', async () => {
    const backend = (x) => {
      const outputs = [new Float32Array(63).fill(x), [0.99]];
      const port = {
        isDead: false,
        postMessage: () => port.isDead || queueMicrotask(() => port.onmessage({ data: { outputs } })),
      };
      return port;
    };
    const [told, gpu] = [[], backend(101)];
    const router = new JobRouter(backend(100), (message) => told.push(message), HAND_COMPARISON, REAL_TIMER);
    const answer = async () => (await router.run({ model: 'landmarks', pixels: new Float32Array(1) })).outputs[0][0];
    router.takeOffer(gpu, false);
    while (told.length === 0) expect(await answer()).toBe(100);
    expect(told[0].result.gap).toBeCloseTo(Math.SQRT2 / 224, 4);
    router.takeVerdict(true);
    gpu.isDead = true;
    expect([await answer(), told.at(-1)]).toEqual([100, { type: 'demoted' }]);
  });
});

test.each([
  ['LOCALAPPDATA', 'Google/Chrome/Application/chrome.exe'],
  ['PROGRAMFILES(X86)', 'Microsoft/Edge/Application/msedge.exe'],
  ['HOME', 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['PATH', 'microsoft-edge'],
])('the kiosk finds a browser under %s at %s', (variable, path) => {
  const root = mkdtempSync(join(tmpdir(), 'wavecade-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, path, '..'), { recursive: true });
  writeFileSync(join(root, path), '');
  for (const name of ['PATH', 'CHROMIUM_PATH']) vi.stubEnv(name, '');
  vi.stubEnv(variable, root);
  expect(findChromium()).toBe(join(root, path));
});

test.each([
  ['chromium', '', ['--user-data-dir=~/.local/share/wavecade/kiosk', '--kiosk', 'URL']],
  ['msedge.exe', '', ['--user-data-dir=~/.local/share/wavecade/kiosk', '--app=URL']],
  [
    'chromium-browser',
    'exec /snap/bin/chromium "$@"',
    ['--user-data-dir=~/snap/chromium/common/wavecade/kiosk', '--kiosk', 'URL'],
  ],
])('the kiosk gives %s a profile that lasts', (name, contents, expected) => {
  const root = mkdtempSync(join(tmpdir(), 'wavecade-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, name), contents);
  vi.stubEnv('HOME', root);
  vi.stubEnv('XDG_DATA_HOME', '');
  const flags = kioskFlags(join(root, name), 'URL').map((flag) => flag.replace(root, '~'));
  expect(flags.filter((flag) => /kiosk|URL/.test(flag))).toEqual(expected);
});
