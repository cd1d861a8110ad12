import { expect, test } from 'vitest';
import { modelPatches, trackerFiles } from '../../scripts/tracker-files';
import { packedPicture } from '../../src/js/tracking/shared/picture';

import { SearchOrder } from '../../src/js/tracking/frame-worker/hands/finding/search-order';
import { range } from './helpers';

const SIZE = { width: 320, height: 180 };
/** A grey room, with a bright square 30 pixels wide at `x`, if given. */
const room = (x = NaN) =>
  packedPicture(
    Uint8Array.from({ length: 320 * 180 * 4 }, (_, at) =>
      Math.abs(((at >> 2) % 320) - x) < 15 && Math.abs(Math.floor(at / 4 / 320) - 90) < 15 ? 220 : 90,
    ),
    SIZE,
  );

/** An order that has seen the empty room. */
function settled() {
  const order = new SearchOrder();
  range(2).forEach(() => order.next(room(), [], true));
  return order;
}

test('something that comes up gets a quick glance first, and then a proper look', () => {
  const order = settled();
  order.next(room(), [], true);
  const places = range(2).map(() => order.next(room(240), [], true));
  expect(places).toMatchObject([
    { model: 'quickPalms', crop: { x: expect.closeTo(240, -1), side: 48 } },
    { model: 'palms', crop: { x: expect.closeTo(240, -1), side: 96 } },
  ]);
});

test('a room is still swept while something that looks a little like a hand always moves in it', () => {
  const order = settled();
  const rooms = [30, 38, 46].map(room);
  const places = range(300).map((turn) => {
    const place = order.next(rooms[turn % 3], [], true);
    if (!place.isCloseUp) order.noteHint({ x: 38, y: 90, side: 10, angle: 0, logit: 0 });
    return place;
  });
  expect(places.some(({ crop }) => crop.x > 250 && crop.side < 100)).toBe(true);
});

test('a still room is swept once, and then seldom; while the players are busy, not at all', () => {
  const [order, picture] = [settled(), room()];
  const looks = (isThorough) => range(12).filter(() => order.next(picture, [], isThorough)).length;
  const sweeping = range(4).map(() => looks(true));
  expect([sweeping[0], sweeping[3], looks(false), looks(true)]).toEqual([12, 2, 0, 12]);
});

test('one sweep of a still picture differs from the next', () => {
  const [order, picture] = [settled(), room()];
  const sides = range(600).flatMap(() => order.next(picture, [], true)?.crop.side ?? []);
  expect(new Set(sides.filter((side) => side > 250)).size).toBe(3);
});

test('a faint palm earns a glance and then a look, close up', () => {
  const order = settled();
  order.noteHint({ x: 100, y: 60, side: 10, angle: 1, logit: 0 });
  expect(order.next(room(), [], true)).toMatchObject({
    model: 'quickPalms',
    crop: { x: 100, y: 60, side: 40, angle: 0 },
  });
  expect(order.next(room(), [], true)).toMatchObject({ model: 'palms', crop: { x: 100, y: 60, side: 70 } });
  expect(order.next(room(), [], true).isCloseUp).toBeUndefined();
});

test('the half-size model takes 96 pixels and has 504 anchors, and its weights are untouched', () => {
  const files = trackerFiles();
  const file = files.find(({ name }) => name.startsWith('palm')).contents;
  const half = Buffer.from(file);
  for (const [offset, value] of modelPatches(files).hands.detector.quickPalms) half.writeInt32LE(value, offset);
  const hasShape = (model, ...shape) => model.includes(Buffer.from(Int32Array.of(shape.length, ...shape).buffer));
  const shapes = (model, side, anchors) => [hasShape(model, 1, side, side, 3), hasShape(model, 1, anchors, 18)];
  expect([shapes(file, 192, 2016), shapes(half, 96, 504), shapes(half, 192, 2016)].flat()).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(half.filter((byte, at) => byte !== file[at]).length).toBeLessThan(400);
});
