import { describe, expect, test } from 'vitest';
import { Random } from '../../src/js/core/random';
import { Viewport } from '../../src/js/core/viewport';
import { CameraInput } from '../../src/js/input/camera/camera-input';
import { PLAIN_CAMERA } from '../../src/js/input/camera/camera-rig';
import { EdgeStretch } from '../../src/js/input/camera/edge-stretch';
import { Framing } from '../../src/js/input/camera/framing';
import { PointerMapping } from '../../src/js/input/camera/pointer-mapping';
import { TrackingHints } from '../../src/js/input/camera/tracking-hints';
import { Cursors } from '../../src/js/input/cursors';
import { shapeOf } from '../../src/js/input/press/taught-press';
import { handPose, POSES, range } from './helpers';
import { hand, rosterFor } from './observations';

const LATENCY_MS = 30;
const FRAME_MS = 1000 / 60;

/** Plays `scene(ms)`, a hand's options or nothing, at 30 fps under a 60 Hz game. */
function play(scene, ms, { isReachAuto = false, taught = undefined, screen = [1280, 720], camera = {} } = {}) {
  const viewport = new Viewport(...screen);
  const cursors = new Cursors(viewport);
  const framing = new Framing(viewport);
  const { roster } = rosterFor();
  const source = { roster: roster.state, settings: { ...PLAIN_CAMERA, reach: isReachAuto ? 'auto' : 'full' } };
  const mapping = new PointerMapping(framing, source);
  const hands = Object.assign(new CameraInput(cursors, mapping), { taught });
  Object.assign(framing.camera, camera);
  const presses = [];
  cursors.pressed.on(({ aim }) => presses.push(aim));
  const onScreen = (time) => {
    const { points } = handPose(scene(time));
    return framing.toScreen({ x: points[24], y: points[25] }, { x: 0, y: 0 });
  };
  const frames = range(Math.round(ms / FRAME_MS)).map((frame) => {
    const now = frame * FRAME_MS;
    const seen = scene(now - LATENCY_MS);
    const observation = { time: now, picture: framing.camera, hands: seen ? [hand(1, seen)] : [], bodies: [] };
    if (frame % 2 === 0) hands.observe({ roster: roster.update(observation), capturedAt: now - LATENCY_MS }, 1, now);
    mapping.update(hands.tips, FRAME_MS);
    hands.update(now);
    const [pointer] = cursors.step(now - 5, FRAME_MS / 2);
    const [cursor] = cursors.all;
    return {
      now,
      id: cursor?.id,
      x: cursor?.x,
      y: cursor?.y,
      steppedX: pointer?.x * viewport.width,
      proven: pointer?.proven,
      truth: onScreen(now),
      zoom: framing.zoom,
      centre: framing.centreX,
    };
  });
  return { frames, presses, framing, onScreen };
}

describe('the pointer', () => {
  test('moves on every drawn frame, and trails a steady stroke by less than the tracker does', () => {
    const frames = play((ms) => ({ x: 200 + ms }), 900).frames.slice(20);
    frames.slice(1).forEach(({ x, truth }, index) => {
      expect(frames[index].x - x).toBeCloseTo(FRAME_MS, -1);
      expect(Math.abs(x - truth.x)).toBeLessThan(LATENCY_MS / 2);
    });
  });

  test('cuts where it is drawn in the same frame', () => {
    for (const { x, steppedX } of play((ms) => ({ x: 200 + ms }), 500).frames) expect(steppedX).toBeCloseTo(x);
  });

  test('stays within a tenth of a hand of the turns of a wave', () => {
    const xs = play((ms) => ({ x: 640 - 375 * Math.cos((2 * Math.PI * ms) / 1000) }), 3000).frames.slice(30);
    const reach = (values) => Math.max(...values) - Math.min(...values);
    expect(Math.abs(reach(xs.map(({ x }) => x)) - 750)).toBeLessThan(2 * 20);
  });

  test('keeps to a small, quick loop instead of flying off it', () => {
    const radius = 110;
    const loop = (ms) => ({ x: 640 + radius * Math.cos(ms / 70), y: 450 + radius * Math.sin(ms / 70), length: 100 });
    const { frames, onScreen } = play(loop, 3000);
    const path = range(440).map(onScreen);
    const strays = frames.slice(60).map(({ x, y }) => Math.min(...path.map((at) => Math.hypot(at.x - x, at.y - y))));
    expect(Math.max(...strays)).toBeLessThan(8);
  });

  test('is much steadier than the landmarks of a still hand', () => {
    const random = new Random(1);
    const xs = play(() => ({ x: 600 + random.between(-1.5, 1.5) }), 3000)
      .frames.slice(60)
      .map(({ x }) => x);
    expect(Math.max(...xs) - Math.min(...xs)).toBeLessThan(1.5);
  });

  test('bridges a short dropout without vouching for it', () => {
    const { frames } = play((ms) => (ms > 400 && ms < 520 ? undefined : { x: 200 + ms }), 900);
    expect(new Set(frames.map(({ id }) => id)).size).toBe(1);
    expect(
      Math.max(...frames.map(({ proven }) => (proven ? Math.abs(proven.to.x - proven.from.x) * 1280 : 0))),
    ).toBeLessThan(40);
  });

  test.each([
    [600, 260],
    [80, 1100],
  ])('starts afresh after a gap of %i ms with the hand at %i', (gapMs, x) => {
    const { frames } = play((ms) => (ms < 300 ? { x: 200 } : ms < 300 + gapMs ? undefined : { x }), 1400);
    expect(frames.at(-1).id).not.toBe(frames[0].id);
    expect(new Set(frames.filter(({ id }) => id).map((frame) => Math.round(frame.x))).size).toBe(2);
  });

  test.each([
    [1280, 720],
    [390, 844],
    [2560, 1080],
  ])('sits on the mirrored, undistorted picture at %i by %i', (width, height) => {
    const framing = new Framing({ width, height });
    const at = (x, y) => framing.toScreen({ x, y }, { x: 0, y: 0 });
    expect(at(640, 360)).toEqual({ x: width / 2, y: height / 2 });
    expect(at(640, 360).x - at(740, 360).x).toBeCloseTo(at(640, 460).y - at(640, 360).y);
    expect(Math.max(at(1280, 0).x, at(1280, 0).y)).toBeCloseTo(0);
  });
});

