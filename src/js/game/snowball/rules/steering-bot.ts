import { clamp, lerp, ramp } from '../../../core/math';
import type { Random } from '../../../core/random';
import type { Field, Target } from '../../../game-kit/rules/rules';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';

/** Units: how far to either side a line is considered, and in what steps. */
const LINES = { reach: 0.45, step: 0.015 };
/** Seconds: to take in the slope; until the ball is on the line already chosen, answers a new one, and is on that; and how far ahead trees matter. */
const TIMES = { glance: 0.16, settle: 0.4, answer: 0.25, arrive: 0.7, sight: 1.3 };

/** Steers from what a person could see: picks the clearest line ahead, and gets onto it late and a little off. */
export class SteeringBot implements Bot {
  x = 0.5;
  y = 0.5;
  private time = 0;
  private nextLookAt = 0;
  /** How fast the trees come, in units a second. */
  private speed = 0.3;
  private watched: Target | undefined;
  private goal = 0.5;
  private readonly plans: { at: number; x: number }[] = [];

  constructor(
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {}

  update(seconds: number, targets: Target[]): boolean {
    const { skill, field, plans } = this;
    const ball = targets.find(({ kind }) => kind === 'ball');
    const again = targets.find(({ id }) => id === this.watched?.id);
    if (again && this.watched)
      this.speed = lerp(this.speed, ((this.watched.y - again.y) * field.height) / (seconds || 1), 0.2);
    this.watched = targets.find(({ kind }) => kind === 'tree');
    if ((this.time += seconds) >= this.nextLookAt && ball) {
      this.nextLookAt = this.time + skill.rest + TIMES.glance;
      // Steering is watched and corrected all the way, so less of a reaction's delay reaches the hand.
      const error = (this.random.between(-1, 1) * skill.error) / field.width;
      plans.push({ at: this.time + 0.4 * skill.delay, x: this.clearestLine(ball, targets) + error });
    }
    while (plans[0]?.at <= this.time) this.goal = plans.shift()?.x ?? this.goal;
    const stride = (skill.speed * seconds) / field.width;
    this.x += clamp(this.goal - this.x, -stride, stride);
    return false;
  }

  private clearestLine(ball: Target, targets: Target[]): number {
    const { width, height } = this.field;
    // The surer the hand, the closer it dares to pass.
    const berth = 0.04 + 0.5 * this.skill.error;
    let best = { x: ball.x, cost: Infinity };
    for (let offset = -LINES.reach; offset <= LINES.reach; offset += LINES.step) {
      const x = ball.x + offset / width;
      let cost = 2 * Math.abs(x - this.goal) * width + 4 * ramp(Math.abs(x - 0.5), 0.25, 0.45) ** 2;
      for (const tree of targets) {
        const due = ((tree.y - ball.y) * height) / this.speed;
        if (tree.kind !== 'tree' || due < -0.1 || due > TIMES.sight) continue;
        // The ball is beside a tree for a while, and may be anywhere along its turn meanwhile.
        const [early, late] = [due - 0.1, due + 0.1].map(
          (time) =>
            lerp(ball.x, this.goal, ramp(time, 0, TIMES.settle)) +
            (x - this.goal) * ramp(time, TIMES.answer, TIMES.arrive),
        );
        const nearest = clamp(tree.x, Math.min(early, late), Math.max(early, late));
        const gap = Math.abs(tree.x - nearest) * width - tree.radius - ball.radius;
        cost += 5 * Math.max(0, 1 - gap / berth) ** 2 * (1 - (0.8 * due) / TIMES.sight);
      }
      if (cost < best.cost) best = { x, cost };
    }
    return best.x;
  }
}
