import { css } from '../../core/colour';
import { downwards } from '../../engine/kit/cartoon';
import type { Brush, Scenery } from '../../engine/scenery/brush';
import type { Look } from './art';

/** Down the screen: where the floor begins. */
const WALL_FOOT = 0.64;

/** A stage under coloured lights. */
export function sceneryOf({ wall, floor, lights, prop, isPropHung }: Look): Scenery {
  return {
    shade: 0x1c0648,
    backdrop(brush) {
      brush.wash(0, WALL_FOOT, wall);
      brush.stars(70, 0.4);
      brush.light(0.5, WALL_FOOT, 0.75, lights[0], 0.4);
      brush.wash(WALL_FOOT, 1, floor);
      tiles(brush, lights);
      [0.1, 0.3, 0.5, 0.7, 0.9].forEach((x, index) => beam(brush, x, lights[index % lights.length]));
      const [y, size] = isPropHung ? [0.3, 0.17] : [WALL_FOOT - (0.1 * brush.unit) / brush.size.height, 0.3];
      brush.bothSides(() => {
        if (isPropHung) brush.light(0.12 / brush.span, y, 0.25, lights[1], 0.6);
        brush.picture(prop, 0.12 / brush.span, y, size);
      });
    },
    edges(brush) {
      brush.bothSides(() => brush.garland([0, 0.01], [0.5, 0], 0.035, lights));
    },
  };
}

function tiles({ context, size, unit, random }: Brush, lights: number[]): void {
  const corner = (column: number, row: number): [number, number] => {
    const scale = 1 / (2.4 - 0.28 * row);
    return [
      size.width / 2 + column * 0.3 * unit * scale,
      size.height * (WALL_FOOT + ((1 - WALL_FOOT) * (scale - 1 / 2.4)) / (1 - 1 / 2.4)),
    ];
  };
  for (let row = 0; row < 5; row++) {
    for (let column = -12; column < 12; column++) {
      context.beginPath();
      for (const [across, down] of [
        [0.03, 0.05],
        [0.97, 0.05],
        [0.97, 0.95],
        [0.03, 0.95],
      ])
        context.lineTo(...corner(column + across, row + down));
      context.fillStyle = css(random.pick(lights), (row + column) % 2 ? 0.26 : 0.07);
      context.fill();
    }
  }
}

function beam(brush: Brush, x: number, colour: number): void {
  const reach = (0.85 * brush.size.height) / brush.unit;
  brush.at(
    x,
    0,
    (context) => {
      context.fillStyle = downwards(context, 0, reach, [css(colour, 0.4), css(colour, 0.1), css(colour, 0)]);
      context.fill(new Path2D(`M-.012 0H.012L.17 ${reach}H-.17Z`));
    },
    0.55 * (x - 0.5),
  );
}