describe('presses', () => {
  const closing = (ms) => Math.min(1, Math.max(0, (ms - 500) / 200));

  test.each([
    [200, false],
    [50, true],
  ])('a fist at length %i presses once, where the finger pointed before it curled', (length, mirrored) => {
    const { presses, onScreen, frames } = play((ms) => ({ length, mirrored, curl: [closing(ms), 1, 1, 1] }), 2000);
    expect(presses).toHaveLength(1);
    for (const { x, y } of [presses[0], frames.at(-1)])
      expect(Math.hypot(x - onScreen(0).x, y - onScreen(0).y)).toBeLessThan(0.08 * length);
    expect(presses[0].time).toBeLessThan(560);
  });

  test('the pointer stays where it is while a finger curls, presses and straightens, and a closed hand drags it', () => {
    const curl = (ms) => [closing(ms) - closing(ms - 800) + closing(ms - 1600), 1, 1, 1];
    const { frames, presses } = play(
      (ms) => ({ length: 200, x: 500 + 200 * closing(ms - 2100), curl: curl(ms) }),
      3200,
    );
    const strays = frames
      .filter(({ now }) => now < 2600)
      .map(({ x, y }) => Math.hypot(x - frames[0].x, y - frames[0].y));
    expect([presses.length, Math.max(...strays)]).toEqual([2, expect.toSatisfy((pixels) => pixels < 0.05 * 200)]);
    expect(frames[0].x - frames.at(-1).x).toBeCloseTo(200, -1.3);
  });

  test('a press just after arriving lands where the hand arrived, not on the way there', () => {
    const scene = (ms) => ({ x: 300 + Math.min(ms, 560), curl: [closing(ms), 1, 1, 1] });
    const { presses, onScreen } = play(scene, 1500);
    expect(presses).toMatchObject([
      { x: expect.closeTo(onScreen(0).x - 560, -1.3), y: expect.closeTo(onScreen(0).y, -1.3) },
    ]);
  });

  test('a taught press that a finger aimed at the lens resembles is refused there, and one that it does not is taken', () => {
    const count = (press, lean) => {
      const taught = { rest: shapeOf(handPose(POSES.point)), press: shapeOf(handPose(press)) };
      return play((ms) => (ms < 500 ? POSES.point : { ...press, lean }), 1200, { taught }).presses.length;
    };
    expect([count(POSES.fist, 0), count(POSES.fist, 0.8), count(POSES.victory, 0.8)]).toEqual([1, 0, 1]);
  });

  test('each pinch is one press', () => {
    expect(play((ms) => (Math.floor(ms / 400) % 2 === 1 ? POSES.pinch : POSES.open), 2400).presses).toHaveLength(3);
  });

  test.each([
    ['pointing with the thumb on the other fingers', (ms) => (ms < 500 ? POSES.open : POSES.point)],
    ['a hand that arrives closed', () => POSES.fist],
    [
      'a finger read as curled while the hand turns to the lens',
      (ms) => ({ lean: closing(ms), curl: [closing(ms), 1, 1, 1] }),
    ],
    [
      'a hand that closed at the lens and then stands up',
      (ms) => ({ lean: ms > 900 ? 0 : 1, curl: [closing(ms), 1, 1, 1] }),
    ],
    ['one misread frame', (ms) => (ms > 490 && ms < 520 ? POSES.fist : POSES.point)],
    [
      'a hand blurred shut by a swipe',
      (ms) => ({ ...(ms > 300 && ms < 600 ? POSES.fist : POSES.point), x: 100 + 1.5 * Math.min(ms, 700) }),
    ],
  ])('%s is no press', (_, scene) => {
    expect(play(scene, 1500).presses).toEqual([]);
  });
});

