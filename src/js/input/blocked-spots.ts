import { distance, retain, type ScreenPoint } from '../core/math';
import type { Viewport } from '../core/viewport';

/** Units that a hand must move before a new button under it may fill. */
const MOVED = 0.06;
/** A page that keeps changing under a finger would add them without end. */
const MOST_PLACES = 16;
/** A hand faster than `speed`, in units a second, is passing by. It may slip away, or be out of sight, for this long. */
export const RESTING = { speed: 0.3, slipMs: 150, unseenMs: 1500 };

/** Where hands lay when buttons last appeared. Nothing fills there until they have moved away. */
export class BlockedSpots {
  private readonly places: (ScreenPoint & { emptyMs: number })[] = [];

  constructor(private readonly viewport: Viewport) {}

  add({ x, y }: ScreenPoint): void {
    if (this.places.length >= MOST_PLACES) this.places.shift();
    this.places.push({ x, y, emptyMs: 0 });
  }

  clear(): void {
    this.places.length = 0;
  }

  /** `hasCrossed` tells whether the hand has gone from a place on to another button, for which half the way is enough. */
  holds(hand: ScreenPoint, hasCrossed?: (place: ScreenPoint) => boolean): boolean {
    for (const place of this.places)
      if (this.isNear(place, hand) && (this.isNear(place, hand, MOVED / 2) || !hasCrossed?.(place))) return true;
    return false;
  }

  update(hands: readonly { cursor: ScreenPoint | undefined }[], elapsedMs: number): void {
    if (this.places.length === 0) return;
    const keptMs = hands.some(({ cursor }) => cursor) ? RESTING.slipMs : RESTING.unseenMs;
    retain(this.places, (place) => {
      place.emptyMs = hands.some(({ cursor }) => cursor && this.isNear(place, cursor)) ? 0 : place.emptyMs + elapsedMs;
      return place.emptyMs < keptMs;
    });
  }

  private isNear(place: ScreenPoint, hand: ScreenPoint, units = MOVED): boolean {
    return distance(place, hand) < units * this.viewport.unit;
  }
}
