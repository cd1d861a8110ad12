// What one reading of a body says of its size, its lean and its legs.
import { centroid, distance } from '../../core/math';
import type { Body, Joint } from '../../tracking/shared/body';
import { SURE, THIGH } from './tuning';

/** In camera pixels. What does not show is undefined. */
export interface Build {
  /** From shoulder to shoulder, and from there to the hips. */
  span: number;
  trunk: number | undefined;
  /** How far the shoulders are to the picture's right of the hips. */
  overhang: number;
  /** Degrees to the picture's right. */
  lean: number;
  /** Of the lower foot. */
  footY: number | undefined;
  /** 1 for straight legs, -1 for bent ones, and 0 in doubt. */
  legs: number;
}

export function buildOf({ shoulders, hips, knees, ankles, torso }: Body): Build {
  const [top, pelvis] = [centroid(shoulders), hips.every(isSure) ? centroid(hips) : undefined];
  const [left, right] = [...shoulders].sort((a, b) => a.x - b.x);
  const lean = pelvis
    ? Math.atan2(top.x - pelvis.x, Math.max(pelvis.y - top.y, torso / 2))
    : Math.atan2(right.y - left.y, Math.max(right.x - left.x, torso / 2));
  const [knee] = knees.filter(isSure).sort((a, b) => b.y - a.y);
  const thigh = pelvis && knee ? (knee.y - pelvis.y) / torso : NaN;
  return {
    span: distance(left, right),
    trunk: pelvis && distance(top, pelvis),
    overhang: pelvis ? top.x - pelvis.x : 0,
    lean: (180 * lean) / Math.PI,
    footY: ankles.every(isSure) ? Math.max(...ankles.map(({ y }) => y)) : undefined,
    legs: Number(thigh > THIGH.straight && knee.confidence > THIGH.sure) - Number(thigh < THIGH.bent),
  };
}

function isSure({ confidence }: Joint): boolean {
  return confidence > SURE;
}
