import { clamp, distance, lerp, settle, type CameraPoint } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import { COAST_MS, SETTLE_MS, STEP, WALKING_SPEED } from './tuning';

/** Where someone stands over time, and where they should be next. People cross a picture sideways. */
export class BodyMotion implements BodyPosition {
  x: number;
  y: number;
  torso: number;
  /** Torsos a second. */
  velocity = 0;

  constructor(
    { x, y, torso }: BodyPosition,
    public seenAt: number,
  ) {
    [this.x, this.y, this.torso] = [x, y, torso];
  }

  get isWalking(): boolean {
    return Math.abs(this.velocity) > WALKING_SPEED;
  }

  at(time: number): BodyPosition {
    const { x, y, torso, velocity } = this;
    const seconds = this.isWalking ? clamp(time - this.seenAt, 0, COAST_MS) / 1000 : 0;
    return { x: x + velocity * seconds * torso, y, torso };
  }

  couldBeAt(middle: CameraPoint, expected: BodyPosition, time: number): boolean {
    const step = STEP.least + (STEP.perSecond * Math.min(time - this.seenAt, STEP.mostMs)) / 1000;
    return distance(middle, expected) <= step * this.torso;
  }

  moveTo(middle: CameraPoint, expected: BodyPosition, time: number): void {
    const elapsedMs = Math.max(time - this.seenAt, 1);
    const x = lerp(expected.x, middle.x, settle(elapsedMs, SETTLE_MS.place));
    this.velocity = lerp(
      this.velocity,
      (1000 * (x - this.x)) / this.torso / elapsedMs,
      settle(elapsedMs, SETTLE_MS.velocity),
    );
    this.x = x;
    this.y = lerp(this.y, middle.y, settle(elapsedMs, SETTLE_MS.height));
    this.seenAt = time;
  }
}
