// Compares drawn pointers with every raised hand of a tape's labelled people. docs/benchmark.md defines the figures.
import { tapePosition } from './tape-path';

/** Hand lengths. */
const NEAR = 1;
const GHOST = 2.5;
const SAME_HAND = 3;
const LAGS = Array.from({ length: 10 }, (_, index) => 25 * (index + 1));
const SAMPLE_MS = 10;

/** A hand is [x, y, length, isRaised]. */
const apart = (hand, point) => Math.hypot(hand[0] - point[0], hand[1] - point[1]) / hand[2];
const share = (values, test) => values.filter(test).length / values.length;

/** `drawn` is as for `tapeFigures`. */
export function armFigures(tape, drawn) {
  const handsAt = (time) => tape.labels[Math.round(tapePosition(tape, time))].flatMap(({ hands }) => hands);
  /** Where a hand has been lately, found by stepping back to the nearest one. */
  function pathOf(hand, time) {
    const path = [hand];
    for (const lag of LAGS) {
      const gap = (other) => apart(other, path.at(-1));
      const [before] = handsAt(time - lag)
        .filter((other) => gap(other) < SAME_HAND)
        .sort((a, b) => gap(a) - gap(b));
      if (before) path.push(before);
    }
    return path;
  }
  // A ghost can be told only where every hand is labelled.
  const allHands = Math.max(...tape.labels.map((people) => people.flatMap(({ hands }) => hands).length));
  const [raised, ghosts] = [[], []];
  for (let time = drawn[0].time, index = 0; time < drawn.at(-1).time; time += SAMPLE_MS) {
    while (drawn[index + 1].time <= time) index++;
    const { points } = drawn[index];
    const miss = (places) => Math.min(...places.flatMap((place) => points.map((point) => apart(place, point))));
    const paths = handsAt(time).map((hand) => pathOf(hand, time));
    for (const path of paths) if (path[0][3]) raised.push({ now: miss([path[0]]), ever: miss(path) });
    if (paths.length === allHands)
      ghosts.push(points.some((point) => paths.flat().every((place) => apart(place, point) > GHOST)));
  }
  return {
    on: share(raised, ({ now }) => now < NEAR),
    held: share(raised, ({ ever }) => ever < NEAR),
    ghosts: share(ghosts, Boolean) || 0,
    pointers: new Set(drawn.flatMap(({ points }) => points.map(([, , id]) => id))).size,
    byArm: share(
      drawn.flatMap(({ points }) => points),
      ([, , , by]) => by === 'arm',
    ),
  };
}
