// Which hands may have a blade beside the one that plays.
import type { Track } from '../following/track';
import { isRaised } from '../landmarks';

/** A guest goes after this long with its finger down, or this long without moving. */
const PATIENCE_MS = { lowered: 1500, still: 3000 };

/** It has just come up, or it moves. A hand that has been still all along is resting. */
export function isWelcome({ points, hasArrived, activity }: Track): boolean {
  return isRaised(points) && (hasArrived || !activity.isIdle);
}

export function hasOutstayed({ raisedAt, activity }: Track, time: number): boolean {
  return time - raisedAt > PATIENCE_MS.lowered || activity.stillMs > PATIENCE_MS.still;
}
