import { afterEach, expect, test, vi } from 'vitest';
import { FrameIntake } from '../../src/js/tracking/frame-worker/frame-intake';
import { packedPicture, turned } from '../../src/js/tracking/shared/picture';
import { Orientation } from '../../src/js/tracking/frame-worker/orientation';
import { range } from './helpers';

afterEach(() => void vi.unstubAllGlobals());

const SIZE = { width: 64, height: 36 };
/** A bright ceiling, and someone dark who stands at `x`. */
const room = (x) =>
  packedPicture(
    Uint8Array.from({ length: 64 * 36 * 4 }, (_, at) => {
      const [column, row] = [(at >> 2) % 64, (at >> 2) / 64];
      return Math.abs(column - x) < 6 && row > 10 ? 30 : 220 - 3 * row;
    }),
    SIZE,
  );

test.each(range(4))(
  "a sensor's frames are stood as the video is, %i quarter turns on, though the player has moved",
  (turns) => {
    const orientation = new Orientation();
    orientation.show(turned(room(20), turns));
    expect([orientation.turnsOf(room(24)), orientation.turnsOf(room(50))]).toEqual([turns, turns]);
  },
);

test('a picture with nothing in it changes no turn', () => {
  const [orientation, black] = [new Orientation(), packedPicture(new Uint8Array(64 * 36 * 4), SIZE)];
  orientation.show(turned(room(20), 2));
  orientation.turnsOf(room(20));
  orientation.show(black);
  expect(orientation.turnsOf(black)).toBe(2);
});

const frame = (timestamp) => ({
  timestamp,
  format: 'RGBA',
  visibleRect: SIZE,
  displayWidth: 64,
  displayHeight: 36,
  allocationSize: () => 64 * 36 * 4,
  copyTo: async () => [{ offset: 0, stride: 64 * 4 }],
  close: () => undefined,
});

test.each([
  ['reads a lent track, and not the page’s frames', [7000, 8000], [7, 8], false],
  ['goes back to the page’s frames if the track gives none', [], [3, 4], true],
  ['takes the page’s frames if it cannot read a track', undefined, [1, 2, 3, 4], true],
])('the worker %s', async (_, streamed, expected, isStopped) => {
  const readable = new ReadableStream({ start: (queue) => streamed?.forEach((time) => queue.enqueue(frame(time))) });
  vi.stubGlobal(
    'MediaStreamTrackProcessor',
    streamed &&
      class {
        readable = readable;
      },
  );
  const [stamps, track] = [[], { stop: vi.fn() }];
  const intake = new FrameIntake(async (_image, stamp) => void stamps.push(stamp), { sleep: async () => undefined });
  void intake.borrow(track);
  for (const stamp of [1, 2, 3, 4]) await intake.take(frame(0), stamp);
  expect([stamps, track.stop.mock.calls.length > 0]).toEqual([expected, isStopped]);
});
