import { css } from '../../core/colour';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { drawPine, SEASONS } from './art';
import { cabinFor } from './cabin';

/** A run between two wooded snow banks, in the light of each stage. */
export const SNOWBALL_SCENERIES = SEASONS.map(({ snow, bank, shade, needles }): Scenery => ({
  shade,
  backdrop(brush) {
    brush.wash(0, 1, snow);
    piste(brush, shade);
    brush.light(0.5, 0, 0.9, 0xffffff, 0.35);
  },
  spot: cabinFor,
  edges(brush) {
    brush.wash(0.8, 1, [css(0xdcecff, 0), css(0xdcecff, 0.3)]);
    brush.bothSides(() => {
      snowBank(brush, bank);
      for (let y = 0.1; y < 1.2; y += (0.15 * brush.unit) / brush.size.height) {
        const height = brush.random.between(0.19, 0.27) * Math.min(1, brush.span / 1.6);
        brush.at(brush.random.between(-0.005, 0.028), y, (context) => {
          context.scale(height, height);
          drawPine(context, needles);
        });
      }
    });
  },
}));

/** A groomed run between the shadows of its woods. All of it runs down the slope, so it need not scroll. */
function piste(brush: Brush, shade: number): void {
  const { context, size, random } = brush;
  const across = (stops: string[]): void => {
    context.fillStyle = spread(context.createLinearGradient(0, 0, size.width, 0), stops);
    context.fillRect(0, 0, size.width, size.height);
  };
  across([0.3, 0.1, 0.02, 0, 0, 0, 0.03, 0.12, 0.34].map((alpha) => css(shade, alpha)));
  across(Array.from({ length: 23 }, (_, pass) => (pass % 2 ? css(0xffffff, 0.16) : css(0xffffff, 0))));
  for (let x = 0; x < size.width; x += 0.014 * brush.unit) {
    context.fillStyle = css(shade, random.between(0.012, 0.045));
    context.fillRect(x, 0, 0.004 * brush.unit, size.height);
  }
}

function snowBank({ context, size, random }: Brush, colours: string[]): void {
  const wide = 0.062 * size.width;
  const outline = new Path2D('M0 0');
  outline.lineTo(wide, 0);
  for (let mound = 1; mound <= 7; mound++) {
    outline.quadraticCurveTo(
      wide * random.between(1.15, 1.45),
      ((mound - 0.4) / 7) * size.height,
      wide * random.between(0.75, 1),
      (mound / 7) * size.height,
    );
  }
  outline.lineTo(0, size.height);
  Object.assign(context, { strokeStyle: 'rgba(40, 60, 150, 0.2)', lineWidth: 0.18 * wide, lineJoin: 'round' }).stroke(
    outline,
  );
  context.fillStyle = spread(context.createLinearGradient(0, 0, 1.3 * wide, 0), [colours[0], ...colours]);
  context.fill(outline);
}
