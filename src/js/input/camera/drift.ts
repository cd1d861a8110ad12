import { AXES, lerp, norm, ramp, settle, type CameraPoint, type ScreenPoint } from '../../core/math';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { CAMERA_SETTLE_MS, REJOIN } from './tuning';

/** Keeps a still hand's pointer in its place while the camera pans or zooms. It rejoins the hand when that moves. */
export class Drift {
  private readonly offset: ScreenPoint = { x: 0, y: 0 };
  /** Where the tip would be in the picture if only the camera had moved since the last frame, and where it was on the screen. */
  private last: { tip: CameraPoint; shown: ScreenPoint; time: number } | undefined;
  /** The hand's own, in hand lengths a second. */
  private readonly velocity = { x: 0, y: 0 };
  private movedAt = -Infinity;

  noteMove(move: CameraMove, now: number): void {
    if (this.last) this.last.tip = moved(this.last.tip, move);
    this.movedAt = now;
  }

  /** Call on every drawn frame. `place` says where a point of the picture is on the screen by now. */
  update(tip: CameraPoint, handLength: number, place: (point: CameraPoint) => ScreenPoint, now: number): void {
    const { last, offset, velocity } = this;
    this.last = { tip: { ...tip }, shown: place(tip), time: now };
    if (!last || now <= last.time) return;
    const elapsedMs = now - last.time;
    for (const axis of AXES)
      velocity[axis] = lerp(
        velocity[axis],
        (1000 * (tip[axis] - last.tip[axis])) / handLength / elapsedMs,
        settle(elapsedMs, REJOIN.speedMs),
      );
    const speed = norm(velocity.x, velocity.y);
    const kept = Math.exp((-ramp(speed, REJOIN.speed, 2 * REJOIN.speed) * speed * elapsedMs) / 1000 / REJOIN.lengths);
    const drifted = now - this.movedAt < CAMERA_SETTLE_MS ? place(last.tip) : last.shown;
    const crept = Math.max(0, 1 - (REJOIN.creep * elapsedMs) / 1000 / norm(offset.x, offset.y));
    for (const axis of AXES) offset[axis] = kept * (crept * offset[axis] + last.shown[axis] - drifted[axis]);
  }

  cancel(point: ScreenPoint): ScreenPoint {
    for (const axis of AXES) point[axis] += this.offset[axis];
    return point;
  }
}
