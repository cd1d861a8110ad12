import { clamp, lerp, settle, type CameraPoint } from '../../core/math';
import type { Framing } from './framing';

export interface ReachingHand {
  tip: CameraPoint;
  /** Camera pixels. */
  length: number;
  /** Hand lengths a second. */
  speed: number;
}

/** A comfortable sweep of the forearm, in hand lengths: about 60 by 50 cm. */
const SWEEP = { width: 3.3, height: 2.7 };
/** What must stay in the picture around the fingertip for the hand to be tracked, in hand lengths. */
const MARGIN = { side: 0.4, top: 0.1, bottom: 0.95 };
/** However near the hand, margins take no more than this share of the picture. */
const MAX_MARGINS = 0.42;
const MAX_ZOOM = 5;
/** Faster than this is a stroke, and the view holds until the hand has been slower for CALM_MS. */
const STROKE_SPEED = 1.5;
const CALM_MS = 120;
const FIT_AFTER_MS = 250;
const EASE_MS = 380;
/** The view is chosen anew when the hand's size changes by this factor, or nobody has been there for a while. */
const RESIZED = 1.35;
const ABSENT_MS = 4000;

/** `reach=auto`: frames the area that the player can reach with ease. Once fitted it stays put, unless they outgrow it. */
export class Reach {
  private readonly goal = { zoom: 1, x: 0.5, y: 0.5 };
  /** The hand length that the goal was chosen for, as a share of the picture's height; 0 before a fit. */
  private fitted = 0;
  private fittedHands = 0;
  private handsBefore = 0;
  private size = 0;
  private calmMs = 0;
  private absentMs = 0;

  constructor(private readonly framing: Framing) {}

  /** With fewer hands than `players`, the view stays wide, so that whoever is missing can step into it. */
  update(hands: readonly ReachingHand[], players: number, elapsedMs: number): void {
    this.absentMs = hands.length < players ? this.absentMs + elapsedMs : 0;
    this.calmMs = hands.some(isStroking) || hands.length !== this.handsBefore ? 0 : this.calmMs + elapsedMs;
    this.handsBefore = hands.length;
    if (this.absentMs > ABSENT_MS) this.widen();
    else if (hands.length >= players) this.aim(hands, elapsedMs);
    if (this.calmMs < CALM_MS) return;
    const { framing, goal } = this;
    const share = settle(elapsedMs, EASE_MS);
    framing.zoom = 1 / approach(1 / framing.zoom, 1 / goal.zoom, share);
    framing.centreX = approach(framing.centreX, goal.x, share);
    framing.centreY = approach(framing.centreY, goal.y, share);
  }

  /** Back to the whole picture at once. */
  reset(): void {
    this.widen();
    this.framing.zoom = 1;
    this.framing.centreX = this.framing.centreY = 0.5;
  }

  private widen(): void {
    this.goal.zoom = 1;
    this.goal.x = this.goal.y = 0.5;
    this.fitted = this.size = 0;
  }

  private aim(hands: readonly ReachingHand[], elapsedMs: number): void {
    const { goal, framing } = this;
    const { camera, screen } = framing;
    const first = hands[0];
    const last = hands[hands.length - 1];
    const size = (first.length + last.length) / 2 / camera.height;
    this.size = lerp(this.size || size, size, settle(elapsedMs, 1200));
    const isNew =
      hands.length !== this.fittedHands || Math.max(this.size / this.fitted, this.fitted / this.size) > RESIZED;
    // A hand that is still coming up says nothing of where it will play.
    if (isNew && this.calmMs < FIT_AFTER_MS) return;
    if (isNew) {
      this.fitted = this.size;
      this.fittedHands = hands.length;
      goal.x = (first.tip.x + last.tip.x) / 2 / camera.width;
      goal.y = (first.tip.y + last.tip.y) / 2 / camera.height;
    }
    const length = this.fitted * camera.height;
    const side = Math.min(MARGIN.side * length, (MAX_MARGINS / 2) * camera.width);
    const top = MARGIN.top * length;
    const bottom = Math.min(MARGIN.bottom * length, MAX_MARGINS * camera.height - top);
    if (isNew) {
      const apart = Math.abs(first.tip.x - last.tip.x);
      const width = Math.min(SWEEP.width * length + apart, camera.width - 2 * side);
      const height = Math.min(SWEEP.height * length + apart, camera.height - top - bottom);
      goal.zoom = clamp(Math.max(screen.width / width, screen.height / height) / framing.cover, 1, MAX_ZOOM);
    }
    const halfWidth = screen.width / (framing.cover * goal.zoom) / 2;
    const halfHeight = screen.height / (framing.cover * goal.zoom) / 2;
    let x = goal.x * camera.width;
    let y = goal.y * camera.height;
    // A fingertip beyond an edge drags the view along.
    for (const { tip } of hands) {
      x = clamp(x, tip.x - halfWidth, tip.x + halfWidth);
      y = clamp(y, tip.y - halfHeight, tip.y + halfHeight);
    }
    goal.x = clamp(x, side + halfWidth, camera.width - side - halfWidth) / camera.width;
    goal.y = clamp(y, top + halfHeight, camera.height - bottom - halfHeight) / camera.height;
  }
}

function isStroking(hand: ReachingHand): boolean {
  return hand.speed > STROKE_SPEED;
}

/** Lands exactly in the end, so that the video stops being moved. */
function approach(value: number, goal: number, share: number): number {
  return Math.abs(goal - value) < 0.0004 ? goal : lerp(value, goal, share);
}
