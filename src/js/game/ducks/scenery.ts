import { lerp } from '../../core/math';
import { disc } from '../../engine/paint';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { reed, type Greens } from '../../engine/scenery/plants';
import { ART } from './art';

const GRASSES: Greens[] = [
  ['#0f4a34', '#2c8f4e'],
  ['#1d7a3c', '#6fd04e'],
  ['#35a040', '#c0f065'],
];

/** A marsh in the morning. The grass is tall only in the corners, so that it never hides a hand. */
export const DUCKS_SCENERY: Scenery = {
  shade: 0x073a5c,

  backdrop(brush) {
    brush.wash(0, 0.8, ['#1f6fd8', '#58b4f5', '#d8f3ff']);
    brush.light(0.72, 0.3, 0.6, 0xfff6c8, 0.8);
    brush.at(0.72, 0.3, (context) => disc(context, 0, 0, 0.06, '#fffbe0'));
    for (const [x, y, size] of [
      [0.3, 0.4, 0.2],
      [0.56, 0.54, 0.12],
      [0.86, 0.5, 0.15],
    ])
      cloud(brush, x, y, size);
    brush.land((x) => 0.68 + 0.045 * Math.sin(7 * x + 1) + 0.02 * Math.sin(17 * x), 0.6, ['#86b8dc', '#b6e0e0']);
    brush.land((x) => 0.76 + 0.035 * Math.sin(5 * x + 4), 0.7, ['#6cc48a', '#2f9a62']);
    brush.wash(0.83, 1, ['#a6e4f5', '#3a9ad8']);
    brush.land((x) => 0.8 + 0.2 * Math.sin(Math.PI * x) ** 0.9, 0.8, ['#58bc52', '#1f7a40']);
  },

  edges(brush) {
    brush.wash(0, 0.24, ['rgba(60, 160, 255, 0.55)', 'rgba(60, 160, 255, 0.16)', 'rgba(60, 160, 255, 0)']);
    brush.bothSides((side) => {
      cloud(brush, 0.2, 0.035, 0.2);
      cloud(brush, 0.02, 0.1 + 0.07 * side, 0.3);
      brush.picture(ART.pine, 0.19 / brush.span, brush.up(0.12), 0.27);
      brush.picture(side ? ART.pine : ART.tree, 0.03 / brush.span, brush.up(0.24), 0.5);
      bank(brush);
      brush.picture(side ? ART.blossom : ART.tulip, 0.1 / brush.span, brush.up(0.06), 0.085, 0.15);
      brush.picture(side ? ART.tulip : ART.blossom, 0.24 / brush.span, brush.up(0.035), 0.065, -0.1);
    });
  },
};

function cloud(brush: Brush, x: number, y: number, size: number): void {
  const outline = new Path2D();
  for (const [across, up, radius] of [
    [-0.5, 0, 0.2],
    [-0.22, 0.13, 0.29],
    [0.14, 0.17, 0.33],
    [0.48, 0.02, 0.22],
  ])
    outline.arc(across, -up, radius, 0, 2 * Math.PI);
  outline.rect(-0.5, -0.1, 0.98, 0.3);
  brush.at(x, y, (context) => {
    context.scale(size, size);
    context.fillStyle = spread(context.createLinearGradient(0, -0.4, 0, 0.22), ['#ffffff', '#ffffff', '#c2dcfa']);
    context.fill(outline);
  });
}

function bank(brush: Brush): void {
  const { random } = brush;
  GRASSES.forEach((greens, row) => {
    for (let x = 0; x < 0.51; x += 0.011 / brush.span) {
      const nearCorner = Math.max(0, 1 - x / 0.3) ** 2;
      const length = lerp(0.06, 0.27, nearCorner) * random.between(0.6, 1) * (1 - 0.22 * row);
      const hasHead = row === 1 && nearCorner > 0.2 && random.chance(0.16);
      brush.at(
        x,
        1.01,
        () => reed(brush, hasHead ? 1.6 * length : length, random.between(-0.2, 0.3), greens, hasHead),
        -Math.PI / 2,
      );
    }
  });
}
