// The per-frame half of the worker tracker, on painted frames, with readings supplied by the test.
import { describe, expect, test } from 'vitest';
import { FingerMemory } from '../../src/js/tracking/frame-worker/hands/following/finger-memory';
import { HandTracks } from '../../src/js/tracking/frame-worker/hands/hand-tracks';
import { Watchdog } from '../../src/js/tracking/page/camera/watchdog';
import { Identities } from '../../src/js/tracking/page/classic/identities';
import { packedPicture } from '../../src/js/tracking/shared/picture';
import { handPose, median, POSES, range } from './helpers';
import { rosterFor } from './observations';

const [WIDTH, HEIGHT, LENGTH] = [640, 240, 80];
const pose = (x, extra = {}) => handPose({ ...POSES.open, x, y: 170, length: LENGTH, ...extra });
const ROOM = Uint8Array.from(
  { length: WIDTH * HEIGHT * 4 },
  (_, at) => 70 + 30 * Math.sin(((at >> 2) % WIDTH) / 23 + Math.floor(at / 4 / WIDTH) / 31),
);

/** Each landmark is a disc with a colour of its own. */
function frame(...poses) {
  const bytes = ROOM.slice();
  for (const { points } of poses) {
    for (const at of range(21 * 225)) {
      const [mark, dx, dy] = [Math.floor(at / 225), (at % 15) - 7, (Math.floor(at / 15) % 15) - 7];
      const radius = mark % 4 === 1 || mark === 0 ? 2 : 0.8;
      const [x, y] = [Math.round(points[mark * 3] + dx * radius), Math.round(points[mark * 3 + 1] + dy * radius)];
      if (Math.hypot(dx, dy) <= 7 && x >= 0 && x < WIDTH)
        bytes.set([230 - 3 * mark, 150 + 4 * mark, 140], (y * WIDTH + x) * 4);
    }
  }
  return packedPicture(bytes, { width: WIDTH, height: HEIGHT });
}

const reading = ({ points, world }) => ({ points: points.slice(), world, presence: 0.99 });

function chooserFor(request = {}) {
  return { tracks: new HandTracks(), roster: rosterFor(request).roster };
}

/** One frame of the pipeline, with `read` in place of the model. */
function follow({ tracks, roster }, frame, read = () => {}) {
  tracks.dropStale(frame.time);
  tracks.match(frame);
  read();
  const { hands, playingHands } = roster.update({ ...frame, hands: tracks.report(frame.time), bodies: [] });
  tracks.setPlaying(playingHands);
  return hands;
}

/** Runs 30 fps frames. `scene` gives the poses at a time; the model "reads" every sixth frame. */
function run(chooser, scene, frames, admitAt = [0]) {
  const tracks = [];
  return range(frames).map((index) => {
    const poses = scene(index * 33);
    const shot = { picture: frame(...poses.filter(Boolean)), time: 1000 + index * 33 };
    const read = () =>
      admitAt.forEach((at, which) => {
        const track = tracks[which];
        if (index === at) tracks[which] = chooser.tracks.add(reading(poses[which]), shot);
        else if (track && (index - at) % 6 === 0)
          track.takeReading(poses[which] && reading(poses[which]), shot, track.queryAt(shot.time));
      });
    return follow(chooser, shot, read).map(({ id, points }) => ({ id, x: points[0], tipX: points[24] }));
  });
}

test('between readings the fingertip is followed while the wrist turns', () => {
  const turning = (ms) => pose(300, { ...POSES.point, tilt: ms / 400 });
  const frames = run(chooserFor(), (ms) => [turning(ms)], 12).slice(1);
  const misses = frames.map(([hand], index) => Math.abs(hand.tipX - turning((index + 1) * 33).points[24]));
  expect(Math.max(...misses)).toBeLessThan(0.1 * LENGTH);
});

test('a finger that vanishes from a fast hand is put back for a moment, and one that curls at rest is not', () => {
  const tipAfter = (ms, speed) => {
    const [memory, { points }] = [new FingerMemory(), pose(330, { ...POSES.fist, tilt: 0.3 })];
    memory.mend(pose(300, POSES.point).points, 0, speed);
    memory.mend(points, ms, speed);
    return points[25];
  };
  const [straight, curled] = [POSES.point, POSES.fist].map((shape) => pose(330, { ...shape, tilt: 0.3 }).points[25]);
  expect([tipAfter(33, 5), tipAfter(33, 0.5), tipAfter(500, 5)]).toEqual([expect.closeTo(straight), curled, curled]);
});

test('a match alone does not keep a hand that the model no longer sees', () => {
  const chooser = chooserFor();
  const picture = frame(pose(200));
  const track = chooser.tracks.add(reading(pose(200)), { picture, time: 0 });
  follow(chooser, { picture, time: 0 });
  const counts = range(15).map((index) => {
    const shot = { picture, time: 33 * (index + 1) };
    return follow(chooser, shot, () => track.takeReading(undefined, shot, track.queryAt(shot.time))).length;
  });
  expect([counts[3], counts.slice(9)]).toEqual([1, [0, 0, 0, 0, 0, 0]]);
});

