import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameClock } from '../../src/js/tracking/page/frame-clock';
import { cropAroundLandmarks, placeLandmarks } from '../../src/js/tracking/frame-worker/hands/models/hand-crop';
import { palmAnchors } from '../../src/js/tracking/frame-worker/hands/models/palms';
import { cropToCamera, emptyCrop } from '../../src/js/tracking/shared/crop';
import { cropAroundPalm, decodePalms } from '../../src/js/tracking/frame-worker/hands/models/palms';
import { packedPicture } from '../../src/js/tracking/shared/picture';
import { gainFor, sampleCrop } from '../../src/js/tracking/frame-worker/models/sampling';
import { MovementSpotter } from '../../src/js/tracking/frame-worker/hands/finding/movement-spotter';
import { searchPlan } from '../../src/js/tracking/frame-worker/hands/finding/tiles';
import { handLength } from '../../src/js/tracking/shared/landmarks';
import { PictureMeter } from '../../src/js/tracking/shared/picture-stats';
import { handPose, POSES, range, SEEDED } from './helpers';

const brightnessOf = (frame) => new PictureMeter().measure(frame).brightness;
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 2)]));
const picture = (width, height, colourAt) =>
  packedPicture(
    Uint8Array.from(range(width * height).flatMap((at) => [...colourAt(at % width, Math.floor(at / width)), 255])),
    { width, height },
  );

test('anchors are cell centres, row by row: two a cell at 24 by 24, then six at 12 by 12', () => {
  const anchors = palmAnchors(192);
  const at = (index) => [anchors[2 * index], anchors[2 * index + 1]].map((value) => Math.round(value * 48));
  expect(anchors).toHaveLength(2 * 2016);
  expect([0, 1, 2, 48, 1151, 1152, 1157, 1158, 2015].map(at)).toEqual([
    [1, 1],
    [1, 1],
    [3, 1],
    [1, 3],
    [47, 47],
    [2, 2],
    [2, 2],
    [6, 2],
    [46, 46],
  ]);
});

test('palms are decoded into camera pixels, neighbours are merged, and faint ones are left out', () => {
  const [boxes, logits] = [new Float32Array(2016 * 18), new Float32Array(2016).fill(-9)];
  for (const [anchor, logit, shift] of [
    [0, 2, 9],
    [1, 2, 11],
    [1151, 1, 0],
    [600, -1, 0],
  ]) {
    boxes.set([shift, 6, 20, 20, 0, 0, 0, 0, 10, 0], anchor * 18);
    logits[anchor] = logit;
  }
  const palms = decodePalms('palms', [boxes, logits], { x: 292, y: 192, side: 384, angle: 0 }, 0);
  expect(palms).toHaveLength(2);
  expect(palms[0]).toEqual(near({ x: 128, y: 20, side: 40, angle: Math.PI / 2, logit: 2 }));
  expect(cropAroundPalm(palms[0])).toEqual(near({ x: 148, y: 20, side: 104, angle: Math.PI / 2 }));
});

test('landmarks follow the turn of their crop', () => {
  const out = new Float32Array(63);
  placeLandmarks(
    Float32Array.from({ length: 63 }, (_, at) => [112, 0, 22.4][at % 3]),
    { x: 500, y: 300, side: 100, angle: Math.PI / 2 },
    out,
  );
  expect({ x: out[0], y: out[1], z: out[2] }).toEqual(near({ x: 550, y: 300, z: 10 }));
});

test('the next crop turns, moves and grows with the hand, and holds its fingertips', () => {
  const upright = cropAroundLandmarks(handPose(POSES.open).points, emptyCrop());
  fc.assert(
    fc.property(fc.integer({ min: -150, max: 150 }), fc.integer({ min: 40, max: 500 }), (degrees, length) => {
      const tilt = (degrees * Math.PI) / 180;
      const { points } = handPose({ ...POSES.open, tilt, length });
      const crop = cropAroundLandmarks(points, emptyCrop());
      expect(crop).toMatchObject(near({ angle: upright.angle + tilt, side: (upright.side * length) / 200 }));
      for (const tip of [8, 12, 16, 20])
        expect(Math.hypot(points[tip * 3] - crop.x, points[tip * 3 + 1] - crop.y)).toBeLessThan(crop.side / 2);
    }),
    SEEDED,
  );
});

