import { ABILITY_CHOICES, LAP, type Abilities } from '../core/abilities';
import type { Body } from '../tracking/shared/body';

/** Torsos from the middle of the shoulders that games ask of a full reach. */
const FULL = { side: 1.25, up: 0.85 };
const WATCH_MS = 7000;
/** The furthest few readings may be wrong. */
const DOUBTED = 4;
/** Games keep this far inside a reach, so one that is just short of a step counts as that step. */
const LEEWAY = 0.05;

/** Learns how far someone reaches with ease, to the side and upwards. */
export class ReachLesson {
  private watchedMs = 0;
  private readonly shares = { side: [] as number[], up: [] as number[] };

  get progress(): number {
    return Math.min(1, this.watchedMs / WATCH_MS);
  }

  /** Undefined if they have not stretched at all. */
  get span(): Abilities['span'] | undefined {
    const reached = Object.values(this.shares).map((all) => [...all].sort((a, b) => b - a)[DOUBTED] ?? 0);
    return ABILITY_CHOICES.span.find((span) => span <= Math.min(...reached) + LEEWAY);
  }

  observe({ x, y, torso, arms }: Body, elapsedMs: number): void {
    this.watchedMs += elapsedMs;
    for (const hand of arms.filter(({ isSeen }) => isSeen)) {
      this.shares.side.push(Math.abs(hand.x - x) / torso / FULL.side);
      this.shares.up.push((LAP - (hand.y - y) / torso) / (LAP + FULL.up));
    }
  }
}
