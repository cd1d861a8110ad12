import type { Playfield } from './stage/playfield';
import type { Input } from './input/input';
import { DebugOverlay } from './tracking/page/debug-overlay';
import { siteFiles } from './tracking/page/files/site-files';

/** `extraDebug`. */
export function showDebugOverlay({ camera: { webcam, framing } }: Input, playfield: Playfield): void {
  const { display } = playfield;
  const overlay = new DebugOverlay(document.body, {
    files: siteFiles(),
    toScreen: (point, out) => framing.toScreen(point, out),
    frames: () => display.frames,
    details: () =>
      `${webcam.trackers.kind} tracker, ${webcam.backend.model} on the ${webcam.backend.inference}\n${display.kind} ×${playfield.resolution.toFixed(2)}`,
  });
  webcam.tracked.on((result) => overlay.show(result));
}
