import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';

const FLOOR = 0.7;

/** The stage of a game show, between its curtains. */
export const SHAPES_SCENERY: Scenery = {
  shade: 0x2a0c4a,

  backdrop(brush) {
    brush.wash(0, FLOOR, ['#22106a', '#4a22a8', '#8a3cc8']);
    brush.at(0.5, 0.5, (context) => {
      context.fillStyle = css(0xffffff, 0.06);
      for (let ray = 0; ray < 16; ray++) {
        context.moveTo(0, 0);
        context.arc(0, 0, 2, (ray / 16) * TAU, ((ray + 0.5) / 16) * TAU);
      }
      context.fill();
    });
    brush.light(0.5, 0.5, 0.7, 0xffb4f0, 0.45);
    floor(brush);
  },

  edges(brush) {
    brush.bothSides(() => {
      curtain(brush);
      brush.garland([0, 0.01], [0.5, 0], 0.025, [0xffd53d, 0xfff2c0]);
      for (const x of [0.14, 0.38]) brush.light(x, 1.02, 0.17, 0xffd9a0, 0.8);
    });
  },
};

function floor(brush: Brush): void {
  const { context, size } = brush;
  brush.wash(FLOOR, 1, ['#3a1a86', '#170a48']);
  const corner = (column: number, row: number): [number, number] => {
    const near = (row / 5) ** 1.5;
    return [(0.5 + column * 0.07 * (1 + 1.6 * near)) * size.width, (FLOOR + (1 - FLOOR) * near) * size.height];
  };
  context.beginPath();
  for (let row = 0; row < 5; row++)
    for (let column = (row % 2) - 8; column < 8; column += 2) {
      context.moveTo(...corner(column, row));
      for (const [across, down] of [
        [1, 0],
        [1, 1],
        [0, 1],
      ])
        context.lineTo(...corner(column + across, row + down));
    }
  Object.assign(context, { fillStyle: css(0xff8ae0, 0.2) }).fill();
  brush.wash(FLOOR - 0.006, FLOOR + 0.006, [css(0xffd53d, 0), '#ffe9a0', css(0xffd53d, 0)]);
  brush.light(0.5, 0.9, 0.5, 0xffe9c0, 0.3);
}

/** Gathered by a gold cord, in folds from the outermost in. */
function curtain({ context, size }: Brush): void {
  const [wide, tie] = [0.11 * size.width, 0.62 * size.height];
  for (let fold = 5; fold > 0; fold--) {
    const out = (wide * fold) / 5;
    context.fillStyle = spread(context.createLinearGradient(0, 0, out, 0), ['#5c0620', '#8c0c30', '#e0284c']);
    context.fill(
      new Path2D(
        `M0 0H${out}Q${out} ${0.7 * tie} ${0.28 * out} ${tie}Q${0.55 * out} ${1.25 * tie} ${0.55 * out} ${size.height}H0z`,
      ),
    );
  }
  Object.assign(context, { strokeStyle: '#ffcf4a', lineWidth: 0.014 * size.height, lineCap: 'round' });
  context.stroke(new Path2D(`M0 ${1.02 * tie}L${0.3 * wide} ${tie}`));
}
