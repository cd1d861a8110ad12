import { distance, median, type CameraPoint } from '../../../core/math';
import { moved, NO_MOVE, restOf, type CameraMove } from '../../shared/camera-move';
import type { Thumbnail } from './thumbnail';

/** Cells from a corner's middle to its edge. It must slope by `slope` levels a cell in every direction. */
const CORNER = { reach: 3, slope: 1.2 };
/** So many corners, and this share of them, must agree to within so many cells. They must span this share of the picture. */
const AGREEMENT = { corners: 6, share: 0.6, cells: 0.3, span: 0.4 };
/** Cells that the picture must have moved: at `first`, and to go `on` moving. Beyond `renew` it is compared with a newer one. */
const MOVED = { first: 0.7, on: 0.15, renew: 1.5 };
/** After this long without a move, the camera is at rest. */
const REST_MS = 500;
const MOST_CORNERS = 40;
const RENEW_MS = 2000;
const STEPS = 4;

/** Notices the camera pan or zoom, by where the corners of the room go. Places are in a thumbnail's cells. */
export class CameraMotion {
  private key: { thumbnail: Thumbnail; corners: CameraPoint[]; time: number } | undefined;
  private sinceKey = NO_MOVE;
  private movedAt = -Infinity;

  isMovingAt(time: number): boolean {
    return Math.abs(time - this.movedAt) < REST_MS;
  }

  /** The camera has moved by an amount that is known already. */
  restart(time: number): void {
    [this.key, this.movedAt] = [undefined, time];
  }

  /** The move since the last one that was returned, in pixels. `isRoom` is false for the pixels of people. */
  observe(now: Thumbnail, time: number, isRoom: (point: CameraPoint) => boolean): CameraMove | undefined {
    const { key, sinceKey } = this;
    const inRoom = ({ x, y }: CameraPoint): boolean => isRoom({ x: x * now.cell, y: y * now.cell });
    const pairs = (key?.corners ?? [])
      .filter(inRoom)
      .map((from) => ({ from, to: follow(key?.thumbnail ?? now, from, now, moved(from, sinceKey)) }));
    const whole = agreedMove(pairs, now.columns);
    const cellsOf = (move: CameraMove): number =>
      Math.max(...[NO_MOVE, { x: now.columns, y: now.rows }].map((at) => distance(moved(at, move), at)));
    const step = whole && restOf(whole, sinceKey);
    const hasMoved = step !== undefined && cellsOf(step) > MOVED[this.isMovingAt(time) ? 'on' : 'first'];
    if (whole && hasMoved) [this.sinceKey, this.movedAt] = [whole, time];
    if (!key || Math.abs(time - key.time) > RENEW_MS || cellsOf(this.sinceKey) > MOVED.renew)
      [this.key, this.sinceKey] = [{ thumbnail: now, corners: cornersOf(now), time }, NO_MOVE];
    return hasMoved ? { x: step.x * now.cell, y: step.y * now.cell, scale: step.scale } : undefined;
  }
}

function cornersOf(thumbnail: Thumbnail): CameraPoint[] {
  const side = 2 * CORNER.reach + 1;
  const corners: CameraPoint[] = [];
  for (let y = side - 1; y <= thumbnail.rows - side; y += side) {
    for (let x = side - 1; x <= thumbnail.columns - side; x += side) {
      const { xx, xy, yy } = slopesOf(thumbnail, { x, y }, thumbnail, { x, y });
      const weakest = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
      if (weakest > (side * CORNER.slope) ** 2) corners.push({ x, y });
    }
  }
  return corners.filter((_, index) => index % Math.ceil(corners.length / MOST_CORNERS) === 0);
}

/** Lucas and Kanade's method: steps down the slopes from a guess, until the two patches match. */
function follow(before: Thumbnail, from: CameraPoint, now: Thumbnail, to: CameraPoint): CameraPoint {
  for (let step = 0; step < STEPS; step++) {
    const { xx, xy, yy, xt, yt } = slopesOf(before, from, now, to);
    const determinant = xx * yy - xy * xy;
    const [across, down] = [(yy * xt - xy * yt) / determinant, (xx * yt - xy * xt) / determinant];
    to = { x: to.x - across, y: to.y - down };
    if (Math.hypot(across, down) < 0.03) break;
  }
  return to;
}

/** Sums over a corner of the products of its slopes across and down, and of its change. A change of light is left out. */
function slopesOf(
  before: Thumbnail,
  from: CameraPoint,
  now: Thumbnail,
  to: CameraPoint,
): Record<'xx' | 'xy' | 'yy' | 'xt' | 'yt', number> {
  const { lumas, columns } = before;
  const { reach } = CORNER;
  const gain = before.meanLuma / (now.meanLuma || 1);
  let [x, y, t, xx, xy, yy, xt, yt] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let down = -reach; down <= reach; down++) {
    for (let across = -reach; across <= reach; across++) {
      const at = (from.y + down) * columns + from.x + across;
      const slopeX = (lumas[at + 1] - lumas[at - 1]) / 2;
      const slopeY = (lumas[at + columns] - lumas[at - columns]) / 2;
      const change = gain * now.between(to.x + across, to.y + down) - lumas[at];
      x += slopeX;
      y += slopeY;
      t += change;
      xx += slopeX * slopeX;
      xy += slopeX * slopeY;
      yy += slopeY * slopeY;
      xt += slopeX * change;
      yt += slopeY * change;
    }
  }
  const cells = (2 * reach + 1) ** 2;
  return {
    xx: xx - (x * x) / cells,
    xy: xy - (x * y) / cells,
    yy: yy - (y * y) / cells,
    xt: xt - (x * t) / cells,
    yt: yt - (y * t) / cells,
  };
}

/** By medians, so that whatever moves by itself is outvoted. */
function agreedMove(pairs: { from: CameraPoint; to: CameraPoint }[], columns: number): CameraMove | undefined {
  if (pairs.length < AGREEMENT.corners) return undefined;
  const scale = median(
    pairs.map(({ from, to }, index) => {
      const other = pairs[(index + (pairs.length >> 1)) % pairs.length];
      return distance(to, other.to) / distance(from, other.from);
    }),
  );
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    median(pairs.map(({ from, to }) => to[axis] - scale * from[axis])),
  );
  const agreeing = pairs
    .filter(({ from, to }) => distance(moved(from, { x, y, scale }), to) < AGREEMENT.cells)
    .map(({ from }) => from.x);
  const isAgreed =
    agreeing.length >= Math.max(AGREEMENT.corners, AGREEMENT.share * pairs.length) &&
    Math.max(...agreeing) - Math.min(...agreeing) > AGREEMENT.span * columns;
  return isAgreed ? { x, y, scale } : undefined;
}
