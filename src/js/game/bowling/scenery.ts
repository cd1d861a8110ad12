import { css } from '../../core/colour';
import { everyone } from '../../core/players';
import { Viewport } from '../../core/viewport';
import { downwards } from '../../engine/kit/cartoon';
import type { Brush, Scenery } from '../../engine/scenery/brush';
import { Layout } from './rules/layout';
import { LANE } from './rules/tuning';

const BOARDS = 21;
const NEON = [0x36d8ff, 0xff4f9a];
/** The scale at which a lane has left the screen. */
const NEAREST = 2;

/** An alley at night, with the lights down. The view covers each lane's far end with its pins. */
export function sceneryOf(lanes: number, hasBumpers = false): Scenery {
  return {
    shade: 0x140a48,
    backdrop(brush) {
      const { horizon } = layoutFor(brush, 0, lanes);
      brush.wash(0, horizon, ['#0a0530', '#2c1478']);
      brush.stars(80, horizon);
      brush.wash(horizon, 1, ['#2c1478', '#150a44', '#0a0530']);
      brush.light(0.5, horizon, 0.8, 0xb04cff, 0.55);
      if (lanes === 1) neighbours(brush);
      brush.bothSides(() => brush.garland([0, 0.03], [0.5, 0.01], 0.07, [0xffe14d, ...NEON]));
    },
    // The lanes are here so that they show over the camera's picture too.
    edges(brush) {
      for (const lane of everyone(lanes)) paintLane(brush, layoutFor(brush, lane, lanes), hasBumpers);
    },
  };
}

function layoutFor({ size }: Brush, lane: number, lanes: number): Layout {
  return new Layout(new Viewport(size.width, size.height).field, () => lane, lanes);
}

/** Between two places across a lane, from the horizon to the screen's edge. */
function strip(
  { context, size }: Brush,
  layout: Layout,
  from: number,
  to: number,
  fillStyle: string | CanvasGradient,
): void {
  context.beginPath();
  for (const { x, y } of [layout.project(0, 0), layout.project(from, NEAREST), layout.project(to, NEAREST)])
    context.lineTo(x * size.width, y * size.height);
  Object.assign(context, { fillStyle }).fill();
}

function paintLane(brush: Brush, layout: Layout, hasBumpers: boolean): void {
  const { context, size, random } = brush;
  const { half, gutter } = LANE;
  const lengthwise = (colours: string[]): CanvasGradient =>
    downwards(context, layout.horizon * size.height, size.height, colours);
  strip(brush, layout, -half - gutter - 0.025, half + gutter + 0.025, css(NEON[0]));
  strip(brush, layout, -half - gutter, half + gutter, lengthwise(['#1c1450', '#383078']));
  for (const side of [-1, 1])
    strip(brush, layout, side * (half + 0.06), side * (half + gutter - 0.05), css(0x0a0530, 0.6));
  strip(brush, layout, -half, half, lengthwise(['#fff0c8', '#f8d088', '#e8a858']));
  for (const board of everyone(BOARDS)) {
    const [from, to] = [board, board + 0.94].map((edge) => half * ((2 * edge) / BOARDS - 1));
    strip(brush, layout, from, to, css(random.chance(0.5) ? 0xffffff : 0xb8642a, random.between(0.04, 0.17)));
  }
  for (const side of hasBumpers ? [-1, 1] : []) strip(brush, layout, side * half, side * (half + 0.09), css(NEON[1]));
}

function neighbours(brush: Brush): void {
  const layout = layoutFor(brush, 0, 1);
  for (const lane of [-4, -3, -2, -1, 1, 2, 3, 4]) {
    const [middle, colour] = [1.9 * lane * Math.sqrt(Math.abs(lane)), NEON[Math.abs(lane) % 2]];
    strip(brush, layout, middle - 0.7, middle + 0.7, css(colour, 0.1));
    for (const edge of [-0.7, 0.7]) strip(brush, layout, middle + edge - 0.02, middle + edge + 0.02, css(colour, 0.55));
  }
}
