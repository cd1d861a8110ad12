import type { StagePoint } from '../../core/math';
import { STANDING_AT_HOME } from '../../input/moves/move';
import type { Skeleton } from '../../input/skeleton';
import { jointsOf, type BodyPoint, type Posture } from './posture';
import { beside, type Field } from './rules';

/** The id of a skeleton that is made up, which the view must draw since no camera shows it. */
export const STAND_IN = -1;

/** Someone in a posture, with their shoulders at `home` when upright. */
export function skeletonIn(posture: Posture, field: Field, home: StagePoint, torso: number): Skeleton {
  const place = ({ x, y }: BodyPoint): StagePoint => beside(field, home, x * torso, y * torso);
  const { neck, head, sides, legs } = jointsOf(posture);
  return {
    ...place(neck),
    id: STAND_IN,
    player: 0,
    isFar: true,
    hasLegs: true,
    torso,
    home,
    head: place(head),
    sides: sides.map(({ shoulder, elbow, hand }) => ({
      shoulder: place(shoulder),
      elbow: place(elbow),
      hand: place(hand),
    })),
    legs: legs.map((leg) => {
      const [hip, knee, ankle] = [leg.hip, leg.knee, leg.ankle].map((joint) => ({ ...place(joint), confidence: 1 }));
      return { hip, knee, ankle };
    }),
    stance: { ...STANDING_AT_HOME, height: -neck.y, lean: posture.lean },
    moves: [],
    age: 0,
    isFresh: true,
  };
}
