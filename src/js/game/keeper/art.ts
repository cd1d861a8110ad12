import pig from 'emoji/1f437.webp';
import frog from 'emoji/1f438.webp';
import tiger from 'emoji/1f42f.webp';
import wolf from 'emoji/1f43a.webp';
import dragon from 'emoji/1f432.webp';
import anger from 'emoji/1f4a2.webp';
import sparkles from 'emoji/2728.webp';
import ball from 'emoji/26bd.webp';
import { css } from '../../core/colour';
import { disc, once, paint } from '../../engine/paint';
import { spread } from '../../engine/scenery/brush';
import type { Outfit } from '../../game-kit/doll/parts';

export const ART = { ball, pig, frog, tiger, wolf, dragon, anger, sparkles };
/** Who takes each level's kicks. The last stays on for extra time. */
export const KICKERS: readonly Outfit[] = [
  { head: pig, top: 0x2fb4ff, trousers: 0xffffff, trim: 0xffd53d },
  { head: frog, top: 0xffd53d, trousers: 0x2a3fd8, trim: 0xffffff },
  { head: tiger, top: 0xffffff, trousers: 0x2a1458, trim: 0xff4f5a },
  { head: wolf, top: 0xa468ff, trousers: 0x2a1458, trim: 0xffffff },
  { head: dragon, top: 0xff4f5a, trousers: 0x2a1458, trim: 0xffd53d },
];

/** A keeper's right glove, palm out. */
export const gloveTexture = once((colour: number) =>
  paint(160, 160, (context) => {
    const fingers = new Path2D('M54 88 44 34M72 84 69 20M90 84 95 22M106 90 119 42M52 108 22 80');
    const palm = new Path2D('M46 78h68l-4 50H52z');
    Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
    const latex = spread(context.createLinearGradient(0, 10, 0, 140), ['#ffffff', '#ffffff', '#c9d4f0']);
    for (const [strokeStyle, lineWidth] of [
      ['#17123a', 29],
      [latex, 20],
    ] as const) {
      Object.assign(context, { strokeStyle, lineWidth, fillStyle: strokeStyle }).stroke(fingers);
      context.stroke(palm);
      context.fill(palm);
    }
    disc(context, 81, 98, 18, css(colour));
    const cuff = new Path2D('M52 140h58');
    Object.assign(context, { strokeStyle: '#17123a', lineWidth: 31 }).stroke(cuff);
    Object.assign(context, { strokeStyle: css(colour), lineWidth: 22 }).stroke(cuff);
  }),
);

/** The net where a goal bulges it. */
export const bulgeTexture = once(() =>
  paint(192, 192, (context) => {
    for (let line = -4; line <= 4; line++) {
      const [end, middle] = [96 + 21 * line, 96 + 33 * line];
      context.moveTo(end, 0);
      context.quadraticCurveTo(middle, 96, end, 192);
      context.moveTo(0, end);
      context.quadraticCurveTo(96, middle, 192, end);
    }
    const fading = spread(context.createRadialGradient(96, 96, 0, 96, 96, 96), ['#fff', '#fff', css(0xffffff, 0)]);
    Object.assign(context, { strokeStyle: fading, lineWidth: 3 }).stroke();
  }),
);
