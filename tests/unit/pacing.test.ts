import { describe, expect, test } from 'vitest';
import { Clock } from '../../src/js/game/clock';
import { Quality } from '../../src/js/game/quality';
import { SOUNDS } from '../../src/js/game/kit/sounds';
import { composeMusic, MUSIC_SECONDS } from '../../src/js/platform/music';
import { render } from '../../src/js/platform/synth';
import { Pause } from '../../src/js/ui/pause';
import { range } from './helpers';

test('after an hour asleep the clock runs a quarter of a second, and is then up to date', () => {
  const times = [];
  const clock = new Clock((time) => times.push(time));
  clock.advance(0);
  clock.advance(3_600_000);
  expect([times.length <= 30, times.at(-1)]).toEqual([true, expect.closeTo(3_600_000)]);
});

describe('quality', () => {
  const run = (quality, seconds, fps, skipped = 0) => {
    for (let frame = 0; frame < seconds * fps; frame++) {
      quality.noteSighting(skipped);
      quality.noteFrame(1000 / fps);
    }
    return quality.resolution({ width: 1280, height: 720 }, 2);
  };

  test('starts at half resolution where the tracker shares the CPU with WebGL', () => {
    const quality = new Quality(true);
    quality.noteTracking(true);
    expect(run(quality, 0, 60)).toBe(0.5);
  });

  test('drops when the tracker skips frames, though the game runs smoothly, and rises again with room', () => {
    const quality = new Quality(false);
    const [start, strained] = [run(quality, 0, 60), run(quality, 7, 60, 1)];
    expect(strained).toBeLessThan(start);
    expect(run(quality, 20, 60)).toBeGreaterThan(strained);
  });

  test('without a tracker to feed, keeps a fair picture at the price of a few late frames', () => {
    const [mouse, camera] = [new Quality(false), new Quality(false)];
    camera.noteTracking(true);
    expect([run(mouse, 20, 48), run(camera, 20, 48)]).toEqual([0.8, 0.5]);
  });

  test('thins effects at the last', () => {
    const quality = new Quality(false);
    run(quality, 20, 30);
    expect(quality.effects).toBeLessThan(1);
  });
});

describe('a pause', () => {
  const run = (pause, ms, situation = {}) => {
    range(ms / 100).forEach(() => pause.update(100, situation));
    return [pause.cause, pause.countdown];
  };

  test('begins about two seconds after the hand has gone, and ends three after it is back', () => {
    const pause = new Pause();
    expect(run(pause, 1500, { isHandMissing: true })).toEqual([undefined, 0]);
    expect(run(pause, 500, { isHandMissing: true })).toEqual(['hand', 0]);
    expect([run(pause, 100), run(pause, 2000), run(pause, 900)]).toEqual([
      ['hand', 3],
      ['hand', 1],
      [undefined, 0],
    ]);
  });

  test('holds while the hand points at a button', () => {
    const pause = new Pause();
    pause.begin('hand');
    expect(run(pause, 9000, { isPointingAtButton: true })).toEqual(['hand', 0]);
  });

  test("that is the player's own waits for them, even through a fault", () => {
    const pause = new Pause();
    pause.begin('player');
    run(pause, 500, { isBroken: true });
    expect(run(pause, 9000)).toEqual(['player', 0]);
  });
});

test('every shared sound and the music are audible, and none clips', () => {
  for (const samples of [
    ...Object.values(SOUNDS).map((sound) => render(sound)),
    render(composeMusic(), MUSIC_SECONDS),
  ]) {
    const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    expect(peak).toBeGreaterThan(0.05);
    expect(peak).toBeLessThan(1);
  }
});
