// The mask is too coarse for fingers, so they are added from the hand model's landmarks.
import { distance, type CameraPoint } from '../../core/math';
import { REACH_IN_TORSOS, type Stance } from '../bodies/body';
import {
  handLength,
  INDEX_KNUCKLE,
  KNUCKLES,
  LITTLE_KNUCKLE,
  readPoint,
  WRIST,
  type Landmarks,
} from '../hands/landmarks';

/** A line with round ends, in camera pixels. */
export interface Bone {
  from: CameraPoint;
  to: CameraPoint;
  radius: number;
}

/** Hand lengths. */
const RADIUS = { finger: 0.065, palm: 0.12 };
const THUMB = 1;
const FINGER_BONES = [THUMB, ...KNUCKLES].flatMap((root) => [0, 1, 2].map((joint) => [root + joint, root + joint + 1]));
const PALM_BONES = [THUMB + 1, ...KNUCKLES].map((root) => [WRIST, root]).concat([[INDEX_KNUCKLE, LITTLE_KNUCKLE]]);

/** The bones of those hands that are within this person's reach. */
export function ownFingers(hands: readonly Landmarks[], person: Stance): Bone[] {
  return hands.flatMap((points) => {
    const at = (index: number): CameraPoint => readPoint(points, index, { x: 0, y: 0 });
    if (distance(at(WRIST), person) > REACH_IN_TORSOS * person.torso) return [];
    const bones = (pairs: number[][], radius: number): Bone[] =>
      pairs.map(([from, to]) => ({ from: at(from), to: at(to), radius: radius * handLength(points) }));
    return [...bones(FINGER_BONES, RADIUS.finger), ...bones(PALM_BONES, RADIUS.palm)];
  });
}
