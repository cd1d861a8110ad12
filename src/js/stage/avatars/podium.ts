// Where the players stand beside their results, and the winner's crown.
import { css } from '../../core/colour';
import { lerp, ramp, type Size } from '../../core/math';
import { INK } from '../../engine/kit/cartoon';
import type { Spot } from '../../engine/scenery/brush';
import type { Avatar } from '../../input/camera/avatar';
import { onHead } from './clothes';
import { BUST } from './placement';

/**
 * Fractions of the screen: what the podium takes across it, the tops of its highest and its lowest step, and the largest
 * torso. On an upright screen it is above the results.
 */
const AREAS = {
  wide: { left: 0.04, width: 0.36, highest: 0.74, lowest: 0.86, floor: 1, torso: 0.145 },
  upright: { left: 0.06, width: 0.88, highest: 0.26, lowest: 0.31, floor: 0.4, torso: 0.056 },
};
/** Torsos that someone needs across. */
const ELBOW_ROOM = 1.25;

export interface Step {
  /** From the left, and how many there are. */
  column: number;
  columns: number;
  /** From 1. Undefined for someone who has come since. */
  place: number | undefined;
  /** Torsos from their shoulders to their feet, or to where their picture ends. */
  below: number;
}

export function podiumSpot({ column, columns, place, below }: Step, { width, height }: Size): Spot {
  const area = AREAS[width > height ? 'wide' : 'upright'];
  const across = (area.width * width) / columns;
  const torso = Math.min(area.torso * height, across / ELBOW_ROOM);
  const top = height * lerp(area.highest, area.lowest, ramp(place ?? Infinity, 1, 3.5));
  const spot = {
    x: area.left * width + (column + 0.5) * across,
    y: top - (below - BUST.down) * torso,
    height: (BUST.up + BUST.down) * torso,
  };
  const bottom = (area.floor * height - spot.y) / spot.height;
  const [half, floor] = [Math.min(0.48 * across, 1.2 * torso) / spot.height, (top - spot.y) / spot.height];
  return {
    ...spot,
    isTight: true,
    isCrowned: place === 1,
    booth(context, colour, drawPlayer) {
      const block = new Path2D(`M${-half} ${floor}H${half}V${bottom}H${-half}Z`);
      context.save();
      context.beginPath();
      context.rect(-4, floor - 9, 8, 9.04);
      context.clip();
      drawPlayer();
      context.restore();
      const fill = context.createLinearGradient(0, floor, 0, bottom);
      [css(colour), INK].forEach((stop, index) => fill.addColorStop(index, stop));
      Object.assign(context, { fillStyle: fill, strokeStyle: '#fff', lineWidth: 0.025, lineJoin: 'round' });
      context.fill(block);
      context.stroke(block);
      // A font cannot be smaller than a pixel.
      context.scale(0.01, 0.01);
      Object.assign(context, { font: '700 48px Fredoka, sans-serif', textAlign: 'center', fillStyle: '#fff' });
      context.fillText(String(place ?? ''), 0, 100 * floor + 52);
    },
  };
}

/** In the camera's space. It tilts as the head leans. */
export function drawCrown(context: CanvasRenderingContext2D, avatar: Avatar): void {
  const crown = new Path2D('M-.2 -.26L-.27 -.56L-.12 -.43L0 -.63L.12 -.43L.27 -.56L.2 -.26Q0 -.2 -.2 -.26Z');
  onHead(context, avatar);
  const gold = context.createLinearGradient(0, -0.6, 0, -0.2);
  ['#fff3a0', '#ffab2e'].forEach((stop, index) => gold.addColorStop(index, stop));
  Object.assign(context, { fillStyle: gold, strokeStyle: INK, lineWidth: 0.025, lineJoin: 'round' });
  context.fill(crown);
  context.stroke(crown);
  context.fillStyle = '#ff4f9a';
  context.fill(new Path2D('M0 -.4l.045 .06l-.045 .06l-.045 -.06Z'));
}
