// The joints say roughly where a person can be.
import { clamp, norm, type CameraPoint } from '../../../core/math';
import type { Body, Joint } from '../../shared/body';
import { legsOf, sidesOf } from '../../shared/sides';
import type { Bone } from './fingers';
import { AROUND, SURE_JOINT } from './tuning';

/** Everything of theirs is within these. A limb that was not seen could be anywhere in its reach. */
export function outerBones(body: Body): Bone[] {
  const bone = (from: CameraPoint, to: CameraPoint, part: keyof typeof AROUND): Bone => ({
    from,
    to,
    radius: AROUND[part] * body.torso,
  });
  const below = (torsos: number): CameraPoint => ({ x: body.x, y: body.y + torsos * body.torso });
  return [
    bone(body.head, body, 'head'),
    ...sidesOf(body).flatMap(({ shoulder, elbow, hand }) =>
      hand.isSeen && [elbow, hand].every(isSure)
        ? [bone(shoulder, elbow, 'arm'), bone(elbow, hand, 'arm')]
        : bone(shoulder, shoulder, 'unseenArm'),
    ),
    ...legsOf(body).flatMap(([hip, knee, ankle]) =>
      [hip, knee, ankle].every(isSure)
        ? [bone(body, hip, 'trunk'), bone(hip, knee, 'leg'), bone(knee, ankle, 'leg')]
        : bone(body, below(3), 'unseenLeg'),
    ),
  ];
}

/** Pixels from a point to the surface of the nearest bone. It is negative inside one. */
export function gapToBones(bones: readonly Bone[], x: number, y: number): number {
  let least = Infinity;
  for (const { from, to, radius } of bones) {
    const alongX = to.x - from.x;
    const alongY = to.y - from.y;
    const share = clamp(((x - from.x) * alongX + (y - from.y) * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
    least = Math.min(least, norm(x - from.x - share * alongX, y - from.y - share * alongY) - radius);
  }
  return least;
}

function isSure({ confidence }: Joint): boolean {
  return confidence > SURE_JOINT;
}
