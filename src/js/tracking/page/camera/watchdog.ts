import type { CameraProblem } from './problem';

export const TICK_MS = 200;
const SILENCE_MS = { first: 10_000, firstFrame: 5000, running: 2000, heartbeat: 1200 };

/**
 * Notices that results have stopped, and whose fault it is. It counts ticks instead of reading a clock,
 * so that neither sleep nor a blocked page passes for silence.
 */
export class Watchdog {
  private sinceResult = 0;
  private sinceHeartbeat = 0;
  private patience = SILENCE_MS.first;

  get silentMs(): number {
    return this.sinceResult;
  }

  /** Silence is expected just now. What follows it gets as long as a camera that has just been opened. */
  excuse(): void {
    this.sinceResult = this.sinceHeartbeat = 0;
    this.patience = SILENCE_MS.first;
  }

  result(): void {
    this.sinceResult = this.sinceHeartbeat = 0;
    this.patience = SILENCE_MS.running;
  }

  heartbeat(): void {
    this.sinceHeartbeat = 0;
  }

  tick(): CameraProblem | undefined {
    this.sinceResult += TICK_MS;
    this.sinceHeartbeat += TICK_MS;
    if (this.sinceHeartbeat > SILENCE_MS.heartbeat) return this.sinceResult > this.patience ? 'tracker' : undefined;
    return this.sinceResult > Math.min(this.patience, SILENCE_MS.firstFrame) ? 'frozen' : undefined;
  }
}
