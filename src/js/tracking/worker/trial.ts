// How another engine is judged beside the one in use, on the same crops of a real player.
import { median } from '../../core/math';
import type { Job } from './protocol';

/** The full model takes half as long again as the lite one, and two hands must still fit in a frame. */
export const LITE_MS_FOR_FULL = 9;
const FULL_MS = 14;
/** An engine's share of the time that it must stay under to be clearly faster, and of the page's frames that it must keep. */
const CLEAR_WIN = 0.7;
const FPS_KEPT = 0.93;
/** The most that two engines may differ by: a GPU by rounding, another landmark model by opinion. */
const AGREEMENT = {
  gpu: { gap: 0.01, presenceGap: 0.03, othersGap: 0.05 },
  full: { gap: 0.05, presenceGap: 0.15, othersGap: 0.05 },
};
const RUNS = { enough: 30, ifHopeless: 3 };

/** What is compared, for one family of models. */
export interface Subject {
  /** The models of which one runs on every frame, and by which an engine is timed. */
  readers: Job['model'][];
  /** The other models that an upgrade takes over. Each is compared once, on an input made from a reader's. */
  others: {
    model: Job['model'];
    input(pixels: Float32Array): Job['pixels'];
    gap(own: Float32Array[], offered: Float32Array[]): number;
  }[];
  /** Whether the input held what the model is for. */
  isSure(outputs: Float32Array[]): boolean;
  /** `gap` is between the two engines' points, in sides of the crop, and `presenceGap` between their confidences. */
  compare(own: Float32Array[], offered: Float32Array[]): Pick<TrialResult, 'gap' | 'presenceGap'>;
}

/** Medians over the trial. */
export interface TrialResult {
  ownMs: number;
  offeredMs: number;
  gap: number;
  presenceGap: number;
  othersGap: number;
}

export function isWorthTaking(step: 'gpu' | 'full', result: TrialResult, fpsKept: number): boolean {
  const agrees = (['gap', 'presenceGap', 'othersGap'] as const).every((part) => result[part] < AGREEMENT[step][part]);
  return agrees && fpsKept >= FPS_KEPT && result.offeredMs < (step === 'gpu' ? CLEAR_WIN * result.ownMs : FULL_MS);
}

/** The time beyond which an engine that was taken is given up again. */
export function slowestKeptMs({ ownMs, offeredMs }: TrialResult): number {
  return 1.8 * Math.max(ownMs, offeredMs);
}

interface Run {
  outputs: Float32Array[];
  ms: number;
}

export class Trial {
  /** The worst of the subject's other models, once they have been compared. */
  othersGap: number | undefined;
  private readonly runs: TrialResult[] = [];

  constructor(private readonly subject: Subject) {}

  /** Takes two runs of the subject's model, and returns the result once there is one. */
  note(own: Run, offered: Run): TrialResult | undefined {
    const { runs, subject, othersGap = Infinity } = this;
    if (!subject.isSure(own.outputs)) return undefined;
    const { gap, presenceGap } = subject.compare(own.outputs, offered.outputs);
    // What is not a number is endlessly far off.
    const orEndless = (value: number): number => (Number.isNaN(value) ? Infinity : value);
    runs.push({
      ownMs: own.ms,
      offeredMs: offered.ms,
      gap: orEndless(gap),
      presenceGap: orEndless(presenceGap),
      othersGap,
    });
    const isHopeless = runs.length >= RUNS.ifHopeless && runs.every((run) => run.offeredMs > 3 * run.ownMs);
    if (runs.length < RUNS.enough && !isHopeless) return undefined;
    const typical = (part: keyof TrialResult): number => median(runs.map((run) => run[part]));
    return {
      ownMs: typical('ownMs'),
      offeredMs: typical('offeredMs'),
      gap: typical('gap'),
      presenceGap: typical('presenceGap'),
      othersGap,
    };
  }
}
