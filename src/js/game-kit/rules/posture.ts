import type { Point, Size } from '../../core/math';
import type { Skeleton } from '../../input/skeleton';

/** How someone stands, as the screen shows them. */
export interface Posture {
  /** Degrees: the upper arm and forearm on the left, then on the right. 0 hangs, 90 points outwards and 180 up. */
  arms: readonly number[];
  /** Degrees to the right. */
  lean: number;
  /** From 0 to 1. */
  crouch: number;
}

/** Torsos from where the middle of the shoulders is when upright. */
export type BodyPoint = Point<'body'>;

export interface Joints {
  pelvis: BodyPoint;
  neck: BodyPoint;
  head: BodyPoint;
  sides: { shoulder: BodyPoint; elbow: BodyPoint; hand: BodyPoint }[];
  legs: { hip: BodyPoint; knee: BodyPoint; ankle: BodyPoint }[];
}

/** In torsos. `squat` is how far a full crouch lowers the body. */
export const BONES = { shoulder: 0.34, upperArm: 0.55, forearm: 0.65, neck: 0.42, squat: 0.71, hip: 0.18, leg: 1.5 };
export const AT_EASE: Posture = { arms: [12, 8, 12, 8], lean: 0, crouch: 0 };
export const DEGREE = Math.PI / 180;

export function jointsOf({ arms, lean, crouch }: Posture): Joints {
  const pelvis = { x: 0, y: 1 + BONES.squat * crouch };
  const neck = onwards(pelvis, 180 - lean, 1);
  const sides = [-1, 1].map((side, index) => {
    const shoulder = onwards(neck, 90 * side - lean, BONES.shoulder);
    const elbow = onwards(shoulder, side * arms[2 * index], BONES.upperArm);
    return { shoulder, elbow, hand: onwards(elbow, side * arms[2 * index + 1], BONES.forearm) };
  });
  const legs = [-1, 1].map((side) => ({
    hip: { x: side * BONES.hip, y: pelvis.y },
    knee: { x: side * (BONES.hip + 0.04 + 0.4 * crouch), y: (pelvis.y + 1 + BONES.leg) / 2 - 0.15 * crouch },
    ankle: { x: side * (BONES.hip + 0.08), y: 1 + BONES.leg },
  }));
  return { pelvis, neck, head: onwards(neck, 180 - lean, BONES.neck), sides, legs };
}

/** Degrees to the right. The model puts hips nearly under the shoulders, so the shoulders' own tilt counts as much. */
export function leanOf({ sides: [left, right], stance, torso }: Skeleton, field: Size): number {
  const [across, down] = [
    (right.shoulder.x - left.shoulder.x) * field.width,
    (right.shoulder.y - left.shoulder.y) * field.height,
  ];
  return (stance.lean + Math.atan2(down, Math.max(across, torso / 2)) / DEGREE) / 2;
}

function onwards({ x, y }: BodyPoint, degrees: number, length: number): BodyPoint {
  return { x: x + length * Math.sin(degrees * DEGREE), y: y + length * Math.cos(degrees * DEGREE) };
}
