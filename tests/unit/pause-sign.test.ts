import { expect, test } from 'vitest';
import { PauseSign } from '../../src/js/flow/round/pause-sign';
import { range } from './helpers';
import { arm, body } from './observations';

const STILL = { stillMs: 5000 };
const POSES = {
  up: [arm(440, 130, STILL), arm(360, 130, STILL)],
  waving: [arm(440, 130), arm(360, 130)],
  onSign: [arm(533, 300, STILL), arm(350, 450, { state: 'down' })],
  bothOut: [arm(533, 300, STILL), arm(267, 300, STILL)],
  down: [arm(450, 450, { state: 'down' }), arm(350, 450, { state: 'down' })],
};

test.each([
  ['hands up, and then one on the sign', { up: 0.1, onSign: 1 }, true],
  ['hands up for as long as you like', { up: 30 }, false],
  ['hands up, and then both arms out', { up: 1, bothOut: 5 }, false],
  ['hands that wave overhead, and then one held out', { waving: 3, onSign: 5 }, false],
  ['a hand that only passes the sign', { up: 1, onSign: 0.5, down: 5 }, false],
  ['a hand held out long after', { up: 1, down: 4.5, onSign: 5 }, false],
])('whether a round is paused by %s', (_, seconds, pauses) => {
  const sign = new PauseSign();
  const picks = Object.entries(seconds).flatMap(([pose, length]) => {
    const person = { ...body(1, 400), seat: 0, isPlaying: true, isFar: true, arms: POSES[pose] };
    return range(10 * length).map(() => sign.update([person], 640, true, 100));
  });
  expect(picks.includes(true)).toBe(pauses);
});
