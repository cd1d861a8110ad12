// How another backend is judged beside the one in use, on the same crops of a real player.
import { median } from '../../../core/math';
import type { Job, TrialResult } from '../../shared/protocol';

const RUNS = { enough: 30, ifHopeless: 3 };

/** What is compared, for one family of models. */
export interface Comparison {
  /** The models of which one runs on every frame, and by which a backend is timed. */
  readers: Job['model'][];
  /** The other models that an upgrade takes over. Each is compared once, on an input made from a reader's. */
  others: {
    model: Job['model'];
    input(pixels: Float32Array): Job['pixels'];
    gap(own: Float32Array[], offered: Float32Array[]): number;
  }[];
  /** Whether the input held what the model is for. */
  isSure(outputs: Float32Array[]): boolean;
  /** `gap` is between the two backends' points, in sides of the crop, and `presenceGap` between their confidences. */
  compare(own: Float32Array[], offered: Float32Array[]): Pick<TrialResult, 'gap' | 'presenceGap'>;
}

/** The time beyond which a backend that was taken is given up again. */
export function slowestKeptMs({ ownMs, offeredMs }: TrialResult): number {
  return 1.8 * Math.max(ownMs, offeredMs);
}

interface Run {
  outputs: Float32Array[];
  ms: number;
}

export class Trial {
  /** The worst of the comparison's other models, once they have been compared. */
  othersGap: number | undefined;
  private readonly runs: TrialResult[] = [];

  constructor(private readonly comparison: Comparison) {}

  /** Takes two runs of the comparison's model, and returns the result once there is one. */
  note(own: Run, offered: Run): TrialResult | undefined {
    const { runs, comparison, othersGap = Infinity } = this;
    if (!comparison.isSure(own.outputs)) return undefined;
    const { gap, presenceGap } = comparison.compare(own.outputs, offered.outputs);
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
