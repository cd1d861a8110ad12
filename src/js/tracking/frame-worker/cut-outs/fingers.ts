// The mask is too coarse for fingers, so they are added from the hand model's landmarks.
import { clamp, distance, norm, type CameraPoint, type Size } from '../../../core/math';
import { REACH_IN_TORSOS, type BodyPosition } from '../../shared/body';
import {
  handLength,
  INDEX_KNUCKLE,
  KNUCKLES,
  LITTLE_KNUCKLE,
  readPoint,
  WRIST,
  type Landmarks,
} from '../../shared/landmarks';
import type { Region } from '../../shared/resample';
import { BONE_RADIUS } from './tuning';

/** A line with round ends, in camera pixels. */
export interface Bone {
  from: CameraPoint;
  to: CameraPoint;
  radius: number;
}

const THUMB = 1;
const FINGER_BONES = [THUMB, ...KNUCKLES].flatMap((root) => [0, 1, 2].map((joint) => [root + joint, root + joint + 1]));
const PALM_BONES = [THUMB + 1, ...KNUCKLES].map((root) => [WRIST, root]).concat([[INDEX_KNUCKLE, LITTLE_KNUCKLE]]);

/** The bones of those hands that are within this person's reach. */
export function ownFingers(hands: readonly Landmarks[], person: BodyPosition): Bone[] {
  return hands.flatMap((points) => {
    const at = (index: number): CameraPoint => readPoint(points, index, { x: 0, y: 0 });
    if (distance(at(WRIST), person) > REACH_IN_TORSOS * person.torso) return [];
    const bones = (pairs: number[][], radius: number): Bone[] =>
      pairs.map(([from, to]) => ({ from: at(from), to: at(to), radius: radius * handLength(points) }));
    return [...bones(FINGER_BONES, BONE_RADIUS.finger), ...bones(PALM_BONES, BONE_RADIUS.palm)];
  });
}

/** Raises the `depths` of an image of a region, whose pixels are `step` apart: to a half at the bone's surface. */
export function addBone(
  { from, to, radius }: Bone,
  region: Region,
  step: number,
  { width, height }: Size,
  depths: Float32Array,
): void {
  const [x, y] = [(from.x - region.x) / step, (from.y - region.y) / step];
  const [alongX, alongY, reach] = [(to.x - from.x) / step, (to.y - from.y) / step, (2 * radius) / step];
  const span = (start: number, along: number, count: number): number[] =>
    [start + Math.min(0, along) - reach, start + Math.max(0, along) + reach].map((end) => clamp(end | 0, 0, count - 1));
  const [[left, right], [top, bottom]] = [span(x, alongX, width), span(y, alongY, height)];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const share = clamp(((column - x) * alongX + (row - y) * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
      const depth = 1.15 - (1.3 * norm(column - x - share * alongX, row - y - share * alongY)) / reach;
      if (depth > depths[row * width + column]) depths[row * width + column] = depth;
    }
  }
}
