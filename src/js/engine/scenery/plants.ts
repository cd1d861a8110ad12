// Greenery for scenery. Each plant grows from the origin along the x axis, and its length is in units.
import { lerp } from '../../core/math';
import { spread, type Brush } from './brush';

export type Greens = [dark: string, light: string];

/** A palm frond, which droops by `droop` radians along its length. */
export function frond({ context }: Brush, length: number, droop: number, [dark, light]: Greens): void {
  const PAIRS = 19;
  const leaflet = new Path2D('M0 0Q.4-.13 1 .04Q.45.12 0 0');
  for (let pair = 0; pair < PAIRS; pair++) {
    const share = pair / (PAIRS - 1);
    const size = length * 0.36 * Math.sin(lerp(0.75, 2.65, share));
    for (const side of [-1, 1]) {
      context.save();
      context.rotate(side * lerp(1.05, 0.2, share ** 1.6));
      context.scale(size, side * size);
      context.fillStyle = spread(context.createLinearGradient(0, 0, 1, 0), [dark, light]);
      context.fill(leaflet);
      context.restore();
    }
    context.fillStyle = dark;
    context.fillRect(0, -0.005 * length, (0.9 * length) / PAIRS, 0.01 * length);
    context.translate((0.85 * length) / PAIRS, 0);
    context.rotate(droop / PAIRS);
  }
}

/** A broad leaf with a lit half and veins. */
export function broadLeaf(brush: Brush, length: number, [dark, light]: Greens): void {
  const { context } = brush;
  const outline = new Path2D('M0 0C.12-.3.66-.33 1 .02C.66.27.16.3 0 0');
  context.scale(length, length);
  context.save();
  brush.castShadow(0.025);
  context.fillStyle = spread(context.createLinearGradient(0, 0.25, 0.9, -0.2), [dark, light]);
  context.fill(outline);
  context.restore();
  context.clip(outline);
  context.fillStyle = 'rgba(0, 20, 30, 0.2)';
  context.fill(new Path2D('M0 0Q.5-.06 1 .02V.4H0Z'));
  const veins = new Path2D('M0 0Q.5-.06 1 .02');
  for (let x = 0.08; x < 0.85; x += 0.11)
    veins.addPath(new Path2D(`M${x + 0.2}-.3Q${x + 0.05}-.14 ${x}-.02Q${x + 0.06} .1 ${x + 0.2} .28`));
  Object.assign(context, { strokeStyle: 'rgba(225, 255, 190, 0.28)', lineWidth: 0.008 }).stroke(veins);
}

/** A blade of grass that leans by `lean` lengths; with `hasHead`, a bulrush. */
export function reed({ context }: Brush, length: number, lean: number, [dark, light]: Greens, hasHead = false): void {
  const half = hasHead ? 0.003 : 0.011;
  context.fillStyle = spread(context.createLinearGradient(0, 0, length, 0), [dark, light]);
  context.fill(
    new Path2D(`M0 ${-half}Q${0.6 * length} ${-half} ${length} ${lean * length}Q${0.6 * length} ${half} 0 ${half}`),
  );
  if (!hasHead) return;
  Object.assign(context, { strokeStyle: '#8a4a26', lineWidth: 0.019, lineCap: 'round' });
  context.stroke(new Path2D(`M${0.76 * length} ${0.5 * lean * length}L${0.92 * length} ${0.82 * lean * length}`));
}
