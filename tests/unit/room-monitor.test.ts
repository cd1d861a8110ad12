// What the picture as a whole says: whether the camera moves, and what has always been there.
import { expect, test } from 'vitest';
import { distance } from '../../src/js/core/math';
import { CameraFaults } from '../../src/js/input/camera/camera-faults';
import { RoomMonitor } from '../../src/js/tracking/frame-worker/room/room-monitor';
import { EMPTY_ROSTER } from '../../src/js/tracking/roster/state';
import { moved, NO_MOVE } from '../../src/js/tracking/shared/camera-move';
import { packedPicture } from '../../src/js/tracking/shared/picture';
import { range } from './helpers';

const SIZE = { width: 384, height: 216 };
const room = (x, y) => 110 + 40 * Math.sin(x / 7 + 2 * Math.sin(y / 23)) + 40 * Math.sin(y / 6 + 2 * Math.sin(x / 31));
const withThing = (at) => (x, y) => (Math.abs(x - at) < 40 && y > 60 ? room(1.3 * (x - at), 1.7 * y) : room(x, y));

/** Shows the monitor `lumaAt(ms)` ten times a second, and returns the camera's moves. */
function watch(monitor, ms, lumaAt, options = {}) {
  return range(ms / 100).flatMap((frame) => {
    const [luma, bytes] = [lumaAt(100 * frame), new Uint8Array(4 * SIZE.width * SIZE.height)];
    for (let at = 0; at < bytes.length / 4; at++)
      bytes[4 * at + 1] = luma(at % SIZE.width, Math.floor(at / SIZE.width));
    return monitor.observe({ picture: packedPicture(bytes, SIZE), time: 100 * frame }, EMPTY_ROSTER, options) ?? [];
  });
}

test('the camera’s moves add up to its pan and zoom', () => {
  const viewAt = (ms) => ({ x: -0.02 * ms, y: -0.005 * ms, scale: 1 + 0.00008 * ms });
  const moves = watch(new RoomMonitor(), 2100, (ms) => {
    const view = viewAt(ms);
    return (x, y) => room((x - view.x) / view.scale, (y - view.y) / view.scale);
  });
  const point = { x: 300, y: 80 };
  expect(distance(moves.reduce(moved, point), moved(point, viewAt(2000)))).toBeLessThan(2);
});

test('a bump is known in the frame in which it comes', () => {
  const moves = watch(new RoomMonitor(), 600, (ms) => (x, y) => room(x, y + (ms < 500 ? 0 : 17)), { usesMoves: true });
  expect(moves).toEqual([{ x: expect.closeTo(0, 0), y: expect.closeTo(-17, 0), scale: 1 }]);
});

test('someone who comes into a still room is pointed out, and a fan is not', () => {
  const [comes, fan] = [
    (ms) => (ms < 3500 ? room : withThing(ms / 50 - 70)),
    (ms) => withThing(100 + (ms % 300) / 20),
  ].map((lumaAt) => {
    const monitor = new RoomMonitor();
    watch(monitor, 3800, lumaAt);
    return monitor.arrival?.x;
  });
  expect([comes, fan]).toEqual([24, undefined]);
});

test('someone who stands still while the body models load does not become part of the room', () => {
  const changed = [true, false].map((awaitsModels) => {
    const monitor = new RoomMonitor();
    watch(monitor, 11_000, (ms) => (ms > 200 ? withThing(200) : room), { awaitsModels });
    return monitor.hasChanged({ x: 200, y: 120 }, 20);
  });
  expect(changed).toEqual([true, false]);
});

test.each([
  ['someone crosses the room', (ms) => withThing(100 + 0.03 * ms)],
  ['the light fades', (ms) => (x, y) => room(x, y) * (1 - ms / 5000)],
])('the camera has not moved when %s', (_, lumaAt) => {
  expect(watch(new RoomMonitor(), 2500, lumaAt)).toEqual([]);
});

test.each([
  ['is still', () => room, false],
  ['gets another light', (ms) => (x, y) => (ms < 500 ? room(x, y) : 0.5 * room(x, y) + 20), false],
  ['was passed by someone', (ms) => (ms > 200 && ms < 800 ? withThing(200) : room), false],
  ['shows only once the camera has warmed up', (ms) => (ms < 300 ? () => 0 : room), false],
  ['has someone standing there', (ms) => (ms > 200 ? withThing(200) : room), true],
])('whether a place that %s has changed', (_, lumaAt, hasChanged) => {
  const monitor = new RoomMonitor();
  watch(monitor, 1000, lumaAt);
  expect(monitor.hasChanged({ x: 200, y: 120 }, 20)).toBe(hasChanged);
});

test.each([
  ['a camera that keeps moving', { gapMs: 33, ageMs: 20, cameraMove: NO_MOVE }, ['cameraMoves']],
  ['a camera at ten frames a second', { gapMs: 100, ageMs: 30 }, ['cameraSlow']],
  ['a tracker that skips frames', { gapMs: 100, ageMs: 110 }, []],
  ['a camera at fifteen frames a second', { gapMs: 67, ageMs: 20 }, []],
])('what is said, once, of %s', (_, { gapMs, ageMs, cameraMove }, said) => {
  const faults = new CameraFaults();
  const observe = (capturedAt) =>
    faults.observe({ roster: { limbs: [{}] }, capturedAt, cameraMove }, capturedAt + ageMs);
  expect(range(1000).flatMap((frame) => observe(frame * gapMs) ?? [])).toEqual(said);
});
