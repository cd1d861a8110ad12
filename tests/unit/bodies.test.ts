// Following people, with readings supplied by the test.
import { describe, expect, test } from 'vitest';
import { TrackingHints } from '../../src/js/input/camera/tracking-hints';
import { BodyTracker } from '../../src/js/tracking/frame-worker/bodies/body-tracker';
import { Intent } from '../../src/js/tracking/frame-worker/bodies/intent';
import { BODY_COMPARISON } from '../../src/js/tracking/frame-worker/bodies/models/comparison';
import {
  CHANNEL,
  CHANNELS,
  decodeHeatmaps,
  HEATMAP_SIDE,
} from '../../src/js/tracking/frame-worker/bodies/models/heatmaps';
import { withinPicture } from '../../src/js/tracking/frame-worker/bodies/shoulders';
import { bodyJobs } from '../../src/js/tracking/frame-worker/schedule/body-jobs';
import { hasRaisedHand } from '../../src/js/tracking/roster/candidates';
import { EMPTY_ROSTER } from '../../src/js/tracking/roster/state';
import { packedPicture } from '../../src/js/tracking/shared/picture';
import { range } from './helpers';

const SIZE = { width: 1280, height: 720 };
const PICTURE = packedPicture(new Uint8Array(1280 * 720 * 4).fill(120), SIZE);
const TORSO = 140;
const [HANGING, RAISED] = [1.1, -0.5];

/** `drops` are the left and the right hand's, in torsos below the shoulders. Facing us, the left is on the picture's right. */
function reading({ x = 640, drops = [HANGING, HANGING], facing = 1, sure = [0.8, 0.8], isSwapped = false }) {
  const joint = (across, down, confidence = 0.8) => ({ x: x + across * TORSO, y: 300 + down * TORSO, confidence });
  const sides = [facing, -facing];
  const hands = sides.map((side, index) => [joint(side, drops[index], sure[index]), joint(0, 1.5, 0.05)]);
  return {
    nose: joint(0, -0.5),
    shoulders: sides.map((side) => joint(0.33 * side, 0)),
    hips: sides.map((side) => joint(0.2 * side, 1.06)),
    knees: sides.map((side) => joint(0.2 * side, 1.85)),
    ankles: sides.map((side) => joint(0.2 * side, 2.6)),
    elbows: sides.map((side, index) => joint(0.7 * side, drops[index] / 2)),
    hands: isSwapped ? hands.reverse() : hands,
  };
}
const NOBODY = JSON.parse(JSON.stringify(reading({}), (name, value) => (name === 'confidence' ? 0.2 : value)));

/** The bodies of each frame, while `scene(ms)` gives the options of the one person there is, or nothing. */
async function follow(scene, ms, isAlive = true) {
  let now;
  const models = {
    workers: 1,
    pace: { readMs: 30 },
    people: async () => (now ? [{ x: now.x ?? 640, y: 300, torso: TORSO }] : []),
    joints: async () => (now ? reading(now) : NOBODY),
  };
  const tracker = new BodyTracker(models, { hasChanged: () => isAlive, isMoving: () => false }, (error) =>
    expect.fail(error),
  );

  const frames = [];
  for (let time = 0; time < ms; time += 33) {
    now = scene(time);
    const workload = {
      time,
      frameMs: 33,
      roster: { ...EMPTY_ROSTER, hasFreeSeat: true },
      hands: { slowness: 1 },
      bodies: tracker,
    };
    await Promise.all(tracker.run({ picture: PICTURE, time }, bodyJobs(workload, 'arm', { rims: [], detail: 0 })));
    await new Promise(setImmediate);
    const people = tracker.report(time).map((body) => {
      const wantsToPlay = hasRaisedHand(body);
      return { ...body, wantsToPlay, isPlaying: wantsToPlay, seat: wantsToPlay ? 0 : undefined };
    });
    tracker.setPeople(people);
    frames.push(people);
  }
  return frames;
}
const states = (frame) => frame[0].arms.map(({ state }) => state);

test('someone asks to play within half a second of raising a hand, and not before', async () => {
  const frames = await follow((ms) => ({ drops: [ms < 1000 ? HANGING : RAISED, HANGING] }), 1800);
  expect([frames[29][0].wantsToPlay, frames.at(-1)[0].wantsToPlay, states(frames.at(-1))]).toEqual([
    false,
    true,
    ['up', 'down'],
  ]);
});

test.each([
  ['has their back turned', { drops: [RAISED, RAISED], facing: -1 }],
  ['is only guessed to have a hand up', { drops: [RAISED, HANGING], sure: [0.4, 0.8] }],
  ['has their arms folded', { drops: [0.55, 0.55] }],
])('someone who %s does not ask to play', async (_, person) => {
  expect(new Set((await follow(() => person, 4000)).flat().map(({ wantsToPlay }) => wantsToPlay))).toEqual(
    new Set([false]),
  );
});

test('a raised hand that has always been a part of the room does not ask', async () => {
  const frames = await follow(() => ({ drops: [RAISED, HANGING] }), 3000, false);
  expect(frames.at(-1)).toMatchObject([{ wantsToPlay: false, signs: { isAlive: false, movement: 0, gesture: 0 } }]);
});

