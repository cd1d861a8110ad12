import { clamp, distance, lerp, ramp, settle, type CameraPoint } from '../../core/math';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { Rhythm } from './rhythm';
import { SWING } from './tuning';

/** Guesses where the end of an arm is going. It swings about the shoulders, so a straight line would leave its path. */
export class Swing {
  private readonly rhythm = new Rhythm();
  private last: CameraPoint | undefined;
  private pivot: CameraPoint = { x: 0, y: 0 };
  /** By the millisecond: pixels across and down, pixels outwards, and radians. */
  private speed = { x: 0, y: 0, outwards: 0, turning: 0 };
  private handLength = 1;

  observe(point: CameraPoint, pivot: CameraPoint, time: number, elapsedMs: number, handLength: number): void {
    const last = this.last ?? point;
    const turn = angleOf(point, pivot) - angleOf(last, pivot);
    // No arm is this fast, so the model has changed its mind.
    const perMs = distance(point, last) / handLength > (SWING.fastest * elapsedMs) / 1000 ? 0 : 1 / elapsedMs;
    this.speed = {
      x: (point.x - last.x) * perMs,
      y: (point.y - last.y) * perMs,
      outwards: (distance(point, pivot) - distance(last, pivot)) * perMs,
      turning: Math.atan2(Math.sin(turn), Math.cos(turn)) * perMs,
    };
    [this.last, this.pivot, this.handLength] = [{ x: point.x, y: point.y }, pivot, handLength];
    this.rhythm.observe(point, time, handLength);
  }

  follow(move: CameraMove): void {
    this.last &&= moved(this.last, move);
    this.pivot = moved(this.pivot, move);
    this.rhythm.follow(move);
  }

  /** Moves `place` on by the time since it was seen. `gain` is the share of its speed that is believed. */
  carryOn(place: CameraPoint, sinceMs: number, gain: number): void {
    const { pivot, speed } = this;
    const aheadMs = clamp(sinceMs, 0, SWING.maxAheadMs);
    const ms = gain * SWING.brakingMs * settle(aheadMs, SWING.brakingMs);
    const [radius, angle] = [distance(place, pivot), angleOf(place, pivot) + speed.turning * ms];
    const reach = radius + SWING.straight * speed.outwards * ms;
    // Close to the shoulders an angle means little.
    const round = ramp(radius / this.handLength, ...SWING.radius);
    place.x = lerp(place.x + SWING.straight * speed.x * ms, pivot.x + reach * Math.cos(angle), round);
    place.y = lerp(place.y + SWING.straight * speed.y * ms, pivot.y + reach * Math.sin(angle), round);
    this.rhythm.steer(place, aheadMs);
  }
}

function angleOf(point: CameraPoint, pivot: CameraPoint): number {
  return Math.atan2(point.y - pivot.y, point.x - pivot.x);
}
