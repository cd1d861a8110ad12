import { lerp } from '../../../core/math';
import { PinAction, RATE, type Moment, type Pin, type Place } from './pin-action';
import { BALL, HOOK, LANE, SLOW_MOTION } from './tuning';

/** How a ball is sent. */
export interface Delivery {
  /** Metres from the middle. */
  x: number;
  /** From 0 to 1, and from -1 for a full hook to the left to 1 to the right. */
  power: number;
  hook: number;
}

/** Metres from the foul line at which the physics takes the ball over. */
const DECK = LANE.headPin - 0.45;
/** Moments of that which are worked out in each step, so that no frame is long. */
const WORK = 3;
const STRIDE = 0.25;

/** One ball, from the hand until the pins have settled. */
export class Roll {
  time = 0;
  readonly action: PinAction;
  /** Where it drops into a gutter, if it does. */
  readonly gutterAt: number;
  private readonly speed: number;

  constructor(
    private readonly delivery: Delivery,
    readonly before: readonly Pin[],
    private readonly drift: number,
    private readonly hasBumpers: boolean,
  ) {
    this.speed = lerp(BALL.slowest, BALL.fastest, delivery.power);
    let z = 0;
    while (z < DECK && (hasBumpers || Math.abs(this.freeX(z)) < LANE.half)) z += STRIDE;
    this.gutterAt = z < DECK ? z : Infinity;
    const slope = (this.xAt(DECK) - this.xAt(DECK - STRIDE)) / STRIDE;
    this.action = new PinAction(before, { x: this.xAt(DECK), z: DECK }, { x: slope * this.speed, z: this.speed });
  }

  /** Seconds since the ball got to the pins' deck. */
  get onDeck(): number {
    return this.time - DECK / this.speed;
  }

  get isOver(): boolean {
    return this.action.isKnown && this.onDeck * RATE >= this.action.moments.length;
  }

  /** It is a strike, and is just now being shown slowly. */
  get isSlow(): boolean {
    const { onDeck, action, before } = this;
    return onDeck > 0 && onDeck < SLOW_MOTION.length && before.length === 10 && action.standing.length === 0;
  }

  get now(): Moment {
    const { moments } = this.action;
    const z = this.time * this.speed;
    if (z < DECK || moments.length === 0) return { ball: { x: this.xAt(z), z }, pins: [...this.before] };
    const index = Math.min(this.onDeck * RATE, moments.length - 1);
    const [from, to] = [Math.floor(index), Math.ceil(index)].map((at) => moments[at]);
    const between = <Item extends Place>(a: Item, b: Item): Item => ({
      ...b,
      x: lerp(a.x, b.x, index % 1),
      z: lerp(a.z, b.z, index % 1),
    });
    return { ball: between(from.ball, to.ball), pins: from.pins.map((pin, at) => between(pin, to.pins[at])) };
  }

  step(seconds: number, maySlow: boolean): void {
    this.action.work(WORK);
    this.time += maySlow && this.isSlow ? SLOW_MOTION.pace * seconds : seconds;
  }

  private freeX(z: number): number {
    const hooked = (Math.max(0, z - HOOK.from) / (LANE.headPin - HOOK.from)) ** 2;
    return this.delivery.x + this.delivery.hook * HOOK.aside * hooked + (this.drift * z) / LANE.headPin;
  }

  private xAt(z: number): number {
    const [x, bumper] = [this.freeX(z), LANE.half - BALL.radius];
    if (z >= this.gutterAt)
      return Math.sign(x) * lerp(LANE.half, LANE.half + LANE.gutter / 2, Math.min(1, z - this.gutterAt));
    return this.hasBumpers && Math.abs(x) > bumper ? Math.sign(x) * 2 * bumper - x : x;
  }
}
