// The one place that matches a hand to a body.
import { distance, nearest, type CameraPoint } from '../../core/math';
import { HAND_IN_TORSOS, REACH_IN_TORSOS, type Body, type BodyPosition } from '../shared/body';
import type { HandCandidate } from './observation';
import type { Limb } from './state';
import { ON_ARM } from './tuning';

export interface OwnedHand extends HandCandidate {
  owner: Body | undefined;
  /** Which of the owner's arms it is on. */
  side: number | undefined;
}

/** Hand lengths from a palm to the end of an arm. */
export function gapToArm(palm: CameraPoint, arm: CameraPoint, { torso }: BodyPosition): number {
  return distance(palm, arm) / (HAND_IN_TORSOS * torso);
}

/**
 * A hand belongs to the body whose arm it is on. Failing that it stays with its last owner while that can reach it, or
 * goes to the nearest body that can. Of two hands on one arm, the earlier in the list gets it.
 */
export function findOwners(
  hands: readonly HandCandidate[],
  bodies: readonly Body[],
  lastLimbs: readonly Limb[],
): OwnedHand[] {
  const arms = bodies.flatMap((owner) => owner.arms.map((arm, side) => ({ owner, arm, side })));
  const free = new Set(arms.filter(({ arm }) => arm.isSeen || arm.state !== 'down'));
  return hands.map((candidate) => {
    const { id, hand, palm } = candidate;
    const on = hand && nearest([...free], ({ owner, arm }) => gapToArm(palm, arm, owner), ON_ARM);
    if (on) free.delete(on);
    const lastOwnerId = lastLimbs.find((limb) => limb.hand?.id === id)?.bodyId;
    const inReach = bodies.filter((body) => distance(body, palm) < REACH_IN_TORSOS * body.torso);
    const owner =
      on?.owner ?? inReach.find((body) => body.id === lastOwnerId) ?? nearest(inReach, (body) => distance(body, palm));
    return { ...candidate, owner, side: on?.side };
  });
}
