import type { Playfield } from './stage/playfield';
import type { Input } from './input/input';
import { DebugOverlay } from './tracking/debug-overlay';
import { siteFiles } from './tracking/files/site-files';

/** `extraDebug`. */
export function showDebugOverlay({ camera: { webcam, framing } }: Input, playfield: Playfield): void {
  const { display } = playfield;
  const overlay = new DebugOverlay(document.body, {
    files: siteFiles(),
    toScreen: (point, out) => framing.toScreen(point, out),
    frames: () => display.frames,
    details: () =>
      `${webcam.trackers.kind} tracker, ${webcam.engine.model} on the ${webcam.engine.inference}\n${display.kind} ×${playfield.resolution.toFixed(2)}`,
  });
  webcam.sighted.on((sighting) => overlay.show(sighting));
}
