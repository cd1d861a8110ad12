import { css } from '../../core/colour';
import { disc } from '../../engine/paint';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';

/** Down the screen: where the pitch ends, and where the strikers stand. */
const HORIZON = 0.5;
export const SPOT_Y = 0.57;
const SHIRTS = [0xff5a7a, 0xffd53d, 0x5ac8ff, 0xffffff, 0xb48cff, 0xff9a3d];

/** A stadium at night, from inside the goal. */
export const KEEPER_SCENERY: Scenery = {
  shade: 0x06283a,

  backdrop(brush) {
    brush.wash(0, HORIZON, ['#060a2c', '#16286c', '#3a56a8']);
    brush.stars(70, 0.25);
    stands(brush);
    pitch(brush);
    brush.bothSides(() => floodlight(brush, 0.17, 0.17));
  },

  edges(brush) {
    brush.wash(0.88, 1, [css(0x1f9a48, 0), css(0x1f9a48, 0.75)]);
    brush.bothSides(() => goalFrame(brush));
  },
};

function stands(brush: Brush): void {
  const { random } = brush;
  const roof = (x: number): number => 0.33 - 0.42 * (x - 0.5) ** 2;
  brush.land((x) => roof(x) - 0.018, 0.2, ['#9db4f0', '#9db4f0']);
  brush.land(roof, 0.2, ['#0c1240', '#2c2a78']);
  for (let row = 0; row < 11; row++)
    for (let x = random.next() / 100; x < 1; x += random.between(0.011, 0.017) / brush.span) {
      const y = roof(x) + ((row + 1) / 12) * (HORIZON - 0.03 - roof(x));
      const shirt = css(random.pick(SHIRTS), random.between(0.15, 0.4) + 0.03 * row);
      brush.at(x, y, (context) => disc(context, 0, 0, 0.0045, shirt));
    }
  const { context, size } = brush;
  for (let board = 0; board < 12; board++) {
    context.fillStyle = css(SHIRTS[(board * 5) % SHIRTS.length], 0.8);
    context.fillRect(
      (board / 12) * size.width + 1,
      (HORIZON - 0.026) * size.height,
      size.width / 12 - 2,
      0.026 * size.height,
    );
  }
}

function pitch(brush: Brush): void {
  const { context, size } = brush;
  const depth = (share: number): number => HORIZON + (1 - HORIZON) * share ** 1.9;
  brush.wash(HORIZON, 1, ['#3cb85a', '#13763a']);
  for (let band = 0; band < 10; band += 2)
    brush.wash(depth(band / 10), depth((band + 1) / 10), [css(0xffffff, 0.07), css(0xffffff, 0.07)]);
  const lines = new Path2D();
  const box = new Path2D('M-.12 .86 .15 .63H.85L1.12 .86M.1 1 .24 .8H.76L.9 1M.39 .63Q.5 .56 .61 .63');
  lines.addPath(box, new DOMMatrix().scale(size.width, size.height));
  Object.assign(context, { strokeStyle: css(0xffffff, 0.6), lineWidth: 0.006 * brush.unit }).stroke(lines);
  brush.light(0.5, 0.62, 0.8, 0xeaffd0, 0.22);
}

function floodlight(brush: Brush, x: number, y: number): void {
  brush.light(x, y, 0.42, 0xcfe4ff, 0.7);
  brush.at(x, y, (context) => {
    context.fillStyle = '#1a2258';
    context.fillRect(-0.005, 0, 0.01, 0.11);
    context.fillRect(-0.062, -0.032, 0.124, 0.064);
    for (let lamp = 0; lamp < 8; lamp++)
      disc(context, 0.029 * ((lamp % 4) - 1.5), lamp < 4 ? -0.015 : 0.015, 0.012, '#fff');
  });
}

/** Half of the goal: a post, the crossbar, and the net that fades out beside them. */
function goalFrame({ context, size, unit }: Brush): void {
  const [inset, mesh, wide] = [0.022 * unit, 0.045 * unit, 0.11 * size.width];
  context.beginPath();
  for (let y = -wide; y < size.height + wide; y += mesh)
    for (const slope of [-1, 1]) {
      context.moveTo(0, y);
      context.lineTo(wide, y + slope * wide);
    }
  const fading = spread(context.createLinearGradient(0, 0, wide, 0), [css(0xffffff, 0.65), css(0xffffff, 0)]);
  Object.assign(context, { strokeStyle: fading, lineWidth: 0.003 * unit }).stroke();
  const frame = new Path2D(`M${inset} ${size.height}V${inset}H${size.width / 2}`);
  context.lineJoin = 'round';
  for (const [strokeStyle, width] of [
    ['rgba(6, 10, 44, 0.4)', 0.042],
    ['#aebbe0', 0.032],
    ['#ffffff', 0.018],
  ] as const)
    Object.assign(context, { strokeStyle, lineWidth: width * unit }).stroke(frame);
}
