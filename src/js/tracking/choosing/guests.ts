// Which hands may have a blade beside the one that plays.
import type { Track } from '../following/track';
import { extension, INDEX_KNUCKLE, uprightness } from '../hand';

const RAISED = { uprightness: 0.35, extension: 1.45 };
/** A guest goes after this long with its finger down, or this long without moving. */
const PATIENCE_MS = { lowered: 1500, still: 3000 };

/** Up, with a finger out: not hanging, lying on a desk, under a chin or round a cup. */
export function isRaised(points: Float32Array): boolean {
  return uprightness(points) > RAISED.uprightness && extension(points, INDEX_KNUCKLE) > RAISED.extension;
}

/** It has just come up, or it moves. A hand that has been still all along is resting. */
export function isWelcome({ points, hasArrived, activity }: Track): boolean {
  return isRaised(points) && (hasArrived || !activity.isIdle);
}

export function hasOutstayed({ raisedAt, activity }: Track, time: number): boolean {
  return time - raisedAt > PATIENCE_MS.lowered || activity.stillMs > PATIENCE_MS.still;
}
