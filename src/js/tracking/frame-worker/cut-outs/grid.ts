// Work on a grid of the mask's size, with a value from 0 to 1 in each cell.
import type { Point } from '../../../core/math';
import { MASK } from '../../shared/model-inputs';
import { COVER } from './tuning';

const { width: COLUMNS, height: ROWS } = MASK;
export const CELLS = COLUMNS * ROWS;

const isKept = new Uint8Array(CELLS);
const across = new Float32Array(CELLS);

/** Between cells, and 0 off the grid. A grid may hold several `channels`. */
export function valueAt(grid: Float32Array, x: number, y: number, channels = 1, channel = 0): number {
  if (!(x >= 0 && y >= 0 && x < COLUMNS - 1 && y < ROWS - 1)) return 0;
  const above = ((y | 0) * COLUMNS + (x | 0)) * channels + channel;
  const below = above + COLUMNS * channels;
  const share = x - (x | 0);
  const top = grid[above] + (grid[above + channels] - grid[above]) * share;
  const bottom = grid[below] + (grid[below + channels] - grid[below]) * share;
  return top + (bottom - top) * (y - (y | 0));
}

/** Fills `out` with the row at a place between two. */
export function rowAt(grid: Float32Array, y: number, out: Float32Array): void {
  if (!(y >= 0 && y < ROWS - 1)) return void out.fill(0);
  for (let column = 0, at = (y | 0) * COLUMNS; column < COLUMNS; column++, at++)
    out[column] = grid[at] + (grid[at + COLUMNS] - grid[at]) * (y - (y | 0));
}

/** Clears every part that holds none of the seeds, such as a lamp that looked like a head. Returns the cells kept. */
export function keepJoined(grid: Float32Array, seeds: readonly Point[]): number {
  const open = seeds
    .filter(({ x, y }) => x >= 0 && y >= 0 && x < COLUMNS - 1 && y < ROWS - 1)
    .map(({ x, y }) => Math.round(y) * COLUMNS + Math.round(x));
  let count = 0;
  isKept.fill(0);
  for (let at = open.pop(); at !== undefined; at = open.pop()) {
    for (let neighbour = 0; neighbour < 9; neighbour++) {
      const next = at + (neighbour % 3) - 1 + COLUMNS * (Math.floor(neighbour / 3) - 1);
      if (isKept[next] || !(grid[next] > COVER.fringe)) continue;
      isKept[next] = 1;
      if (grid[next] < COVER.joined) continue;
      open.push(next);
      count++;
    }
  }
  for (let at = 0; at < CELLS; at++) grid[at] *= isKept[at];
  return count;
}

/** By 1, 2, 1 along both axes. The grid's outermost cells must be clear. */
export function blur(grid: Float32Array, out: Float32Array): void {
  for (let at = 1; at < CELLS - 1; at++) across[at] = grid[at - 1] + 2 * grid[at] + grid[at + 1];
  for (let at = COLUMNS; at < CELLS - COLUMNS; at++)
    out[at] = (across[at - COLUMNS] + 2 * across[at] + across[at + COLUMNS]) / 16;
}

export function boundsOf(grid: Float32Array): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const bounds = { left: COLUMNS, top: ROWS, right: 0, bottom: 0 };
  for (let at = 0; at < CELLS; at++) {
    if (grid[at] <= COVER.fringe) continue;
    bounds.left = Math.min(bounds.left, at % COLUMNS);
    bounds.right = Math.max(bounds.right, at % COLUMNS);
    bounds.bottom = Math.floor(at / COLUMNS);
    bounds.top = Math.min(bounds.top, bounds.bottom);
  }
  return bounds;
}