test('a fast hand is followed closely between readings, through a sudden stop', () => {
  const xAt = (ms) => 320 - 200 * Math.cos(Math.min(ms, 750) / 100);
  const frames = run(chooserFor(), (ms) => [pose(xAt(ms))], 40).slice(1);
  const misses = frames.map(([hand], index) => Math.abs(hand.x - xAt((index + 1) * 33)));
  expect(median(misses)).toBeLessThan(1);
  expect(Math.max(...misses)).toBeLessThan(0.1 * LENGTH);
});

test('a hand that is found in mid-wave is followed, though it is far on by the next frame', () => {
  const chooser = chooserFor();
  chooser.tracks.add(reading(pose(100)), { picture: frame(pose(100)), time: 1000 });
  const [hand] = follow(chooser, { picture: frame(pose(245)), time: 1200 });
  expect(hand.points[0]).toBeCloseTo(245, -1);
});

test('a hand that leaves is reported no more, and the room is not taken for it', () => {
  const frames = run(chooserFor(), (ms) => (ms < 290 ? [pose(200 + ms / 2)] : []), 30);
  expect(frames[8]).toHaveLength(1);
  expect(frames.slice(9).flat()).toEqual([]);
});

test('two hands keep their identities as they cross, and one hand is never followed twice', () => {
  const chooser = chooserFor({ players: 2 });
  const frames = run(chooser, (ms) => [pose(100 + ms / 3), pose(540 - ms / 3, { y: 180 })], 40, [0, 2]);
  const idsLeftToRight = (hands) => [...hands].sort((a, b) => a.x - b.x).map(({ id }) => id);
  expect([idsLeftToRight(frames[5]), idsLeftToRight(frames[39])]).toEqual([
    [1, 2],
    [2, 1],
  ]);
  expect(frames.filter((hands) => hands.length === 2 && Math.abs(hands[0].x - hands[1].x) < 5)).toEqual([]);
});

test('a moving hand takes over from a resting one that was found first, but a passer-by does not from a player', () => {
  const waving = (ms, x, length = LENGTH) => pose(x + length * Math.sin(ms / 150), { length });
  expect(run(chooserFor(), (ms) => [pose(100), waving(ms, 430)], 60, [0, 20]).at(-1)[0].id).toBe(2);
  expect(run(chooserFor(), (ms) => [waving(ms, 150), waving(ms, 480, 55)], 60, [0, 20]).at(-1)[0].id).toBe(1);
});

describe('a second blade', () => {
  const waving = (ms, x, shape = POSES.point) => pose(x + 0.6 * LENGTH * Math.sin(ms / 150), shape);
  const idsAtTheEnd = (second, frames = 50) =>
    run(chooserFor({ handsEach: 2 }), (ms) => [waving(ms, 130), second(ms)], frames, [0, 10])
      .at(-1)
      .map(({ id }) => id)
      .sort();

  test('goes to a raised hand, and the first keeps its own', () =>
    expect(idsAtTheEnd((ms) => waving(ms, 470))).toEqual([1, 2]));

  test.each([
    ['rests', () => pose(470)],
    ['hangs', (ms) => waving(ms, 470, { tilt: Math.PI, y: 60 })],
    ['lies on the desk', (ms) => waving(ms, 470, { tilt: Math.PI / 2 })],
    ['holds a cup', (ms) => waving(ms, 470, { curl: [0.6, 0.6, 0.6, 0.6] })],
  ])('does not go to a hand that %s', (_, second) => expect(idsAtTheEnd(second)).toEqual([1]));

  test('is given up by a hand that comes to rest', () =>
    expect(idsAtTheEnd((ms) => waving(Math.min(ms, 1200), 470), 140)).toEqual([1]));
});

test("the classic tracker's hands are matched by position, whatever their order, and hanging ones are left out", () => {
  const identities = new Identities();
  identities.assign([pose(100), pose(400)]);
  expect(identities.assign([pose(380), pose(130), pose(250, { tilt: Math.PI })]).map(({ id }) => id)).toEqual([2, 1]);
});

test('the watchdog tells a frozen camera from a hung tracker, within three seconds', () => {
  const verdict = (isBeating) => {
    const watchdog = new Watchdog();
    watchdog.result();
    return range(14).map(() => (isBeating && watchdog.heartbeat(), watchdog.tick()));
  };
  expect(verdict(true).slice(0, 9).filter(Boolean)).toEqual([]);
  expect([verdict(true).at(-1), verdict(false).at(-1)]).toEqual(['frozen', 'tracker']);
});
