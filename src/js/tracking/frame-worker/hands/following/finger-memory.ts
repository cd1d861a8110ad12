import { norm } from '../../../../core/math';
import { INDEX_KNUCKLE, INDEX_TIP, LANDMARK_COUNT, WRIST, type Landmarks } from '../../../shared/landmarks';
import { FINGER_BLUR_SPEED, FINGER_MEMORY_MS, FINGER_REACH } from '../tuning';

/** A thin finger vanishes in blur or before a face, and the model then draws it curled. This puts it back as it was. */
export class FingerMemory {
  private readonly remembered: Landmarks = new Float32Array(LANDMARK_COUNT * 3);
  private seenAt = -Infinity;

  /** Mends `points` if their index finger is not to be believed, and returns whether it did. */
  mend(points: Landmarks, time: number, speed: number): boolean {
    const { remembered } = this;
    const isLost =
      speed > FINGER_BLUR_SPEED &&
      time - this.seenAt < FINGER_MEMORY_MS &&
      reach(remembered) > FINGER_REACH.out &&
      reach(points) < reach(remembered) - FINGER_REACH.drop;
    if (isLost) carryFinger(remembered, points);
    else {
      remembered.set(points);
      this.seenAt = time;
    }
    return isLost;
  }
}

function offset(points: Landmarks, index: number, axis: number): number {
  return points[index * 3 + axis] - points[WRIST * 3 + axis];
}

function reach(points: Landmarks): number {
  const from = (index: number): number => norm(offset(points, index, 0), offset(points, index, 1));
  return from(INDEX_TIP) / from(INDEX_KNUCKLE);
}

/** Gives `to` the index finger of `from`, turned as the palm has turned. */
function carryFinger(from: Landmarks, to: Landmarks): void {
  const angleOf = (points: Landmarks): number =>
    Math.atan2(offset(points, INDEX_KNUCKLE, 1), offset(points, INDEX_KNUCKLE, 0));
  const turn = angleOf(to) - angleOf(from);
  for (let joint = INDEX_KNUCKLE + 1; joint <= INDEX_TIP; joint++) {
    const x = from[joint * 3] - from[INDEX_KNUCKLE * 3];
    const y = from[joint * 3 + 1] - from[INDEX_KNUCKLE * 3 + 1];
    to[joint * 3] = to[INDEX_KNUCKLE * 3] + x * Math.cos(turn) - y * Math.sin(turn);
    to[joint * 3 + 1] = to[INDEX_KNUCKLE * 3 + 1] + x * Math.sin(turn) + y * Math.cos(turn);
  }
}
