import { css } from '../../core/colour';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { drawPine, SEASONS } from './art';

/** A run between two wooded snow banks, in the light of each stage. */
export const SNOWBALL_SCENERIES = SEASONS.map(({ snow, bank, shade, needles }): Scenery => ({
  shade,
  backdrop(brush) {
    brush.wash(0, 1, snow);
    brush.light(0.5, 0, 0.9, 0xffffff, 0.35);
  },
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
