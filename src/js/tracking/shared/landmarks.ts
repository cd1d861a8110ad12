import { distance, norm, type CameraPoint } from '../../core/math';

/** 21 points as x, y, z triples, in MediaPipe's order. */
export type Landmarks = Float32Array;

export const LANDMARK_COUNT = 21;
export const WRIST = 0;
export const THUMB_TIP = 4;
export const INDEX_KNUCKLE = 5;
export const INDEX_TIP = 8;
export const MIDDLE_KNUCKLE = 9;
export const LITTLE_KNUCKLE = 17;
/** Index to little finger. A finger's joints follow its knuckle, and its tip is three on. */
export const KNUCKLES = [5, 9, 13, 17] as const;

/** The model's z is this share of the true depth. It stays so inside, since it is noisy, and saved presses assume it. */
export const DEPTH_SCALE = 0.4;

/** A hand as the landmark model read it. */
export interface HandPose {
  /** Camera pixels, except that z is flattened by DEPTH_SCALE. */
  points: Landmarks;
  /** Metres, around the hand's centre. */
  world: Landmarks;
}

export interface Hand {
  /** The same for as long as the tracker follows this hand. */
  id: number;
  /** Where it is in this frame. */
  points: Landmarks;
  /** False when its place is partly a guess. */
  isSure: boolean;
  /** A reading that has not been reported before, of a frame `age` milliseconds earlier. */
  pose: (HandPose & { age: number }) | undefined;
}

export function readPoint(points: Landmarks, index: number, out: CameraPoint): CameraPoint {
  out.x = points[index * 3];
  out.y = points[index * 3 + 1];
  return out;
}

/** The distance between two landmarks, in three dimensions. */
export function span(points: Landmarks, a: number, b: number): number {
  const flat = norm(points[a * 3] - points[b * 3], points[a * 3 + 1] - points[b * 3 + 1]);
  return norm(flat, points[a * 3 + 2] - points[b * 3 + 2]);
}

/** Wrist to outstretched fingertip, judged from the palm, so that it stays the same when the fingers close. */
export function handLength(points: Landmarks): number {
  const along = (span(points, WRIST, INDEX_KNUCKLE) + span(points, WRIST, MIDDLE_KNUCKLE)) / 2;
  return Math.max(1.9 * along, 2.6 * span(points, INDEX_KNUCKLE, LITTLE_KNUCKLE));
}

/** Uprightness below this is a hand that hangs, which never plays. */
export const HANGING = -0.35;

/** 1 for a hand that points straight up, -1 for one that hangs. */
export function uprightness(points: Landmarks): number {
  return (points[WRIST * 3 + 1] - points[MIDDLE_KNUCKLE * 3 + 1]) / (span(points, WRIST, MIDDLE_KNUCKLE) || 1);
}

/** The middle of the palm: the part of a hand that holds still while the fingers move. */
export function palmCentre(points: Landmarks, out: CameraPoint): CameraPoint {
  readPoint(points, WRIST, out);
  for (const knuckle of KNUCKLES) {
    out.x += points[knuckle * 3];
    out.y += points[knuckle * 3 + 1];
  }
  out.x /= KNUCKLES.length + 1;
  out.y /= KNUCKLES.length + 1;
  return out;
}

/** A hand that is followed already: its palm, and its length. */
export interface KnownHand {
  centre: CameraPoint;
  length: number;
}

/** Palms closer than this many hand lengths are one hand. */
export const SAME_HAND = 0.3;

export function isAmong({ points }: HandPose, known: readonly KnownHand[]): boolean {
  const palm = palmCentre(points, { x: 0, y: 0 });
  return known.some(({ centre, length }) => distance(centre, palm) < SAME_HAND * length);
}

/** Wrist to fingertip over wrist to knuckle: about 1.8 for a straight finger, under 1 for a curled one. */
export function extension(points: Landmarks, knuckle: number): number {
  return span(points, WRIST, knuckle + 3) / span(points, WRIST, knuckle);
}

const RAISED = { uprightness: 0.35, extension: 1.45 };

/** Up, with a finger out: not hanging, lying on a desk, under a chin or round a cup. */
export function isRaised(points: Float32Array): boolean {
  return uprightness(points) > RAISED.uprightness && extension(points, INDEX_KNUCKLE) > RAISED.extension;
}
