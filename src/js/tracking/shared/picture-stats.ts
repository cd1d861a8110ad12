import { clamp } from '../../core/math';
import { brightnessOf, lumaAt, type Picture } from './picture';

const GRID = { columns: 32, rows: 18 };
/** Cells to a block. Averaging a block takes the grain out. */
const BLOCK = { columns: 8, rows: 6 };

/** All from 0 to 1. */
export interface PictureStats {
  brightness: number;
  /** Between the brightest and the darkest part. */
  contrast: number;
  /** The share of the picture that differs at all from the frame before. */
  changed: number;
}

/** Measures each frame on a coarse grid: enough to tell a room from a closed shutter or a placeholder. */
export class PictureMeter {
  private readonly lumas = new Float32Array(GRID.columns * GRID.rows).fill(NaN);
  private readonly blocks = new Float32Array(this.lumas.length / (BLOCK.columns * BLOCK.rows));

  measure(picture: Picture): PictureStats {
    const { lumas, blocks } = this;
    let changed = 0;
    blocks.fill(0);
    for (let cell = 0; cell < lumas.length; cell++) {
      const column = cell % GRID.columns;
      const row = Math.floor(cell / GRID.columns);
      const x = Math.floor(((column + 0.5) * picture.width) / GRID.columns);
      const luma = lumaAt(picture, x, Math.floor(((row + 0.5) * picture.height) / GRID.rows));
      const block = Math.floor(row / BLOCK.rows) * (GRID.columns / BLOCK.columns) + Math.floor(column / BLOCK.columns);
      blocks[block] += brightnessOf(picture, luma) / (BLOCK.columns * BLOCK.rows);
      if (Math.abs(luma - lumas[cell]) > 0) changed++;
      lumas[cell] = luma;
    }
    return {
      brightness: clamp(blocks.reduce(add) / blocks.length, 0, 1),
      contrast: Math.max(...blocks) - Math.min(...blocks),
      changed: changed / lumas.length,
    };
  }
}

function add(a: number, b: number): number {
  return a + b;
}

/** A picture without shapes that is black, or as even as a painted card: a shutter, a cover or a privacy switch. */
export function isCovered({ brightness, contrast, changed }: PictureStats): boolean {
  return contrast < 0.018 && (brightness < 0.16 || changed === 0);
}
