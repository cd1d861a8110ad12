import { describe, expect, test } from 'vitest';
import { soundsBetween, timeAt } from '../../src/js/replay/clip';
import { Highlights } from '../../src/js/replay/highlights';
import { Timeline } from '../../src/js/replay/timeline';
import { planVideo } from '../../src/js/replay/video/video-plan';
import { packedPicture, turned } from '../../src/js/tracking/shared/picture';
import { resample } from '../../src/js/tracking/shared/resample';
import { range } from './helpers';

/** Films `seconds` at ten shots a second. `gains` are points by the second at which they come, each with a sound. */
function film(seconds, gains, jpeg = 'x') {
  const highlights = new Highlights();
  let [score, most] = [0, 0];
  for (const tenth of range(10 * seconds)) {
    const gain = gains[tenth / 10] ?? 0;
    if (gain) highlights.addCue({ type: 'sound', pitch: gain }, 100 * tenth);
    highlights.addShot({ time: 100 * tenth, jpeg, scores: [(score += gain)], caption: '' });
    most = Math.max(most, highlights.bytes);
  }
  return { clip: highlights.finish(), most };
}

describe('the highlight', () => {
  test.each([
    ['in the middle', 60, { 5: 2, 30: 3, 30.5: 4, 50: 5 }, 30_500],
    ['at the very start', 60, { 1: 9, 30: 2 }, 1000],
    ['at the very end', 60, { 10: 2, 59.5: 9 }, 59_500],
    ['of a short round', 3, { 1: 1 }, 1000],
    ['of a round without a point', 20, {}, 19_900],
  ])('is found %s', (_, seconds, gains, peak) => {
    const { clip } = film(seconds, gains);
    expect(clip.peak).toBe(peak);
    expect(timeAt(clip, 1) - timeAt(clip, 0)).toBe(Math.min(6000, 1000 * seconds - 100));
  });

  test('stays within 40 MB for ten minutes, however large its pictures', () => {
    expect(film(600, { 10: 5 }, 'x'.repeat(900_000)).most).toBeLessThan(33e6);
  });

  test('makes a video that starts on its first shot, slows at its peak, and has each sound once', () => {
    const { clip } = film(60, { 5: 2, 30: 3, 30.5: 4 });
    const { moments, seconds, effects } = planVideo(clip);
    expect([moments[0], moments.at(-1), seconds > 6.5 && seconds < 8]).toEqual([
      timeAt(clip, 0),
      timeAt(clip, 1),
      true,
    ]);
    expect(effects.map(({ pitch, time }) => [pitch, moments[Math.round(30 * time)]])).toEqual([
      [3, expect.closeTo(30_000, -2)],
      [4, expect.closeTo(30_500, -2)],
    ]);
  });

  test('has the same sounds backwards as forwards, and only its own', () => {
    const { clip } = film(60, { 5: 2, 30: 3, 30.5: 4 });
    const heard = (from, to) => soundsBetween(clip, from, to).map(({ pitch }) => pitch);
    expect([heard(0, 1e6), heard(30_200, 29_000), heard(30_100, 30_400)]).toEqual([[3, 4], [3], []]);
  });
});

describe('the timeline', () => {
  const run = (timeline, ms) => range(ms / 10).map(() => (timeline.update(10), timeline.position));

  test('plays by itself, slows at the peak, and comes round again', () => {
    const positions = run(new Timeline(6000, 0.5), 9000);
    const stepAt = (place) => {
      const index = positions.findIndex((position) => position >= place);
      return positions[index] - positions[index - 1];
    };
    expect(stepAt(0.5) / stepAt(0.1)).toBeCloseTo(0.35);
    expect([Math.max(...positions), positions.at(-1) < 0.3]).toEqual([1, true]);
  });

  test('glides to where it is sent, stays there, and stops at its ends', () => {
    const timeline = new Timeline(6000, 0.5);
    timeline.scrub(0.4);
    const positions = run(timeline, 2000);
    expect([positions[0] < 0.1, positions.at(-1)]).toEqual([true, 0.4]);
    timeline.scrub(-9);
    expect(run(timeline, 1000).at(-1)).toBe(0);
  });

  test('coasts after a fling', () => {
    const timeline = new Timeline(6000, 0.5);
    timeline.fling(0.001);
    expect(run(timeline, 4000).at(-1)).toBeCloseTo(0.38);
  });
});

describe("a still of the camera's picture", () => {
  const rgba = (picture, region, width, height) => {
    const data = new Uint8ClampedArray(4 * width * height);
    resample(picture, region, { data, width, height });
    return range(width * height).map((at) => [...data.subarray(4 * at, 4 * at + 4)]);
  };
  const [RED, BLUE] = [
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  const near = (colour) => colour.map((value) => expect.closeTo(value, -0.7));
  /** 8 by 4, red on the left and blue on the right. */
  const halves = (count, width, left, right) => range(count).flatMap((at) => (at % width < width / 2 ? left : right));
  const plane = (offset, rowBytes) => ({ offset, rowBytes, pixelBytes: 1 });
  const PICTURES = {
    rgb: packedPicture(Uint8Array.from(halves(32, 8, RED, BLUE)), { width: 8, height: 4 }),
    yuv: {
      bytes: Uint8Array.from([...halves(32, 8, 81, 41), ...halves(8, 4, 90, 240), ...halves(8, 4, 240, 110)]),
      width: 8,
      height: 4,
      encoding: 'yuv',
      channels: [plane(0, 8), plane(32, 4), plane(40, 4)],
    },
  };

  test.each(['rgb', 'yuv'])('of %s keeps its colours when shrunk, mirrored, turned or cropped', (kind) => {
    const picture = PICTURES[kind];
    expect(rgba(picture, { x: 0, y: 0, width: 8, height: 4 }, 2, 1)).toEqual([RED, BLUE].map(near));
    expect(rgba(picture, { x: 8, y: 0, width: -8, height: 4 }, 2, 1)).toEqual([BLUE, RED].map(near));
    expect(rgba(turned(picture, 1), { x: 0, y: 0, width: 4, height: 8 }, 1, 2)).toEqual([RED, BLUE].map(near));
    expect(rgba(picture, { x: 6, y: 2, width: 2, height: 2 }, 4, 4)).toEqual(range(16).map(() => near(BLUE)));
  });
});
