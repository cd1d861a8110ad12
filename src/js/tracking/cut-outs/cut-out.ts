import type { Region } from '../frames/resample';

/** A person without their room, with a rim. Its picture and its outline are of one frame. */
export interface CutOut {
  bodyId: number;
  /** Its receiver closes it. */
  image: ImageBitmap;
  /** The part of the camera's picture that it covers. */
  region: Region;
}

/** Who is to be cut out, and how finely. */
export interface CutOutOrder {
  rims: readonly { bodyId: number; colour: number }[];
  /** An index into `DETAILS`. */
  detail: number;
}

/**
 * From the finest down: the most pixels in a cut-out, and the least time from one to the next, for each person in the scene.
 * An arm is read in every frame anyway, but beside a finger each cut-out takes time from the hand models.
 */
export const DETAILS = [
  { pixels: 400_000, gapMs: { arm: 0, finger: 0 } },
  { pixels: 180_000, gapMs: { arm: 0, finger: 50 } },
  { pixels: 100_000, gapMs: { arm: 28, finger: 80 } },
  { pixels: 60_000, gapMs: { arm: 55, finger: 115 } },
];
