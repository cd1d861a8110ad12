import { expect, test } from 'vitest';
import { DeskWatch } from '../../src/js/input/camera/desk-watch';
import { handLength, LANDMARK_COUNT } from '../../src/js/tracking/hands/landmarks';

const SHAPE = Float32Array.from({ length: 3 * LANDMARK_COUNT }, (_, at) => (at % 3 === 1 ? at : 0));
const handOf = (length) => ({ points: SHAPE.map((value) => (value * length) / handLength(SHAPE)) });

/** Each moment is its second, the lengths of the hands in a picture 720 high, and whether a far player is seated. */
function verdicts(...moments) {
  const watch = new DeskWatch();
  return moments.map(([second, lengths, hasFarPlayer = false]) => {
    watch.observe({ capturedAt: 1000 * second, height: 720, hands: lengths.map(handOf) }, hasFarPlayer);
    return watch.isAtDesk;
  });
}

test('an empty room and a distant hand keep the whole picture, in which someone far off can be found', () => {
  expect(verdicts([0, []], [1, [90]])).toEqual([false, false]);
});

test('a near hand is at a desk, through a short rest but not a long one', () => {
  expect(verdicts([0, [240]], [5, []], [10, []])).toEqual([true, true, false]);
});

test('a player across the room outweighs a near hand, even while their seat is lost', () => {
  expect(verdicts([0, [240], true], [5, [240]], [40, [240]])).toEqual([false, false, true]);
});
