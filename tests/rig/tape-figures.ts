// Compares drawn pointers with a tape's labelled fingertips. docs/benchmark.md defines the figures.
import { tapePosition } from './tape-path';

/** Hand lengths. */
const ON_PATH = 0.2;
const ASTRAY = 1;
const NO_POINTER = 99;
const SAMPLE_MS = 10;
/** A hand counts once it has been labelled this long, so that finding it is measured apart from following it. */
const GRACE_MS = 300;
const LAGS = Array.from({ length: 36 }, (_, index) => index * 10 - 50);

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const share = (values, test) => values.filter(test).length / values.length;

/** The labelled hands, as [x, y, length], at a moment between two frames. */
export function handsAt(tape, time) {
  const position = tapePosition(tape, time);
  const after = tape.labels[Math.ceil(position)];
  return tape.labels[Math.floor(position)].flatMap((hand) => {
    const [next] = after
      .filter((other) => apart(hand, other) < 1.5 * hand[2])
      .sort((a, b) => apart(hand, a) - apart(hand, b));
    return next ? [hand.map((value, axis) => value + (next[axis] - value) * (position % 1))] : [];
  });
}

/** `drawn` has, for each drawn frame, its `time` on the tape and its `points` as [x, y, id] in the tape's pixels. */
export function tapeFigures(tape, drawn) {
  const miss = ({ time, points }, lag) =>
    Math.min(NO_POINTER, ...handsAt(tape, time - lag).flatMap((hand) => points.map((at) => apart(at, hand) / hand[2])));
  // What the player sees: each drawn frame stays on the screen until the next one.
  const shown = [];
  for (let time = drawn[0].time, index = 0; time < drawn.at(-1).time; time += SAMPLE_MS) {
    while (drawn[index + 1].time <= time) index++;
    if (handsAt(tape, time).length && handsAt(tape, time - GRACE_MS).length)
      shown.push({ time, points: drawn[index].points });
  }
  const nearest = shown.map((frame) => Math.min(...LAGS.map((lag) => miss(frame, lag))));
  const errors = shown.map((frame) => miss(frame, 0)).sort((a, b) => a - b);
  return {
    on: share(errors, (error) => error < ON_PATH),
    held: share(nearest, (error) => error < ON_PATH),
    lost: share(shown, ({ points }) => points.length === 0),
    astray: share(nearest, (error) => error > ASTRAY && error < NO_POINTER),
    error: errors[errors.length >> 1],
    pointers: new Set(drawn.flatMap(({ points }) => points.map(([, , id]) => id))).size,
  };
}
