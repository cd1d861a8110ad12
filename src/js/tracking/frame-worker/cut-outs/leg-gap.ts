import { MASK } from '../../shared/model-inputs';
import { LEG_GAP } from './tuning';

/**
 * The mask fills the gap between the legs. From `firstRow` down, this clears the cells that have the colour of the room
 * beside them, and something else to either side.
 */
export function openLegGap(cover: Float32Array, colours: Float32Array, firstRow: number): void {
  const difference = (a: number, b: number): number =>
    Math.max(...[0, 1, 2].map((part) => Math.abs(colours[3 * a + part] - colours[3 * b + part])));
  for (let row = Math.max(0, Math.ceil(firstRow)); row < MASK.height; row++) {
    const inside: number[] = [];
    for (let at = row * MASK.width; at < (row + 1) * MASK.width; at++) if (cover[at] > 0.5) inside.push(at);
    if (inside.length === 0) continue;
    const room = [inside[0] - LEG_GAP.beside, inside[inside.length - 1] + LEG_GAP.beside];
    // In front of a busy room, some of it would have the colour of the legs.
    if (difference(room[0], room[1]) > 2 * LEG_GAP.alike) continue;
    const unlikeRoom = inside.map((at) => Math.min(...room.map((beside) => difference(at, beside))));
    const legs = inside.filter((_, index) => unlikeRoom[index] > LEG_GAP.unlike);
    inside.forEach((at, index) => {
      if (unlikeRoom[index] < LEG_GAP.alike && at > legs[0] && at < legs[legs.length - 1]) cover[at] = 0;
    });
  }
}
