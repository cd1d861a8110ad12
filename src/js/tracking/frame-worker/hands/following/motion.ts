import { AXES, clamp, copyPoint, norm, type CameraPoint } from '../../../../core/math';

/** Motion is carried forward no further than this: beyond it, the hand may as well have turned. */
const MAX_COAST_MS = 100;
const MAX_BEND_MS = 45;

/** A point's last known place, velocity and acceleration, in pixels and milliseconds. */
export class Motion implements CameraPoint {
  x = 0;
  y = 0;
  at = 0;
  private stepMs = 33;
  private readonly velocity = { x: 0, y: 0 };
  private readonly acceleration = { x: 0, y: 0 };

  /** Pixels a second. */
  get speed(): number {
    return norm(this.velocity.x, this.velocity.y) * 1000;
  }

  restart(place: CameraPoint, time: number): void {
    copyPoint(this, place);
    this.at = time;
    this.velocity.x = this.velocity.y = this.acceleration.x = this.acceleration.y = 0;
  }

  moveTo(place: CameraPoint, time: number): void {
    const elapsed = Math.max(time - this.at, 12);
    if (elapsed > 3 * MAX_COAST_MS) return this.restart(place, time);
    for (const axis of AXES) {
      const velocity = (place[axis] - this[axis]) / elapsed;
      this.acceleration[axis] = (velocity - this.velocity[axis]) / Math.max((elapsed + this.stepMs) / 2, 25);
      this.velocity[axis] = velocity;
    }
    copyPoint(this, place);
    this.at = time;
    this.stepMs = elapsed;
  }

  expect(time: number, out: CameraPoint): CameraPoint {
    const ahead = clamp(time - this.at, 0, MAX_COAST_MS);
    const bend = 0.6 * Math.min(ahead, MAX_BEND_MS) ** 2;
    for (const axis of AXES) out[axis] = this[axis] + this.velocity[axis] * ahead + this.acceleration[axis] * bend;
    return out;
  }
}
