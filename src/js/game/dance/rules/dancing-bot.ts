import { lerp, settle } from '../../../core/math';
import type { Random } from '../../../core/random';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';
import { AT_EASE, type Posture } from '../../../game-kit/rules/posture';
import type { Field, Target } from '../../../game-kit/rules/rules';
import { skeletonIn } from '../../../game-kit/rules/stand-in';
import type { Skeleton } from '../../../input/skeleton';

/** For each unit of a skill's aim: degrees of each limb, and seconds of timing. */
const CLUMSINESS = { degrees: 190, seconds: 1.1 };
/** The chance of losing a step, for someone with no memory. */
const LOST = 0.25;
/** Seconds before a step at which someone with no delay would set off. */
const LEAD = 0.55;

/** Dances each step a little late and off, and now and then loses one. */
export class DancingBot implements Bot {
  // Its pointer stays out of the way, since it plays by body.
  x = 0.5;
  y = 1.2;
  skeleton: Skeleton;
  private time = 0;
  private lastId = -1;
  private posture = AT_EASE;
  private goal = AT_EASE;
  private readonly plans: { at: number; posture: Posture }[] = [];

  constructor(
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {
    this.skeleton = this.stand();
  }

  update(seconds: number, steps: Target[]): boolean {
    const { skill, random, plans, posture } = this;
    const slip = (most: number): number => (random.between(-1, 1) + random.between(-1, 1)) * skill.error * most;
    this.time += seconds;
    for (const step of steps.filter(({ id }) => id > this.lastId)) {
      const { id, arms, lean, crouch, dueIn } = { dueIn: 0, ...AT_EASE, ...step };
      this.lastId = id;
      if (random.chance((1 - skill.memory) * LOST)) continue;
      const at = this.time + dueIn - LEAD + skill.delay + slip(CLUMSINESS.seconds);
      plans.push({ at, posture: { arms: arms.map((angle) => angle + slip(CLUMSINESS.degrees)), lean, crouch } });
    }
    if (this.time > plans[0]?.at) this.goal = plans.splice(0, 1)[0].posture;
    const share = settle(seconds, 0.36 / skill.speed);
    this.posture = {
      arms: posture.arms.map((angle, limb) => lerp(angle, this.goal.arms[limb], share)),
      lean: lerp(posture.lean, this.goal.lean, share),
      crouch: lerp(posture.crouch, this.goal.crouch, share),
    };
    this.skeleton = this.stand();
    return false;
  }

  private stand(): Skeleton {
    return skeletonIn(this.posture, this.field, { x: 0.7, y: 0.48 }, 0.14);
  }
}
