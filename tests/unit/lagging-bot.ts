import { lerp, settle, type StagePoint } from '../../src/js/core/math';
import type { Random } from '../../src/js/core/random';
import type { Field, Target } from '../../src/js/game-kit/rules/rules';
import type { Bot } from '../../src/js/game-kit/rules/aiming-bot';

/**
 * As the benchmark's tapes measure a real hand: the tracker's lag plus a webcam's own, in seconds; the typical error, in
 * units; and the dropouts a second, each of which freezes the pointer for a moment.
 */
const HAND = { lag: 0.08, error: 0.03, errorSeconds: 0.12, dropouts: 0.15, dropoutSeconds: 0.2 };

/** A bot as a camera would report it: late, a little off, and now and then lost. */
export class LaggingBot implements Bot {
  x = 0.5;
  y = 0.5;
  private time = 0;
  private lostUntil = 0;
  private readonly past: (StagePoint & { time: number; presses: boolean })[] = [];
  private readonly error = { x: 0, y: 0, goalX: 0, goalY: 0 };

  constructor(
    private readonly player: Bot,
    private readonly random: Random,
    private readonly field: Field,
  ) {}

  update(seconds: number, targets: Target[]): boolean {
    const { player, random, past, error, field } = this;
    const presses = player.update(seconds, targets);
    past.push({ x: player.x, y: player.y, time: (this.time += seconds), presses });
    if (random.chance(seconds / HAND.errorSeconds))
      [error.goalX, error.goalY] = [0, 1].map(() => random.between(-1.7, 1.7) * HAND.error);
    error.x = lerp(error.x, error.goalX, settle(seconds, HAND.errorSeconds));
    error.y = lerp(error.y, error.goalY, settle(seconds, HAND.errorSeconds));
    if (random.chance(seconds * HAND.dropouts)) this.lostUntil = this.time + HAND.dropoutSeconds;
    const seen = past[0].time <= this.time - HAND.lag ? past.shift() : undefined;
    if (!seen || this.time < this.lostUntil) return false;
    this.x = seen.x + error.x / field.width;
    this.y = seen.y + error.y / field.height;
    return seen.presses;
  }
}
