// The pieces of a drawn person. Each limb lies along the x axis, from its near joint to its far one.
import type { Texture } from 'pixi.js';
import { css } from '../../core/colour';
import { downwards, shape } from '../../engine/kit/cartoon';
import { once, paint } from '../../engine/paint';

export interface Outfit {
  /** A picture from the game's art. */
  head: string;
  top: number;
  trousers: number;
  trim: number;
}

const shaded = (context: CanvasRenderingContext2D, outline: string, colour: number, height: number): void => {
  shape(context, outline, css(colour), 8);
  Object.assign(context, {
    fillStyle: downwards(context, 0, height, [css(0xffffff, 0.3), css(0xffffff, 0), css(0x1a1038, 0.22)]),
  }).fill(new Path2D(outline));
};

/** It narrows towards its far end. */
export const limbTexture = once((colour: number): Texture =>
  paint(200, 64, (context) => shaded(context, 'M32 5 170 9a23 23 0 0 1 0 46L32 59a27 27 0 0 1 0-54', colour, 64)),
);

export const gloveTexture = once(() =>
  paint(96, 96, (context) => {
    shape(context, 'M20 38q2-12 16-14 2-18 16-16 8 4 6 16 32-2 32 26T52 76Q24 76 20 60Z', '#fff', 8);
    shape(context, 'M8 32h14v34H8q-4-17 0-34', '#fff', 7);
  }),
);

export const shoeTexture = once((colour: number) =>
  paint(120, 72, (context) => {
    shaded(context, 'M12 12Q34 2 54 16Q106 20 112 54H8Z', colour, 60);
    shape(context, 'M7 52H113v12H7Z', '#fff', 7);
  }),
);

/** From the hips on the left to the shoulders on the right. */
export const trunkTexture = once(({ top, trousers, trim }: Outfit) =>
  paint(260, 180, (context) => {
    shaded(context, 'M70 36H34Q6 40 6 90t28 54H70Z', trousers, 180);
    shaded(context, 'M58 34Q130 44 196 10Q250 8 252 50V130Q250 172 196 170Q130 136 58 146Z', top, 180);
    shape(context, 'M50 34H68V146H50Z', css(trim), 6);
    shape(context, 'M196 90l-22 9-2 24-15-18-23 6 13-21-13-21 23 6 15-18 2 24z', css(trim), 5);
  }),
);
