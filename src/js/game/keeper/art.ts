import ball from 'emoji/26bd.webp';
import penguin from 'emoji/1f427.webp';
import dinosaur from 'emoji/1f996.webp';
import kangaroo from 'emoji/1f998.webp';
import flamingo from 'emoji/1f9a9.webp';
import { css } from '../../core/colour';
import { disc, once, paint } from '../../engine/paint';
import { spread } from '../../engine/scenery/brush';

export const ART = { ball, penguin, dinosaur, kangaroo, flamingo };
/** Who takes each level's kicks. They all face left. */
export const STRIKERS = [penguin, flamingo, kangaroo, dinosaur, kangaroo];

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
