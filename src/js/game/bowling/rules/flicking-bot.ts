import { lerp, mean, settle } from '../../../core/math';
import type { Random } from '../../../core/random';
import type { Bot, Skill } from '../../../game-kit/rules/aiming-bot';
import type { Field, Target } from '../../../game-kit/rules/rules';
import { Layout } from './layout';
import { PIN, POCKET } from './tuning';

/** Metres of error for each unit of a skill's aim. */
const CLUMSINESS = 1.7;
/** Seconds of each attempt: until it has aimed, and until its flick has ended. */
const ATTEMPT = { aimed: 1.6, flicked: 1.75 };
const HEIGHTS = { low: 0.85, high: 0.45 };

/** Aims at the pocket, or at what is left, a little off, and flicks. */
export class FlickingBot implements Bot {
  x = 0.5;
  y = HEIGHTS.low;
  private time = 0;
  private slip = 0;
  private readonly layout: Layout;

  constructor(
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {
    this.layout = new Layout(field, () => 0, 1);
  }

  update(seconds: number, pins: Target[]): boolean {
    const { random, field } = this;
    if (this.time === 0) this.slip = (random.between(-1, 1) + random.between(-1, 1)) * this.skill.error * CLUMSINESS;
    this.time = this.time > ATTEMPT.flicked ? 0 : this.time + seconds;
    if (this.time > ATTEMPT.aimed)
      this.y = lerp(HEIGHTS.low, HEIGHTS.high, (this.time - ATTEMPT.aimed) / (ATTEMPT.flicked - ATTEMPT.aimed));
    else if (pins.length > 0) {
      const places = pins.map(({ x, radius }) => ((x - 0.5) * field.width * PIN.radius) / radius);
      const wanted = pins[0].id === 0 ? POCKET * (mean(places) < -0.01 ? -1 : 1) : lerp(places[0], mean(places), 0.4);
      this.x = lerp(this.x, this.layout.project(wanted + this.slip, 1).x, settle(seconds, 0.2));
      this.y = lerp(this.y, HEIGHTS.low, settle(seconds, 0.2));
    }
    return false;
  }
}
