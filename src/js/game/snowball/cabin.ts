// The slope fills the screen, so the players watch it from cable cars, above the part that they have already run.
import { css } from '../../core/colour';
import type { Size } from '../../core/math';
import { spread, type Spot } from '../../engine/scenery/brush';

/** By the number of players: fractions of the screen across, clear of the scores; and of its height, for the floor and the window. */
const CABINS = [
  { across: [0.27], floor: 0.235, height: 0.19 },
  { across: [0.3, 0.7], floor: 0.22, height: 0.17 },
  { across: [0.24, 0.59, 0.76], floor: 0.29, height: 0.15 },
  { across: [0.202, 0.43, 0.57, 0.798], floor: 0.28, height: 0.115 },
];
const UPRIGHT = { floor: 0.235, height: 0.08 };

const WINDOW = 'M-.56 0V-.7Q-.56 -1 -.26 -1H.26Q.56 -1 .56 -.7V0Z';
const SHELL = 'M-.63 0V-.72Q-.63 -1.07 -.28 -1.07H.28Q.63 -1.07 .63 -.72V0Q.63 .16 .45 .16H-.45Q-.63 .16 -.63 0Z';
const SNOW =
  'M-.56 -.94Q-.5 -1.15 -.2 -1.14H.2Q.5 -1.15 .56 -.94Q.42 -.95 .34 -1Q.2 -.97 0 -1.02Q-.2 -.96 -.34 -1Q-.44 -.94 -.56 -.94Z';

export function cabinFor(player: number, players: number, { width, height }: Size): Spot {
  const { across, ...wide } = CABINS[players - 1];
  const cabin = height > width ? UPRIGHT : wide;
  const x = height > width && players > 1 ? (player + 0.5) / players : across[player];
  // On a screen narrower than 16 by 9 the scores shrink with its width, and so do the gaps between them.
  const most = height > width ? (0.4 * width) / players : (cabin.height * width * 9) / 16;
  return { x: x * width, y: cabin.floor * height, height: Math.min(cabin.height * height, most), booth };
}

function booth(context: CanvasRenderingContext2D, colour: number, drawPlayer: () => void): void {
  const fill = (path: string, fillStyle: string | CanvasGradient): void =>
    Object.assign(context, { fillStyle }).fill(new Path2D(path));
  Object.assign(context, { strokeStyle: '#231a52', lineWidth: 0.05 }).stroke(new Path2D(`M0 -1V-4${SHELL}`));
  fill(SHELL, css(colour));
  fill(WINDOW, spread(context.createLinearGradient(0, -1, 0, 0), ['#fff3cf', '#ffd08a']));
  context.save();
  context.clip(new Path2D(WINDOW));
  drawPlayer();
  context.restore();
  Object.assign(context, { lineWidth: 0.02 }).stroke(new Path2D(WINDOW));
  fill(SNOW, '#fff');
}
