// A body's limbs, from the picture's left. The model takes left for right now and then, so joints are joined by the shortest bones.
import { distance, type CameraPoint } from '../../core/math';
import type { Arm, Body, Joint } from './body';

export function sidesOf({
  shoulders,
  elbows,
  arms,
}: Pick<Body, 'shoulders' | 'elbows' | 'arms'>): { shoulder: Joint; elbow: Joint; hand: Arm }[] {
  const inOrder = fromLeft(shoulders);
  const bends = joinedTo(inOrder, elbows);
  const hands = joinedTo(bends, arms);
  return inOrder.map((shoulder, side) => ({ shoulder, elbow: bends[side], hand: hands[side] }));
}

/** Each is a hip, a knee and an ankle. */
export function legsOf(body: Pick<Body, 'hips' | 'knees' | 'ankles'>): Joint[][] {
  const hips = fromLeft(body.hips);
  const knees = joinedTo(hips, body.knees);
  const ankles = joinedTo(knees, body.ankles);
  return hips.map((hip, side) => [hip, knees[side], ankles[side]]);
}

function fromLeft(pair: readonly Joint[]): Joint[] {
  return [...pair].sort((a, b) => a.x - b.x);
}

function joinedTo<Item extends CameraPoint>([left, right]: CameraPoint[], [a, b]: Item[]): Item[] {
  return distance(left, a) ** 2 + distance(right, b) ** 2 <= distance(left, b) ** 2 + distance(right, a) ** 2
    ? [a, b]
    : [b, a];
}
