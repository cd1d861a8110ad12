import { clamp, copyPoint, lerp, norm, settle, type StagePoint } from '../../../core/math';
import type { Skeleton } from '../../../input/skeleton';
import { beside, between, gap, type Field } from '../../../game-kit/rules/rules';
import type { Touch } from '../../../game-kit/rules/touches';
import { BAT, DRAG_TIME, PILE, STUFF, type Season } from './tuning';

/** Half the thickness of a head and a shoulder, in torsos. */
const PERCH = { head: 0.27, shoulder: 0.1 };
/** Seconds by which something on a perch follows it, which hides the steps between pictures. */
const FOLLOW_TIME = 0.06;

/** A bubble, a balloon, a leaf or a snowflake. Speeds are in units a second. */
export class Floater implements StagePoint {
  age = 0;
  bats = 0;
  /** Seconds until it can be touched, or land, again. */
  rest = 0;
  velocity = { x: 0, y: 0 };
  /** On whom it lies, how many units from their shoulders, and since what age. */
  perch: { id: number; across: number; down: number; since: number } | undefined;

  constructor(
    readonly id: number,
    readonly season: Season,
    public x: number,
    public y: number,
    readonly radius: number,
    private readonly fall: number,
    private readonly field: Field,
  ) {
    this.velocity.y = fall;
  }

  move(seconds: number, skeletons: readonly Skeleton[]): void {
    const { perch, velocity, field } = this;
    this.age += seconds;
    this.rest -= seconds;
    const host = perch && skeletons.find(({ id }) => id === perch.id);
    if (perch && host) {
      const place = beside(field, host, perch.across, perch.down);
      const isShaken = gap(field, this, place) > PILE.shake * FOLLOW_TIME * 2 * host.torso;
      if (!isShaken && this.age - perch.since < PILE.seconds)
        return copyPoint(this, between(this, place, settle(seconds, FOLLOW_TIME)));
    }
    if (perch) this.throwOff(Math.sign(perch.across) * BAT.push, -BAT.push / 2, 1.5);
    const share = settle(seconds, DRAG_TIME);
    velocity.x = lerp(velocity.x, STUFF[this.season].sway * Math.sin(1.7 * this.age + this.id), share);
    velocity.y = lerp(velocity.y, this.fall, share);
    copyPoint(this, beside(field, this, velocity.x * seconds, velocity.y * seconds));
    if (this.x !== clamp(this.x, 0.02, 0.98)) velocity.x = Math.sign(0.5 - this.x) * Math.abs(velocity.x);
  }

  /** Where it was so many seconds ago. */
  before(seconds: number): StagePoint {
    return beside(this.field, this, -this.velocity.x * seconds, -this.velocity.y * seconds);
  }

  bat({ to, velocity }: Touch): void {
    const away = clamp(((this.x - to.x) * this.field.width) / this.radius, -1, 1);
    const [x, y] = [BAT.push * away + BAT.share * velocity.x, -BAT.push + BAT.share * velocity.y];
    const excess = Math.max(1, norm(x, y) / BAT.most);
    this.bats++;
    this.throwOff(x / excess, y / excess, BAT.rest);
  }

  /** Comes to rest if it has fallen onto someone's head or shoulders, or onto what lies there. Returns whether it has. */
  land(skeleton: Skeleton, pile: readonly Floater[]): boolean {
    const { field } = this;
    const { id, head, sides, torso } = skeleton;
    if (this.perch || this.rest > 0 || this.velocity.y <= 0 || pile.length >= PILE.most) return false;
    const liesOn = (under: StagePoint, radius: number): boolean => {
      const reach = radius + 0.7 * this.radius;
      return gap(field, this, under) < reach && (under.y - this.y) * field.height > 0.6 * reach;
    };
    const hasLanded =
      liesOn(head, PERCH.head * torso) ||
      sides.some(({ shoulder }) => liesOn(shoulder, PERCH.shoulder * torso)) ||
      pile.some((other) => liesOn(other, 0.5 * other.radius));
    if (!hasLanded) return false;
    this.perch = {
      id,
      across: (this.x - skeleton.x) * field.width,
      down: (this.y - skeleton.y) * field.height,
      since: this.age,
    };
    this.velocity = { x: 0, y: 0 };
    return true;
  }

  private throwOff(x: number, y: number, rest: number): void {
    this.perch = undefined;
    this.velocity = { x, y };
    this.rest = rest;
  }
}
