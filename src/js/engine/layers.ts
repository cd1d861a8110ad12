// The order of what the player sees, from the back. The page and the replay both follow it.
import { byId, el } from '../core/dom';
import type { Size } from '../core/math';

/** By id. Screens and the HUD lie over them all. */
const LAYERS = {
  video: 'video',
  /** A game's backdrop, when there is no video. */
  world: 'canvas.layer',
  players: 'canvas.layer',
  /** The video's grade, and a game's foreground. */
  scenery: 'canvas.layer',
  /** A game's own HTML, which belongs beneath the trail. */
  under: 'div.layer',
  canvas: 'canvas.layer',
  /** Players whom a game would otherwise cover. */
  booths: 'canvas.layer',
};

export type Layer = keyof typeof LAYERS;

export function stackLayers(parent: HTMLElement): void {
  parent.prepend(
    ...Object.entries(LAYERS).map(([id, selector]) =>
      el(selector, id === 'under' ? { id } : { id, 'aria-hidden': 'true' }),
    ),
  );
}

export function canvasOf(layer: Layer): HTMLCanvasElement {
  return byId(layer) as HTMLCanvasElement;
}

/** Copies every layer that shows, in CSS pixels. `painters` draw those that are not canvases. */
export function paintLayers(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  painters: Partial<Record<Layer, () => void>>,
): void {
  for (const layer of Object.keys(LAYERS) as Layer[]) {
    if (painters[layer]) painters[layer]();
    else if (!canvasOf(layer).hidden) context.drawImage(canvasOf(layer), 0, 0, width, height);
  }
}
