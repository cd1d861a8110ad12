import { clamp, lerp, type CameraPoint } from '../../../core/math';
import { lumaChannelOf, type Picture } from '../../shared/picture';

/** Cells along the picture's longer edge. */
const CELLS = 128;
/** Samples along a cell's side. Averaging them takes the grain out. */
const SAMPLES = 3;

/** A frame's luma, small enough to keep and to compare. */
export class Thumbnail {
  /** In camera pixels. */
  readonly cell: number;
  readonly columns: number;
  readonly rows: number;
  readonly lumas: Float32Array;
  readonly meanLuma: number;

  constructor(picture: Picture) {
    const cell = (this.cell = Math.max(picture.width, picture.height) / CELLS);
    const columns = (this.columns = Math.floor(picture.width / cell));
    this.rows = Math.floor(picture.height / cell);
    const lumas = (this.lumas = new Float32Array(columns * this.rows));
    const { bytes } = picture;
    const { offset, rowBytes, pixelBytes } = lumaChannelOf(picture);
    const step = cell / SAMPLES;
    const across = Int32Array.from(
      { length: SAMPLES * columns },
      (_, index) => Math.floor((index + 0.5) * step) * pixelBytes,
    );
    let total = 0;
    for (let row = 0; row < SAMPLES * this.rows; row++) {
      const start = offset + Math.floor((row + 0.5) * step) * rowBytes;
      for (let at = Math.floor(row / SAMPLES) * columns, sample = 0; sample < across.length; at++) {
        let sum = 0;
        for (let count = 0; count < SAMPLES; count++) sum += bytes[start + across[sample++]];
        lumas[at] += sum / (SAMPLES * SAMPLES);
        total += sum;
      }
    }
    this.meanLuma = total / lumas.length / (SAMPLES * SAMPLES);
  }

  /** The luma at a place between cells. */
  between(column: number, row: number): number {
    const { columns, rows, lumas } = this;
    const x = clamp(column, 0, columns - 1.001);
    const y = clamp(row, 0, rows - 1.001);
    const at = (y | 0) * columns + (x | 0);
    return lerp(
      lerp(lumas[at], lumas[at + 1], x % 1),
      lerp(lumas[at + columns], lumas[at + columns + 1], x % 1),
      y % 1,
    );
  }

  /** The cells within `radius` pixels of a point, across and down. */
  patch({ x, y }: CameraPoint, radius: number): number[] {
    const { cell, columns, rows, lumas } = this;
    const [first, last] = [Math.max(0, Math.floor((x - radius) / cell)), Math.min(columns - 1, (x + radius) / cell)];
    const patch: number[] = [];
    for (let row = Math.max(0, Math.floor((y - radius) / cell)); row < rows && row * cell <= y + radius; row++)
      for (let column = first; column <= last; column++) patch.push(lumas[row * columns + column]);
    return patch;
  }
}
