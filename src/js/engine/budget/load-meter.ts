import { mean, median, quantile } from '../../core/math';

const WINDOW_MS = 1000;
/** One long stall says little about the load, so it counts as no more than this. */
export const LONGEST_FRAME_MS = 80;
/** A faster screen is not worth any sharpness. */
export const BEST_FRAME_MS = 1000 / 60;
const LATE_RESULT_MS = 90;

/** How the last second went. */
export interface Load {
  /** The mean frame, and the short ones that were common. */
  frameMs: number;
  shortFrameMs: number;
  /** The share of results that came late. */
  lateResults: number;
  /** How long a model took to read a player; undefined if there was none. */
  readMs: number | undefined;
}

/** Times frames and results. It goes by ages and durations, not rates: a webcam halves its own in a dim room. */
export class LoadMeter {
  private frames: number[] = [];
  private results: { ageMs: number; readMs: number }[] = [];
  private ms = 0;

  noteResult(ageMs: number, readMs: number): void {
    this.results.push({ ageMs, readMs });
  }

  /** Returns the load once a second. */
  noteFrame(elapsedMs: number): Load | undefined {
    const { frames, results } = this;
    frames.push(Math.min(elapsedMs, LONGEST_FRAME_MS));
    if ((this.ms += elapsedMs) < WINDOW_MS) return undefined;
    [this.frames, this.results, this.ms] = [[], [], 0];
    const readings = results.map(({ readMs }) => readMs);
    return {
      frameMs: mean(frames),
      shortFrameMs: Math.max(quantile(frames, 0.25), BEST_FRAME_MS),
      lateResults: results.filter(({ ageMs }) => ageMs > LATE_RESULT_MS).length / (results.length || 1),
      readMs: results.length > 0 ? median(readings) : undefined,
    };
  }
}
