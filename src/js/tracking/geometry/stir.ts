import { clamp, distance, type CameraPoint } from '../../core/math';
import type { Crop } from './crop';
import { lumaAt, type Picture } from './picture';
import { TILE_SIDES } from './tiles';

const COLUMNS = 80;
const ROWS = 48;
/** Of 255: above a webcam's grain. */
const CHANGE = 20;
const MIN_CELLS = 3;

export interface KnownHand {
  centre: CameraPoint;
  length: number;
}

/** Notices where the picture has changed since it last looked, which is where a hand has most likely come up. */
export class Stir {
  private readonly before = new Float32Array(COLUMNS * ROWS);
  private readonly cell: CameraPoint = { x: 0, y: 0 };

  /** A crop around the change, leaving out what hands that are followed already have stirred. */
  find(picture: Picture, known: readonly KnownHand[]): Crop | undefined {
    const { width, height } = picture;
    const { cell, before } = this;
    const box = { left: width, right: 0, top: height, bottom: 0, cells: 0 };
    for (let index = 0; index < before.length; index++) {
      cell.x = Math.floor((((index % COLUMNS) + 0.25) * width) / COLUMNS);
      cell.y = Math.floor(((Math.floor(index / COLUMNS) + 0.25) * height) / ROWS);
      const luma = (lumaAt(picture, cell.x, cell.y) + lumaAt(picture, cell.x + 1, cell.y + 1)) / 2;
      const hasChanged = Math.abs(luma - before[index]) > CHANGE;
      // Kept until it changes, so that a slow movement adds up.
      if (hasChanged) before[index] = luma;
      if (!hasChanged || known.some(({ centre, length }) => distance(centre, cell) < 1.2 * length)) continue;
      box.left = Math.min(box.left, cell.x);
      box.right = Math.max(box.right, cell.x);
      box.top = Math.min(box.top, cell.y);
      box.bottom = Math.max(box.bottom, cell.y);
      box.cells++;
    }
    if (box.cells < MIN_CELLS) return undefined;
    const longEdge = Math.max(width, height);
    const side = clamp(
      2.2 * Math.max(box.right - box.left, box.bottom - box.top),
      TILE_SIDES.small * longEdge,
      longEdge,
    );
    const inside = (middle: number, length: number): number =>
      side >= length ? length / 2 : clamp(middle, side / 2, length - side / 2);
    return {
      x: inside((box.left + box.right) / 2, width),
      y: inside((box.top + box.bottom) / 2, height),
      side,
      angle: 0,
    };
  }
}
