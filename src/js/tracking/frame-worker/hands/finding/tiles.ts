import type { Size } from '../../../../core/math';
import type { Crop } from '../../../shared/crop';
import { TILE_OVERLAP, TILE_SIDES } from '../tuning';

export function wholeFrame({ width, height }: Size): Crop {
  return { x: width / 2, y: height / 2, side: Math.max(width, height), angle: 0 };
}

/** Square tiles that cover the frame, starting where raised hands usually are: central and a little high. */
function coveringTiles({ width, height }: Size, side: number): Crop[] {
  const centres = (length: number): number[] => {
    const count = Math.max(1, Math.ceil((length - side) / (side * (1 - TILE_OVERLAP)) - 0.05) + 1);
    if (count === 1) return [length / 2];
    return Array.from({ length: count }, (_, index) => side / 2 + (index * (length - side)) / (count - 1));
  };
  const remoteness = ({ x, y }: Crop): number => Math.abs(x / width - 0.5) + 2 * Math.abs(y / height - 0.4);
  return centres(height)
    .flatMap((y) => centres(width).map((x) => ({ x, y, side, angle: 0 })))
    .sort((a, b) => remoteness(a) - remoteness(b));
}

/** One full sweep. The whole frame comes round often, so that a near hand never waits for the far tiles. */
export function searchPlan(frame: Size): Crop[] {
  const longEdge = Math.max(frame.width, frame.height);
  const wide = [wholeFrame(frame), ...coveringTiles(frame, longEdge * TILE_SIDES.middle)];
  const small = coveringTiles(frame, longEdge * TILE_SIDES.small);
  const plan = [...wide];
  small.forEach((tile, index) => {
    plan.push(tile);
    if (index % 2 === 1 && index < small.length - 1) plan.push(wide[((index - 1) / 2) % wide.length]);
  });
  return plan;
}
