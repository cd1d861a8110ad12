import type { Random } from '../../../core/random';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';
import { AT_EASE } from '../../../game-kit/rules/posture';
import type { Field, Target } from '../../../game-kit/rules/rules';
import { skeletonIn } from '../../../game-kit/rules/stand-in';
import type { MoveKind } from '../../../input/moves/move';
import type { Skeleton } from '../../../input/skeleton';

const KINDS: readonly MoveKind[] = ['jump', 'duck', 'left', 'right'];
/** Seconds of timing for each unit of a skill's aim, and the delay that is allowed for by looking ahead. */
const TIMING = { perError: 1.6, foreseen: 0.33 };
/** The chance of the wrong move for someone with no memory, when obstacles are a second apart. */
const MUDDLE = 0.5;
/** Seconds from a move until the tracker reports it. */
const HEARD_AFTER = 0.13;

/** Makes each move a little early or late, and in a hurry now and then the wrong one. */
export class DodgingBot implements Bot {
  // Its pointer stays out of the way, since it plays by body.
  x = 0.5;
  y = 1.2;
  skeleton: Skeleton;
  private time = 0;
  private last = { id: -1, dueAt: -Infinity };
  private readonly plans: { kind: MoveKind; at: number }[] = [];

  constructor(
    private readonly skill: Skill,
    private readonly random: Random,
    field: Field,
  ) {
    this.skeleton = skeletonIn(AT_EASE, field, { x: 0.5, y: 0.4 }, 0.12);
  }

  update(seconds: number, targets: Target[]): boolean {
    const { skill, random, plans } = this;
    this.time += seconds;
    for (const { id, face, dueIn = 0 } of targets.filter((target) => target.id > this.last.id)) {
      const dueAt = this.time + dueIn;
      const slip = (random.between(-1, 1) + random.between(-1, 1)) * skill.error * TIMING.perError;
      const isMuddled = random.chance(((1 - skill.memory) * MUDDLE) / (dueAt - this.last.dueAt));
      plans.push({
        kind: isMuddled ? random.pick(KINDS) : (face as MoveKind),
        at: dueAt + skill.delay - TIMING.foreseen + slip,
      });
      this.last = { id, dueAt };
    }
    const made = this.time > plans[0]?.at + HEARD_AFTER ? plans.splice(0, 1) : [];
    this.skeleton = { ...this.skeleton, moves: made.map(({ kind, at }) => ({ kind, age: this.time - at })) };
    return false;
  }
}