test('a hand that only every other reading finds still adds up', async () => {
  const frames = await follow((ms) => ({ drops: [RAISED, HANGING], sure: [ms % 66 === 0 ? 0.8 : 0.1, 0.8] }), 2000);
  expect(frames.at(-1)[0].wantsToPlay).toBe(true);
});

test.each([
  ['is in the open', [0, -0.5], true],
  ['is the face of a neighbour', [1, RAISED], false],
])('whether a raised hand that %s is a sign', (_, [across, down], isSign) => {
  const [intent, read] = [new Intent(), reading({ drops: [RAISED, HANGING] })];
  const hand = { ...read.hands[0][0], isSeen: true, drop: RAISED, speed: 0 };
  const faces = [{ x: 640 + across * TORSO, y: 300 + down * TORSO }];
  intent.note(
    [hand],
    read,
    { x: 640, torso: TORSO, pace: 0 },
    faces,
    { hasChanged: () => true, isMoving: () => false },
    100,
  );
  expect(intent.raisedHand > 0).toBe(isSign);
});

test('a skeleton goes within half a second of its person', async () => {
  const frames = await follow((ms) => ms < 1000 && { drops: [RAISED, HANGING] }, 1500);
  expect([frames[29].length, frames.at(-1).length]).toEqual([1, 0]);
});

test('a skeleton does not jump to a neighbour when its person has gone', async () => {
  const frames = await follow((ms) => (ms < 1000 ? { drops: [RAISED, HANGING] } : { x: 800 }), 4500);
  expect(frames.flat().filter(({ x, wantsToPlay }) => x > 660 && wantsToPlay)).toEqual([]);
  expect(frames.at(-1)).toMatchObject([{ x: 800, wantsToPlay: false }]);
});

test('an arm keeps its hand while the model takes left for right', async () => {
  const frames = await follow((ms) => ({ drops: [RAISED, 0.2], isSwapped: ms > 1000 && ms % 200 < 100 }), 2000);
  expect(new Set(frames.slice(20).map(([{ arms }]) => `${arms[0].x} ${arms[1].x}`))).toEqual(new Set(['780 500']));
});

test('a swing that dips low stays a blade, until the arm comes to rest', async () => {
  const drop = (ms) => (ms > 3500 ? HANGING : 0.3 - 0.8 * Math.cos((2 * Math.PI * ms) / 1000));
  const seen = (await follow((ms) => ({ drops: [drop(ms), HANGING] }), 5000)).slice(5).map((frame) => states(frame)[0]);
  expect([new Set(seen.slice(0, 100)), seen.at(-1)]).toEqual([new Set(['up', 'dipped']), 'down']);
});

describe('heatmaps', () => {
  const CROP = { x: 240, y: 240, side: 480, angle: 0 };
  function heatmaps(...spots) {
    const maps = new Float32Array(HEATMAP_SIDE ** 2 * CHANNELS).fill(-8);
    for (const [channel, x, y] of spots)
      for (const cell of range(HEATMAP_SIDE ** 2)) {
        const logit = 2 - Math.hypot((cell % HEATMAP_SIDE) - x, Math.floor(cell / HEATMAP_SIDE) - y) ** 2 / 2;
        maps[cell * CHANNELS + channel] = Math.max(maps[cell * CHANNELS + channel], logit);
      }
    return maps;
  }
  const hand = (x, y) => ['index', 'little', 'wrist'].map((joint) => [CHANNEL[joint][0], x, y]);

  test('place a joint between cells', () => {
    expect(decodeHeatmaps(heatmaps(...hand(30.3, 12.6)), CROP).hands[0][0]).toEqual({
      x: expect.closeTo(308, -0.5),
      y: expect.closeTo(131, -0.5),
      confidence: expect.closeTo(0.87, 1),
    });
  });

  test("leave out a hand that is beyond this person's reach, and have legs as far as the picture goes", () => {
    const read = withinPicture(decodeHeatmaps(heatmaps(...hand(1, 1), [25, 24, 40], [27, 24, 46]), CROP), {
      width: 480,
      height: 440,
    });
    expect([read.hands[0][0], read.knees[0], read.ankles[0]].map(({ confidence }) => confidence > 0.01)).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('of another backend are judged by where they put the joints', () => {
    const [own, other] = [30, 33].map((x) => [heatmaps(...hand(x, 12))]);
    expect([BODY_COMPARISON.compare(own, own).gap, BODY_COMPARISON.compare(own, other).gap]).toEqual([
      0,
      expect.closeTo(3 / 48),
    ]);
  });
});

test.each([
  ['stepBack', [{ torso: 560, y: 400 }]],
  ['far', [{ torso: 60 }]],
  ['cutOff', [{ y: 60 }]],
  ['aside', [{ x: 60 }]],
  ['spread', [{ x: 600 }, { x: 700 }]],
  [undefined, [{ x: 500 }, { x: 700 }]],
  [undefined, [{ torso: 60, isPlaying: false }]],
])('the hint is %s to %j', (advice, people) => {
  const hints = new TrackingHints();
  const seen = people.map((each) => ({
    x: 640,
    y: 300,
    torso: TORSO,
    isPlaying: true,
    isFar: !(each.torso > 500),
    arms: [{ state: 'up' }],
    ...each,
  }));
  for (const time of [0, 2000])
    hints.observe({ ...SIZE, roster: { hands: [], people: seen }, picture: { brightness: 0.5, contrast: 0.3 } }, time);
  expect(hints.advice(2000)).toBe(advice);
});
