// The order of what the player sees, from the back. The page, the scenery and the replay all follow it.
import { el } from '../core/dom';

/** By id. `under` is a game's own HTML, which belongs beneath the trail. Screens and the HUD lie over them all. */
const LAYERS = { video: 'video', scenery: 'canvas.layer', under: 'div.layer', canvas: 'canvas.layer' };
/** Within the scenery's one canvas. */
const COATS = ['backdrop', 'grade', 'edges'] as const;

export type Layer = keyof typeof LAYERS;

export function stackLayers(parent: HTMLElement): void {
  parent.prepend(
    ...Object.entries(LAYERS).map(([id, selector]) =>
      el(selector, id === 'under' ? { id } : { id, 'aria-hidden': 'true' }),
    ),
  );
}

export function paintLayers(painters: Record<Layer, () => void>): void {
  for (const layer of Object.keys(LAYERS)) painters[layer as Layer]();
}

export function paintCoats(painters: Record<(typeof COATS)[number], () => void>): void {
  for (const coat of COATS) painters[coat]();
}
