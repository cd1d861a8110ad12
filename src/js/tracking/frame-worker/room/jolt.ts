// A bumped camera moves the picture further in one frame than corners can be followed.
import { mean, type CameraPoint } from '../../../core/math';
import type { CameraMove } from '../../shared/camera-move';
import type { Thumbnail } from './thumbnail';

/** Cells that the picture is searched to each side. */
const REACH = 9;
/** An edge has a `contrast` of so many levels. So many are compared, and they must `span` this share of the picture. */
const EDGES = { contrast: 8, fewest: 12, most: 150, span: 0.4 };
/** Edges that differ by fewer `levels` have not moved. A shift must leave only the share `left` of the difference. */
const MISMATCH = { levels: 5, left: 0.55 };

/** How far the whole room has jumped between two frames, if it has. `isRoom` is false for the pixels of people. */
export function joltBetween(
  before: Thumbnail,
  now: Thumbnail,
  isRoom: (point: CameraPoint) => boolean,
): CameraMove | undefined {
  const { columns, cell } = before;
  const edges = edgesOf(before, isRoom);
  if (edges.length < EDGES.fewest) return undefined;
  const gain = before.meanLuma / (now.meanLuma || 1);
  const gapAt = (at: number, shift: number): number => Math.abs(gain * now.lumas[at + shift] - before.lumas[at]);
  const mismatch = (shift: number): number => mean(edges.map((at) => gapAt(at, shift)));
  const atRest = mismatch(0);
  if (atRest < MISMATCH.levels) return undefined;

  let best = { across: 0, down: 0, cost: atRest };
  for (let down = 1 - REACH; down < REACH; down++) {
    for (let across = 1 - REACH; across < REACH; across++) {
      // Along a skirting board every shift fits, and the shortest wins.
      const cost = mismatch(down * columns + across) + 0.1 * Math.hypot(across, down);
      if (cost < best.cost) best = { across, down, cost };
    }
  }
  const shift = best.down * columns + best.across;
  const agreeing = edges.filter((at) => gapAt(at, shift) < gapAt(at, 0) - MISMATCH.levels).map((at) => at % columns);
  if (best.cost > MISMATCH.left * atRest || Math.max(...agreeing) - Math.min(...agreeing) < EDGES.span * columns)
    return undefined;
  const between = (stride: number): number => {
    const [less, here, more] = [-stride, 0, stride].map((step) => mismatch(shift + step));
    return (less - more) / (2 * Math.max(less - here, more - here, MISMATCH.levels));
  };
  return { x: (best.across + between(1)) * cell, y: (best.down + between(columns)) * cell, scale: 1 };
}

function edgesOf({ lumas, columns, rows, cell }: Thumbnail, isRoom: (point: CameraPoint) => boolean): number[] {
  const edges: number[] = [];
  for (let row = REACH; row < rows - REACH; row++) {
    for (let column = REACH + (row % 3); column < columns - REACH; column += 3) {
      const at = row * columns + column;
      const contrast = Math.abs(lumas[at + 1] - lumas[at - 1]) + Math.abs(lumas[at + columns] - lumas[at - columns]);
      if (contrast > EDGES.contrast && isRoom({ x: column * cell, y: row * cell })) edges.push(at);
    }
  }
  return edges.filter((_, index) => index % Math.ceil(edges.length / EDGES.most) === 0);
}
