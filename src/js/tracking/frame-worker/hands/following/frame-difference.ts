import { clamp, type CameraPoint } from '../../../../core/math';
import { lumaAt, type Picture } from '../../../shared/picture';

/** A few cells fit on the palm of the farthest hand. */
const COLUMNS = 128;
const ROWS = 72;

/** How much each part of the picture changed from one frame to the next. */
export class FrameDifference {
  private readonly lumas = new Uint8Array(COLUMNS * ROWS);
  private readonly changes = new Uint8Array(COLUMNS * ROWS);
  private cellWidth = 1;
  private cellHeight = 1;

  /** Call with every frame. */
  observe(picture: Picture): void {
    const { lumas, changes } = this;
    this.cellWidth = picture.width / COLUMNS;
    this.cellHeight = picture.height / ROWS;
    for (let row = 0, cell = 0; row < ROWS; row++) {
      const y = Math.floor((row + 0.5) * this.cellHeight);
      for (let column = 0; column < COLUMNS; column++, cell++) {
        const luma = lumaAt(picture, Math.floor((column + 0.5) * this.cellWidth), y);
        changes[cell] = Math.abs(luma - lumas[cell]);
        lumas[cell] = luma;
      }
    }
  }

  /** The mean change of luma, of 255, within `reach` pixels to each side of a place. */
  changeAround({ x, y }: CameraPoint, reach: number): number {
    const left = cellAt(x - reach, this.cellWidth, COLUMNS);
    const right = cellAt(x + reach, this.cellWidth, COLUMNS);
    const top = cellAt(y - reach, this.cellHeight, ROWS);
    const bottom = cellAt(y + reach, this.cellHeight, ROWS);
    let sum = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) sum += this.changes[row * COLUMNS + column];
    }
    return sum / ((right - left + 1) * (bottom - top + 1));
  }
}

function cellAt(pixel: number, cellSize: number, cells: number): number {
  return clamp(Math.floor(pixel / cellSize), 0, cells - 1);
}
