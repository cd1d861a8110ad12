import { clamp, lerp, TAU, type StagePoint } from '../../../core/math';
import type { Setup } from '../../../game-kit/rules/rules';
import { BREEDS, DART_TIME, DAZE_TIME, DUCK_RADIUS, GENTLE, GRASS_Y, SKY, STARTLE_TIME, type Breed } from './tuning';

/** Seconds of flight that are remembered, for judging a shot at the moment it was aimed. */
const MEMORY = 1;
/** Radians a second. */
const TURN_RATE = 3.2;
const ESCAPE = { acceleration: 1.3, heading: -Math.PI / 2 };
/** Screen heights a second squared. */
const FALL_GRAVITY = 2.2;

export class Duck implements StagePoint {
  state: 'flying' | 'leaving' | 'startled' | 'falling' | 'gone' = 'flying';
  /** Seconds in this state. */
  stateTime = 0;
  x: number;
  y = GRASS_Y + 0.1;
  /** Radians; 0 is to the right. */
  heading: number;
  hasHelmet: boolean;
  /** Units. */
  radius: number;
  private age = 0;
  private turnedAt = 0;
  private dazedUntil = 0;
  private goal: StagePoint;
  private readonly past: (StagePoint & { age: number })[] = [];

  constructor(
    readonly id: number,
    /** Its place among the round's ducks. */
    readonly slot: number,
    private speed: number,
    private readonly setup: Setup,
    readonly breed: Breed = 'mallard',
  ) {
    this.radius = DUCK_RADIUS * BREEDS[breed].size * (setup.isGentle ? GENTLE.size : 1);
    this.speed *= BREEDS[breed].speed * (setup.isGentle ? GENTLE.speed : 1);
    this.hasHelmet = breed === 'helmet';
    this.x = setup.random.between(0.2, 0.42) + (slot % 2) * 0.38;
    this.heading = ESCAPE.heading + setup.random.between(-0.6, 0.6);
    // One starts high and the other low, or the two would meet in the middle of the screen.
    this.goal = { ...this.pickGoal(), y: slot % 4 === 0 || slot % 4 === 3 ? SKY.top : SKY.bottom };
  }

  get isAirborne(): boolean {
    return this.state === 'flying' || this.state === 'leaving';
  }

  /** Out of the grass and not yet hit or gone. */
  get isInSight(): boolean {
    return this.isAirborne && this.y < GRASS_Y && this.y > 0;
  }

  get isDazed(): boolean {
    return this.age < this.dazedUntil;
  }

  /** It is `hit` if that brings it down, and `knocked` if it only loses its helmet. */
  takeHit(): { hit?: Duck; knocked?: Duck } {
    if (!this.hasHelmet) this.become('startled');
    [this.hasHelmet, this.dazedUntil] = [false, this.age + DAZE_TIME];
    return this.isAirborne ? { knocked: this } : { hit: this };
  }

  become(state: Duck['state']): void {
    this.state = state;
    this.stateTime = 0;
  }

  placeAgo(seconds: number): StagePoint {
    return this.past.find(({ age }) => age >= this.age - seconds) ?? this;
  }

  step(seconds: number): void {
    this.age += seconds;
    this.stateTime += seconds;
    if (this.isAirborne) this.fly(seconds);
    else if (this.state === 'startled' && this.stateTime >= STARTLE_TIME) this.become('falling');
    else if (this.state === 'falling') this.y += FALL_GRAVITY * this.stateTime * seconds;
    if (this.y < -0.15 || (this.y > 1.1 && !this.isAirborne)) this.state = 'gone';
  }

  private fly(seconds: number): void {
    const { field } = this.setup;
    const towardsX = (this.goal.x - this.x) * field.width;
    const towardsY = (this.goal.y - this.y) * field.height;
    // Wider than its turning circle, or it would orbit the goal.
    const isThere = towardsX ** 2 + towardsY ** 2 < ((1.1 * this.speed) / TURN_RATE + 0.03) ** 2;
    const isBored = this.breed === 'darter' && this.age - this.turnedAt > DART_TIME && this.y < SKY.bottom;
    if (isThere || isBored) [this.goal, this.turnedAt] = [this.nextGoal(), this.age];
    if (this.state === 'leaving') this.speed += ESCAPE.acceleration * seconds;
    const wanted = this.state === 'leaving' ? ESCAPE.heading : Math.atan2(towardsY, towardsX);
    const turn = wanted - this.heading - TAU * Math.round((wanted - this.heading) / TAU);
    this.heading += clamp(turn, -TURN_RATE * seconds, TURN_RATE * seconds);
    const edge = (0.7 * this.radius) / field.width;
    this.x = clamp(this.x + (Math.cos(this.heading) * this.speed * seconds) / field.width, edge, 1 - edge);
    this.y += (Math.sin(this.heading) * this.speed * seconds) / field.height;
    if (this.state === 'flying') this.y = Math.max(this.y, SKY.ceiling);
    const isOld = this.past.length > 0 && this.past[0].age < this.age - MEMORY;
    const place = (isOld && this.past.shift()) || { x: 0, y: 0, age: 0 };
    place.x = this.x;
    place.y = this.y;
    place.age = this.age;
    this.past.push(place);
  }

  private nextGoal(): StagePoint {
    const goal = this.pickGoal();
    if (this.breed === 'diver' && this.goal.y < GRASS_Y) return { x: lerp(this.x, goal.x, 0.6), y: GRASS_Y + 0.2 };
    return this.breed === 'darter'
      ? { ...goal, y: this.goal.y > (SKY.top + SKY.bottom) / 2 ? SKY.top : SKY.bottom }
      : goal;
  }

  /** Somewhere on the other side, so that it flies long lines that a hand can follow. */
  private pickGoal(): StagePoint {
    const { random } = this.setup;
    const x = this.x < 0.5 ? random.between(0.55, 0.88) : random.between(0.12, 0.45);
    return { x, y: random.between(SKY.top, SKY.bottom) };
  }
}
