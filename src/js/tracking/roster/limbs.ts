// The things that point: each finger that plays, and arms where their player has no finger.
import type { Size } from '../../core/math';
import { HAND_IN_TORSOS, type Body } from '../shared/body';
import { handLength, INDEX_TIP, readPoint } from '../shared/landmarks';
import type { RosterRequest } from '../shared/settings';
import { isNearHand } from './distance';
import { mayBePicture } from './hand-choice';
import type { Finger, LimbIdentities } from './limb-identities';
import type { Seat } from './seat';
import { capacityOf, type Limb } from './state';

export function fingerLimb(finger: Finger, picture: Size): Limb {
  const {
    identity: { id, seat = 0 },
    hand,
    owner,
    side,
    palm,
  } = finger;
  const [tip, length] = [readPoint(hand.points, INDEX_TIP, { x: 0, y: 0 }), handLength(hand.points)];
  const isNear = isNearHand(length, picture);
  return {
    id,
    seat,
    bodyId: owner?.id,
    side,
    hand,
    tip,
    palm,
    length,
    isNear,
    age: 0,
    isSure: hand.isSure,
    mayBePicture: mayBePicture(finger, picture),
  };
}

/** Adds one player's arms to the frame's `limbs`. */
export function addArms(
  limbs: Limb[],
  body: Body,
  seat: Seat,
  {
    request,
    identities,
    picture,
    time,
    freshMs,
  }: { request: RosterRequest; identities: LimbIdentities; picture: Size; time: number; freshMs: number },
): void {
  const { handsEach } = request;
  if (body.age > freshMs) return;
  const fingerSides = limbs.filter(({ bodyId }) => bodyId === body.id).map(({ side }) => side);
  const pointing = new Set(limbs.map(({ id, bodyId }) => bodyId ?? -id)).add(body.id).size;
  // At a desk the other hand is under a chin or round a cup, unless the hand model says that it points.
  const count = pointing > capacityOf(request) ? 0 : (seat.isFar ? handsEach : 1) - fingerSides.length;
  for (const arm of seat.armChoice.choose(body, fingerSides, count, handsEach > 1, time)) {
    if (!arm.isSeen && arm.state !== 'dipped') continue;
    const [side, length, place] = [body.arms.indexOf(arm), HAND_IN_TORSOS * body.torso, { x: arm.x, y: arm.y }];
    const identity = identities.ofArm(body, side, limbs, time - body.age);
    identity.seat = seat.number;
    const where = {
      tip: place,
      palm: place,
      pivot: { x: body.x, y: body.y },
      length,
      isNear: isNearHand(length, picture),
    };
    const whose = { id: identity.id, seat: seat.number, bodyId: body.id, side };
    limbs.push({ ...whose, ...where, hand: undefined, age: body.age, isSure: arm.isSeen });
  }
}
