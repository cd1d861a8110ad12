import { afterEach, expect, test, vi } from 'vitest';
import { CameraPicker } from '../../src/js/tracking/page/camera/camera-picker';
import { EMPTY_ROSTER } from '../../src/js/tracking/roster/state';
import { range } from './helpers';

const ROOM = { brightness: 0.5, contrast: 0.3, changed: 0.4 };
const SHUTTER = { brightness: 0.02, contrast: 0.001, changed: 0.4 };

afterEach(() => void vi.unstubAllGlobals());

/** Returns what each request for a camera asked for. */
function plugIn(ids, userAgent = 'Chrome/150') {
  const asked = [];
  const mediaDevices = {
    enumerateDevices: async () => ids.map((deviceId) => ({ kind: 'videoinput', deviceId, label: deviceId })),
    async getUserMedia({ video }) {
      asked.push(video);
      return { getVideoTracks: () => [{ label: '', getSettings: () => ({ deviceId: video.deviceId?.exact }) }] };
    },
  };
  vi.stubGlobal('navigator', { userAgent, mediaDevices });
  return asked;
}

/** Whether it has asked to move on. */
function watch(picker, ...stretches) {
  const pictures = stretches.flatMap(([picture, seconds]) => range(10 * seconds).map(() => picture));
  return pictures.some((picture, at) => picker.observe({ roster: EMPTY_ROSTER, picture, capturedAt: 100 * at }));
}

test('a camera that has shown an empty room is kept, also with its shutter closed, and after it was switched off', async () => {
  plugIn(['first', 'second']);
  const picker = new CameraPicker();
  await picker.open();
  expect(watch(picker, [ROOM, 1], [SHUTTER, 60], [ROOM, 60])).toBe(false);
  picker.reset();
  await picker.open();
  expect(watch(picker, [SHUTTER, 60])).toBe(false);
});

test('one that has never been live is left', async () => {
  plugIn(['first', 'second']);
  const picker = new CameraPicker();
  await picker.open();
  expect([watch(picker, [SHUTTER, 3]), await picker.moveOn()]).toEqual([true, true]);
});

test.each([
  ['a computer', ['usb', 'built-in'], 'Chrome/150', { deviceId: { exact: 'usb' } }],
  ['a computer that lists no camera yet', [''], 'Chrome/150', {}],
  ['a phone that lists no camera yet', [''], 'Android Chrome/150', { facingMode: { ideal: 'user' } }],
  ['a phone', ['Back Camera', 'Front Camera'], 'Android Chrome/150', { deviceId: { exact: 'Front Camera' } }],
])('%s is asked for its default camera that faces the player', async (_, ids, userAgent, expected) => {
  const asked = plugIn(ids, userAgent);
  await new CameraPicker().open();
  expect(asked.map(({ deviceId, facingMode }) => ({ deviceId, facingMode }))).toEqual([expected]);
});
