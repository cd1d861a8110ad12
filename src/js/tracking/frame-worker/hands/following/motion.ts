import { AXES, clamp, copyPoint, norm, type CameraPoint } from '../../../../core/math';
import { MAX_COAST_MS } from '../tuning';

/** A point's last known place and velocity, in pixels and milliseconds. */
export class Motion implements CameraPoint {
  x = 0;
  y = 0;
  at = 0;

  private readonly velocity = { x: 0, y: 0 };

  /** Pixels a second. */
  get speed(): number {
    return norm(this.velocity.x, this.velocity.y) * 1000;
  }

  restart(place: CameraPoint, time: number): void {
    copyPoint(this, place);
    this.at = time;
    this.velocity.x = this.velocity.y = 0;
  }

  moveTo(place: CameraPoint, time: number): void {
    const elapsed = Math.max(time - this.at, 12);
    if (elapsed > 3 * MAX_COAST_MS) return this.restart(place, time);
    for (const axis of AXES) this.velocity[axis] = (place[axis] - this[axis]) / elapsed;
    copyPoint(this, place);
    this.at = time;
  }

  expect(time: number, out: CameraPoint): CameraPoint {
    const ahead = clamp(time - this.at, 0, MAX_COAST_MS);

    for (const axis of AXES) out[axis] = this[axis] + this.velocity[axis] * ahead;
    return out;
  }
}
