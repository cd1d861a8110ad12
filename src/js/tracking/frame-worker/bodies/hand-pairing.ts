import { distance, type CameraPoint } from '../../../core/math';
import type { Joint } from '../../shared/body';

/** Each is weighed against a hand's confidence, which runs from 0 to 1. */
const COST = {
  /** For each torso from where the arm was heading, up to `mostTorsos`. */
  jump: 0.22,
  mostTorsos: 1.5,
  /** For a hand that the model gave to the other side. It takes left for right now and then, but not for long. */
  otherSide: 0.08,
  /** For giving both arms the same hand. */
  shared: 0.2,
};
/** Torsos. */
export const SAME_HAND_WITHIN = 0.2;

/** Gives each of two arms one of the hands that the model offers for either side. */
export function pairHands(offers: Joint[][], expected: (CameraPoint | undefined)[], torso: number): Joint[] {
  const [lefts, rights] = expected.map((place, arm) =>
    offers.flatMap((hands, side) =>
      hands.map((hand) => {
        const jump = place ? Math.min(distance(hand, place) / torso, COST.mostTorsos) : 0;
        // An arm that has been out of sight has only the model's word to go by.
        const mislabelling = side === arm ? 0 : place ? COST.otherSide : 1;
        return { hand, worth: hand.confidence - COST.jump * jump - mislabelling };
      }),
    ),
  );
  let best = { hands: [lefts[0].hand, rights[0].hand], worth: -Infinity };
  for (const left of lefts) {
    for (const right of rights) {
      const isShared = distance(left.hand, right.hand) < SAME_HAND_WITHIN * torso;
      const worth = left.worth + right.worth - (isShared ? COST.shared : 0);
      if (worth > best.worth) best = { hands: [left.hand, right.hand], worth };
    }
  }
  return best.hands;
}
