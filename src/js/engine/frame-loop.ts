import { Ticker } from 'pixi.js';
import { guarded } from '../core/faults';
import { paceFrames, type FrameStep } from './frame-pacer';

/** Runs the steps, in order, on every frame that is `gapMs` after the last. One that throws costs only the rest of itself. */
export function runFrames(steps: readonly FrameStep[], gapMs: () => number): void {
  const safeSteps = steps.map((step) => guarded(step));
  const frame = paceFrames(
    (now, elapsedMs) => safeSteps.forEach((step) => step(now, elapsedMs)),
    gapMs,
    () => performance.now(),
  );
  new Ticker().add(({ lastTime, elapsedMS }) => frame(lastTime + elapsedMS, elapsedMS)).start();
}
