import { disc } from '../../engine/paint';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { broadLeaf, frond, type Greens } from '../../engine/scenery/plants';
import { HIBISCUS } from './art';

const FAR: Greens = ['#07303c', '#0f6a62'];
const NEAR: Greens = ['#0a5a45', '#4cc860'];
const LIT: Greens = ['#0f7048', '#a5e04f'];
const BULBS = [0xffc84a, 0xff6fa0, 0x5fe0d0];
const HORIZON = 0.72;

/** A beach bar at dusk. */
export const SLICE_SCENERY: Scenery = {
  shade: 0x2a0c4a,

  backdrop(brush) {
    brush.wash(0, HORIZON, ['#170f48', '#3a1a72', '#8a2d84', '#f0707a']);
    brush.stars(90, 0.4);
    brush.light(0.5, HORIZON, 0.75, 0xffa860, 0.75);
    brush.at(0.5, HORIZON, (context) =>
      disc(context, 0, -0.03, 0.14, spread(context.createLinearGradient(0, -0.17, 0, 0), ['#fff0b0', '#ffa070'])),
    );
    brush.land(
      (x) => HORIZON - 0.11 * Math.exp(-(((x - 0.17) / 0.1) ** 2)) - 0.06 * Math.exp(-(((x - 0.84) / 0.09) ** 2)),
      0.6,
      ['#4a2078', '#2a1660'],
    );
    brush.wash(HORIZON, 1, ['#8a3a88', '#33217a', '#14124a']);
    for (let ripple = 0; ripple < 26; ripple++) {
      const depth = ripple / 26;
      const half = brush.random.between(0.03, 0.14) * (1 + depth);
      brush.at(
        0.5 + brush.random.between(-0.05, 0.05) * (0.3 + depth),
        HORIZON + 0.004 + 0.27 * depth ** 1.5,
        (context) => {
          context.fillStyle = `rgba(255, 200, 140, ${0.6 * (1 - depth)})`;
          context.fill(new Path2D(`M${-half} 0Q0 ${-0.004 - 0.006 * depth} ${half} 0Q0 .004 ${-half} 0`));
        },
      );
    }
    const shore = (x: number): number => 0.835 + 0.014 * Math.sin(6 * x + 1) + 0.006 * Math.sin(19 * x);
    brush.land((x) => shore(x) - 0.009, 0.81, ['rgba(255, 215, 225, 0.55)', 'rgba(255, 215, 225, 0.55)']);
    brush.land(shore, 0.81, ['#b8607a', '#6a3068']);
  },

  edges(brush) {
    brush.bothSides((side) => {
      canopy(brush, side);
      undergrowth(brush, side);
      brush.garland([-0.02, 0.13], [0.4, -0.03], 0.045, side ? [...BULBS].reverse() : BULBS);
    });
  },
};

function canopy(brush: Brush, side: number): void {
  const fronds: [number, number, number, Greens][] = [
    [1.35, 0.5, -0.15, FAR],
    [0.05, 0.52, 0.35, FAR],
    [0.75 + 0.1 * side, 0.43, 0.55, NEAR],
    [0.25, 0.36, 0.6, LIT],
  ];
  for (const [angle, length, droop, greens] of fronds)
    brush.at(-0.015, -0.04, () => frond(brush, length, droop, greens), angle);
}

function undergrowth(brush: Brush, side: number): void {
  brush.at(-0.01, 1.02, () => frond(brush, 0.5, 0.4, FAR), -1.55);
  brush.at(0.02, 1.04, () => frond(brush, 0.46, 0.45, FAR), -0.5);
  const leaves: [number, number, Greens][] = [
    [-1.3, 0.36, NEAR],
    [-0.3, 0.35, NEAR],
    [-0.8 - 0.1 * side, 0.33, LIT],
  ];
  for (const [angle, length, greens] of leaves) brush.at(-0.012, 1.03, () => broadLeaf(brush, length, greens), angle);
  brush.picture(HIBISCUS, 0.06 / brush.span, brush.up(0.07), 0.16, 0.3 + side);
  brush.picture(HIBISCUS, 0.18 / brush.span, brush.up(0.025), 0.1, -0.4);
}
