import { clamp, copyPoint, type StagePoint } from '../../core/math';
import type { Random } from '../../core/random';
import type { Skeleton } from '../../input/skeleton';
import { gap, strokeGap, type Field, type Target } from './rules';

export interface Skill {
  /** Seconds from something happening to the hand answering it, the tracker's lag included. */
  delay: number;
  /** How far an aim may be off, in units. */
  error: number;
  /** Units a second. */
  speed: number;
  /** Seconds of hesitation after each attempt. */
  rest: number;
  /** The chance of remembering a card. */
  memory: number;
}

export const SKILLS = {
  beginner: { delay: 0.4, error: 0.13, speed: 1.5, rest: 0.3, memory: 0.35 },
  regular: { delay: 0.3, error: 0.08, speed: 2, rest: 0.18, memory: 0.65 },
  expert: { delay: 0.2, error: 0.04, speed: 2.8, rest: 0.08, memory: 0.9 },
} satisfies Record<string, Skill>;

export interface Bot extends StagePoint {
  /** For a game that needs a body. */
  readonly skeleton?: Skeleton;
  /** Moves, and returns whether it presses. */
  update(seconds: number, targets: Target[]): boolean;
}

/** What a bot does about each of a game's kinds of target. */
export type Kinds = Readonly<Record<string, 'swipe' | 'press' | 'match' | 'avoid'>>;

const FOLLOW_THROUGH = 0.12;
const BOMB_BERTH = 0.2;

/** Plays a game of aiming from what a person could see, late and a little off. It tunes difficulty and runs the attract screen. */
export class AimingBot implements Bot {
  x = 0.5;
  y = 0.5;
  private time = 0;
  private restUntil = 0;
  private readonly views: { time: number; targets: Target[] }[] = [];
  private readonly faces = new Map<number, string | undefined>();
  private plan: { goal: StagePoint; presses: boolean } | undefined;

  constructor(
    private readonly kinds: Kinds,
    private readonly skill: Skill,
    private readonly random: Random,
    private readonly field: Field,
  ) {}

  update(seconds: number, targets: Target[]): boolean {
    this.time += seconds;
    this.views.push({ time: this.time, targets });
    while (this.views.length > 2 && this.views[2].time < this.time - this.skill.delay) this.views.shift();
    for (const { id, face } of targets) {
      if (face && !this.faces.has(id)) this.faces.set(id, this.random.chance(this.skill.memory) ? face : undefined);
    }
    if (!this.plan && this.time >= this.restUntil && this.views.length > 1) this.plan = this.choose(targets);
    if (!this.plan) return false;
    const { goal, presses } = this.plan;
    const left = gap(this.field, this, goal);
    const stride = this.skill.speed * seconds * clamp(left / 0.15, 0.45, 1);
    if (stride < left) {
      this.x += ((goal.x - this.x) * stride) / left;
      this.y += ((goal.y - this.y) * stride) / left;
      return false;
    }
    copyPoint(this, goal);
    this.plan = undefined;
    this.restUntil = this.time + this.skill.rest + (presses ? 2 * this.skill.delay : 0);
    return presses;
  }

  private choose(present: Target[]): AimingBot['plan'] {
    const seen = this.views[1].targets.filter(({ id, y }) => y < 0.9 && present.some((target) => target.id === id));
    const cards = seen.filter(({ kind }) => this.kinds[kind] === 'match');
    if (cards.length > 0) return this.chooseCard(cards);
    const bombs = seen.filter(({ kind }) => this.kinds[kind] === 'avoid').map((bomb) => this.foresee(bomb, 0.15));
    const wanted = seen
      .filter(({ kind }) => this.kinds[kind] !== 'avoid')
      .sort((a, b) => gap(this.field, this, a) - gap(this.field, this, b));
    for (const target of wanted) {
      const goal = this.foresee(target, gap(this.field, this, target) / this.skill.speed);
      goal.x += (this.random.between(-1, 1) * this.skill.error) / this.field.width;
      goal.y += (this.random.between(-1, 1) * this.skill.error) / this.field.height;
      const presses = this.kinds[target.kind] === 'press';
      const onward = presses ? 0 : FOLLOW_THROUGH / (gap(this.field, this, goal) || 1);
      goal.x = clamp(goal.x + (goal.x - this.x) * onward, 0, 1);
      goal.y = clamp(goal.y + (goal.y - this.y) * onward, 0, 1);
      const stroke = { from: this, to: goal, speed: 0, age: 0 };
      if (bombs.every((bomb) => strokeGap(this.field, stroke, bomb) > BOMB_BERTH)) return { goal, presses };
    }
    // Every way is blocked: go over the top.
    return wanted.length > 0 && this.y > 0.1 ? { goal: { x: this.x, y: 0.05 }, presses: false } : undefined;
  }

  private chooseCard(cards: Target[]): AimingBot['plan'] {
    const up = cards.filter(({ face }) => face);
    const down = cards.filter(({ face }) => !face);
    if (up.length > 1 || down.length === 0) return undefined;
    if (up[0]) this.faces.set(up[0].id, up[0].face);
    const twinOf = (card: Target): Target | undefined =>
      down.find(({ id }) => id !== card.id && this.faces.get(id) && this.faces.get(id) === this.faces.get(card.id));
    const { x, y } = (up[0] ? twinOf(up[0]) : down.find(twinOf)) ?? this.random.pick(down);
    return { goal: { x, y }, presses: true };
  }

  /** Where a target will be, judged as people do: in a straight line, and a little short. */
  private foresee(target: Target, seconds: number): StagePoint {
    const [before, after] = this.views;
    const earlier = before.targets.find(({ id }) => id === target.id) ?? target;
    const steps = (0.75 * (this.time - after.time + seconds)) / (after.time - before.time || 1);
    return { x: target.x + (target.x - earlier.x) * steps, y: target.y + (target.y - earlier.y) * steps };
  }
}
