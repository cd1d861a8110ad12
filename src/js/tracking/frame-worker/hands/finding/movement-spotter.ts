import { distance, type CameraPoint } from '../../../../core/math';
import type { Crop } from '../../../shared/crop';
import type { KnownHand } from '../../../shared/landmarks';
import { lumaAt, type Picture } from '../../../shared/picture';
import { MOVED_CELLS, MOVED_LUMA, OWN_RADIUS } from '../tuning';

const COLUMNS = 80;
const ROWS = 48;

/** Notices where the picture has changed since it last looked, which is where a hand has most likely come up. */
export class MovementSpotter {
  private readonly before = new Float32Array(COLUMNS * ROWS);
  private readonly cell: CameraPoint = { x: 0, y: 0 };

  /** The square around the change, leaving out what hands that are followed already have moved. */
  find(picture: Picture, known: readonly KnownHand[]): Crop | undefined {
    const { width, height } = picture;
    const { cell, before } = this;
    const box = { left: width, right: 0, top: height, bottom: 0, cells: 0 };
    const isNearCell = ({ centre, length }: KnownHand): boolean => distance(centre, cell) < OWN_RADIUS * length;
    for (let index = 0; index < before.length; index++) {
      cell.x = Math.floor((((index % COLUMNS) + 0.25) * width) / COLUMNS);
      cell.y = Math.floor(((Math.floor(index / COLUMNS) + 0.25) * height) / ROWS);
      const luma = (lumaAt(picture, cell.x, cell.y) + lumaAt(picture, cell.x + 1, cell.y + 1)) / 2;
      // What lies behind a known hand is unknown, so that it is no news when the hand moves on.
      if (known.some(isNearCell)) before[index] = NaN;
      else if (Number.isNaN(before[index])) before[index] = luma;
      // Kept until it changes, so that a slow movement adds up.
      if (!(Math.abs(luma - before[index]) > MOVED_LUMA)) continue;
      before[index] = luma;
      box.left = Math.min(box.left, cell.x);
      box.right = Math.max(box.right, cell.x);
      box.top = Math.min(box.top, cell.y);
      box.bottom = Math.max(box.bottom, cell.y);
      box.cells++;
    }
    if (box.cells < MOVED_CELLS) return undefined;
    const side = Math.max(box.right - box.left, box.bottom - box.top);
    return { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2, side, angle: 0 };
  }
}
