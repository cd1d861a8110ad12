import { css } from '../../core/colour';
import { disc, once, paint, withStops } from '../paint';

export const SHAPES = ['spark', 'drop', 'puff', 'flake', 'ring'] as const;
export type Shape = (typeof SHAPES)[number];
export const CELL = 48;

/** White, to be tinted. */
export const shapeTexture = once((shape: Shape) =>
  paint(CELL, CELL, (context) => {
    const soft = (radius: number, alpha: number): void => {
      const stops: [number, string][] = [
        [0, css(0xffffff, alpha)],
        [1, css(0xffffff, 0)],
      ];
      disc(context, 0, 0, radius, withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), stops));
    };
    const solid = (outline: string): void => {
      context.fillStyle = '#fff';
      context.fill(new Path2D(outline));
    };
    context.translate(CELL / 2, CELL / 2);
    if (shape === 'puff') soft(23, 0.9);
    else if (shape === 'flake') solid('M-22 0Q0-17 22 0Q0 17-22 0');
    else if (shape === 'ring') {
      disc(context, 0, 0, 21, css(0xffffff, 0.18));
      Object.assign(context, { strokeStyle: '#fff', lineWidth: 3 }).stroke();
      disc(context, -7, -8, 4, '#fff');
    } else if (shape === 'spark') {
      soft(16, 0.8);
      solid('M0-22Q3-3 22 0Q3 3 0 22Q-3 3-22 0Q-3-3 0-22');
    } else {
      disc(context, 0, 0, 20, '#e4e4e4');
      disc(context, -4, -4, 13, '#fff');
    }
  }),
);
