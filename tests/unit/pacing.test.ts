import { describe, expect, test } from 'vitest';
import { Clock } from '../../src/js/engine/clock';
import { FaultCount } from '../../src/js/flow/faults/fault-count';
import { Pause } from '../../src/js/flow/round/pause';
import { range } from './helpers';

test('after an hour asleep the clock runs a quarter of a second, and is then up to date', () => {
  const times = [];
  const clock = new Clock((time) => times.push(time));
  clock.advance(0);
  clock.advance(3_600_000);
  expect([times.length <= 30, times.at(-1)]).toEqual([true, expect.closeTo(3_600_000)]);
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
