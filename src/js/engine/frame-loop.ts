import { Ticker } from 'pixi.js';

export type FrameStep = (now: number, elapsedMs: number) => void;

const LONGEST_FRAME_MS = 250;
/** A frame that starts later than this after its own timestamp goes by the clock instead. */
const LATE_MS = 6;

/** Runs the steps, in order, on every frame. A step that throws costs only the rest of that step. */
export function runFrames(steps: readonly FrameStep[], onFault: (error: unknown) => void): void {
  function frame({ lastTime, elapsedMS }: Ticker): void {
    // The frame's own timestamp gives the evenest motion.
    const now = Math.max(lastTime + elapsedMS, performance.now() - LATE_MS);
    for (const step of steps) {
      try {
        step(now, Math.min(elapsedMS, LONGEST_FRAME_MS));
      } catch (error) {
        // Later, because Pixi's ticker stops for good if anything in it throws, the handler included.
        queueMicrotask(() => onFault(error));
      }
    }
  }
  new Ticker().add(frame).start();
}
