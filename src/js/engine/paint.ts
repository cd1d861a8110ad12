import { CanvasSource, Rectangle, Texture, type TextureSource } from 'pixi.js';
import { css } from '../core/colour';

/** Keeps a picture smooth when it is drawn small. */
export const MIPMAPS = { autoGenerateMipmaps: true } as const;

const repaints: (() => void)[] = [];

/** A texture drawn on a 2D canvas, and kept for good. A reset of the GPU blanks it, so `draw` may be called again. */
export function paint(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No 2D canvas to paint on');
  draw(context);
  const source = new CanvasSource({ resource: canvas, ...MIPMAPS });
  const repaint = (): void => {
    canvas.width = width;
    draw(context);
    renew(source);
  };
  canvas.addEventListener('contextrestored', repaint);
  repaints.push(repaint);
  return new Texture({ source });
}

/** For browsers before Chromium 99, and others that do not say when a 2D canvas has been blanked. */
export function repaintTextures(): void {
  for (const repaint of repaints) repaint();
}

/** Makes Pixi upload a picture again, and drop the tinted copies that its 2D renderer keeps on canvases. */
export function renew(source: TextureSource): void {
  source.update();
  source.unload();
}

/** The same painted texture, of the same size, without its clear margins: on the CPU they cost as much as paint does. */
export function trimmed({ source, width, height }: Texture): Texture {
  const pixels = (source.resource as HTMLCanvasElement).getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let at = 0; at < pixels.length / 4; at++) {
    if (pixels[4 * at + 3] === 0) continue;
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
    bottom = Math.floor(at / width);
    top = Math.min(top, bottom);
  }
  const orig = new Rectangle(0, 0, width, height);
  // One clear pixel is left all round, which keeps the edge smooth.
  const frame = right < 0 ? orig : new Rectangle(left, top, right - left + 1, bottom - top + 1).pad(1).fit(orig);
  return new Texture({ source, frame, trim: frame.clone(), orig });
}

/** Paints on first use and keeps the result, so that the number of textures stays bounded. */
export function once<Value, Key = void>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}

export function withStops(gradient: CanvasGradient, stops: [number, string][]): CanvasGradient {
  for (const [offset, colour] of stops) gradient.addColorStop(offset, colour);
  return gradient;
}

export function disc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  fill: string | CanvasGradient,
): void {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(x, y, radius, 0, Math.PI * 2);
  context.fill();
}

/** A soft light of one colour, with real alpha: additive blending cannot see the video under the canvas. */
export const glow = once((colour: number) =>
  paint(128, 128, (context) => {
    const stops: [number, string][] = [
      [0, css(colour)],
      [0.5, css(colour, 0.75)],
      [0.75, css(colour, 0.25)],
      [1, css(colour, 0)],
    ];
    disc(context, 64, 64, 64, withStops(context.createRadialGradient(64, 64, 0, 64, 64, 64), stops));
  }),
);
