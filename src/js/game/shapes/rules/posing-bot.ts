import { copyPoint, lerp, settle } from '../../../core/math';
import type { Random } from '../../../core/random';

import type { Skeleton } from '../../../input/skeleton';
import { AT_EASE, type Posture } from '../../../game-kit/rules/posture';
import type { Field, Target } from '../../../game-kit/rules/rules';
import { skeletonIn } from '../../../game-kit/rules/stand-in';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';

/** A skill's error as degrees, and its delay as the time taken to read a pose. */
const CLUMSINESS = { degrees: 330, reading: 3 };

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
