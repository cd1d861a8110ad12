import { Rectangle, Texture } from 'pixi.js';
import { css, disc, once, paint, withStops } from './paint';

export const ROPE = { length: 256, width: 64 };
export const SHAPES = ['spark', 'drop', 'puff', 'flake'] as const;
export const CELL = 48;

/** A rope takes its outline from its texture, so the taper is painted: nested blades, from a wide haze to a white core. */
export const bladeTexture = once((colour: number) =>
  paint(ROPE.length, ROPE.width, (context) => {
    const blade = (half: number, fill: string): void => {
      context.fillStyle = fill;
      context.fill(
        new Path2D(
          `M0 ${32 - half * 0.75}C40 ${32 - half * 1.2} 130 ${32 - half * 0.7} 256 32C130 ${32 + half * 0.7} 40 ${32 + half * 1.2} 0 ${32 + half * 0.75}Z`,
        ),
      );
    };
    for (let half = 32; half > 13; half -= 1.5) blade(half, css(colour, 0.055));
    // The solid band is what shows against a white wall; the core is what shows in the dark.
    blade(13, css(colour));
    blade(9, 'rgba(255,255,255,0.5)');
    blade(6.5, '#fff');
  }),
);

export const tipTexture = once((colour: number) =>
  paint(96, 96, (context) => {
    const stops: [number, string][] = [
      [0.3, css(colour, 0.8)],
      [0.6, css(colour, 0.25)],
      [1, css(colour, 0)],
    ];
    disc(context, 48, 48, 48, withStops(context.createRadialGradient(48, 48, 0, 48, 48, 48), stops));
    disc(context, 48, 48, 19, css(colour));
    disc(context, 48, 48, 13, '#fff');
  }),
);

/** A frame for each of SHAPES, all on one source, as a ParticleContainer needs. */
export const shapeTextures = once(() => {
  const { source } = paint(CELL * SHAPES.length, CELL, paintShapes);
  return SHAPES.map((_, index) => new Texture({ source, frame: new Rectangle(index * CELL, 0, CELL, CELL) }));
});

/** White, to be tinted, in the order of SHAPES. */
function paintShapes(context: CanvasRenderingContext2D): void {
  const soft = (radius: number, alpha: number): CanvasGradient =>
    withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), [
      [0, `rgba(255,255,255,${alpha})`],
      [1, 'rgba(255,255,255,0)'],
    ]);
  context.translate(CELL / 2, CELL / 2);
  disc(context, 0, 0, 16, soft(16, 0.8));
  context.fillStyle = '#fff';
  context.fill(new Path2D('M0-22Q3-3 22 0Q3 3 0 22Q-3 3-22 0Q-3-3 0-22'));
  context.translate(CELL, 0);
  disc(context, 0, 0, 20, '#e4e4e4');
  disc(context, -4, -4, 13, '#fff');
  context.translate(CELL, 0);
  disc(context, 0, 0, 23, soft(23, 0.9));
  context.translate(CELL, 0);
  context.fillStyle = '#fff';
  context.fill(new Path2D('M-22 0Q0-17 22 0Q0 17-22 0'));
}
