import { lerp } from '../../core/math';
import { spread, type Brush, type Scenery } from '../../engine/scenery/brush';
import { spotBesideTable } from './rules/spots';

const VELVET = ['#4a0620', '#c81e48', '#f0506a', '#8a0f34'];
const GOLD = '#ffcf5a';
const FOLDS = 6;

/** A conjuror's theatre. */
export const PAIRS_SCENERY: Scenery = {
  shade: 0x1a0a4a,

  backdrop(brush) {
    brush.wash(0, 0.84, ['#120a3a', '#2c1670', '#4a2496']);
    brush.stars(160, 0.8);
    brush.light(0.5, 0.5, 0.8, 0xb07cff, 0.5);
    brush.wash(0.84, 1, ['#3a1a3c', '#8a4a3a']);
    brush.light(0.5, 1, 0.6, 0xffc070, 0.55);
  },

  edges(brush) {
    brush.bothSides(() => curtain(brush));
    pelmet(brush);
    for (let lamp = 0.5; lamp < 7; lamp++) brush.light(lamp / 7, 1.01, 0.13, 0xffc860, 0.8);
  },

  spot: spotBesideTable,
};

/** Hangs wide, and is gathered by a cord two thirds of the way down. */
function curtain(brush: Brush): void {
  const { context, size } = brush;
  const wide = Math.min(0.27 * brush.unit, 0.14 * size.width);
  const cord = 0.66 * size.height;
  for (let fold = FOLDS; fold > 0; fold--) {
    const top = (wide * fold) / FOLDS;
    const [waist, foot] = [0.3 * top, 0.55 * top];
    context.save();
    brush.castShadow(0.02);
    context.fillStyle = spread(
      context.createLinearGradient(top - 1.6 * (wide / FOLDS), 0, top, 0.02 * cord),
      VELVET.slice(0, 3),
    );
    context.fill(
      new Path2D(
        `M0 0H${top}C${top} ${0.5 * cord} ${lerp(waist, top, 0.5)} ${0.85 * cord} ${waist} ${cord}Q${foot} ${1.15 * cord} ${foot} ${size.height}H0Z`,
      ),
    );
    context.restore();
  }
  Object.assign(context, { strokeStyle: GOLD, lineWidth: 0.016 * brush.unit, lineCap: 'round' });
  context.stroke(new Path2D(`M0 ${0.97 * cord}Q${0.15 * wide} ${1.03 * cord} ${0.3 * wide} ${cord}`));
}

function pelmet(brush: Brush): void {
  const swags = Math.max(3, Math.round(brush.span / 0.26));
  const half = brush.span / swags / 2;
  for (let swag = 0.5; swag < swags; swag++) {
    brush.at(swag / swags, 0, (context) => {
      const hem = new Path2D(`M${-half} .012Q0 .1 ${half} .012`);
      context.save();
      brush.castShadow(0.02);
      context.fillStyle = spread(context.createLinearGradient(0, 0, 0, 0.06), VELVET);
      context.fill(new Path2D(`M${-half} 0V.012Q0 .1 ${half} .012V0Z`));
      context.restore();
      Object.assign(context, { strokeStyle: GOLD, lineWidth: 0.006 }).stroke(hem);
    });
  }
}
