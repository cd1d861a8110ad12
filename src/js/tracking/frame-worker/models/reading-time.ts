import { clamp, lerp, settle } from '../../../core/math';

/** The tracker's time-outs and pauses were chosen where a reading takes no longer than this. */
const USUAL_READ_MS = 22;
const MOST_SLOWNESS = 4;
const MEMORY_MS = 150;

/** How long a model has lately taken to read, with any wait for the processor. */
export class ReadingTime {
  readMs = 15;

  note(ms: number): void {
    // One stall says little about the next run.
    const believed = Math.min(ms, 2 * this.readMs);
    this.readMs = lerp(this.readMs, believed, Math.max(0.1, settle(believed, MEMORY_MS)));
  }
}

/** How many times as long as usual to wait for what takes readings. */
export function slownessOf(readMs: number): number {
  return clamp(readMs / USUAL_READ_MS, 1, MOST_SLOWNESS);
}
