import { clamp, mean, median } from '../../core/math';
import {
  extension,
  INDEX_KNUCKLE,
  INDEX_TIP,
  KNUCKLES,
  LITTLE_KNUCKLE,
  type HandPose,
} from '../../tracking/shared/landmarks';
import { thumbGap } from './closure';
import { LENS_SHAPE, MIN_DIFFERENCE, MIN_SAMPLES, PRESS_AT, SAME_POSE } from './tuning';

/** A hand's shape as ratios of distances, which do not change with its position, size, tilt or side. */
export type Shape = number[];

/** Saved with the player's settings: changing what a Shape holds needs a storage migration. */
export interface TaughtPress {
  rest: Shape;
  press: Shape;
  /** The press was shown with the palm leaning towards the lens, so such a lean does not speak against it. */
  isLeaning?: boolean;
}

export type Refusal = 'few' | 'unsteady' | 'alike';

const THUMB_MARKS = [INDEX_KNUCKLE, INDEX_TIP, 10, LITTLE_KNUCKLE];
/** Makes a moved thumb weigh about as much as a moved finger. */
const THUMB_WEIGHT = 1.3;

export function shapeOf({ points }: HandPose): Shape {
  return [
    // How tightly a curled finger is curled is mostly the model's guess, so both ends are cut off.
    ...KNUCKLES.map((knuckle) => clamp(extension(points, knuckle), 1.05, 1.75)),
    ...THUMB_MARKS.map((mark) => THUMB_WEIGHT * thumbGap(points, mark)),
  ];
}

export function learnPress(restSamples: Shape[], pressSamples: Shape[]): TaughtPress | Refusal {
  if (Math.min(restSamples.length, pressSamples.length) < MIN_SAMPLES) return 'few';
  const [rest, press] = [typical(restSamples), typical(pressSamples)];
  const apart = difference(rest, press);
  const spread = (samples: Shape[], centre: Shape): number => median(samples.map((shape) => difference(shape, centre)));
  const wobble = Math.max(spread(restSamples, rest), spread(pressSamples, press));
  if (wobble > SAME_POSE / 2) return 'unsteady';
  return apart < Math.max(MIN_DIFFERENCE, 3 * wobble) ? 'alike' : { rest, press };
}

/** The taught press, as a closure: see PoseVerdict. */
export function taughtClosure({ rest, press }: TaughtPress, hand: HandPose): number {
  const apart = difference(rest, press);
  const shape = shapeOf(hand);
  const towardsPress =
    mean(shape.map((value, i) => (value - rest[i]) * (press[i] - rest[i]))) * (shape.length / apart ** 2);
  // A third pose may lie far along the same line; it must also be near the press itself.
  return Math.min(towardsPress / PRESS_AT, 2 - difference(shape, press) / Math.min(SAME_POSE, 0.8 * apart));
}

/** Seen end on, a pointing finger reads as curled, with the thumb beside it. So it mimics any press that is like that. */
export function isMimicked({ press, isLeaning }: TaughtPress): boolean {
  const [index, , , , , thumbToTip, thumbToMiddle] = press;
  return !isLeaning && index < LENS_SHAPE.index && Math.min(thumbToTip, thumbToMiddle) < LENS_SHAPE.thumb;
}

/** Medians, so that the frames in which the hand was still changing pose do not count. */
function typical(samples: Shape[]): Shape {
  return samples[0].map((_, feature) => median(samples.map((shape) => shape[feature])));
}

function difference(a: Shape, b: Shape): number {
  return Math.sqrt(a.reduce((sum, value, index) => sum + (value - b[index]) ** 2, 0));
}
