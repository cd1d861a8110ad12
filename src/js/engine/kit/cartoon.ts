// The arcade's drawn look: flat shapes inside a dark line.
import type { Texture } from 'pixi.js';
import { css } from '../../core/colour';
import { once, paint } from '../paint';
import { spread } from '../scenery/brush';

export const INK = '#1a1038';

export function shape(
  context: CanvasRenderingContext2D,
  outline: string,
  fillStyle: string | CanvasGradient,
  lineWidth = 7,
): void {
  const path = new Path2D(outline);
  Object.assign(context, { fillStyle, strokeStyle: INK, lineWidth, lineJoin: 'round' }).stroke(path);
  context.fill(path);
}

export function downwards(
  context: CanvasRenderingContext2D,
  top: number,
  bottom: number,
  colours: string[],
): CanvasGradient {
  return spread(context.createLinearGradient(0, top, 0, bottom), colours);
}

/** To be stretched into any rectangle. */
export const flatTexture = once((colour: number): Texture =>
  paint(8, 8, (context) => Object.assign(context, { fillStyle: css(colour) }).fillRect(0, 0, 8, 8)),
);
