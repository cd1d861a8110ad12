import { css } from '../../core/colour';
import { everyone } from '../../core/players';
import { Viewport } from '../../core/viewport';
import { disc } from '../../engine/paint';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { ART } from './art';
import { HORIZON, project } from './rules/layout';

/** A jungle by day, a glacier at dawn, and a volcano at night. */
const LOOKS = [
  {
    shade: 0x06382c,
    sky: ['#2f9bf0', '#8fdcff', '#eafff0'],
    hills: ['#8fd0c0', '#3fa070'],
    ground: ['#9be070', '#2fa04c'],
    road: ['#f4dfa4', '#d09a56'],
    kerb: '#7a4420',
  },
  {
    shade: 0x1c2c6a,
    sky: ['#3a48b8', '#c88fe0', '#ffd8c0'],
    hills: ['#ffffff', '#9db4f0'],
    ground: ['#ffffff', '#b4d0f8'],
    road: ['#c4f0ff', '#4aa8e8'],
    kerb: '#ffffff',
  },
  {
    shade: 0x30081c,
    sky: ['#14062c', '#64184c', '#ff7a3a'],
    hills: ['#58184c', '#2a0c30'],
    ground: ['#8a3038', '#2a0c28'],
    road: ['#7a5a78', '#3a2c50'],
    kerb: '#ff9a2a',
  },
];
/** The road's width beyond its lanes, in half lanes, and the scale at which it has left the screen. */
export const VERGE = 0.12;
const NEAREST = 1.3;

/** The road never moves, as it runs straight at the camera. What stands on it and beside it is drawn by the view. */
export function sceneryOf(world: number, players: number): Scenery {
  const { shade, sky, hills, ground, road, kerb } = LOOKS[world];
  return {
    shade,
    backdrop(brush) {
      brush.wash(0, HORIZON, sky);
      if (world === 2) brush.stars(90, 0.25);
      else clouds(brush);
      brush.light(0.5, HORIZON, 0.55, world === 2 ? 0xff7a2a : 0xfff6c8, 0.7);
      if (world === 2) brush.picture(ART.volcano, 0.3, HORIZON - (0.09 * brush.unit) / brush.size.height, 0.3);
      hills.forEach((colour, row) => {
        const wave = (x: number): number =>
          world === 0
            ? 0.6 + 0.4 * Math.sin((17 + 9 * row) * x + row)
            : 0.3 + 1.6 * Math.abs((((5 + 3 * row) * x + 0.3) % 1) - 0.5);
        brush.land((x) => HORIZON - (0.3 - 0.13 * row) * (0.08 + Math.abs(x - 0.5)) * wave(x), 0.1, [
          colour,
          hills[1],
          hills[1],
        ]);
      });
      brush.wash(HORIZON, 1, ground);
    },
    // The road is here so that it shows over the camera's picture too.
    edges(brush) {
      const { context, size } = brush;
      const { field } = new Viewport(size.width, size.height);
      const strip = (from: number, to: number, fillStyle: string | CanvasGradient): void => {
        context.beginPath();
        for (const [scale, across] of [
          [0, 0],
          [NEAREST, from],
          [NEAREST, to],
        ]) {
          const { x, y } = project(field, players, scale, across);
          context.lineTo(x * size.width, y * size.height);
        }
        Object.assign(context, { fillStyle }).fill();
      };
      const edge = players + VERGE;
      strip(-edge - 0.1, edge + 0.1, kerb);
      strip(-edge, edge, spread(context.createLinearGradient(0, HORIZON * size.height, 0, size.height), road));
      for (const line of everyone(players - 1))
        strip(2 * line + 1.97 - players, 2 * line + 2.03 - players, css(0xffffff, 0.55));
    },
  };
}

function clouds(brush: Brush): void {
  for (const [x, y, size] of [
    [0.12, 0.13, 0.05],
    [0.36, 0.2, 0.028],
    [0.68, 0.11, 0.04],
    [0.9, 0.19, 0.034],
  ])
    brush.at(x, y, (context) => {
      context.beginPath();
      context.rect(-3 * size, -3 * size, 6 * size, 3.3 * size);
      context.clip();
      for (const [across, radius] of [
        [-1.4, 0.7],
        [-0.4, 1.15],
        [0.8, 0.9],
        [1.7, 0.55],
      ])
        disc(context, across * size, 0, radius * size, '#f6fbff');
    });
}
