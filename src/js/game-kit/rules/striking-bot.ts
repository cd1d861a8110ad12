import { clamp, copyPoint, type StagePoint } from '../../core/math';
import type { Random } from '../../core/random';
import { beside, between, gap, type Field, type Target } from './rules';
import type { Bot, Skill } from './aiming-bot';

/** Units from a note at which the hand waits for the beat. */
const STAND_OFF = 0.2;
/** The spread of a player's timing, as a share of their delay. */
const UNSTEADINESS = 0.55;

/** Plays a game whose targets are due at a time: by getting there first to `block`, or on time to `strike`. */
export class StrikingBot implements Bot {
  x = 0.5;
  y = 0.5;
  private plans = new Map<number, { seenFor: number; aim: StagePoint; late: number }>();

  constructor(
    private readonly style: 'block' | 'strike',
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {}

  update(seconds: number, targets: Target[]): boolean {
    const { skill, field } = this;
    this.plans = new Map(targets.map((target) => [target.id, this.plans.get(target.id) ?? this.planFor(target)]));
    for (const plan of this.plans.values()) plan.seenFor += seconds;
    const [next] = targets
      .flatMap(({ id, face, dueIn = 0 }) => {
        const plan = this.plans.get(id);
        const isPast = plan && face !== 'hold' && dueIn + plan.late < -skill.rest / 2;
        return plan && !isPast && plan.seenFor > skill.delay ? [{ aim: plan.aim, left: dueIn + plan.late }] : [];
      })
      .sort((a, b) => a.left - b.left);
    if (!next) return false;
    const away = gap(field, this, next.aim);
    const isEarly = this.style === 'strike' && next.left > STAND_OFF / skill.speed;
    const goal = isEarly ? between(next.aim, this, STAND_OFF / (away || 1)) : next.aim;
    copyPoint(this, between(this, goal, clamp((skill.speed * seconds) / (gap(field, this, goal) || 1), 0, 1)));
    return false;
  }

  private planFor(target: Target): { seenFor: number; aim: StagePoint; late: number } {
    const { skill, random } = this;
    const bell = (): number => random.between(-1, 1) + random.between(-1, 1);
    // The less notice, the worse the aim.
    const error = (0.85 * skill.error) / clamp(target.dueIn ?? 1, 0.7, 1.5);
    return {
      seenFor: 0,
      aim: beside(this.field, target, bell() * error, bell() * error),
      late: this.style === 'strike' ? bell() * UNSTEADINESS * skill.delay : 0,
    };
  }
}
