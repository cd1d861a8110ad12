// How another engine is judged beside the one in use, on the same crops of a real hand.
import { norm } from '../../core/math';
import { LANDMARK_COUNT } from '../hands/landmarks';
import { LANDMARK_INPUT } from '../hands/models/hand-crop';

/** The full model takes half as long again as the lite one, and two hands must still fit in a frame. */
export const LITE_MS_FOR_FULL = 9;
const FULL_MS = 14;
/** An engine's share of the time that it must stay under to be clearly faster, and of the page's frames that it must keep. */
const CLEAR_WIN = 0.7;
const FPS_KEPT = 0.93;
/** Mean gap between two engines' landmarks, in sides of the crop: a GPU differs by rounding, another model by opinion. */
const AGREEMENT = { gpu: 0.01, full: 0.05 };
const RUNS = { enough: 30, ifHopeless: 3 };

/** Medians over the trial. */
export interface TrialResult {
  ownMs: number;
  offeredMs: number;
  gap: number;
}

export function isWorthTaking(step: 'gpu' | 'full', { ownMs, offeredMs, gap }: TrialResult, fpsKept: number): boolean {
  return gap < AGREEMENT[step] && fpsKept >= FPS_KEPT && offeredMs < (step === 'gpu' ? CLEAR_WIN * ownMs : FULL_MS);
}

/** The time beyond which an engine that was taken is given up again. */
export function slowestKeptMs({ ownMs, offeredMs }: TrialResult): number {
  return 1.8 * Math.max(ownMs, offeredMs);
}

export class Trial {
  private readonly runs: TrialResult[] = [];

  /** Returns the result once there is one. */
  note(own: Float32Array, ownMs: number, offered: Float32Array, offeredMs: number): TrialResult | undefined {
    const { runs } = this;
    let gap = 0;
    for (let at = 0; at < own.length; at += 3) gap += norm(own[at] - offered[at], own[at + 1] - offered[at + 1]);
    runs.push({ ownMs, offeredMs, gap: Number.isNaN(gap) ? Infinity : gap / LANDMARK_COUNT / LANDMARK_INPUT });
    const isHopeless = runs.length >= RUNS.ifHopeless && runs.every((run) => run.offeredMs > 3 * run.ownMs);
    if (runs.length < RUNS.enough && !isHopeless) return undefined;
    const median = (part: keyof TrialResult): number =>
      runs.map((run) => run[part]).sort((a, b) => a - b)[runs.length >> 1];
    return { ownMs: median('ownMs'), offeredMs: median('offeredMs'), gap: median('gap') };
  }
}