test("a hand's length stays the same when it closes", () => {
  expect(handLength(handPose(POSES.fist).points)).toBeCloseTo(handLength(handPose(POSES.open).points));
});

test('sampling reads the pixels that cropToCamera names, and black outside the frame', () => {
  const ramp = picture(64, 48, (x, y) => [4 * x, 4 * y, 51]);
  const crop = { x: 30, y: 20, side: 16, angle: 0.7 };
  const out = new Float32Array(8 * 8 * 3);
  sampleCrop(ramp, crop, 8, out);
  const { x, y } = cropToCamera(crop, { x: 6.5 / 8, y: 1.5 / 8 }, { x: 0, y: 0 });
  expect([...out.subarray(14 * 3, 15 * 3)]).toEqual(
    [(4 * (x - 0.5)) / 255, (4 * (y - 0.5)) / 255, 0.2].map((value) => expect.closeTo(value, 4)),
  );
  sampleCrop(ramp, { ...crop, x: -50 }, 8, out);
  expect(Math.max(...out)).toBe(0);
});

test('YUV frames give the same colours as RGB ones', () => {
  const bytes = Uint8Array.from([...Array(64).fill(81), ...Array(16).fill(90), ...Array(16).fill(240)]);
  const channels = [
    [0, 8],
    [64, 4],
    [80, 4],
  ].map(([offset, rowBytes]) => ({ offset, rowBytes, pixelBytes: 1 }));
  const red = { bytes, width: 8, height: 8, encoding: 'yuv', channels };
  const out = new Float32Array(3);
  sampleCrop(red, { x: 4, y: 4, side: 2, angle: 0 }, 1, out);
  expect([...out]).toEqual([1, 0, 0].map((value) => expect.closeTo(value, 1.8)));
  expect(brightnessOf(red)).toBeCloseTo(0.297);
});

test.each([
  [1280, 720],
  [640, 480],
  [720, 1280],
  [720, 720],
])('the smallest tiles cover all of a %i by %i frame', (width, height) => {
  const plan = searchPlan({ width, height });
  const small = plan.filter(({ side }) => side < 0.35 * Math.max(width, height));
  expect(plan[0].side).toBe(Math.max(width, height));
  for (const at of range(441)) {
    const [x, y] = [((at % 21) / 20) * width, (Math.floor(at / 21) / 20) * height];
    expect(small.some((tile) => Math.max(Math.abs(tile.x - x), Math.abs(tile.y - y)) <= tile.side / 2 + 0.01)).toBe(
      true,
    );
  }
});

test('a change in the picture draws the search, unless a known hand made it', () => {
  const room = picture(320, 240, () => [90, 90, 90]);
  const changed = picture(320, 240, (x, y) => (Math.hypot(x - 240, y - 80) < 12 ? [200, 200, 200] : [90, 90, 90]));
  const stir = new MovementSpotter();
  stir.find(room, []);
  expect(stir.find(room, [])).toBeUndefined();
  expect(stir.find(changed, [])).toMatchObject({
    x: expect.closeTo(240, -1),
    y: expect.closeTo(80, -1),
    side: expect.closeTo(24, -1),
  });
  expect(stir.find(room, [{ centre: { x: 240, y: 80 }, length: 30 }])).toBeUndefined();
  expect(stir.find(changed, []), 'what a known hand leaves behind is no news').toBeUndefined();
});

test('capture times keep the spacing of the camera, whatever the delivery, and recover from a sleep', () => {
  const clock = new FrameClock();
  const times = [
    [1000, 5000],
    [1033, 5070],
    [1099, 5100],
  ].map(([stamp, arrival]) => clock.place(stamp, arrival));
  expect([times[1] - times[0], times[2] - times[1]]).toEqual([expect.closeTo(33, 1), expect.closeTo(66, 1)]);
  expect(3_605_000 - clock.place(1132, 3_605_000)).toBeLessThan(20);
});

test('a dark crop is brightened, and a fair one is left alone', () => {
  const crop = { x: 16, y: 16, side: 16, angle: 0 };
  const seenAs = (level) => {
    const [grey, input] = [picture(32, 32, () => [level, level, level]), new Float32Array(8 * 8 * 3)];
    sampleCrop(grey, crop, 8, input, gainFor(grey, crop));
    return input[100];
  };
  expect([seenAs(30), seenAs(102)]).toEqual([expect.closeTo(0.45, 1), expect.closeTo(0.4)]);
});
