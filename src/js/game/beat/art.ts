import mirrorBall from 'emoji/1faa9.webp';
import { css } from '../../core/colour';
import { disc, once, paint, withStops } from '../../engine/paint';
import type { Move } from './rules/chart';

export const ART = { mirrorBall };

/** What is drawn on each kind of note, so that colour is not all that tells them apart. */
const SIGNS: Record<Move, string> = {
  tap: 'M58 42l34-8v14l-26 6v30a12 10 0 1 1-8-9z',
  hold: 'M43 37h42v8Q85 57 70 64Q85 71 85 83v8H43v-8Q43 71 58 64Q43 57 43 45z',
  sweep: 'M64 44l20 20-20 20-20-20z',
  both: 'M64 34l9 20 21 2-16 15 5 21-19-11-19 11 5-21-16-15 21-2z',
};

/** A neon button in a colour, with the sign of its move. */
export const noteTexture = once((move: Move) =>
  once((colour: number) =>
    paint(128, 128, (context) => {
      const halo: [number, string][] = [
        [0.7, css(colour, 0.7)],
        [1, css(colour, 0)],
      ];
      const body: [number, string][] = [
        [0, '#fff'],
        [0.35, css(colour)],
        [1, css(colour)],
      ];
      disc(context, 64, 64, 64, withStops(context.createRadialGradient(64, 64, 0, 64, 64, 64), halo));
      disc(context, 64, 64, 50, '#fff');
      disc(context, 64, 64, 45, withStops(context.createRadialGradient(48, 26, 0, 56, 48, 70), body));
      Object.assign(context, { fillStyle: '#1d0b48' }).fill(new Path2D(SIGNS[move]));
    }),
  ),
);
