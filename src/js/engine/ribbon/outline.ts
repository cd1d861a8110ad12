// The outline of a ribbon, round at its head and through its turns: as a rope's vertices, and as a 2D path.
import { norm, TAU } from '../../core/math';
import { JOINTS, type Joint } from './joints';

/** Radians. A sharper turn is rounded, where a plain rope would fold into a box. */
const SHARP_TURN = 0.35;
/** Cross-sections of a rope: one a joint, and the rest for rounding its head and its turns. */
export const SECTIONS = JOINTS + 64;

/** The direction of the ribbon just behind a joint. */
function heading(joints: readonly Joint[], index: number): number {
  const from = Math.max(0, Math.min(index, JOINTS - 2));
  return Math.atan2(joints[from + 1].y - joints[from].y, joints[from + 1].x - joints[from].x);
}

/** Radians that the ribbon turns through at a joint. Half a turn at the head makes that round. */
function turnAt(joints: readonly Joint[], index: number): number {
  const turn = heading(joints, index) - heading(joints, index - 1);
  return index === 0 ? Math.PI : turn - TAU * Math.round(turn / TAU);
}

/** Two vertices a section. Through a sharp turn the section swings round its joint, and sweeps a round corner. */
export function writeSections(joints: readonly Joint[], width: number, out: Float32Array): void {
  let at = 0;
  for (let index = 0; index < JOINTS; index++) {
    const { x, y, radius } = joints[index];
    const turn = turnAt(joints, index);
    const spare = (out.length - at) / 4 - (JOINTS - index);
    const steps = Math.abs(turn) > SHARP_TURN ? Math.min(spare, Math.ceil(Math.abs(turn) / SHARP_TURN)) : 0;
    for (let step = 0; step <= steps; step++, at += 4) {
      const angle = heading(joints, index) - turn * (steps > 0 ? 1 - step / steps : 0.5);
      const [acrossX, acrossY] = [-Math.sin(angle) * radius * width, Math.cos(angle) * radius * width];
      out[at] = x + acrossX;
      out[at + 1] = y + acrossY;
      out[at + 2] = x - acrossX;
      out[at + 3] = y - acrossY;
    }
  }
  for (; at < out.length; at++) out[at] = out[at - 4];
}

/** A strip for each smooth stretch and a disc at each sharp turn, all wound one way, so that none cuts a hole in another. */
export function traceOutline(joints: readonly Joint[], width: number, context: CanvasPath): void {
  for (let start = 0, end = 1; end < JOINTS; end++) {
    if (end < JOINTS - 1 && Math.abs(turnAt(joints, end)) <= SHARP_TURN) continue;
    const { x, y, radius } = joints[start];
    context.moveTo(x + radius * width, y);
    context.arc(x, y, radius * width, 0, TAU);
    for (let step = 0; step <= 2 * (end - start) + 1; step++) {
      const isOutward = step <= end - start;
      const index = isOutward ? start + step : 2 * end + 1 - start - step;
      const before = joints[Math.max(start, index - 1)];
      const after = joints[Math.min(end, index + 1)];
      const across =
        ((isOutward ? width : -width) * joints[index].radius) / (norm(after.x - before.x, after.y - before.y) || 1);
      context[step === 0 ? 'moveTo' : 'lineTo'](
        joints[index].x + (after.y - before.y) * across,
        joints[index].y - (after.x - before.x) * across,
      );
    }
    start = end;
  }
}
