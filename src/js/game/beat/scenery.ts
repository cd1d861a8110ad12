import { css } from '../../core/colour';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { ART } from './art';

const HORIZON = 0.66;
const NEON = [0x2fe0ff, 0xff5ac8];

/** A neon grid at sunset. It is dark round the middle, where the notes must stand out. */
export const BEAT_SCENERY: Scenery = {
  shade: 0x1c0648,

  backdrop(brush) {
    brush.wash(0, HORIZON, ['#08042a', '#1c0a54', '#4c1278', '#b02a88']);
    brush.stars(110, 0.5);
    brush.light(0.5, HORIZON, 0.6, 0xff7a6a, 0.5);
    sun(brush);
    const peaks = (x: number): number => Math.abs(((9 * x) % 1) - 0.5) + 0.5 * Math.abs(((23 * x) % 1) - 0.5);
    brush.land((x) => HORIZON - 1.1 * (x - 0.5) ** 2 * (0.35 + peaks(x)), 0.4, ['#3a1484', '#0c0434', '#0c0434']);
    brush.wash(HORIZON, 1, ['#2a0a5c', '#080226']);
    grid(brush);
  },

  edges(brush) {
    brush.bothSides((side) => {
      brush.light(0, 1, 0.5, NEON[side], 0.5);
      equaliser(brush, NEON[side]);
      brush.light(0.075 / brush.span, 0.3, 0.16, NEON[1 - side], 0.55);
      brush.picture(ART.mirrorBall, 0.075 / brush.span, 0.3, 0.12);
    });
  },
};

function sun(brush: Brush): void {
  brush.at(0.5, HORIZON, (context) => {
    context.beginPath();
    context.arc(0, 0, 0.17, Math.PI, 0);
    context.clip();
    context.fillStyle = spread(context.createLinearGradient(0, -0.17, 0, 0), ['#ffd86a', '#ff7a6a', '#ff3f9a']);
    context.fillRect(-0.2, -0.2, 0.4, 0.11);
    for (let band = 0; band < 4; band++) context.fillRect(-0.2, -0.086 + 0.023 * band, 0.4, 0.018 - 0.003 * band);
  });
}

function grid({ context, size, unit }: Brush): void {
  const top = HORIZON * size.height;
  context.beginPath();
  for (let line = -14; line <= 14; line++) {
    context.moveTo(size.width / 2 + line * 0.07 * unit, top);
    context.lineTo(size.width / 2 + line * 0.36 * unit, size.height);
  }
  for (let row = 0; row < 8; row++)
    context.rect(-9, top + (size.height - top) * (row / 7.4) ** 2, size.width + 18, 0.1);
  for (const [alpha, width] of [
    [0.14, 0.012],
    [0.7, 0.0025],
  ])
    Object.assign(context, { strokeStyle: css(0xff5ac8, alpha), lineWidth: width * unit }).stroke();
}

function equaliser(brush: Brush, colour: number): void {
  brush.at(0, 1, (context) => {
    for (let bar = 0; bar < Math.min(9, 4 * brush.span); bar++) {
      const lamps = Math.round(11 * (1 - bar / 9) ** 1.6 * brush.random.between(0.65, 1)) + 1;
      for (let lamp = 0; lamp < lamps; lamp++) {
        context.fillStyle = lamp === lamps - 1 ? '#fff' : css(colour, 0.9 - 0.04 * lamp);
        context.fillRect(0.008 + 0.04 * bar, -0.026 * (lamp + 1), 0.032, 0.018);
      }
    }
  });
}
