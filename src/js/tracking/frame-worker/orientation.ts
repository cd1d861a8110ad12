import { mean } from '../../core/math';
import { brightnessOf, lumaAt, turned, type Picture } from '../shared/picture';

const GRID = 12;
/** Another turn must differ from the video by less than this share of what the present one does. */
const MARGIN = 0.6;

/**
 * Finds how a camera's own frames must be turned to stand as its video does. On a tablet, Safari gives a worker the
 * sensor's frames, without saying which way is up.
 */
export class Orientation {
  private turns = 0;
  private reference: { cells: number[]; isWide: boolean } | undefined;

  /** A picture of the video, for the next frame to be compared with. */
  show(picture: Picture): void {
    this.reference = { cells: cellsOf(picture), isWide: isWide(picture) };
  }

  /** Quarter turns clockwise. */
  turnsOf(picture: Picture): number {
    const { reference } = this;
    if (!reference) return this.turns;
    this.reference = undefined;
    const gaps = [0, 1, 2, 3].map((turns) => {
      const candidate = turned(picture, turns);
      if (isWide(candidate) !== reference.isWide) return Infinity;
      return mean(cellsOf(candidate).map((cell, index) => Math.abs(cell - reference.cells[index])));
    });
    const least = Math.min(...gaps);
    if (least < MARGIN * gaps[this.turns]) this.turns = gaps.indexOf(least);
    return this.turns;
  }
}

function isWide({ width, height }: Picture): boolean {
  return width >= height;
}

function cellsOf(picture: Picture): number[] {
  const along = (index: number, side: number): number => Math.floor(((index + 0.5) * side) / GRID);
  return Array.from({ length: GRID * GRID }, (_, cell) =>
    brightnessOf(
      picture,
      lumaAt(picture, along(cell % GRID, picture.width), along(Math.floor(cell / GRID), picture.height)),
    ),
  );
}
