import { distance, type CameraPoint } from '../../../core/math';
import type { Joint } from '../../shared/body';
import { PAIRING_COST, SAME_HAND_WITHIN } from './tuning';

/** Gives each of two arms one of the hands that the model offers for either side. */
export function pairHands(offers: Joint[][], expected: (CameraPoint | undefined)[], torso: number): Joint[] {
  const [lefts, rights] = expected.map((place, arm) =>
    offers.flatMap((hands, side) =>
      hands.map((hand) => {
        const jump = place ? Math.min(distance(hand, place) / torso, PAIRING_COST.mostTorsos) : 0;
        // An arm that has been out of sight has only the model's word to go by.
        const mislabelling = side === arm ? 0 : place ? PAIRING_COST.otherSide : 1;
        return { hand, worth: hand.confidence - PAIRING_COST.jump * jump - mislabelling };
      }),
    ),
  );
  let best = { hands: [lefts[0].hand, rights[0].hand], worth: -Infinity };
  for (const left of lefts) {
    for (const right of rights) {
      const isShared = distance(left.hand, right.hand) < SAME_HAND_WITHIN * torso;
      const worth = left.worth + right.worth - (isShared ? PAIRING_COST.shared : 0);
      if (worth > best.worth) best = { hands: [left.hand, right.hand], worth };
    }
  }
  return best.hands;
}
