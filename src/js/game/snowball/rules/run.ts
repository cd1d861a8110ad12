import { clamp, distance, lerp, settle, type WorldPoint } from '../../../core/math';
import { Slope, type Tree } from './slope';
import { BALL, CARVE, CRASH, GATE, NEAR, POINTS, rideFor, SAFE_TIME, stageRules, TREE_RADIUS } from './tuning';

export type RunEvent =
  | { type: 'near'; tree: Tree; streak: number; points: number }
  | { type: 'crash'; tree: Tree }
  | { type: 'stage'; stage: number; points: number };

/** One ball's way down the slope. It knows nothing of screens. */
export class Run implements WorldPoint {
  x = 0;
  y = 0;
  /** Lengths a second, across and down. */
  drift = 0;
  speed = 0;
  radius = BALL.least;
  lives: number;
  /** Seconds for which trees cannot hurt it. */
  safeLeft = 0;
  /** Nobody is steering it, so nothing may be lost. */
  isExcused = false;
  stage = 0;
  finishY = stageRules(0).length;
  streak = 0;
  readonly totals = { nearMisses: 0, bestStreak: 0 };
  readonly slope: Slope;
  private topSpeed = stageRules(0).speed;
  private sinceNear = 0;
  private bonus = 0;

  constructor(
    seed: number,
    private readonly report: (event: RunEvent) => void,
    readonly ride = rideFor({}),
  ) {
    this.lives = ride.lives;
    this.slope = new Slope(seed, ride);
    this.slope.keepAround(0);
  }

  get score(): number {
    return Math.floor(this.y * POINTS.perLength) + this.bonus;
  }

  get isRolling(): boolean {
    return this.lives > 0 && this.stage < this.ride.stages;
  }

  get isAlight(): boolean {
    return this.streak >= NEAR.alightFrom;
  }

  step(seconds: number, goalX: number): void {
    this.roll(seconds, goalX);
    this.safeLeft = Math.max(0, this.safeLeft - seconds);
    if ((this.sinceNear += seconds) > NEAR.seconds) this.streak = 0;
    this.slope.keepAround(this.y);
    for (const tree of this.slope.trees) if (tree.state === 'ahead' && tree.y - this.y < 0.2) this.meet(tree);
    if (this.y >= this.finishY) this.finishStage();
  }

  private roll(seconds: number, goalX: number): void {
    const edge = this.ride.width / 2 - this.radius;
    const pull = CARVE.stiffness * (clamp(goalX, -edge, edge) - this.x) - CARVE.damping * this.drift;
    this.drift = clamp(this.drift + pull * seconds, -CARVE.fastest, CARVE.fastest);
    this.speed = lerp(this.speed, this.topSpeed * this.ride.pace, settle(seconds, CRASH.recovery));
    this.x = clamp(this.x + this.drift * seconds, -edge, edge);
    this.y += this.speed * seconds;
    this.radius = Math.min(BALL.most, this.radius + BALL.growth * this.speed * seconds);
  }

  private meet(tree: Tree): void {
    const gap = distance(tree, this) - this.radius - TREE_RADIUS;
    tree.closest = Math.min(tree.closest, gap);
    if (gap < 0 && this.safeLeft === 0 && !this.isExcused) return this.crash(tree);
    if (this.y < tree.y + TREE_RADIUS + this.radius) return;
    tree.state = 'passed';
    const isEarned = this.ride.isSlalom
      ? Math.abs(this.x - (tree.gateX ?? Infinity)) < GATE.half
      : tree.closest <= NEAR.gap * this.ride.nearGap;
    if (!isEarned || tree.closest < 0 || this.safeLeft > 0) return;
    const points = NEAR.points * Math.min(++this.streak, NEAR.mostTimes);
    this.bonus += points;
    this.sinceNear = 0;
    this.totals.nearMisses++;
    this.totals.bestStreak = Math.max(this.totals.bestStreak, this.streak);
    this.report({ type: 'near', tree, streak: this.streak, points });
  }

  private crash(tree: Tree): void {
    tree.state = 'felled';
    if (this.lives > 1 || this.stage > 0 || !this.ride.isFirst) this.lives--;
    this.streak = 0;
    this.radius = BALL.least;
    this.speed *= CRASH.speedKept;
    this.safeLeft = SAFE_TIME;
    this.report({ type: 'crash', tree });
  }

  private finishStage(): void {
    const { speed, length } = stageRules(++this.stage);
    this.topSpeed = speed;
    this.finishY += length;
    this.bonus += POINTS.stage;
    this.report({ type: 'stage', stage: this.stage, points: POINTS.stage });
  }
}
