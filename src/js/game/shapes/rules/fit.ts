import { norm, type StagePoint } from '../../../core/math';
import type { Skeleton } from '../../../input/skeleton';
import { BONES, DEGREE, jointsOf, type Posture } from '../../../game-kit/rules/posture';
import type { Field } from '../../../game-kit/rules/rules';
import { TOLERANCE } from './tuning';

/** Whether each limb fits, in the order of `Posture.arms`; then the trunk, if it has to lean or crouch. */
export type Fit = readonly boolean[];

export function missesOf(fit: Fit): number {
  return fit.filter((fits) => !fits).length;
}

/** Angles are judged, so a body of any size fits, wherever it stands. `upright` is where its shoulders were at ease. */
export function fitOf(field: Field, skeleton: Skeleton, posture: Posture, upright: StagePoint, lenience: number): Fit {
  const inTorsos = (from: StagePoint, to: StagePoint): number[] => [
    ((to.x - from.x) * field.width) / skeleton.torso,
    ((to.y - from.y) * field.height) / skeleton.torso,
  ];
  const wanted = jointsOf(posture).sides;
  const limbs = skeleton.sides.flatMap(({ shoulder, elbow, hand }, side) => {
    const points = (from: StagePoint | undefined, to: StagePoint | undefined, degrees: number): boolean => {
      if (!from || !to) return false;
      const [across, down] = inTorsos(from, to);
      const angle = Math.atan2(side ? across : -across, down) / DEGREE;
      return Math.abs(((angle - degrees + 540) % 360) - 180) <= TOLERANCE.degrees * lenience;
    };
    // The model is least sure of elbows, so an arm fits if its hand is in the right place.
    const [across, down] = hand ? inTorsos(shoulder, hand) : [Infinity, Infinity];
    const want = wanted[side];
    const off = norm(across - (want.hand.x - want.shoulder.x), down - (want.hand.y - want.shoulder.y));
    const isPlaced = off <= TOLERANCE.hand * lenience;
    const [upper, lower] = posture.arms.slice(2 * side);
    // An arm that hangs is often lost against the body, or below the picture.
    const hangsUnseen = !hand && Math.max(Math.abs(upper), Math.abs(lower)) < TOLERANCE.degrees;
    return [
      isPlaced || points(shoulder, elbow, upper) || (hangsUnseen && !elbow),
      isPlaced || points(elbow, hand, lower) || hangsUnseen,
    ];
  });
  const [shift, drop] = inTorsos(upright, skeleton);
  if (posture.crouch > 0) return [...limbs, drop >= TOLERANCE.share * BONES.squat * posture.crouch];
  if (posture.lean === 0) return limbs;
  const [width, tilt] = inTorsos(skeleton.sides[0].shoulder, skeleton.sides[1].shoulder);
  const leans = [Math.atan2(tilt, width), shift].map((radians) => radians / DEGREE / posture.lean);
  return [...limbs, Math.max(...leans) >= TOLERANCE.share];
}