describe('reach', () => {
  const settled = (length, screen, x = 500) =>
    play(() => ({ x, y: 300 + length, length }), 4000, { isReachAuto: true, screen });

  test.each([
    [238, 1280, 720],
    [150, 1280, 720],
    [76, 1280, 720],
    [54, 1280, 720],
    [238, 390, 844],
  ])(
    'at length %i on %i by %i, every corner is within an easy sweep, with the hand still in view',
    (length, width, height) => {
      const { framing, frames } = settled(length, [width, height], 600);
      const scale = framing.cover * framing.zoom;
      const origin = framing.toScreen({ x: 0, y: 0 }, { x: 0, y: 0 });
      const middle = (origin.x - width / 2) / scale;
      const pointerFor = (x, y) => {
        const point = framing.toScreen({ x, y }, { x: 0, y: 0 });
        new EdgeStretch(length).apply(point, framing);
        return point;
      };
      const [left, right] = [
        Math.max(0.3 * length, middle - 2.4 * length),
        Math.min(1280 - 0.3 * length, middle + 2.4 * length),
      ];
      expect([pointerFor(right, 0.05 * length), pointerFor(left, 720 - 0.6 * length)]).toEqual([
        { x: expect.closeTo(0), y: expect.closeTo(0) },
        { x: expect.closeTo(width), y: expect.closeTo(height) },
      ]);
      expect(frames.at(-1)).toMatchObject({
        x: expect.closeTo(frames.at(-1).truth.x),
        y: expect.closeTo(frames.at(-1).truth.y),
      });
    },
  );

  test('the pointer keeps to a finger that has shown how low it can go, though not to one that only swept by', () => {
    const { framing } = settled(238, [1280, 720], 250);
    const after = (speed) => {
      const [stretch, point] = [new EdgeStretch(238), { x: 640, y: 580 }];
      stretch.learn({ point: { x: 640, y: 660 }, length: 238, speed }, 1000);
      stretch.apply(point, framing);
      return point.y;
    };
    expect([after(0.2), after(5)]).toEqual([580, 720]);
  });

  test.each([300, 238, 170])(
    'someone at a desk, with a hand of %i, keeps the whole picture, wherever they raise it',
    (length) => {
      expect(settled(length, [1280, 720], 250).framing).toMatchObject({ zoom: 1, centreX: 0.5, centreY: 0.5 });
    },
  );

  test('a 4:3 picture keeps its head room, even for someone who never stops waving', () => {
    const scene = (ms) => ({ x: 640 + 200 * Math.cos(ms / 100), y: 600 + 200 * Math.sin(ms / 100) });
    const { framing } = play(scene, 1000, { isReachAuto: true, camera: { height: 960 } });
    expect(framing.toScreen({ x: 640, y: 0.07 * 960 }, { x: 0, y: 0 }).y).toBeGreaterThan(0);
  });

  test('the view holds during a stroke, and widens once the player has gone', () => {
    const scene = (ms) => (ms > 1500 ? undefined : { x: 300 + 0.5 * Math.max(0, ms - 500), length: 76 });
    const { frames } = play(scene, 9000, { isReachAuto: true });
    const stroke = frames.filter(({ now }) => now > 620 && now < 1500);
    expect(stroke[0].zoom).toBeGreaterThan(1.2);
    expect(new Set(stroke.map(({ zoom, centre }) => `${zoom} ${centre}`)).size).toBe(1);
    expect(frames.at(-1).zoom).toBe(1);
  });
});

test.each([
  ['dark', [], 0.05],
  ['near', [handPose({ length: 520, y: 650 })], 0.5],
  ['far', [handPose({ length: 36 })], 0.5],
  ['edge', [handPose({ y: 190 })], 0.5],
  [undefined, [handPose()], 0.5],
])('the hint is %s, after a moment and not for long', (advice, poses, brightness) => {
  const hints = new TrackingHints();
  const result = {
    roster: { hands: poses, people: [] },
    width: 1280,
    height: 720,
    picture: { brightness, contrast: brightness / 2 },
  };
  const said = range(80).map((tick) => (hints.observe(result, tick * 100), hints.advice(tick * 100)));
  expect([said[2], said[20], said[79]]).toEqual([undefined, advice, undefined]);
});
