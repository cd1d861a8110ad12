import type { StagePoint } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';

export interface Grid {
  columns: number;
  rows: number;
}

/** What the scores, the helps and the caption leave to the cards, in fractions of the screen. */
const AREA = { wide: { width: 0.62, top: 0.15, bottom: 0.87 }, upright: { width: 0.94, top: 0.17, bottom: 0.79 } };
/** Units. */
const LARGEST_CELL = 0.33;

/** Where the cards lie. An upright screen gets the grid turned on its side. */
export class Layout {
  constructor(
    private readonly grid: Grid,
    private readonly field: Field,
  ) {}

  get isUpright(): boolean {
    return this.field.height >= this.field.width;
  }

  get columns(): number {
    return this.isUpright ? this.grid.rows : this.grid.columns;
  }

  get rows(): number {
    return this.isUpright ? this.grid.columns : this.grid.rows;
  }

  /** The side of the square that belongs to one card, in units. */
  get cell(): number {
    const { width, top, bottom } = AREA[this.isUpright ? 'upright' : 'wide'];
    return Math.min(
      LARGEST_CELL,
      (width * this.field.width) / this.columns,
      ((bottom - top) * this.field.height) / this.rows,
    );
  }

  centreOf(index: number): StagePoint {
    return {
      x: 0.5 + (((index % this.columns) - (this.columns - 1) / 2) * this.cell) / this.field.width,
      y: this.middle + ((Math.floor(index / this.columns) - (this.rows - 1) / 2) * this.cell) / this.field.height,
    };
  }

  /** The gaps between cards count too, for forgiving aim. -1 off the grid. */
  indexAt({ x, y }: StagePoint): number {
    const column = Math.floor(((x - 0.5) * this.field.width) / this.cell + this.columns / 2);
    const row = Math.floor(((y - this.middle) * this.field.height) / this.cell + this.rows / 2);
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows ? row * this.columns + column : -1;
  }

  private get middle(): number {
    const { top, bottom } = AREA[this.isUpright ? 'upright' : 'wide'];
    return (top + bottom) / 2;
  }
}
