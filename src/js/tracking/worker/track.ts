import { clamp, copyPoint, distance, lerp, norm, ramp, settle, type CameraPoint } from '../../core/math';
import { cropAroundLandmarks, emptyCrop, type Crop } from '../geometry/crop';
import { handLength, HANGING, LANDMARK_COUNT, palmCentre, uprightness, type Hand } from '../hand';
import type { Reading } from './models';

/** Motion is carried forward no further than this: beyond it, the hand may as well have turned. */
const MAX_COAST_MS = 110;
/** Long enough that resting on a button does not hand the game to someone else. */
const ACTIVITY_MEMORY_MS = 2500;
const ACTIVITY_RISE_MS = 350;
/** Real hands score above this nearly always; a face that a crop has slid onto does not. */
export const SURE_PRESENCE = 0.85;

/** One hand over time: where it was, where it is heading, and how much it looks like a player's. */
export class Track implements Hand {
  readonly points = new Float32Array(LANDMARK_COUNT * 3);
  readonly world = new Float32Array(LANDMARK_COUNT * 3);
  readonly centre: CameraPoint = { x: 0, y: 0 };
  length = 0;
  seenAt: number;
  /** When it was last both surely a hand and raised. */
  trustedAt: number;
  sureReadings = 0;
  misses = 0;
  private activity = 0.15;
  private stepMs = 33;
  private readonly crop = emptyCrop();
  private readonly previous: CameraPoint = { x: 0, y: 0 };
  /** Pixels a millisecond, over the last step. */
  private readonly velocity = { x: 0, y: 0 };
  private readonly acceleration = { x: 0, y: 0 };

  constructor(
    readonly id: number,
    reading: Reading,
    readonly foundAt: number,
  ) {
    this.seenAt = this.trustedAt = foundAt;
    this.update(reading, foundAt);
  }

  /** Hand lengths a second. */
  get speed(): number {
    return (norm(this.velocity.x, this.velocity.y) * 1000) / this.length;
  }

  /** Raised, moving and near: what sets a player's hand apart from a resting one or a passer-by's. */
  get appeal(): number {
    return ramp(uprightness(this.points), HANGING, 0.7) * (0.4 + this.activity) * Math.sqrt(this.length);
  }

  get isIdle(): boolean {
    return this.activity < 0.3;
  }

  update({ points, world, presence }: Reading, time: number): void {
    copyPoint(this.previous, this.centre);
    this.points.set(points);
    this.world.set(world);
    palmCentre(points, this.centre);
    cropAroundLandmarks(points, this.crop);
    this.length = lerp(this.length || handLength(points), handLength(points), 0.3);
    if (time > this.seenAt) this.noteMotion(time - this.seenAt);
    if (presence >= SURE_PRESENCE && uprightness(points) > HANGING) {
      this.trustedAt = time;
      this.sureReadings++;
    }
    this.seenAt = time;
    this.misses = 0;
  }

  /** The crop at `time`, had the hand kept `momentum` of its motion: 1 carries on, 0 stops dead, below 0 turns back. */
  expect(time: number, momentum: number, out: Crop): Crop {
    const ahead = clamp(time - this.seenAt, 0, MAX_COAST_MS);
    const bend = (0.7 * Math.min(ahead, 70) * (Math.min(ahead, 70) + this.stepMs)) / 2;
    const dx = momentum * (this.velocity.x * ahead + this.acceleration.x * bend);
    const dy = momentum * (this.velocity.y * ahead + this.acceleration.y * bend);
    out.x = this.crop.x + dx;
    out.y = this.crop.y + dy;
    out.angle = this.crop.angle;
    // The further the guess, the wider the net.
    out.side = this.crop.side + Math.min(0.25 * this.crop.side, 0.4 * norm(dx, dy));
    return out;
  }

  /** How far `points` lie from where this hand was expected, in hand lengths. */
  surprise(points: Float32Array, time: number): number {
    return distance(cropAroundLandmarks(points, found), this.expect(time, 1, expected)) / this.length;
  }

  private noteMotion(elapsed: number): void {
    const isStale = elapsed > 2 * MAX_COAST_MS;
    for (const axis of AXES) {
      const velocity = isStale ? 0 : (this.centre[axis] - this.previous[axis]) / Math.max(elapsed, 12);
      this.acceleration[axis] = isStale
        ? 0
        : (velocity - this.velocity[axis]) / Math.max((elapsed + this.stepMs) / 2, 25);
      this.velocity[axis] = velocity;
    }
    this.stepMs = Math.min(elapsed, MAX_COAST_MS);
    const moving = ramp(this.speed, 0.5, 2);
    this.activity = lerp(
      this.activity,
      moving,
      settle(elapsed, moving > this.activity ? ACTIVITY_RISE_MS : ACTIVITY_MEMORY_MS),
    );
  }
}

const AXES = ['x', 'y'] as const;
const found = emptyCrop();
const expected = emptyCrop();
