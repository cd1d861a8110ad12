import { describe, expect, test } from 'vitest';
import { Clock } from '../../src/js/engine/clock';
import { Quality } from '../../src/js/engine/quality';
import { FaultCount } from '../../src/js/flow/fault-count';
import { Pause } from '../../src/js/flow/pause';
import { range } from './helpers';

test('after an hour asleep the clock runs a quarter of a second, and is then up to date', () => {
  const times = [];
  const clock = new Clock((time) => times.push(time));
  clock.advance(0);
  clock.advance(3_600_000);
  expect([times.length <= 30, times.at(-1)]).toEqual([true, expect.closeTo(3_600_000)]);
});

describe('quality', () => {
  const lines = (quality) => 720 * quality.resolution({ width: 1280, height: 720 }, 3);
  /** `pace` gives each frame's length, in frames of a 60 Hz screen. */
  const run = (quality, seconds, pace = () => 1, sightingAge = 30) => {
    for (let frame = 0, ms = 0; ms < 1000 * seconds; frame++) {
      const elapsed = (1000 / 60) * pace(frame);
      quality.noteSighting(sightingAge);
      quality.noteFrame(elapsed);
      ms += elapsed;
    }
    return lines(quality);
  };
  const tracking = (isOnCpu) => {
    const quality = new Quality(isOnCpu);
    quality.noteTracking(true);
    return quality;
  };

  test('keeps 720 lines where the tracker shares the CPU with the canvas, even through a few late frames', () => {
    expect([run(tracking(true), 20), run(tracking(true), 20, (frame) => (frame % 5 ? 1 : 2))]).toEqual([720, 720]);
  });

  test('drops when sightings come late, though the game runs smoothly, and rises again with room', () => {
    const quality = tracking(false);
    const [start, strained] = [lines(quality), run(quality, 7, undefined, 150)];
    expect(strained).toBeLessThan(start);
    expect(run(quality, 30)).toBeGreaterThan(strained);
  });

  test('thins effects and coarsens the picture when many frames are late', () => {
    const quality = tracking(false);
    expect(run(quality, 20, (frame) => 1 + (frame % 3))).toBe(360);
    expect(quality.effects).toBeLessThan(1);
  });

  test.each([24, 30, 50, 144])('takes a screen of %i Hz for no load', (hz) => {
    const quality = tracking(true);
    expect([run(quality, 20, () => 60 / hz), quality.effects]).toEqual([720, 1]);
  });

  test('gets its picture back when the screen slows to 30 Hz in mid-play', () => {
    const quality = tracking(true);
    run(quality, 3);
    expect([run(quality, 20, () => 2), quality.effects]).toEqual([720, 1]);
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

describe('a fault', () => {
  const verdicts = (gapMs, count) => {
    const faults = new FaultCount();
    return range(count)
      .map((index) => faults.note(index * gapMs))
      .filter((verdict) => verdict !== 'passing');
  };

  test('that comes now and then costs nothing', () => expect(verdicts(4000, 200)).toEqual([]));

  test.each([16, 330, 2000])('every %i ms gets two remedies, and is then given up on', (gapMs) =>
    expect(verdicts(gapMs, 200).slice(0, 3)).toEqual(['repeating', 'repeating', 'incurable']),
  );
});
