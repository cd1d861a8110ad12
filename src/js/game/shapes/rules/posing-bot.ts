import { copyPoint, lerp, settle, type StagePoint } from '../../../core/math';
import type { Random } from '../../../core/random';
import { STANDING_AT_HOME } from '../../../input/moves/move';
import type { Skeleton } from '../../../input/skeleton';
import { AT_EASE, jointsOf, type BodyPoint, type Posture } from '../../../game-kit/rules/posture';
import { beside, type Field, type Target } from '../../../game-kit/rules/rules';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';

/** The id of a skeleton that is made up, which the view must draw since no camera shows it. */
export const STAND_IN = -1;
/** A skill's error as degrees, and its delay as the time taken to read a pose. */
const CLUMSINESS = { degrees: 330, reading: 3 };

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

/** Copies each hole, late and a little off. */
export class PosingBot implements Bot {
  x = 0.5;
  y = 0.5;
  skeleton: Skeleton;
  private posture = AT_EASE;
  private plan: { id: number; wait: number; posture: Posture } | undefined;

  constructor(
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {
    this.skeleton = this.stand();
  }

  update(seconds: number, [hole]: Target[]): boolean {
    const { skill, random, posture } = this;
    if (hole?.id !== this.plan?.id) {
      const slip = (): number => (random.between(-1, 1) + random.between(-1, 1)) * skill.error * CLUMSINESS.degrees;
      const { arms, lean, crouch } = { ...AT_EASE, ...hole };
      const wait = skill.delay * CLUMSINESS.reading;
      this.plan = hole && { id: hole.id, wait, posture: { arms: arms.map((angle) => angle + slip()), lean, crouch } };
    }
    const goal = this.plan && (this.plan.wait -= seconds) < 0 ? this.plan.posture : AT_EASE;
    const share = settle(seconds, 0.6 / skill.speed);
    this.posture = {
      arms: posture.arms.map((angle, limb) => lerp(angle, goal.arms[limb], share)),
      lean: lerp(posture.lean, goal.lean, share),
      crouch: lerp(posture.crouch, goal.crouch, share),
    };
    this.skeleton = this.stand();
    copyPoint(this, this.skeleton.sides[1].hand ?? this);
    return false;
  }

  private stand(): Skeleton {
    return skeletonIn(this.posture, this.field, { x: 0.5, y: 0.48 }, Math.min(0.22, this.field.width / 3.6));
  }
}
