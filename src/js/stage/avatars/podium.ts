// Where the players stand beside their results, and the winner's crown.
import { css } from '../../core/colour';
import type { Size } from '../../core/math';
import type { Spot } from '../../engine/scenery/brush';
import type { Avatar } from '../../input/camera/avatar';

/** Fractions of the screen: what the podium takes across it, and the tops of its highest and its lowest step. */
const AREA = { left: 0.04, width: 0.36, highest: 0.74, lowest: 0.86 };
/** The largest torso, as a fraction of the screen's height, and the torsos that someone needs across. */
const TORSO = { most: 0.145, across: 1.25 };
/** Torsos: a spot's height, and from the shoulders to its lower edge. */
const BUST = { height: 1.55, down: 0.7 };
const INK = '#150d3a';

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
  const across = (AREA.width * width) / columns;
  const torso = Math.min(TORSO.most * height, across / TORSO.across);
  const top = height * Math.min(AREA.lowest, AREA.highest + 0.05 * ((place ?? Infinity) - 1));
  const spot = {
    x: AREA.left * width + (column + 0.5) * across,
    y: top - (below - BUST.down) * torso,
    height: BUST.height * torso,
  };
  const [half, floor] = [Math.min(0.48 * across, 1.2 * torso) / spot.height, (top - spot.y) / spot.height];
  return {
    ...spot,
    isTight: true,
    isCrowned: place === 1,
    booth(context, colour, drawPlayer) {
      const block = new Path2D(`M${-half} ${floor}H${half}v9H${-half}Z`);
      context.save();
      context.beginPath();
      context.rect(-4, floor - 9, 8, 9.04);
      context.clip();
      drawPlayer();
      context.restore();
      const fill = context.createLinearGradient(0, floor, 0, (height - spot.y) / spot.height);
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
export function drawCrown(context: CanvasRenderingContext2D, { head, neck, position: { torso } }: Avatar): void {
  const crown = new Path2D('M-.2 -.26L-.27 -.56L-.12 -.43L0 -.63L.12 -.43L.27 -.56L.2 -.26Q0 -.2 -.2 -.26Z');
  context.transform(torso, 0, 0, torso, head.x, head.y);
  context.rotate(Math.atan2(head.x - neck.x, neck.y - head.y) / 2);
  const gold = context.createLinearGradient(0, -0.6, 0, -0.2);
  ['#fff3a0', '#ffab2e'].forEach((stop, index) => gold.addColorStop(index, stop));
  Object.assign(context, { fillStyle: gold, strokeStyle: INK, lineWidth: 0.025, lineJoin: 'round' });
  context.fill(crown);
  context.stroke(crown);
  context.fillStyle = '#ff4f9a';
  context.fill(new Path2D('M0 -.4l.045 .06l-.045 .06l-.045 -.06Z'));
}
