import type { CameraPoint } from '../../core/math';

/** How a pan or a zoom has moved everything in the picture: each place is scaled, and then shifted by `x` and `y`. */
export interface CameraMove extends CameraPoint {
  scale: number;
}

export const NO_MOVE: CameraMove = { x: 0, y: 0, scale: 1 };

export function moved({ x, y }: CameraPoint, move: CameraMove): CameraPoint {
  return { x: x * move.scale + move.x, y: y * move.scale + move.y };
}

/** What is left of `whole` once `first` has been made. */
export function restOf(whole: CameraMove, first: CameraMove): CameraMove {
  const scale = whole.scale / first.scale;
  return { x: whole.x - scale * first.x, y: whole.y - scale * first.y, scale };
}
