import {
  extension,
  handLength,
  INDEX_TIP,
  KNUCKLES,
  MIDDLE_KNUCKLE,
  span,
  THUMB_TIP,
  WRIST,
  type HandPose,
  type Landmarks,
} from '../../tracking/shared/landmarks';

const [INDEX, MIDDLE, RING, LITTLE] = KNUCKLES;

/** From the thumb's tip to another landmark, in hand lengths. */
export function thumbGap(points: Landmarks, to: number): number {
  return span(points, THUMB_TIP, to) / handLength(points);
}

/** Where the palm's axis points: -1 at the lens, 1 away from it. */
export function palmLean({ world }: HandPose): number {
  return (world[MIDDLE_KNUCKLE * 3 + 2] - world[WRIST * 3 + 2]) / (span(world, WRIST, MIDDLE_KNUCKLE) || 1);
}

function progress(value: number, open: number, closed: number): number {
  return (value - open) / (closed - open);
}

/** A thumb that merely lies beside a straight index finger is no pinch, so the finger must bend too. */
function pinch({ points }: HandPose): number {
  return Math.min(progress(thumbGap(points, INDEX_TIP), 0.55, 0.21), progress(extension(points, INDEX), 1.92, 1.66));
}

/** Seen from the side, a pinch hides its fingertips. The model's 3D points still show a ring beside raised fingers. */
function ring({ points, world }: HandPose): number {
  return Math.min(
    progress(thumbGap(world, INDEX_TIP), 0.34, 0.245),
    progress(extension(world, INDEX), 1.7, 1.42),
    progress(extension(points, MIDDLE), 1.55, 1.85),
  );
}

function fist({ points }: HandPose): number {
  const others = (extension(points, MIDDLE) + extension(points, RING) + extension(points, LITTLE)) / 3;
  return Math.min(progress(extension(points, INDEX), 1.85, 1.15), progress(others, 1.85, 1.2));
}

/** The built-in press, as a closure: see PoseVerdict. */
export function pinchOrFist(hand: HandPose): number {
  return Math.max(pinch(hand), ring(hand), fist(hand));
}
