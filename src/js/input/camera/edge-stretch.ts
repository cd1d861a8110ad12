import { clamp, lerp, settle, type CameraPoint, type ScreenPoint } from '../../core/math';
import { isStroking, type ReachingHand } from './auto-zoom';
import type { Framing } from './framing';
import { MARGIN, MOST_STRETCH, STRETCH_SETTLE_MS, SWEEP } from './tuning';

const ORIGIN: CameraPoint = { x: 0, y: 0 };
const corner: ScreenPoint = { x: 0, y: 0 };

/**
 * Lets a pointer reach an edge that the finger cannot, because the hand would leave the picture or the arm is too short.
 * It runs ahead of the finger close to such an edge, and is on the finger everywhere else.
 */
export class EdgeStretch {
  /** The lowest that the fingertip has lingered. A finger aimed at the lens gets far lower than an upright one. */
  private lowest = 0;

  /** `length` is the hand's, in camera pixels. */
  constructor(private length: number) {}

  learn(hand: ReachingHand, elapsedMs: number): void {
    this.length = lerp(this.length, hand.length, settle(elapsedMs, STRETCH_SETTLE_MS.length));
    if (hand.point.y > this.lowest && !isStroking(hand))
      this.lowest = lerp(this.lowest, hand.point.y, settle(elapsedMs, STRETCH_SETTLE_MS.lowest));
  }

  /** Unless something `isAtEdges`, only a short arm is made up for. */
  apply(point: ScreenPoint, framing: Framing, isAtEdges = true): void {
    const { screen, camera } = framing;
    const scale = framing.cover * framing.zoom;
    const hand = this.length * scale;
    framing.toScreen(ORIGIN, corner);
    const left = framing.isMirrored ? corner.x - camera.width * scale : corner.x;
    const beyondSweep = screen.width / 2 - SWEEP * hand;
    if (!isAtEdges) return void (point.x = stretch(point.x, screen.width, beyondSweep, beyondSweep));
    const shortLeft = Math.max(left + MARGIN.side * hand, beyondSweep);
    const shortRight = Math.max(screen.width - left - camera.width * scale + MARGIN.side * hand, beyondSweep);
    const floor = Math.max(camera.height - MARGIN.bottom * this.length, this.lowest);
    point.x = stretch(point.x, screen.width, shortLeft, shortRight);
    point.y = stretch(point.y, screen.height, corner.y + MARGIN.top * hand, screen.height - corner.y - floor * scale);
  }
}

/** The finger falls short of the two ends by `low` and `high`. */
function stretch(place: number, size: number, low: number, high: number): number {
  return clamp(
    place - lead(place, Math.min(low, MOST_STRETCH * size)) + lead(size - place, Math.min(high, MOST_STRETCH * size)),
    0,
    size,
  );
}

/** Grows smoothly from nothing, at twice the shortfall from the edge, to all of it where the finger stops. */
function lead(fromEdge: number, shortfall: number): number {
  return shortfall > 0 ? shortfall * Math.max(0, 2 - fromEdge / shortfall) ** 2 : 0;
}
