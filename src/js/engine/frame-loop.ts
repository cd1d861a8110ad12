import { Ticker } from 'pixi.js';

export type FrameStep = (now: number, elapsedMs: number) => void;

const LONGEST_FRAME_MS = 250;
/** A frame that starts later than this after its own timestamp goes by the clock instead. */
const LATE_MS = 6;
/** So that a gap is a whole number of the screen's frames, which come a little unevenly. Pixi's `maxFPS` judders. */
const GAP_SLACK_MS = 5;

/** Runs the steps, in order, on every frame that is `gapMs` after the last. One that throws costs only the rest of itself. */
export function runFrames(steps: readonly FrameStep[], gapMs: () => number, onFault: (error: unknown) => void): void {
  let sinceMs = 0;
  function frame({ lastTime, elapsedMS }: Ticker): void {
    if ((sinceMs += elapsedMS) < gapMs() - GAP_SLACK_MS) return;
    const elapsedMs = Math.min(sinceMs, LONGEST_FRAME_MS);
    sinceMs = 0;
    // The frame's own timestamp gives the evenest motion.
    const now = Math.max(lastTime + elapsedMS, performance.now() - LATE_MS);
    for (const step of steps) {
      try {
        step(now, elapsedMs);
      } catch (error) {
        // Later, because Pixi's ticker stops for good if anything in it throws, the handler included.
        queueMicrotask(() => onFault(error));
      }
    }
  }
  new Ticker().add(frame).start();
}
