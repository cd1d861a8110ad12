import { clamp, lerp, settle, type CameraPoint, type ScreenPoint } from '../../core/math';
import type { Framing } from './framing';
import { isStroking, type ReachingHand } from './auto-zoom';

/** What must stay in the picture around the fingertip for the hand to be tracked, in hand lengths. */
const MARGIN = { side: 0.3, top: 0.05, bottom: 0.65 };
/** How far an arm goes to either side in comfort, in hand lengths: 42 cm. */
const SWEEP = 2.2;
/** However near the hand, no edge is brought in by more than this share of the screen. */
const MOST = 0.22;

/** A hand's measured length wavers, and the edges that it can reach must not. */
const SETTLE_MS = { length: 3000, lowest: 100 };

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
    this.length = lerp(this.length, hand.length, settle(elapsedMs, SETTLE_MS.length));
    if (hand.point.y > this.lowest && !isStroking(hand))
      this.lowest = lerp(this.lowest, hand.point.y, settle(elapsedMs, SETTLE_MS.lowest));
  }

  apply(point: ScreenPoint, framing: Framing): void {
    const { screen, camera } = framing;
    const scale = framing.cover * framing.zoom;
    const hand = this.length * scale;
    framing.toScreen(ORIGIN, corner);
    const left = framing.isMirrored ? corner.x - camera.width * scale : corner.x;
    const beyondSweep = screen.width / 2 - SWEEP * hand;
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
    place - lead(place, Math.min(low, MOST * size)) + lead(size - place, Math.min(high, MOST * size)),
    0,
    size,
  );
}

/** Grows smoothly from nothing, at twice the shortfall from the edge, to all of it where the finger stops. */
function lead(fromEdge: number, shortfall: number): number {
  return shortfall > 0 ? shortfall * Math.max(0, 2 - fromEdge / shortfall) ** 2 : 0;
}
