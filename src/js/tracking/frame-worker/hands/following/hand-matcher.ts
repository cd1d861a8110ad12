import { TAU, type CameraPoint } from '../../../../core/math';
import { INDEX_KNUCKLE, INDEX_TIP, LANDMARK_COUNT, palmCentre, type Landmarks } from '../../../shared/landmarks';
import type { Picture } from '../../../shared/picture';
import { MATCH, MIDDLE_RADIUS, NEAR_RADIUS, RADIUS, STEP, TIP } from '../tuning';
import { Patch, type Match, type Sweep } from './patch';
import { HAND_SPOTS, TIP_SPOTS } from './sample-spots';

/** What is known of a hand before it is looked for. Places are the palm's. */
export interface MatchHints {
  expected: CameraPoint;
  unseenMs: number;
  /** Its top speed lately, in hand lengths a second. */
  pace: number;
  /** The model has missed it, so only a good match will do. */
  isStrict: boolean;
}

/** How a hand looked when the model last read it, and the search for it in a newer frame. */
export class HandMatcher {
  readonly centre: CameraPoint = { x: 0, y: 0 };
  private readonly points = new Float32Array(LANDMARK_COUNT * 3);
  private readonly hand = new Patch(HAND_SPOTS.count);
  private readonly tip = new Patch(TIP_SPOTS.count);
  private length = 0;
  private roomCost = 1;
  private readonly expected: CameraPoint = { x: 0, y: 0 };
  private readonly shift: Match = { x: 0, y: 0, cost: 0 };
  private readonly other: Match = { x: 0, y: 0, cost: 0 };
  private readonly sweep: Sweep = { radius: 0, step: 0, pull: 0 };

  take(picture: Picture, points: Landmarks, length: number): void {
    this.points.set(points);
    this.length = length;
    palmCentre(points, this.centre);
    this.hand.take(picture, HAND_SPOTS.on(points, length));
    this.tip.take(picture, TIP_SPOTS.on(points, length));
    let sum = 0;
    for (let turn = 0; turn < TAU; turn += TAU / 7.5) {
      sum += this.hand.cost(
        picture,
        Math.round(0.5 * length * Math.cos(turn)),
        Math.round(0.5 * length * Math.sin(turn)),
      );
    }
    this.roomCost = Math.max(sum / 8, 8);
  }

  /** Whether the hand is in this picture. If so, `out` has its landmarks. */
  find(picture: Picture, out: Landmarks, hints: MatchHints): boolean {
    const { expected, shift, other, roomCost } = this;
    const unseen = Math.min(hints.unseenMs, RADIUS.mostMs) / 1000;
    const reach = RADIUS.least + Math.min(1, RADIUS.perSecond * unseen) + RADIUS.perPace * hints.pace * unseen;
    const radius = Math.min(RADIUS.most, reach);
    expected.x = hints.expected.x - this.centre.x;
    expected.y = hints.expected.y - this.centre.y;
    this.hand.find(picture, expected, this.sweepOf(NEAR_RADIUS, STEP, 0.05), shift);
    if (shift.cost > MATCH.clear * roomCost && radius > NEAR_RADIUS) {
      this.hand.find(picture, expected, this.sweepOf(Math.min(radius, MIDDLE_RADIUS), STEP, 0.1), other);
      if (other.cost < 0.88 * shift.cost) Object.assign(shift, other);
    }
    if (shift.cost > MATCH.fair * roomCost && radius > MIDDLE_RADIUS) {
      this.hand.find(picture, expected, this.sweepOf(radius, 1.5 * STEP, 0.1), other);
      // The wider the search, the likelier a chance likeness, so it has to be a good one.
      if (other.cost < Math.min(0.85 * shift.cost, MATCH.distant * roomCost)) Object.assign(shift, other);
    }
    if (shift.cost > MATCH[hints.isStrict ? 'strict' : 'poor'] * roomCost) return false;
    this.shifted(shift.x, shift.y, out);
    this.bendFinger(picture, out);
    return true;
  }

  /** Writes the landmarks to `out` with the palm at `place`, without looking. */
  place(place: CameraPoint, out: Landmarks): void {
    this.shifted(place.x - this.centre.x, place.y - this.centre.y, out);
  }

  private shifted(dx: number, dy: number, out: Landmarks): void {
    for (let at = 0; at < out.length; at += 3) {
      out[at] = this.points[at] + dx;
      out[at + 1] = this.points[at + 1] + dy;
      out[at + 2] = this.points[at + 2];
    }
  }

  /** A wrist that turns or a finger that wags moves the tip more than the hand, so the tip is matched again by itself. */
  private bendFinger(picture: Picture, out: Landmarks): void {
    const { shift, other } = this;
    const rigidCost = this.tip.cost(picture, Math.round(shift.x), Math.round(shift.y));
    this.tip.find(picture, shift, this.sweepOf(TIP.radius, TIP.step, 0.2), other);
    if (!(other.cost < 0.8 * rigidCost - 1 && other.cost < MATCH.poor * this.roomCost)) return;
    for (let joint = INDEX_KNUCKLE + 1; joint <= INDEX_TIP; joint++) {
      const share = (joint - INDEX_KNUCKLE) / (INDEX_TIP - INDEX_KNUCKLE);
      out[joint * 3] += share * (other.x - shift.x);
      out[joint * 3 + 1] += share * (other.y - shift.y);
    }
  }

  private sweepOf(radius: number, step: number, pull: number): Sweep {
    this.sweep.radius = radius * this.length;
    this.sweep.step = Math.max(1, step * this.length);
    this.sweep.pull = pull * this.roomCost;
    return this.sweep;
  }
}
