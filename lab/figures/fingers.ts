// Compares drawn pointers with labelled fingertips. docs/lab.md defines the figures.
import { distance, lerp, median, nearest } from '../../src/js/core/math';
import type { LabelledHand } from '../footage/labels';
import { positionAt } from '../footage/reel';
import type { Drawn } from '../trace';
import { countPointers, samplesOf, shareOf, type LabelledReel, type Sample } from './samples';

/** Hand lengths. */
export const ON_FINGER = 0.2;
export const ASTRAY = 1;
const SAME_HAND = 1.5;
const NO_POINTER = 99;
/** A hand counts once it has been labelled this long, so that finding it is measured apart from following it. */
const GRACE_MS = 300;
const LAGS = Array.from({ length: 36 }, (_, index) => index * 10 - 50);

export interface FingerSample<Frame extends Drawn> extends Sample<Frame> {
  /** Hand lengths from a pointer to a fingertip: where it is now, and where it has lately been. */
  error: number;
  leastError: number;
}

/** The labelled hands at a moment between two frames. */
export function fingersAt(reel: LabelledReel, time: number): LabelledHand[] {
  const position = positionAt(reel, time);
  const [before, after] = [Math.floor, Math.ceil].map((round) => reel.labels.frames[round(position)][0].hands);
  return before.flatMap((hand) => {
    const next = nearest(after, (other) => distance(hand, other), SAME_HAND * hand.length);
    if (!next) return [];
    const [x, y, length] = (['x', 'y', 'length'] as const).map((part) => lerp(hand[part], next[part], position % 1));
    return { ...hand, x, y, length };
  });
}

export function fingerSamples<Frame extends Drawn>(
  reel: LabelledReel,
  frames: readonly Frame[],
): FingerSample<Frame>[] {
  const errorAt = (time: number, { pointers }: Drawn): number =>
    Math.min(
      NO_POINTER,
      ...fingersAt(reel, time).flatMap((hand) => pointers.map((at) => distance(at, hand) / hand.length)),
    );
  return samplesOf(frames)
    .filter(({ time }) => fingersAt(reel, time).length > 0 && fingersAt(reel, time - GRACE_MS).length > 0)
    .map(({ time, frame }) => ({
      time,
      frame,
      error: errorAt(time, frame),
      leastError: Math.min(...LAGS.map((lag) => errorAt(time - lag, frame))),
    }));
}

export function fingerFigures(
  reel: LabelledReel,
  frames: readonly Drawn[],
): Record<'held' | 'on' | 'lost' | 'astray' | 'error' | 'pointers', number> {
  const samples = fingerSamples(reel, frames);
  return {
    held: shareOf(samples, ({ leastError }) => leastError < ON_FINGER),
    on: shareOf(samples, ({ error }) => error < ON_FINGER),
    lost: shareOf(samples, ({ frame }) => frame.pointers.length === 0),
    astray: shareOf(samples, ({ leastError }) => leastError > ASTRAY && leastError < NO_POINTER),
    error: median(samples.map(({ error }) => error)),
    pointers: countPointers(frames),
  };
}
